"""The package's exceptions, and those that the engine's failures become."""

from __future__ import annotations

import math
from typing import Any

from covrad._results import Bounds, bounds_from_engine, whole


class EngineError(RuntimeError):
    """The Java engine could not start, or died. The next call starts a new one."""

    _before_start = False  # Whether it died before it took on the job.


class TooLargeError(RuntimeError):
    """The work was refused: it does not fit, would take over a year, or passed its time limit.

    ``needed`` and ``available`` are bytes, and ``seconds`` is the estimated time. ``bounds`` is
    what is proved of the number that was asked for: a distance, a generalized radius, or for any
    question on the cosets' weights the covering radius. Each is None where it is not known.

    >>> import random
    >>> code = covrad.LinearCode([random.choices(range(251), k=60) for _ in range(30)], q=251)
    >>> try:
    ...     code.weight_distribution()
    ... except covrad.TooLargeError:
    ...     print("refused")
    refused
    """

    needed: float | None = None
    available: int | None = None
    seconds: float | None = None
    bounds: Bounds | None = None


_KINDS: dict[str, type[Exception]] = {
    "too_large": TooLargeError,
    "value": ValueError,
    "no_file": FileNotFoundError,
    "permission": PermissionError,
    "io": OSError,
    "engine": EngineError,
}


def from_engine(failure: list[Any]) -> Exception:
    """The Java class ``Failures`` makes the list."""
    kind, message, *figures = failure
    error = _KINDS[kind](message)
    if isinstance(error, TooLargeError):
        error.available, needed, seconds, bounds = figures
        error.needed = None if math.isnan(needed) else whole(needed)
        error.seconds = None if math.isnan(seconds) else seconds
        error.bounds = bounds and bounds_from_engine(bounds)
    return error
