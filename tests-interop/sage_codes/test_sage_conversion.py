import subprocess
import sys
from random import Random

import pytest
from sage_support import S, evaluate, plain, random_code

import covrad
import covrad_sage as cs
from covrad_sage._alphabet import alphabet_of

FAMILIES = [
    "codes.HammingCode(GF(2), 4)",
    "codes.HammingCode(GF(4, 'w'), 2)",
    "codes.BCHCode(GF(2), 15, 5)",
    "codes.BCHCode(GF(4), 5, 2)",
    "codes.CyclicCode(field=GF(3), length=8, D=[1])",
    "codes.CyclicCode(field=GF(2), length=7, D=[])",
    "codes.ReedSolomonCode(GF(8), 7, 5)",
    "codes.GeneralizedReedSolomonCode(list(GF(5)), 3, [1, 2, 3, 4, 1])",
    "codes.GeneralizedReedSolomonCode(list(GF(5)), 5)",
    "codes.BinaryReedMullerCode(1, 3)",
    "codes.ReedMullerCode(GF(3), 1, 1)",
    "codes.GoppaCode(GF(16)['x']([1, 1, 0, 1]), list(GF(16))[:14])",
    "codes.GoppaCode(GF(16)['x']([0, 1]), [x for x in GF(16) if x])",
    "codes.GolayCode(GF(3))",
    "codes.ParityCheckCode(GF(5), 3)",
    "codes.PuncturedCode(codes.HammingCode(GF(2), 3), {0, 1, 2, 3})",
    "codes.ExtendedCode(codes.HammingCode(GF(3), 2))",
    "codes.HammingCode(GF(2), 4).shortened([0, 1])",
    "codes.SubfieldSubcode(codes.ReedSolomonCode(GF(9), 8, 7), GF(3))",
    "LinearCode(matrix(Zmod(5), [[1, 2, 3]]))",
]

FIELDS = [
    "GF(2)",
    "GF(65521)",
    "GF(9)",
    "GF(9, 'i', modulus=[1, 0, 1])",
    "GF(9, 'i', modulus=[1, 0, 1], impl='pari_ffelt')",
    "GF(16, 'a', impl='givaro')",
    "GF(16, 'a', impl='ntl')",
    "GF(2^5, 'a', modulus=[1, 0, 0, 1, 0, 1])",
    "GF(16, 'a', modulus=[1, 1, 1, 1, 1], impl='ntl')",
    "GF(27, 'a', repr='log')",
    "GF(2^16)",
    "GF(3^10)",
]


@pytest.mark.parametrize("expression", FAMILIES)
def test_every_family_crosses_and_comes_back(expression):
    code = evaluate(expression)
    converted = cs.from_sage(code)
    assert (converted.n, converted.k) == (code.length(), code.dimension())
    back = cs.to_sage(converted)
    assert back.base_field() is code.base_field()
    assert back.generator_matrix().echelon_form() == code.generator_matrix().echelon_form()


@pytest.mark.parametrize("expression", FIELDS)
def test_every_kind_of_field_keeps_its_arithmetic(expression):
    field = evaluate(expression)
    S.set_random_seed(1)
    rows = S.matrix(field, [[field.random_element() for _ in range(6)] for _ in range(3)])
    code = S.LinearCode(rows)
    converted = cs.from_sage(code)
    assert cs.to_sage(converted) == code
    # The engine finds the dual in its own arithmetic, and Sage checks it in Sage's.
    dual = cs.to_sage(converted.dual(), field)
    assert dual.dimension() == 6 - code.dimension()
    assert (rows * dual.generator_matrix().transpose()).is_zero()


def test_to_sage_chooses_a_field_with_the_modulus():
    assert cs.to_sage(covrad.LinearCode([[1, 3]], q=9)).base_field() is S.GF(9)
    code = cs.to_sage(covrad.LinearCode([[1, 3]], q=9, modulus=[1, 0, 1]))
    assert code.generator_matrix()[0, 1] ** 2 == -1
    with pytest.raises(ValueError, match="modulus"):
        cs.to_sage(cs.from_sage(code), S.GF(9))


def test_the_zero_code_and_the_whole_space_come_back():
    whole = S.LinearCode(S.identity_matrix(S.GF(3), 3))
    for code in (whole, whole.dual_code()):
        assert cs.to_sage(cs.from_sage(code)) == code


def test_default_moduli_are_sages_conway_polynomials():
    primes = [p for p in range(2, 257) if S.Integer(p).is_prime()]
    powers = [(p, m) for p in primes for m in range(2, 17) if p**m <= 65536]
    assert len(powers) == 93
    for p, m in powers:
        conway = [int(c) for c in S.conway_polynomial(p, m).list()]
        assert covrad.LinearCode([[1]], q=p**m).modulus == conway, (p, m)


