"""One question for many codes, in few calls."""

from __future__ import annotations

import os
import time
from collections.abc import Callable, Iterable, Iterator, Mapping, Sized
from functools import partial
from itertools import chain, groupby, islice
from typing import TYPE_CHECKING, Any, NamedTuple, cast

from covrad import _arguments, _engine, _field
from covrad._code import LinearCode
from covrad._definition import ROLES, Definition, Run, pack_code, pack_runs, require_q_for_negatives
from covrad._errors import from_engine
from covrad._field import DEFAULT_Q
from covrad._keywords import Keywords, computation
from covrad._matrix import as_array, pack_array
from covrad._progress import Reporter

if TYPE_CHECKING:
    from typing_extensions import Unpack

QUESTIONS = (
    "automorphism_group",
    "characteristic_vector",
    "coset_classes",
    "coset_leader_distribution",
    "covering_radius",
    "covering_radius_bounds",
    "covers",
    "deep_hole",
    "deep_hole_classes",
    "generalized_covering_radius",
    "intersection_array",
    "is_perfect",
    "is_quasi_perfect",
    "minimum_distance",
    "minimum_weight_word",
    "plan",
    "summary",
    "weight_distribution",
)

_MAX_BYTES = 1 << 22


class Pace(NamedTuple):
    """A batch grows from the smallest size until it takes about that long, or is the largest."""

    smallest: int
    largest: int
    seconds: float


_LOCAL_PACE = Pace(smallest=os.cpu_count() or 1, largest=4096, seconds=0.25)


@computation
def covering_radii(
    codes: Iterable[Any],
    *,
    q: int = DEFAULT_Q,
    modulus: Any = None,
    role: str = "generator",
    algorithm: str = "auto",
    **keywords: Unpack[Keywords],
) -> Iterator[int]:
    """The covering radius of each code, lazily and in order, computed in parallel across codes.

    ``codes`` is a 3-D array of matrices, or any iterable, even an endless one, of matrices,
    LinearCodes and code objects of galois or komm. ``q``, ``modulus`` and ``role`` ("generator" or
    "parity_check") say how to read the matrices. The iterable is read up to a few thousand codes
    ahead of the results.

    A code that is bad or too large raises its error, with its index, after the radii of all the
    codes before it. ``seconds`` limits each code.

    >>> list(covrad.covering_radii([[1] * n] for n in range(2, 7)))
    [1, 1, 2, 2, 3]
    """
    return ask_each(
        "covering_radius", codes, q=q, modulus=modulus, role=role, algorithm=algorithm, **keywords
    )


def ask_each(
    question: str,
    codes: Iterable[Any],
    *arguments: Any,
    q: int = DEFAULT_Q,
    modulus: Any = None,
    role: str = "generator",
    **options: Any,
) -> Iterator[Any]:
    """What the method ``question`` of LinearCode gives for each code, lazily and in order.

    This is far faster than a loop. ``codes``, ``q``, ``modulus``, ``role`` and the errors are as
    for ``covering_radii``. The other ``arguments`` and ``options`` are the method's, but for
    ``checkpoint``. Raises ValueError for a method that takes a word, or makes a code or a table.

    >>> list(covrad.ask_each("minimum_distance", ([[1] * n] for n in range(2, 5))))
    [2, 3, 4]
    >>> list(covrad.ask_each("covers", [[[1, 1, 1]], [[1, 1, 1, 1]]], 1))
    [True, False]
    """
    if question not in QUESTIONS:
        raise ValueError(f"question must be one of {', '.join(QUESTIONS)}; not {question!r}")
    if options.get("checkpoint") is not None:
        raise ValueError("a checkpoint belongs to one code, not to a batch")
    batch = Batch(codes, q, modulus, role, _engine.call, _LOCAL_PACE)
    return cast(Iterator[Any], getattr(batch, question)(*arguments, **options))


