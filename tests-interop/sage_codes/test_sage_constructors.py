"""covrad.codes against Sage's own codes. Equal codes have the same words, position by position."""

import random

import pytest
from sage_support import S, evaluate

from covrad import codes
from covrad_sage import from_sage
from covrad_sage._alphabet import alphabet_of


def sage(expression):
    return from_sage(evaluate(expression))


def numbers(polynomial):
    return alphabet_of(polynomial.base_ring()).numbers(
        polynomial.list(), polynomial.degree() + 1, ""
    )


LENGTHS = [(2, 15), (2, 21), (2, 23), (3, 13), (3, 20), (4, 17), (4, 21), (5, 12), (7, 8), (8, 9)]


@pytest.mark.parametrize(("q", "n"), [*LENGTHS, (9, 10), (16, 17), (25, 13)])
def test_cyclic_and_bch(q, n):
    for distance in (2, 4, n):
        theirs = sage(f"codes.BCHCode(GF({q}), {n}, {distance})")
        assert codes.bch(n, q=q, k=theirs.k) == theirs
        if theirs.k > 1 or distance == n:  # Otherwise the distance may be refused as a dimension.
            assert codes.bch(n, distance, q) == theirs
    for count in (1, 2, 3):
        zeros = random.Random(n + count).sample(range(n), count)
        theirs = evaluate(f"codes.CyclicCode(field=GF({q}), length={n}, D={zeros})")
        assert codes.cyclic(n, zeros=zeros, q=q) == from_sage(theirs)
        assert codes.cyclic(n, numbers(theirs.generator_polynomial()), q=q) == from_sage(theirs)
        assert codes.cyclic(n, check=numbers(theirs.check_polynomial()), q=q) == from_sage(theirs)


def test_a_polynomial_of_sage_over_a_prime_field():
    theirs = evaluate("codes.BCHCode(GF(3), 13, 4)")
    polynomial = theirs.generator_polynomial()
    assert codes.cyclic(13, polynomial) == from_sage(theirs)
    assert codes.cyclic(13, str(polynomial), q=3) == from_sage(theirs)


@pytest.mark.parametrize(("q", "m"), [(2, 1), (2, 5), (3, 3), (4, 2), (5, 2), (8, 1), (9, 2)])
def test_reed_muller(q, m):
    for order in range(m + 1 if q == 2 else q):
        assert codes.reed_muller(order, m, q) == sage(
            f"codes.ReedMullerCode(GF({q}), {order}, {m})"
        )


@pytest.mark.parametrize("q", [5, 8, 9, 13, 16, 65536])
def test_reed_solomon(q):
    # Sage 9.5 has no ReedSolomonCode over GF(65536), so no length there divides q - 1.
    for n in range(2, q + 1) if q <= 16 else (4, 7):
        for k in {1, n // 2, n - 1}:
            if (q - 1) % n == 0:
                theirs = f"codes.ReedSolomonCode(GF({q}), {n}, {k})"
            else:
                points = f"[x for _, x in zip(range({n}), GF({q}))]"
                theirs = f"codes.GeneralizedReedSolomonCode({points}, {k})"
            assert codes.reed_solomon(n, k, q) == sage(theirs)


def test_circulants():
    first, second = [1, 2, 0, 1, 0], [0, 1, 1, 2, 2]
    blocks = [S.matrix.circulant(S.vector(S.GF(3), row)) for row in (first, second)]
    theirs = S.LinearCode(S.block_matrix([blocks]))
    assert codes.quasi_cyclic(5, [[first, second]], 3) == from_sage(theirs)


@pytest.mark.parametrize("arguments", [(2, 15, 7), (2, 15, 3), (3, 13, 3), (4, 15, 9)])
def test_modifications(arguments):
    q, n, distance = arguments
    ours, theirs = codes.bch(n, distance, q), evaluate(f"codes.BCHCode(GF({q}), {n}, {distance})")
    assert ours.extended() == from_sage(theirs.extended_code())
    assert ours.punctured([1, 8]) == from_sage(theirs.punctured([1, 8]))
    assert ours.shortened([1, 8]) == from_sage(theirs.shortened([1, 8]))
