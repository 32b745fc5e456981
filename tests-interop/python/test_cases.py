"""The reference cases, and inputs that broke other tools."""

from math import comb

import pytest
from covrad_testing import CASES, code_of, random_code, weight

from covrad import LinearCode, TooLargeError, codes

GENERAL = ["auto", "transform", "sweep", "seeded", "folded"]
RADIUS_ONLY = ["farthest", "bounds"]
SPECIAL = ["symmetric", "sums", "orbits", *RADIUS_ONLY]


def assert_leaders(code, leaders):
    """A general method must run. Any other runs, or is refused as its plan foretold."""
    for algorithm in GENERAL + SPECIAL:
        try:
            assert code.covering_radius(algorithm) == len(leaders) - 1, algorithm
        except TooLargeError:
            assert algorithm in SPECIAL and not code.plan(algorithm).feasible
            continue
        if algorithm not in RADIUS_ONLY:
            assert code.coset_leader_distribution(algorithm) == leaders, algorithm


@pytest.mark.parametrize("algorithm", SPECIAL)
def test_each_special_method_runs_or_raises(algorithm):
    code = codes.reed_muller(1, 4)
    plan = code.plan(algorithm)
    assert (plan.algorithm, code.covering_radius(algorithm)) == (algorithm, 6)
    assert plan.seconds > 0
    with pytest.raises(TooLargeError):
        random_code(200, 100).covering_radius(algorithm)
    if algorithm in RADIUS_ONLY:
        with pytest.raises(ValueError, match=algorithm):
            code.coset_leader_distribution(algorithm)


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])
def test_reference_case(case):
    code = code_of(case)
    assert (code.n, code.k, code.q) == (case["n"], case["k"], case["q"])
    assert code.modulus == case.get("modulus")
    if "weight_distribution" in case:
        weights = case["weight_distribution"]
        assert code.weight_distribution() == weights
        if code.k:
            assert code.minimum_distance() == next(w for w in range(1, code.n + 1) if weights[w])
    if "covering_radius" in case:
        radius = case["covering_radius"]
        assert_leaders(code, case["coset_leader_distribution"])
        lower, upper = code.covering_radius_bounds(0.02)
        assert lower <= radius <= upper
        assert code.covers(radius)
        assert not code.covers(radius - 1)
        hole = code.deep_hole()
        with code.coset_table() as table:
            assert weight(hole) == table.distance(hole) == radius


def as_given(rows, p):
    return rows


def with_zero_rows(rows, p):
    zero = [0] * len(rows[0])
    return [zero, *rows, zero]


def with_sums(rows, p):
    def add(a, b):
        return a ^ b if p == 2 else (a + b) % p + (a // p + b // p) % p * p

    return [list(map(add, rows[0], rows[-1])), *rows, list(map(add, rows[0], rows[0]))]


@pytest.fixture(params=[as_given, with_zero_rows, with_sums])
def pad(request):
    return request.param


def test_parity_check_over_gf4(pad):
    assert_leaders(LinearCode(parity_check=pad([[1, 0, 2], [0, 1, 3]], 2), q=4), [1, 9, 6])


def test_reed_solomon_as_a_plain_matrix(pad):
    powers = [1, 2, 4, 3, 6, 7, 5]
    rows = [[powers[i * j % 7] for j in range(7)] for i in range(4)]
    assert_leaders(LinearCode(pad(rows, 2), q=8), [1, 49, 441, 21])


def test_zero_code(pad):
    whole_space = LinearCode(pad([[1, 0, 0], [0, 1, 0], [0, 0, 1]], 2))
    for code in LinearCode(pad([[0, 0, 0]], 2)), whole_space.dual():
        assert code.k == 0
        assert code.generator_matrix() == []
        assert_leaders(code, [1, 3, 3, 1])
        with pytest.raises(ValueError, match="zero code"):
            code.minimum_distance()


def test_whole_space(pad):
    code = LinearCode(pad([[1, 0, 0], [0, 1, 0], [0, 0, 1]], 3), q=3)
    assert_leaders(code, [1])
    assert code.weight_distribution() == [1, 6, 12, 8]


def test_modulus_that_is_not_primitive(pad):
    # A root i of x^2 + 1 maps to x + 1 in the Conway field, so a + b i maps to (a + b) + b x.
    rows = [[1, 0, 3, 4, 7, 1], [0, 1, 5, 3, 2, 8]]
    image = [[(e % 3 + e // 3) % 3 + e // 3 * 3 for e in row] for row in rows]
    code, conway = LinearCode(pad(rows, 3), q=9, modulus=[1, 0, 1]), LinearCode(image, q=9)
    assert (code.modulus, conway.modulus) == ([1, 0, 1], [2, 2, 1])
    assert_leaders(code, conway.coset_leader_distribution())
    assert code.weight_distribution() == conway.weight_distribution()


@pytest.mark.parametrize(("n", "p", "radius"), [(5, 7, 4), (3, 263, 2)])
def test_repetition_code(pad, n, p, radius):
    code = LinearCode(pad([[1] * n], p), q=p)
    assert code.covering_radius() == radius
    assert_leaders(code, code.coset_leader_distribution())


def test_weights_past_16_bits(pad):
    code = LinearCode(pad([[1] * 65536 + [int(i == j) for j in range(3)] for i in range(3)], 2))
    weights = {w: count for w, count in enumerate(code.weight_distribution()) if count}
    assert weights == {0: 1, 2: 3, 65537: 3, 65539: 1}
    assert code.minimum_distance() == 2


def test_counts_past_pythons_limit_on_decimal_digits():
    n, q = 1000, 65521
    weights = LinearCode(parity_check=[[0] * n], q=q).weight_distribution()
    assert weights[n] > 10**4300
    assert weights == [comb(n, w) * (q - 1) ** w for w in range(n + 1)]
