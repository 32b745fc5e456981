"""The equivalence classes of many codes."""

from __future__ import annotations

import math
import sys
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from covrad._batch import _Source
from covrad._equivalence import compare
from covrad._field import DEFAULT_Q
from covrad._keywords import Keywords, computation

if TYPE_CHECKING:
    from typing_extensions import Unpack


@computation
def equivalence_classes(
    codes: Iterable[Any],
    kind: str = "semilinear",
    *,
    q: int = DEFAULT_Q,
    modulus: Any = None,
    role: str = "generator",
    **keywords: Unpack[Keywords],
) -> list[list[int]]:
    """The indexes of each class's codes, ascending, and the classes in the order of their first.

    ``codes``, ``q``, ``modulus`` and ``role`` are as for ``covering_radii``, but the codes must
    end. They are sorted by invariants and canonical forms, so the time grows with their number and
    not with its square. ``seconds`` limits the whole call.

    >>> covrad.equivalence_classes([[[1, 1, 0]], [[1, 1, 1]], [[0, 1, 1]]])
    [[0, 2], [1]]
    """
    source = _Source(codes, q, modulus, role)
    runs = []
    while more := source.take(sys.maxsize, math.inf):
        runs += more
    if source.failure is not None:
        raise source.failure
    return list(compare("classes", runs, kind, keywords))
