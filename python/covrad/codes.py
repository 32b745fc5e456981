"""Codes as papers and tables give them.

>>> covrad.codes.cyclic(23, "x^11 + x^9 + x^7 + x^6 + x^5 + x + 1").covering_radius()
3

Each code has its positions in Sage's order, and carries the automorphisms of its definition.

A polynomial is text such as "x^3 + x + 1" or "(x + 1)(x^3 + x + 1)", a list of its coefficients
from the lowest, or a ``galois.Poly``, which brings its own field. Coefficients are written as the
entries of a matrix are, and position j of a word is its coefficient of x^j.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Any

from covrad import _engine, _field
from covrad._arguments import as_integer
from covrad._code import LinearCode
from covrad._keywords import explaining
from covrad._matrix import as_integers
from covrad._polynomials import Polynomials

if TYPE_CHECKING:
    from covrad._engine.session import Handle, Session

__all__ = ["bch", "crc", "cyclic", "cyclic_codes", "quasi_cyclic", "reed_muller", "reed_solomon"]

# The engine makes this many cyclic codes in one call, or as many as have that many entries.
_AT_ONCE, _ENTRIES_AT_ONCE = 64, 1 << 20

_constructor = explaining(
    {"q": "the order of the field, a prime power up to 65536."},
    "Raises ValueError if the arguments define no code, and TooLargeError if it cannot be held.",
)


def _construct(name: str, integers: dict[str, Any], **others: object) -> LinearCode:
    arguments = {k: as_integer(v, k) for k, v in integers.items() if v is not None} | others
    reply = _engine.call("engine.construct", {"name": name, "arguments": arguments})
    return LinearCode._from_engine(reply)


@_constructor
def cyclic(
    n: int,
    generator: Any = None,
    *,
    check: Any = None,
    zeros: Iterable[int] | None = None,
    q: int = _field.DEFAULT_Q,
    constant: int = 1,
) -> LinearCode:
    """The cyclic code of length ``n``, or with a ``constant`` the code modulo x^n - constant.

    Give exactly one of a ``generator`` polynomial, a ``check`` polynomial, and ``zeros``.

    The zeros are exponents of a root of unity b, and their conjugates are added. If the constant
    has order t, then b has order nt, b^n is the constant, and each exponent must be 1 modulo t.
    As in Sage, b is the least suitable power of the root of a Conway polynomial, if it lies in a
    field of at most 65536 elements. docs/mathematics.md says which root is meant beyond that.

    Over GF(2) a polynomial may also be an integer such as 0o5343, whose bit i stands for x^i.

    >>> covrad.codes.cyclic(7, "x^3 + x + 1") == covrad.codes.cyclic(7, zeros=[1])
    True
    >>> covrad.codes.cyclic(4, [2, 1, 1], q=3, constant=-1)
    <[4, 2] linear code over GF(3)>
    """
    polynomials = Polynomials()
    return _construct(
        "cyclic",
        {"n": n},
        generator=None if generator is None else polynomials.convert_bits(generator, "generator"),
        check=None if check is None else polynomials.convert_bits(check, "check"),
        zeros=None if zeros is None else as_integers(zeros, "zeros"),
        constant=polynomials.element(constant, "constant"),
        **polynomials.field(q),
    )


@_constructor
def cyclic_codes(n: int, q: int = _field.DEFAULT_Q, constant: int = 1) -> Iterator[LinearCode]:
    """One code modulo x^``n`` - ``constant`` from each class under multipliers, lazily.

    They run from the whole space to the zero code. Each has ``zeros``, as ``cyclic`` takes them,
    and a ``generator_polynomial``. If the characteristic p divides ``n``, the zeros are those of
    the length without its factors p, each as often as it is a zero.

    >>> [(code.k, code.zeros) for code in covrad.codes.cyclic_codes(7)]
    [(7, []), (6, [0]), (4, [1]), (3, [0, 1]), (1, [1, 3]), (0, [0, 1, 3])]
    """
    polynomials = Polynomials()
    element = polynomials.element(constant, "constant")
    field = polynomials.field(q)
    if not field and element < 0:
        raise ValueError(f"constant {element} is negative, and q is not given: say which field")
    arguments = {"n": as_integer(n, "n"), "constant": element, "q": 2, **field}

    def start(session: Session) -> Handle:
        handle = session.new_handle()
        session.call("engine.cyclic_codes", arguments, keep=handle)
        return handle

    return _listed(_engine.run(start), max(1, min(_AT_ONCE, _ENTRIES_AT_ONCE // int(n) ** 2)))


def _listed(handle: Handle, count: int) -> Iterator[LinearCode]:
    while batch := _engine.call_on(handle, "listing", "engine.next_cyclic_codes", {"count": count}):
        for found in batch:
            code = LinearCode._from_engine(found["code"])
            code.zeros, code.generator_polynomial = found["zeros"], found["generatorPolynomial"]
            yield code


@_constructor
def quasi_cyclic(
    m: int, rows: Iterable[Iterable[Any]], q: int = _field.DEFAULT_Q, constant: int = 1
) -> LinearCode:
    """The code that a matrix of ``m`` x m circulants spans.

    ``rows`` is a list of rows, and each row a list of polynomials. A polynomial is the first row of
    its circulant, modulo x^m - ``constant``. The positions run through one block after another.

    >>> covrad.codes.quasi_cyclic(4, [["1", "x + x^2 + x^3"]]).minimum_distance()
    4
    """
    polynomials = Polynomials()
    return _construct(
        "quasi_cyclic",
        {"m": m},
        rows=polynomials.matrix(rows),
        constant=polynomials.element(constant, "constant"),
        **polynomials.field(q),
    )


@_constructor
def bch(
    n: int, designed_distance: int | None = None, q: int = 2, *, k: int | None = None
) -> LinearCode:
    """The narrow-sense BCH code of length ``n``: its zeros are 1 to ``designed_distance`` - 1.

    Give that or the dimension ``k``. A designed distance below n is refused if it leaves only the
    repetition code and is also the dimension of a BCH code, as in ``bch(255, 239)``.

    >>> covrad.codes.bch(127, 13), covrad.codes.bch(255, k=239)
    (<[127, 85] linear code over GF(2)>, <[255, 239] linear code over GF(2)>)
    """
    return _construct("bch", {"n": n, "designed_distance": designed_distance, "q": q, "k": k})


@_constructor
def reed_muller(order: int, m: int, q: int = 2) -> LinearCode:
    """The values on GF(q)^m of the polynomials in ``m`` variables of degree at most ``order``.

    The order may be anything from 0 to m (q - 1).

    >>> covrad.codes.reed_muller(1, 4).covering_radius()
    6
    """
    return _construct("reed_muller", {"order": order, "m": m, "q": q})


@_constructor
def reed_solomon(n: int, k: int, q: int) -> LinearCode:
    """The values at ``n`` points, up to q + 1 of them, of the polynomials of degree below ``k``.

    If n divides q - 1, the points are the powers of a root of unity of order n. Otherwise they are
    the first n elements in Sage's list of the field, and infinity is the last of q + 1.

    >>> covrad.codes.reed_solomon(9, 5, 8).minimum_distance()
    5
    """
    return _construct("reed_solomon", {"n": n, "k": k, "q": q})


@_constructor
def crc(polynomial: Any, n: int, *, width: int | None = None) -> LinearCode:
    """The binary code of a cyclic redundancy check, with ``n`` message and check bits together.

    ``polynomial`` is an integer whose bit i is the coefficient of x^i, or any other form of
    polynomial. With ``width``, its degree, the integer's top bit may be left out. Without it, the
    integer must have a degree that is a multiple of 8, and the constant term 1.

    >>> covrad.codes.crc(0x11021, 80) == covrad.codes.crc(0x1021, 80, width=16)
    True
    """
    polynomials = Polynomials()
    converted = polynomials.convert_bits(polynomial, "polynomial")
    polynomials.field(2)
    return _construct("crc", {"n": n, "width": width}, polynomial=converted)