class Batch(LinearCode):
    """Stands in for a code in a question, which then returns an iterator over the answers."""

    def __init__(
        self, codes: Any, q: int, modulus: Any, role: str, call: Callable[..., Any], pace: Pace
    ) -> None:
        if role not in ROLES:
            raise ValueError(f'role must be "generator" or "parity_check", not {role!r}')
        if isinstance(codes, str) or not isinstance(codes, Iterable):
            raise ValueError(f"codes must be an array or an iterable of codes, not {codes!r}")
        self._source = _Source(codes, q, modulus, role)
        self._engine_call = call
        self._pace = pace

    def _ask(
        self,
        question: str,
        convert: Callable[[Any], Any],
        keywords: Mapping[str, Any] = {},
        data: bytes = b"",
        **own: Any,
    ) -> Any:
        arguments = _arguments.options(**keywords, **own, question=f"code.{question}")
        reporter = partial(Reporter, keywords.get("progress"), question.replace("_", " "))
        return map(convert, chain.from_iterable(self._stream(arguments, reporter)))

    def _stream(
        self, arguments: dict[str, object], reporter: Callable[[], Reporter]
    ) -> Iterator[list[Any]]:
        source, pace = self._source, self._pace
        size, done = pace.smallest, 0
        with reporter() as whole:
            while runs := source.take(size, pace.seconds):
                count, start = sum(length for _, length in runs), time.monotonic()
                if source.total:
                    reply = self._send(
                        arguments, runs, partial(_report, whole, done, count, source.total)
                    )
                    whole((done + len(reply["answers"])) / source.total)
                else:
                    # With no end in sight, progress is that of the batch in hand.
                    with reporter() as report:
                        reply = self._send(arguments, runs, report)
                seconds = time.monotonic() - start
                yield reply["answers"]
                done += len(reply["answers"])
                if "error" in reply:
                    raise _blame(from_engine(reply["error"]), done)
                if seconds < pace.seconds:
                    size = min(2 * size, pace.largest)
                elif seconds > 4 * pace.seconds:
                    size = max(size // 2, pace.smallest)
            if source.failure is not None:
                raise source.failure

    def _send(
        self, arguments: dict[str, object], runs: list[Run], report: Callable[[float], object]
    ) -> Any:
        described, data = pack_runs(runs)
        return self._engine_call("codes.ask_each", arguments | {"runs": described}, data, report)


def _report(whole: Reporter, done: int, count: int, total: int, fraction: float) -> None:
    whole(min(1.0, (done + fraction * count) / total))


def _blame(error: Exception, index: int) -> Exception:
    error.args = (f"code {index}: {error}",)
    return error


class _Source:
    """Packs the codes as it draws them. A failure ends them, and waits in ``failure``."""

    def __init__(self, codes: Any, q: int, modulus: Any, role: str) -> None:
        self.total = len(codes) if isinstance(codes, Sized) else 0
        self.failure: Exception | None = None
        self._drawn = 0
        self._stated = q, modulus
        self._role = role
        own = _field.brought_by(codes)
        self._q = q if own is None else own.q
        self._field = _field.choose(own, q, modulus)
        self._array = as_array(codes)
        if self._array is not None and self._array.dtype == object:
            self._array = None
        if self._array is not None and self._array.ndim != 3:
            raise ValueError(f"expected a 3-D array of matrices, not shape {self._array.shape}")
        self._items: Iterator[Any] = iter(codes if self._array is None else ())

    def take(self, size: int, seconds: float) -> list[Run]:
        """The next codes, at most ``size`` and what comes in about that time; none at the end."""
        if self._array is not None:
            _, rows, columns = self._array.shape
            most = max(1, min(size, _MAX_BYTES // max(1, rows * columns)))
            block = self._array[self._drawn : self._drawn + most]
            packed = pack_array(block.reshape(len(block) * rows, columns))
            if len(block) and packed and packed.width < 4:
                self._drawn += len(block)
                definition = Definition(packed._replace(rows=rows), self._field, self._role)
                return [(definition, len(block))]
            self._items, self._array = iter(self._array[self._drawn :]), None
        runs = []
        for _, group in groupby(self._draw(size, seconds), lambda d: (d.matrix[:3], *d[1:])):
            first, *rest = group
            data = b"".join(definition.matrix.data for definition in (first, *rest))
            runs.append((first._replace(matrix=first.matrix._replace(data=data)), 1 + len(rest)))
        return runs

    def _draw(self, size: int, seconds: float) -> Iterator[Definition]:
        room = _MAX_BYTES
        deadline = time.monotonic() + seconds
        try:
            for item in islice(self._items, size):
                definition = self._define(item)
                self._drawn += 1
                yield definition
                room -= len(definition.matrix.data)
                if room <= 0 or time.monotonic() > deadline:
                    return
        except Exception as error:
            self.failure, self._items = error, iter(())

    def _define(self, item: Any) -> Definition:
        if isinstance(item, LinearCode):
            return item._definition
        try:
            matrix, own, role = pack_code(item, self._role)
            if own is None:
                require_q_for_negatives(matrix, self._q)
            field = self._field if own is None else _field.choose(own, *self._stated)
        except ValueError as error:
            raise _blame(error, self._drawn) from None
        return Definition(matrix, field, role)
