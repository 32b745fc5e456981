"""Sage's codes as covrad's, and back."""

from typing import Any

import covrad
from covrad._definition import Definition
from covrad._field import Field

from ._alphabet import Alphabet, alphabet_of
from ._maps import maps_from_sage
from ._sage import GF, AbstractLinearCode, LinearCode, MonoDict, SageCode, SageField, matrix

# Sage tells fields apart by their generator's name and their implementation, which covrad does not
# keep. So the way back needs the very field that a code came from.
_origins = MonoDict()

# By the identity of Sage's code, and for as long as it lives.
_kept = MonoDict()

# The values of Sage's keyword ``algorithm`` that leave the work to covrad.
OURS = (None, "auto")


def alphabet_for(code: SageCode) -> Alphabet:
    if not isinstance(code, AbstractLinearCode):
        raise TypeError(
            "expected a linear code of Sage in the Hamming metric, such as LinearCode(G), "
            f"not {type(code)}"
        )
    return alphabet_of(code.base_field())


def kept(code: SageCode, automorphisms: Any = None) -> covrad.LinearCode:
    """The converted code, which is made once and so keeps what the engine learns of it."""
    if automorphisms is not None or not isinstance(code, AbstractLinearCode):
        return convert(code, automorphisms=automorphisms)
    if code not in _kept:
        _kept[code] = convert(code)
    converted: covrad.LinearCode = _kept[code]
    return converted


def convert(
    code: SageCode, *, parity_check: bool = False, automorphisms: Any = None
) -> covrad.LinearCode:
    """From the matrix that Sage builds more quickly, or from H if that is asked for.

    At the ends of a family's parameters, Sage may fail to build a matrix, or build one of another
    code. So each is held to Sage's own length and dimension, and the other one stands in for it.
    """
    alphabet = alphabet_for(code)
    try:
        n, k = int(code.length()), int(code.dimension())
    except Exception as error:
        raise ValueError(f"Sage cannot give the dimension of its code: {error!r}") from error
    roles = ["generator", "parity_check"]
    if parity_check or (_has_own_parity_check(code) and n / 2 < k < n):
        roles.reverse()
    faults = []
    for role in roles:
        rank = k if role == "generator" else n - k
        try:
            # Sage's matrices with no rows often have no columns either.
            given = getattr(code, f"{role}_matrix")() if rank else matrix(alphabet.field, 0, n)
        except Exception as error:
            faults.append(f"{role}_matrix() raises {error!r}")
            continue
        if given.ncols() != n:
            faults.append(f"{role}_matrix() has {given.ncols()} columns")
            continue
        if role == "generator" and not parity_check and _has_a_quick_small_kernel(given, k):
            role, given = "parity_check", given.right_kernel_matrix(basis="computed")
        packed = alphabet.pack(given)
        if type(code).__base__ is LinearCode and not parity_check and automorphisms is None:
            # A plain code has its dimension from this very matrix, so the engine is not asked.
            field = Field(alphabet.q, tuple(alphabet.modulus or ()))
            return covrad.LinearCode._from_checked(Definition(packed, field, role), k)
        arguments: dict[str, Any] = {"q": alphabet.q, "modulus": alphabet.modulus, role: packed}
        converted = covrad.LinearCode(**arguments)
        if converted.k == k:
            if automorphisms is not None:
                maps = maps_from_sage(automorphisms, alphabet, n)
                converted = covrad.LinearCode(**arguments, automorphisms=maps)
            return converted
        faults.append(f"{role}_matrix() gives dimension {converted.k}")
    raise ValueError(f"Sage has no sound matrix of its [{n}, {k}] code: {', and '.join(faults)}")


def _has_a_quick_small_kernel(generator: Any, k: int) -> bool:
    """Sage reduces a large bit matrix sooner than it can write it out."""
    n = generator.ncols()
    return type(generator).__name__ == "Matrix_mod2_dense" and k >= 256 and 0 < n - k < k / 4


def defining_class(code: SageCode, method: str) -> type:
    return next(cls for cls in type(code).__mro__ if method in vars(cls))


def _has_own_parity_check(code: SageCode) -> bool:
    """Whether the code's class writes H down, where Sage's default takes the kernel of G."""
    return defining_class(code, "parity_check_matrix") not in AbstractLinearCode.__mro__


def from_sage(code: SageCode, automorphisms: Any = None) -> covrad.LinearCode:
    r"""
    Return the :class:`covrad.LinearCode` with the same codewords and the same modulus.

    INPUT:

    - ``code`` -- a linear code of Sage

    - ``automorphisms`` -- (optional) some of the code's: a permutation group, the result of
      ``code.automorphism_group_gens()``, or a list of permutations, semimonomial transformations
      and :class:`covrad.Automorphism` objects. Each is checked. Every function on one code takes
      this keyword.

    The result has Sage's own length and dimension. If neither of Sage's two matrices has them,
    this and every other function raises :class:`ValueError`.

    EXAMPLES::

        sage: from covrad_sage import from_sage
        sage: F.<i> = GF(9, modulus=[1, 0, 1])
        sage: code = from_sage(LinearCode(matrix(F, [[1, i, i + 2]])))
        sage: code.q, code.modulus, code.generator_matrix()
        (9, [1, 0, 1], [[1, 3, 5]])
    """
    converted = convert(code, automorphisms=automorphisms)
    _origins[converted] = code.base_field()
    return converted


def to_sage(code: covrad.LinearCode, field: SageField = None) -> SageCode:
    r"""
    Return Sage's linear code with the same codewords.

    INPUT:

    - ``code`` -- a :class:`covrad.LinearCode`

    - ``field`` -- (optional) a field with the code's order and modulus. The default is the field
      that :func:`from_sage` took the code from, or else ``GF(q)``, with a generator ``a`` if the
      modulus is not Conway's.

    EXAMPLES::

        sage: import covrad
        sage: from covrad_sage import from_sage, to_sage
        sage: to_sage(covrad.LinearCode([[1, 2, 3]], q=4)).generator_matrix()
        [     1     z2 z2 + 1]
        sage: C = codes.HammingCode(GF(4, 'w'), 2)
        sage: to_sage(from_sage(C)) == C
        True
    """
    if not isinstance(code, covrad.LinearCode):
        raise TypeError(f"expected a covrad.LinearCode, not {type(code)}")
    if field is None:
        field = _origins[code] if code in _origins else _default_field(code)
    alphabet = alphabet_of(field)
    if (alphabet.q, alphabet.modulus) != (code.q, code.modulus):
        raise ValueError(
            f"the code has q = {code.q} and modulus {code.modulus}, "
            f"but the field has q = {alphabet.q} and modulus {alphabet.modulus}"
        )
    entries = [x for row in code.generator_matrix() for x in alphabet.elements(row)]
    return LinearCode(matrix(field, code.k, code.n, entries))


def _default_field(code: covrad.LinearCode) -> SageField:
    conway = GF(code.q)
    if alphabet_of(conway).modulus == code.modulus:
        return conway
    return GF(code.q, "a", modulus=code.modulus)
