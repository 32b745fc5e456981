"""Distances in Sage's codes, with no table. ``options`` are as in ``_questions``."""

from typing import Any

from ._answers import ask
from ._conversion import OURS, alphabet_for
from ._sage import Integer, SageCode, SageInteger, SageVector


def minimum_distance(code: SageCode, algorithm: str | None = None, **options: Any) -> SageInteger:
    r"""
    Return the least weight of a nonzero codeword; the zero code raises :class:`ValueError`.

    A refusal or an interrupt says what is proved of it.

    INPUT:

    - ``code`` -- a linear code

    - ``algorithm`` -- (optional) ``'gap'`` or ``'guava'`` for that routine of Sage's own

    - ``options`` -- as for :meth:`covrad.LinearCode.minimum_distance`

    EXAMPLES::

        sage: from covrad_sage import minimum_distance
        sage: minimum_distance(codes.BinaryReedMullerCode(3, 6))
        8
    """
    if algorithm not in OURS:
        return Integer(minimum_weight_word(code, algorithm, **options).hamming_weight())
    return ask(code, "minimum_distance", **options)


def minimum_weight_word(code: SageCode, algorithm: str | None = None, **options: Any) -> SageVector:
    r"""
    Return a codeword whose weight is the minimum distance.

    INPUT:

    - ``code``, ``algorithm``, ``options`` -- as for :func:`minimum_distance`

    EXAMPLES::

        sage: from covrad_sage import minimum_weight_word
        sage: C = codes.GolayCode(GF(3))
        sage: word = minimum_weight_word(C)
        sage: word in C, word.hamming_weight()
        (True, 6)
    """
    if algorithm not in OURS:
        if algorithm not in ("gap", "guava"):
            raise ValueError(f"algorithm must be None, 'gap' or 'guava', not {algorithm!r}")
        return code._minimum_weight_codeword(algorithm, **options)
    return ask(code, "minimum_weight_word", **options)


def distance(code: SageCode, word: Any, **options: Any) -> Any:
    r"""
    Return the distance to the code from a word, or from each of a batch, with no table.

    INPUT:

    - ``code`` -- a linear code

    - ``word`` -- a vector of its ambient space, or a list or matrix of them

    - ``options`` -- as for :meth:`covrad.LinearCode.distance`

    EXAMPLES::

        sage: from covrad_sage import deep_hole, distance
        sage: C = codes.BinaryReedMullerCode(2, 5)
        sage: distance(C, deep_hole(C))
        6
        sage: distance(C, [C.zero(), C.ambient_space().gen(0)])
        [0, 1]
    """
    batch, single = alphabet_for(code).batch(word, code.length())
    distances = ask(code, "distance", batch, **options)
    return distances[0] if single else distances


def nearest_codeword(code: SageCode, word: Any, **options: Any) -> Any:
    r"""
    Return a codeword nearest to a word, or to each of a batch, with no table.

    INPUT:

    - ``code``, ``word``, ``options`` -- as for :func:`distance`

    EXAMPLES::

        sage: from covrad_sage import nearest_codeword
        sage: F.<w> = GF(4)
        sage: nearest_codeword(LinearCode(matrix(F, [[1, 1, 1]])), vector(F, [w, 0, w]))
        (w, w, w)
    """
    batch, single = alphabet_for(code).batch(word, code.length())
    codewords = ask(code, "nearest_codeword", batch, **options)
    return codewords[0] if single else codewords
