"""The covering radii of many codes, in few calls."""

from __future__ import annotations

import os
import time
from collections.abc import Callable, Iterable, Iterator, Sized
from itertools import groupby, islice
from typing import TYPE_CHECKING, Any, NamedTuple

from covrad import _engine, _field
from covrad._arguments import options
from covrad._code import LinearCode
from covrad._definition import ROLES, Definition, pack_code, require_q_for_negatives
from covrad._errors import TooLargeError
from covrad._field import DEFAULT_Q
from covrad._keywords import Keywords, computation
from covrad._matrix import as_array, pack_array
from covrad._progress import Progress, Reporter

if TYPE_CHECKING:
    from typing_extensions import Unpack

_TITLE = "covering radii"

_MAX_BYTES = 1 << 22


class Pace(NamedTuple):
    """A batch grows from the smallest size until it takes about that long, or is the largest."""

    smallest: int
    largest: int
    seconds: float


_LOCAL_PACE = Pace(smallest=os.cpu_count() or 1, largest=4096, seconds=0.25)


class _Run(NamedTuple):
    """``size`` codes that differ only in their matrices, which follow each other in the data."""

    definition: Definition
    size: int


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
    return radii(
        codes, q, modulus, role, options(algorithm=algorithm, **keywords), keywords.get("progress")
    )


def radii(
    codes: Iterable[Any],
    q: int,
    modulus: Any,
    role: str,
    arguments: dict[str, object],
    progress: Progress,
    call: Callable[..., Any] | None = None,
    pace: Pace = _LOCAL_PACE,
) -> Iterator[int]:
    """``covering_radii`` through ``call``: ``_engine.call``, or its like for another engine."""
    if role not in ROLES:
        raise ValueError(f'role must be "generator" or "parity_check", not {role!r}')
    if isinstance(codes, str) or not isinstance(codes, Iterable):
        raise ValueError(f"codes must be an array or an iterable of codes, not {codes!r}")
    source = _Source(codes, q, modulus, role)
    return _stream(source, _Solver(call or _engine.call, arguments, progress, source.total), pace)


def _stream(source: _Source, solver: _Solver, pace: Pace) -> Iterator[int]:
    size = pace.smallest
    with solver.whole:
        while runs := source.take(size, pace.seconds):
            solver.seconds = 0.0
            yield from solver.solve(runs)
            if solver.seconds < pace.seconds:
                size = min(2 * size, pace.largest)
            elif solver.seconds > 4 * pace.seconds:
                size = max(size // 2, pace.smallest)
        if source.failure is not None:
            raise source.failure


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

    def take(self, size: int, seconds: float) -> list[_Run]:
        """The next codes, at most ``size`` and what comes in about that time; none at the end."""
        if self._array is not None:
            _, rows, columns = self._array.shape
            most = max(1, min(size, _MAX_BYTES // max(1, rows * columns)))
            block = self._array[self._drawn : self._drawn + most]
            packed = pack_array(block.reshape(len(block) * rows, columns))
            if len(block) and packed and packed.width < 4:
                self._drawn += len(block)
                definition = Definition(packed._replace(rows=rows), self._field, self._role)
                return [_Run(definition, len(block))]
            self._items, self._array = iter(self._array[self._drawn :]), None
        runs = []
        for _, group in groupby(self._draw(size, seconds), lambda d: (d.matrix[:3], *d[1:])):
            first, *rest = group
            data = b"".join(definition.matrix.data for definition in (first, *rest))
            runs.append(_Run(_with_data(first, data), 1 + len(rest)))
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


def _with_data(definition: Definition, data: bytes) -> Definition:
    return definition._replace(matrix=definition.matrix._replace(data=data))


def _halves(runs: list[_Run]) -> tuple[list[_Run], list[_Run]]:
    if len(runs) > 1:
        return runs[: len(runs) // 2], runs[len(runs) // 2 :]
    definition, size = runs[0]
    data = definition.matrix.data
    middle = len(data) // size * (size // 2)
    first = _Run(_with_data(definition, data[:middle]), size // 2)
    return [first], [_Run(_with_data(definition, data[middle:]), size - first.size)]


class _Solver:
    """Sends batches to the engine, and counts the codes that are done and the time they took."""

    def __init__(
        self, call: Callable[..., Any], arguments: dict[str, object], progress: Progress, total: int
    ) -> None:
        self.whole = Reporter(progress, _TITLE)
        self.seconds = 0.0
        self._call = call
        self._arguments = arguments
        self._progress = progress
        self._total = total
        self._done = 0

    def solve(self, runs: list[_Run]) -> Iterator[int]:
        """A batch that fails is halved until the code at fault stands alone."""
        size = sum(run.size for run in runs)
        start = time.monotonic()
        try:
            found = self._send(runs, size)
        except (ValueError, TooLargeError) as error:
            if size == 1:
                raise _blame(error, self._done) from None
        else:
            self.seconds += time.monotonic() - start
            self._done += size
            yield from found
            return
        for half in _halves(runs):
            yield from self.solve(half)

    def _send(self, runs: list[_Run], size: int) -> Any:
        described = [run.definition.arguments() | {"count": run.size} for run in runs]
        arguments = self._arguments | {"runs": described}
        data = b"".join(run.definition.matrix.data for run in runs)
        if not self._total:
            # With no end in sight, progress is that of the batch in hand.
            with Reporter(self._progress, _TITLE) as report:
                return self._call("engine.covering_radii", arguments, data, report)

        def report_whole(fraction: float) -> None:
            self.whole(min(1.0, (self._done + fraction * size) / self._total))

        found = self._call("engine.covering_radii", arguments, data, report_whole)
        report_whole(1.0)
        return found
