"""Equivalence of Sage's codes. ``options`` are as in ``_questions``."""

from collections.abc import Iterable
from typing import Any

import covrad

from ._conversion import alphabet_for, kept
from ._maps import maps_to_sage
from ._sage import Integer, SageCode

_KINDS = {"semilinear": "semilinear", "linear": "monomial", "permutational": "permutation"}


def kind_of(equivalence: str, options: dict[str, Any]) -> dict[str, Any]:
    """The options with covrad's ``kind``, which may be given by its own name or by Sage's."""
    if equivalence not in _KINDS:
        raise ValueError(f"equivalence must be one of {list(_KINDS)}, not {equivalence!r}")
    if equivalence != "semilinear" and "kind" in options:
        raise ValueError("give either equivalence or kind")
    return {"kind": _KINDS[equivalence], **options}


def is_equivalent(
    code: SageCode, other: SageCode, equivalence: str = "semilinear", **options: Any
) -> bool:
    r"""
    Return whether a map of that kind takes ``code`` to ``other``. Either answer is proved.

    INPUT:

    - ``code``, ``other`` -- linear codes

    - ``equivalence`` -- ``'semilinear'`` (default), ``'linear'`` or ``'permutational'``, as in Sage

    - ``options`` -- as for :meth:`covrad.LinearCode.is_equivalent`, whose ``kind`` may stand in
      for ``equivalence``

    EXAMPLES::

        sage: from covrad_sage import is_equivalent
        sage: C = codes.HammingCode(GF(2), 3).extended_code()
        sage: is_equivalent(C, codes.BinaryReedMullerCode(1, 3))
        True
    """
    return kept(code).is_equivalent(kept(other), **kind_of(equivalence, options))


def equivalence(
    code: SageCode, other: SageCode, equivalence: str = "semilinear", **options: Any
) -> Any:
    r"""
    Return a checked map that takes ``code`` to ``other``, or ``None`` if there is none.

    INPUT: as for :func:`is_equivalent`

    OUTPUT: a map of the type that :func:`automorphisms` returns, over the field of ``code``

    EXAMPLES::

        sage: from covrad_sage import equivalence
        sage: C, D = (LinearCode(matrix(GF(3), [row])) for row in ([1, 1, 0], [0, 1, 2]))
        sage: equivalence(C, D) is None, equivalence(C, D, 'permutational') is None
        (False, True)
    """
    found = kept(code).equivalence(kept(other), **kind_of(equivalence, options))
    return found and maps_to_sage([found], alphabet_for(code), int(code.length()))[0]


def equivalence_classes(
    codes: Iterable[SageCode], equivalence: str = "semilinear", **options: Any
) -> list[list[Any]]:
    r"""
    Return the indexes of each class's codes, ascending, and the classes by their first.

    INPUT:

    - ``codes`` -- an iterable of linear codes

    - ``equivalence``, ``options`` -- as for :func:`is_equivalent`

    EXAMPLES::

        sage: from covrad_sage import equivalence_classes
        sage: C = codes.HammingCode(GF(2), 3)
        sage: equivalence_classes([C.punctured([0]), C, C.punctured([5])])
        [[0, 2], [1]]
    """
    classes = covrad.equivalence_classes(map(kept, codes), **kind_of(equivalence, options))
    return [list(map(Integer, members)) for members in classes]
