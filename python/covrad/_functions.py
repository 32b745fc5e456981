"""What belongs to no single code."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from covrad import _engine, _field
from covrad._arguments import options
from covrad._keywords import Keywords, computation
from covrad._matrix import as_list, exact_integer
from covrad._progress import Reporter

if TYPE_CHECKING:
    from typing_extensions import Unpack


@computation
def reduced_distribution(
    v: Iterable[int], q: int, modulus: Any = None, **keywords: Unpack[Keywords]
) -> list[int]:
    """The reduced distribution r(v) of Piperkov, Bouyukliev and Bouyuklieva.

    ``v`` has one integer, of any size, for each projective point of GF(q)^k, in the order of the
    columns of the paper's G_k. So has the result. ``q`` and ``modulus`` give the field, as for
    LinearCode.

    >>> covrad.reduced_distribution([1, 1, 2], 2)
    [0, -2, -2]
    """
    entries = as_list(v, "v must be a list of integers")
    data = "".join(map(_line, range(len(entries)), entries)).encode()
    arguments = options(**keywords) | _field.stated(q, modulus).arguments()
    with Reporter(keywords.get("progress"), "reduced distribution") as report:
        return list(_engine.call("engine.reduced_distribution", arguments, data, report))


def _line(index: int, value: Any) -> str:
    number = exact_integer(value)
    if number is None:
        raise ValueError(f"v, entry {index}: {value!r} is not an integer")
    return f"{number:x}\n"


def engine_info() -> dict[str, Any]:
    """What the engine runs on. This starts it, if it is not running.

    - ``version``: covrad's.
    - ``java``, ``java_path``: the runtime's version and its executable.
    - ``vector_bits``: the width of the vectors in use, and 0 on the scalar path.
    - ``scalar_reason``: why there are no vectors; None if there are.
    - ``threads``: the default number of threads.
    - ``memory``: the bytes that tables may take, in all computations together.
    - ``memory_in_use``: how many of them running computations and open coset tables hold.
    - ``pid``: the engine's process.

    Raises EngineError, with what to do, if Java cannot be found or started.

    >>> covrad.engine_info()["version"] == covrad.__version__
    True
    """
    info, pid = _engine.call("engine.info", {})
    return {
        "version": info["version"],
        "java": info["java"],
        "vector_bits": info["vectorBits"],
        "scalar_reason": info["scalarReason"] or None,
        "threads": info["threads"],
        "memory": info["memory"],
        "memory_in_use": info["memoryInUse"],
        "pid": pid,
        "java_path": _engine.java_path(),
    }