def test_a_long_cyclic_code_crosses_by_its_parity_check_matrix():
    code = evaluate("codes.BCHCode(GF(2), 255, 5)")
    code.generator_matrix = lambda: pytest.fail("built a 239 x 255 matrix")
    assert cs.covering_radius(code) == 3


def test_a_code_over_another_modulus_is_like_its_image_in_the_conway_field():
    field = S.GF(9, "i", modulus=[1, 0, 1])
    root = next(x for x in S.GF(9) if x**2 == -1)
    for seed in range(5):
        code = random_code(field, 7, 3, Random(seed))
        rows = [[x.polynomial()(root) for x in row] for row in code.generator_matrix()]
        image = plain(S.GF(9), rows)
        assert cs.coset_leader_distribution(code) == cs.coset_leader_distribution(image)
        assert cs.weight_distribution(code) == cs.weight_distribution(image)


@pytest.mark.parametrize(
    ("expression", "error", "message"),
    [
        ("matrix(GF(2), [[1, 1]])", TypeError, r"LinearCode\(G\)"),
        ("codes.LinearRankMetricCode(matrix(GF(4), [[1, 1]]))", TypeError, "Hamming metric"),
        ("LinearCode(matrix(GF(65537), [[1, 1]]))", ValueError, "at most 65536"),
        ("LinearCode(matrix(QQ, [[1, 1]]))", ValueError, "Rational Field"),
    ],
)
def test_what_is_no_code_for_covrad_is_refused(expression, error, message):
    code = evaluate(expression)
    with pytest.raises(error, match=message):
        cs.covering_radius(code)


def test_the_python_package_takes_prime_fields_and_points_here_for_the_rest():
    code = covrad.LinearCode(S.matrix(S.GF(3), [[1, 2, 1]]))
    assert (code.q, code.generator_matrix()) == (3, [[1, 2, 1]])
    for other in (S.matrix(S.GF(4), [[1, S.GF(4).gen()]]), plain(S.GF(2), [[1, 1]])):
        with pytest.raises(ValueError, match="covrad_sage"):
            covrad.LinearCode(other)


def test_importing_comes_first_changes_nothing_and_starts_nothing():
    script = """
import subprocess
started = []
start = subprocess.Popen.__init__
subprocess.Popen.__init__ = lambda self, *a, **k: started.append(a) or start(self, *a, **k)
import covrad_sage
from sage.coding.linear_code import AbstractLinearCode as Code
assert not [command for command in started if "java" in str(command)], started
assert not hasattr(Code, "deep_hole")
assert type(vars(Code)["covering_radius"]).__module__ == "sage.misc.cachefunc"
"""
    subprocess.run([sys.executable, "-c", script], check=True, timeout=120)


@pytest.mark.parametrize("q", [2, 3, 4, 251, 257, 65521, 1024])
@pytest.mark.parametrize("sparse", [False, True])
def test_matrices_convert_in_bulk_as_their_rows_do(q, sparse):
    field = S.GF(q)
    alphabet = alphabet_of(field)
    S.set_random_seed(q)
    for shape in (0, 3), (1, 1), (5, 67):
        matrix = S.random_matrix(field, *shape, sparse=sparse)
        rows = [alphabet.numbers(row, shape[1], "") for row in matrix.rows()]
        assert alphabet.pack(matrix).to_lists() == rows
        assert alphabet.batch(matrix.rows(), shape[1])[0].to_lists() == rows
        assert alphabet.vectors(rows, shape[1]) == matrix.rows()


def test_a_long_binary_code_of_high_rate():
    S.set_random_seed(1)
    field = S.GF(2)
    generator = S.random_matrix(field, 260, 8).augment(S.identity_matrix(field, 260))
    rows = [list(map(int, row)) for row in generator]
    assert cs.from_sage(S.LinearCode(generator)) == covrad.LinearCode(rows)


@pytest.mark.parametrize(
    "question", ["deep_hole", "weight_distribution", "coset_classes", "is_perfect"]
)
def test_a_batch_gives_what_a_loop_does(question):
    family = [S.codes.HammingCode(S.GF(q), 2) for q in (2, 3, 4)]
    answers = list(cs.ask_each(question, iter(family)))
    assert answers == [getattr(cs, question)(code) for code in family]


@pytest.mark.parametrize("modulus", [[1, 1, 1], [1, 0, 1, 1], [1, 0, 0, 1, 1], [1, 1, 1, 1, 1]])
@pytest.mark.parametrize("impl", ["givaro", "ntl"])
def test_small_binary_fields_convert_by_slices_as_by_entries(modulus, impl):
    field = S.GF(2 ** (len(modulus) - 1), "a", modulus=modulus, impl=impl)
    elements, alphabet = list(field), alphabet_of(field)
    rows = [[elements[(i + j * j // 7) % len(elements)] for j in range(131)] for i in range(3)]
    numbers = [alphabet.numbers(row, 131, "row") for row in rows]
    assert alphabet.pack(S.matrix(field, rows)).to_lists() == numbers
