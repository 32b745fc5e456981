"""Turns keyword arguments into the engine's. The engine checks their ranges."""

from __future__ import annotations

import math
import operator
import os
from typing import Any, TypeAlias

Memory: TypeAlias = int | float | str | None
Checkpoint: TypeAlias = str | os.PathLike[str] | None

_LARGEST = 2**31 - 1


def as_integer(value: Any, name: str) -> int:
    """A Python, NumPy or Sage integer as an int."""
    try:
        return operator.index(value)
    except TypeError:
        raise ValueError(f"{name} must be an integer, not {value!r}") from None


def clamped(value: Any, name: str) -> int:
    """The nearest integer that Java can hold, for an argument whose further sizes mean the same."""
    return max(-_LARGEST, min(as_integer(value, name), _LARGEST))


def as_seconds(value: Any) -> str:
    """A time as text, since the engine's JSON has only integers."""
    try:
        seconds = math.nan if isinstance(value, str | bytes) else float(value)
    except (TypeError, ValueError, OverflowError):
        seconds = math.nan
    if not 0 <= seconds < math.inf:
        raise ValueError(f"seconds must be a finite number, 0 or more, not {value!r}")
    return repr(seconds)


def options(
    threads: int | None = None,
    memory: Memory = None,
    algorithm: str | None = None,
    checkpoint: Checkpoint = None,
    seconds: float | None = None,
    progress: object = None,
    **given: object,
) -> dict[str, object]:
    """Those that differ from the defaults, and the ``given`` others. Progress stays in Python."""
    if seconds is not None and seconds != math.inf:
        given["time_limit"] = as_seconds(seconds)
    if threads is not None:
        given["threads"] = as_integer(threads, "threads")
    if memory is not None:
        given["memory"] = _size(memory)
    if algorithm is not None and algorithm != "auto":
        given["algorithm"] = str(algorithm)
    if checkpoint is not None:
        given["checkpoint"] = _path(checkpoint)
    return given


def _size(memory: Any) -> str:
    if isinstance(memory, str):
        return memory
    try:
        return str(math.floor(memory))
    except (TypeError, ValueError, OverflowError):
        raise ValueError(f'memory must be bytes or text such as "8g", not {memory!r}') from None


def _path(checkpoint: Any) -> str:
    if not isinstance(checkpoint, str | bytes | os.PathLike) or not os.fspath(checkpoint):
        raise ValueError(f"checkpoint must be a file's path, not {checkpoint!r}")
    # The engine does not follow our changes of directory.
    path = os.path.expanduser(os.fsdecode(checkpoint))
    return path if os.path.isabs(path) else os.path.join(os.getcwd(), path)
