"""The questions that covrad answers, for Sage's codes.

``options`` are always the keywords of the method of that name of :class:`covrad.LinearCode`, and
``automorphisms``, as :func:`from_sage` takes it.
"""

from collections.abc import Iterable, Iterator
from typing import Any

import covrad

from ._answers import ask, ask_each
from ._conversion import OURS, alphabet_for
from ._sage import AbstractLinearCode, SageCode, SageInteger, SageVector


def covering_radius(
    code: SageCode, algorithm: str = "auto", lower_bound: int | None = None, **options: Any
) -> SageInteger:
    r"""
    Return the covering radius: the largest distance from a word to the code.

    INPUT:

    - ``code`` -- a linear code

    - ``algorithm`` -- ``'auto'`` (default), ``'transform'``, ``'sweep'``, ``'seeded'``,
      ``'folded'``, ``'sums'``, ``'symmetric'``, ``'orbits'``, ``'farthest'`` or ``'bounds'``

    - ``lower_bound`` -- (optional) where to start; one that is too high costs only time

    - ``options`` -- ``threads``, ``memory``, ``seconds``, ``progress``, ``checkpoint``, and
      ``automorphisms`` as for :func:`from_sage`

    EXAMPLES::

        sage: from covrad_sage import covering_radius
        sage: covering_radius(codes.GolayCode(GF(2)))
        4
        sage: covering_radius(codes.GolayCode(GF(3)), 'transform', threads=1)
        3
        sage: shift = Permutation([*range(2, 32), 1])
        sage: covering_radius(codes.BCHCode(GF(2), 31, 7), 'symmetric', automorphisms=[shift])
        5
    """
    return ask(code, "covering_radius", algorithm=algorithm, lower_bound=lower_bound, **options)


def covering_radii(codes: Iterable[SageCode], **options: Any) -> Iterator[SageInteger]:
    r"""
    Return an iterator over the covering radii of many codes, in their order.

    The codes are taken as they are needed, and solved in parallel.

    INPUT:

    - ``codes`` -- an iterable of linear codes, which may be endless

    - ``options`` -- as for :func:`covrad.covering_radii`

    EXAMPLES::

        sage: from covrad_sage import covering_radii
        sage: list(covering_radii(codes.BinaryReedMullerCode(1, m) for m in range(2, 5)))
        [1, 2, 6]
    """
    return ask_each("covering_radius", codes, **options)


def coset_leader_distribution(
    code: SageCode, algorithm: str = "auto", **options: Any
) -> list[SageInteger]:
    r"""
    Return the number of cosets of each weight, from 0 to the covering radius.

    INPUT:

    - ``code``, ``algorithm``, ``options`` -- as for :func:`covering_radius`

    EXAMPLES::

        sage: from covrad_sage import coset_leader_distribution
        sage: coset_leader_distribution(codes.GolayCode(GF(2)))
        [1, 24, 276, 2024, 1771]
    """
    return list(ask(code, "coset_leader_distribution", algorithm=algorithm, **options))


def weight_distribution(
    code: SageCode, algorithm: str | None = None, **options: Any
) -> list[SageInteger]:
    r"""
    Return the number of codewords of each weight, from 0 to the length.

    INPUT:

    - ``code`` -- a linear code

    - ``algorithm`` -- (optional) one of Sage's own, such as ``'binary'``, which Sage then runs

    - ``options`` -- as for :meth:`covrad.LinearCode.weight_distribution`, such as ``up_to``

    EXAMPLES::

        sage: from covrad_sage import weight_distribution
        sage: weight_distribution(codes.HammingCode(GF(4), 2))
        [1, 0, 0, 30, 15, 18]
        sage: weight_distribution(codes.HammingCode(GF(4), 2), up_to=3)
        [1, 0, 0, 30]
    """
    if algorithm not in OURS:
        return list(AbstractLinearCode.weight_distribution(code, algorithm, **options))
    return list(ask(code, "weight_distribution", **options))


def deep_hole(code: SageCode, **options: Any) -> SageVector:
    r"""
    Return a word as far from the code as any: a coset leader whose weight is the covering radius.

    INPUT:

    - ``code`` -- a linear code

    - ``options`` -- as for :meth:`covrad.LinearCode.deep_hole`

    EXAMPLES::

        sage: from covrad_sage import deep_hole
        sage: C = codes.BinaryReedMullerCode(1, 4)
        sage: hole = deep_hole(C)
        sage: hole.hamming_weight(), min((hole - c).hamming_weight() for c in C)
        (6, 6)
    """
    return ask(code, "deep_hole", **options)


