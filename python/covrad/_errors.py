"""The package's exceptions, and those that the engine's failures become."""

from __future__ import annotations

import math
from typing import Any

from covrad._results import Bounds, whole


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
    "value": ValueError,
    "no_file": FileNotFoundError,
    "permission": PermissionError,
    "io": OSError,
    "engine": EngineError,
}


def from_engine(failure: dict[str, Any]) -> Exception:
    if failure["kind"] != "too_large":
        return _KINDS[failure["kind"]](failure["message"])
    error = TooLargeError(failure["message"])
    error.available = failure["available"]
    if "needed" in failure:
        error.needed = None if math.isnan(failure["needed"]) else whole(failure["needed"])
        error.seconds = None if math.isnan(failure["seconds"]) else failure["seconds"]
        error.bounds = failure["bounds"] and Bounds(**failure["bounds"])
    return error
