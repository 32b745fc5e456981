"""Holds covrad's answers against Sage's, and its methods against each other."""

import math
import platform
import re
from collections.abc import Callable, Iterable
from contextlib import closing
from dataclasses import replace
from functools import partial
from typing import Any

import covrad

from ._conversion import convert
from ._isolation import Outcome, attempt
from ._references import References, uses_guava
from ._report import BatchReport, Report, Row
from ._sage import AbstractLinearCode, Matrix, SageCode, version

_GAP_FAULT = "GAP before 4.16 is known to miss cosets over GF(4), GF(8) and GF(16)"

# covrad's own methods may be planned at this many time-outs, as their plans are known beforehand.
_TIMEOUTS = 10
_STAND_INS = {"folded": "transform", "seeded": "sweep"}


def cross_validate(
    codes: SageCode | Iterable[SageCode],
    timeout: float | None = 30,
    *,
    algorithm: str = "auto",
    threads: int | None = None,
    memory: int | str | None = None,
    progress: Any = None,
) -> Report | BatchReport:
    r"""
    Compare covrad's answers for a code, or for many, with those of Sage's own routines.

    The routines are ``covering_radius()``, the syndrome decoder, ``weight_distribution()`` and
    ``minimum_distance()``. They run in a forked process, where :func:`install` is undone, so an
    error, hang or abort of GAP costs one row and leaves the session alone. One more row compares
    covrad's transform with its sweep, which share no arithmetic. If the code is past the sweep, a
    last row compares the ``'orbits'`` and ``'symmetric'`` methods, where both reach it.

    INPUT:

    - ``codes`` -- a linear code, or an iterable of them

    - ``timeout`` -- (default: 30) the seconds that each of Sage's routines gets, or ``None``.
      covrad's minimum distance gets as many. Two of its methods are not compared if one is planned
      at over ten times as many.

    - ``algorithm``, ``threads``, ``memory``, ``progress`` -- as for :func:`covering_radius`

    OUTPUT: a :class:`Report` for a code, and a :class:`BatchReport` for an iterable

    EXAMPLES::

        sage: from covrad_sage import cross_validate
        sage: report = cross_validate(codes.HammingCode(GF(2), 3))
        sage: [(row.quantity, row.verdict) for row in report.rows]
        [('covering radius', 'agree'),
         ('coset leaders', 'agree'),
         ('weight distribution', 'agree'),
         ('transform against sweep', 'agree'),
         ('minimum distance', 'agree')]
        sage: cross_validate(codes.HammingCode(GF(q), 2) for q in (2, 3)).counts
        {'agree': 10, 'disagree': 0, 'unavailable': 0}
    """
    if timeout is not None:
        if not timeout > 0:
            raise ValueError(f"timeout must be a positive number of seconds or None: {timeout}")
        timeout = None if math.isinf(timeout) else float(timeout)
    single = isinstance(codes, (AbstractLinearCode, Matrix)) or not isinstance(codes, Iterable)
    batch: list[SageCode] = [codes] if single else list(codes)
    # A bad code is refused now, not after hours spent on those before it.
    conversions = [convert(code) for code in batch]
    options = {"threads": threads, "memory": memory, "progress": progress}

    with closing(References(batch, timeout)) as sage:
        rows = [
            _rows(code, conversions[i], sage, i, algorithm, options) for i, code in enumerate(batch)
        ]
    versions = {
        "covrad": covrad.__version__,
        "java": covrad.engine_info()["java"],
        "python": platform.python_version(),
        "sage": version,
        **sage.versions,
    }
    reports = tuple(
        Report(
            {
                "name": str(code),
                "n": int(code.length()),
                "k": int(code.dimension()),
                **_arguments(ours),
            },
            its_rows,
            versions,
        )
        for code, ours, its_rows in zip(batch, conversions, rows, strict=True)
    )
    return reports[0] if single else BatchReport(reports, versions)


def _arguments(code: covrad.LinearCode) -> dict[str, Any]:
    """Those that make the code again. A matrix of no rows would not give the length."""
    rows = code._definition.matrix.to_lists() or [[0] * code.n]
    return {"q": code.q, "modulus": code.modulus, code._definition.role: rows}


