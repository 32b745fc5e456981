"""Symmetry, deep holes and regularity of Sage's codes. ``options`` are as in ``_questions``."""

from typing import Any

import covrad

from ._answers import ask
from ._conversion import alphabet_for
from ._equivalence import kind_of
from ._maps import maps_from_sage
from ._sage import SageCode, SageInteger, SageVector


def automorphisms(code: SageCode, **options: Any) -> list[Any]:
    r"""
    Return any given automorphisms, and then those that covrad finds in a few seconds at most.

    With the scalar multiples of whole words, they generate a group that may not be the whole one.

    INPUT:

    - ``code`` -- a linear code

    - ``options`` -- as for :meth:`covrad.LinearCode.automorphisms`

    OUTPUT: semimonomial transformations, as ``code.automorphism_group_gens()`` gives them. Without
    passagemath-groups, passagemath has none, and they are :class:`covrad.Automorphism` objects.

    EXAMPLES::

        sage: from covrad_sage import automorphisms, deep_hole_classes
        sage: C = codes.GolayCode(GF(2))
        sage: len(deep_hole_classes(C, automorphisms(C)))
        1
    """
    return list(ask(code, "automorphisms", **options))


def automorphism_group(
    code: SageCode, equivalence: str = "semilinear", **options: Any
) -> covrad.AutomorphismGroup:
    r"""
    Return the group's ``generators``, its exact ``order``, and whether it is proved ``complete``.

    The order counts the scalars and the field automorphisms, as that of
    ``code.automorphism_group_gens()`` does. The search takes some seconds at most.

    INPUT:

    - ``code`` -- a linear code

    - ``equivalence`` -- ``'semilinear'`` (default), ``'linear'`` or ``'permutational'``, as in Sage

    - ``options`` -- as for :meth:`covrad.LinearCode.automorphism_group`

    OUTPUT: a :class:`covrad.AutomorphismGroup`, whose generators are of the type that
    :func:`automorphisms` returns

    EXAMPLES::

        sage: from covrad_sage import automorphism_group
        sage: group = automorphism_group(codes.HammingCode(GF(3), 3))
        sage: group.order.factor(), group.complete
        (2^5 * 3^3 * 13, True)
    """
    options = kind_of(equivalence, options)
    found: covrad.AutomorphismGroup = ask(code, "automorphism_group", **options)
    return found


def _is_narrower(code: SageCode, equivalence: str) -> bool:
    """Whether the field has maps that this kind of equivalence leaves out."""
    alphabet = alphabet_for(code)
    kinds = {"semilinear": False, "linear": bool(alphabet.modulus), "permutational": alphabet.q > 2}
    if equivalence not in kinds:
        raise ValueError(f"equivalence must be one of {list(kinds)}, not {equivalence!r}")
    return kinds[equivalence]


def generalized_covering_radius(code: SageCode, t: int, **options: Any) -> SageInteger:
    r"""
    Return R_t: any ``t`` syndromes lie in the span of that many columns of a parity-check matrix.

    It is the covering radius of the same matrix over GF(q^t). If that has over 65536 elements, and
    no bound settles the answer, this raises :class:`ValueError`.

    INPUT:

    - ``code`` -- a linear code

    - ``t`` -- a positive integer

    - ``options`` -- ``algorithm``, and those of :func:`covering_radius`

    EXAMPLES::

        sage: from covrad_sage import generalized_covering_radius
        sage: melas = codes.CyclicCode(field=GF(2), length=15, D=[1, 14])
        sage: [generalized_covering_radius(melas, t) for t in (1, 2, 3)]
        [3, 6, 7]
    """
    return ask(code, "generalized_covering_radius", t, **options)


def deep_hole_classes(
    code: SageCode, automorphisms: Any = None, **options: Any
) -> list[tuple[SageVector, SageInteger]]:
    r"""
    Return a leader and the number of cosets, for each orbit of the cosets of the largest weight.

    INPUT:

    - ``code`` -- a linear code

    - ``automorphisms`` -- (optional) the maps that act besides the scalars, as :func:`from_sage`
      takes them. The default is :func:`automorphism_group`, and :class:`covrad.TooLargeError`
      is raised unless that is proved complete.

    - ``options`` -- ``equivalence='linear'`` leaves the field's automorphisms out of the default
      group. The others are as for :meth:`covrad.LinearCode.deep_hole_classes`.

    EXAMPLES::

        sage: from covrad_sage import deep_hole_classes
        sage: C = codes.BinaryReedMullerCode(1, 4)
        sage: [(leader.hamming_weight(), cosets) for leader, cosets in deep_hole_classes(C)]
        [(6, 28)]
        sage: len(deep_hole_classes(C, []))
        28
    """
    return _classes(code, "deep_hole_classes", automorphisms, options)


def coset_classes(
    code: SageCode, automorphisms: Any = None, **options: Any
) -> list[tuple[SageVector, SageInteger]]:
    r"""
    Return a leader and the number of cosets, for each orbit of all the cosets, in rising weight.

    INPUT:

    - ``code`` -- a linear code

    - ``automorphisms``, ``options`` -- as for :func:`deep_hole_classes`, and ``checkpoint``

    EXAMPLES::

        sage: from covrad_sage import coset_classes
        sage: len(coset_classes(codes.BinaryReedMullerCode(1, 5)))
        48
    """
    return _classes(code, "coset_classes", automorphisms, options)


def _classes(
    code: SageCode, question: str, automorphisms: Any, options: dict[str, Any]
) -> list[tuple[SageVector, SageInteger]]:
    alphabet, n = alphabet_for(code), int(code.length())
    if _is_narrower(code, equivalence := options.pop("equivalence", "semilinear")):
        if equivalence == "permutational":
            raise ValueError("the scalars always act on classes, so these cannot be permutational")
        if automorphisms is not None:
            raise ValueError("give either automorphisms or equivalence")
        automorphisms = automorphism_group(code, equivalence)
    maps = None if automorphisms is None else maps_from_sage(automorphisms, alphabet, n)
    return list(ask(code, question, maps, **options))


def intersection_array(
    code: SageCode, **options: Any
) -> tuple[list[SageInteger], list[SageInteger]] | None:
    r"""
    Return the lists ``(b, c)`` if the code is completely regular, and otherwise ``None``.

    INPUT:

    - ``code`` -- a linear code

    - ``options`` -- ``algorithm``, and those of :func:`covering_radius`

    EXAMPLES::

        sage: from covrad_sage import intersection_array
        sage: intersection_array(codes.GolayCode(GF(3)))
        ([24, 22, 20], [1, 2, 12])
        sage: intersection_array(codes.BinaryReedMullerCode(1, 4)) is None
        True
    """
    found = ask(code, "intersection_array", **options)
    return None if found is None else (found[0], found[1])