def coset_weight_distribution(
    code: SageCode, word: SageVector, **options: Any
) -> list[SageInteger]:
    r"""
    Return the number of words of each weight in ``word + code``, from 0 to the length.

    INPUT:

    - ``code`` -- a linear code

    - ``word`` -- a vector of its ambient space

    - ``options`` -- as for :meth:`covrad.LinearCode.coset_weight_distribution`

    EXAMPLES::

        sage: from covrad_sage import coset_weight_distribution
        sage: C = codes.HammingCode(GF(2), 3)
        sage: coset_weight_distribution(C, vector(GF(2), [1, 0, 0, 0, 0, 0, 0]))
        [0, 1, 3, 4, 4, 3, 1, 0]
    """
    numbers = alphabet_for(code).numbers(word, code.length(), "the word")
    return list(ask(code, "coset_weight_distribution", numbers, **options))


def covering_radius_bounds(code: SageCode, seconds: float = 1, **options: Any) -> covrad.Bounds:
    r"""
    Return proved bounds on the covering radius, quickly, however large the code.

    INPUT:

    - ``code`` -- a linear code

    - ``seconds`` -- (default: 1) about the longest to spend

    - ``options`` -- as for :meth:`covrad.LinearCode.covering_radius_bounds`

    OUTPUT: an object with ``lower``, ``upper``, ``lower_name`` and ``upper_name``, which unpacks
    as the pair of bounds. Its ``witness`` is a vector at exactly the distance ``lower`` from the
    code, or ``None``.

    EXAMPLES::

        sage: from covrad_sage import covering_radius_bounds
        sage: bounds = covering_radius_bounds(codes.BinaryReedMullerCode(1, 6), seconds=10)
        sage: bounds.lower, bounds.lower_name, bounds.upper, bounds.upper_name
        (28, 'far word', 28, 'dual distance')
        sage: bounds.witness.hamming_weight()
        28
    """
    bounds: covrad.Bounds = ask(code, "covering_radius_bounds", seconds, **options)
    return bounds


def covers(code: SageCode, t: int, **options: Any) -> bool:
    r"""
    Return whether the covering radius is at most ``t``, stopping as soon as that is settled.

    INPUT:

    - ``code`` -- a linear code

    - ``t`` -- an integer

    - ``options`` -- as for :meth:`covrad.LinearCode.covers`

    EXAMPLES::

        sage: from covrad_sage import covers
        sage: [covers(codes.GolayCode(GF(3)), t) for t in (2, 3)]
        [False, True]
    """
    return bool(ask(code, "covers", t, **options))


def is_perfect(code: SageCode, **options: Any) -> bool:
    r"""
    Return whether balls of one radius around the codewords tile the space.

    INPUT:

    - ``code``, ``options`` -- as for :func:`covers`

    EXAMPLES::

        sage: from covrad_sage import is_perfect
        sage: [is_perfect(codes.GolayCode(GF(2), extended)) for extended in (False, True)]
        [True, False]
    """
    return bool(ask(code, "is_perfect", **options))


def is_quasi_perfect(code: SageCode, **options: Any) -> bool:
    r"""
    Return whether the covering radius is one more than the number of errors corrected.

    INPUT:

    - ``code``, ``options`` -- as for :func:`covers`

    EXAMPLES::

        sage: from covrad_sage import is_quasi_perfect
        sage: [is_quasi_perfect(codes.GolayCode(GF(2), extended)) for extended in (False, True)]
        [False, True]
    """
    return bool(ask(code, "is_quasi_perfect", **options))


def plan(code: SageCode, **options: Any) -> covrad.Plan:
    r"""
    Return the algorithm, group order, memory and rough time of :func:`covering_radius`.

    INPUT:

    - ``code`` -- a linear code

    - ``options`` -- as for :meth:`covrad.LinearCode.plan`

    EXAMPLES::

        sage: from covrad_sage import plan
        sage: [plan(codes.BinaryReedMullerCode(r, 7)).feasible for r in (4, 2)]
        [True, False]
    """
    found: covrad.Plan = ask(code, "plan", **options)
    return found


def summary(code: SageCode, **options: Any) -> covrad.Summary:
    r"""
    Return the parameters, both distributions and the covering density.

    INPUT:

    - ``code``, ``options`` -- as for :func:`deep_hole`

    OUTPUT: a :class:`covrad.Summary`, which shows as text, or as HTML in Jupyter, and has a method
    ``plot``. Its numbers are Python's.

    EXAMPLES::

        sage: from covrad_sage import summary
        sage: golay = summary(codes.GolayCode(GF(3), extended=False))
        sage: golay.covering_radius, golay.coset_leader_distribution
        (2, [1, 22, 220])
    """
    found: covrad.Summary = ask(code, "summary", **options)
    return found