def _rows(
    original: SageCode,
    code: covrad.LinearCode,
    sage: References,
    index: int,
    algorithm: str,
    options: dict[str, Any],
) -> tuple[Row, ...]:
    def ours(method: Callable[..., Any], *refusals: type[Exception], **keywords: Any) -> Outcome:
        return attempt(partial(method, **keywords, **options), (covrad.TooLargeError, *refusals))

    guava = uses_guava(original)
    radius = _compare(
        "covering radius",
        "GUAVA" if guava else "Sage's formula",
        ours(code.covering_radius, algorithm=algorithm),
        partial(sage.covering_radius, index),
    )
    if guava and radius.reference_seconds is not None and radius.verdict != "agree":
        radius = _with_known_fault(radius, code.q, sage.versions["gap"])
    weights = _compare(
        "weight distribution",
        "Sage",
        ours(code.weight_distribution),
        partial(sage.weight_distribution, index),
    )
    distance = _compare(
        "minimum distance",
        "Sage",
        # A code whose other rows are refused may take months over this.
        ours(code.minimum_distance, seconds=sage.timeout)
        if code.k
        else Outcome(reason="the zero code has none"),
        partial(sage.minimum_distance, index),
    )
    # After the routines that need GAP, as this is the likeliest to time out and so to end it.
    leaders = _compare(
        "coset leaders",
        "syndrome decoder",
        # A method that has given the radius may give nothing more.
        ours(code.coset_leader_distribution, ValueError, algorithm=algorithm),
        partial(sage.coset_leader_distribution, index),
    )

    def methods(first: str, second: str) -> Row:
        counts = partial(ours, code.coset_leader_distribution)
        obstacle = _obstacle(code, (first, second), sage.timeout, options)
        return _compare(
            f"{first} against {second}",
            f"covrad's {second}",
            Outcome(reason=obstacle) if obstacle else counts(algorithm=first),
            partial(counts, algorithm=second),
        )

    # Programs find the rows by their places, so a new one goes last.
    rows = radius, leaders, weights, methods("transform", "sweep"), distance
    if rows[3].verdict != "unavailable":
        return rows
    further = methods("orbits", "symmetric")
    return rows if further.verdict == "unavailable" else (*rows, further)


def _obstacle(
    code: covrad.LinearCode, methods: Iterable[str], timeout: float | None, options: dict[str, Any]
) -> str | None:
    """Why the methods are not to be compared, if there is a reason."""
    for method in methods:
        plan = code.plan(method, threads=options["threads"], memory=options["memory"])
        if _STAND_INS.get(plan.algorithm, plan.algorithm) != method:
            return f"not tried: {method!r} does not take this code"
        if not plan.seconds:
            return "not tried: this code is too simple for any method to run"
        if plan.feasible and timeout is not None and plan.seconds > _TIMEOUTS * timeout:
            return f"not tried: the plan is {plan}"
    return None


def _compare(quantity: str, source: str, ours: Outcome, ask: Callable[[], Outcome]) -> Row:
    theirs = ask() if ours.reason is None else Outcome(reason=f"covrad: {ours.reason}")
    if theirs.reason is not None:
        verdict = "unavailable"
    else:
        verdict = "agree" if ours.value == theirs.value else "disagree"
    return Row(
        quantity=quantity,
        verdict=verdict,
        ours=ours.value,
        reference=theirs.value,
        source=source,
        reason=theirs.reason,
        seconds=ours.seconds,
        reference_seconds=theirs.seconds,
    )


def _with_known_fault(row: Row, q: int, gap: str | None) -> Row:
    """Names GAP's fault where it may be the cause. The verdict stays: that is not proved."""
    if gap is None or q not in (4, 8, 16):
        return row
    if [int(part) for part in re.findall(r"\d+", gap)[:2]] >= [4, 16]:
        return row
    if row.reason is not None and "assigned value" not in row.reason:
        return row
    return replace(row, reason=f"{row.reason} ({_GAP_FAULT})" if row.reason else _GAP_FAULT)
