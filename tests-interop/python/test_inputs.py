"""The forms that matrices and arguments take, and the errors for bad ones."""

import copy
import pickle
import re
from fractions import Fraction

import galois
import numpy as np
import pytest
from covrad_testing import GOLAY_G, HAMMING_H, golay

import covrad
from covrad import LinearCode

TETRACODE = [[1, 0, 1, 1], [0, 1, 1, 2]]


@pytest.mark.parametrize(
    "matrix",
    [
        ((1, 0, 1, 1), (0, 1, 1, -1)),
        (iter(row) for row in TETRACODE),
        [bytes(row) for row in TETRACODE],
        [[True, False, 1.0, np.int64(1)], [0, np.True_, Fraction(1), np.uint8(2)]],
        list(np.array(TETRACODE)),
        np.array([[1, 0, 1, 1], [0, 1, 1, -1]], dtype=np.int8),
        np.asfortranarray(TETRACODE),
        np.array(TETRACODE).repeat(2, axis=1)[:, ::2],
        *(np.array(TETRACODE, dtype=t) for t in ("u1", ">u2", ">i8", "u8", "f2", "f8", object)),
    ],
)
def test_forms_of_a_matrix(matrix):
    assert LinearCode(matrix, q=np.int64(3)).generator_matrix() == TETRACODE


@pytest.mark.parametrize("q", [256, 257, 65536])
@pytest.mark.parametrize("form", [list, np.array])
def test_largest_entries_cross_both_ways(q, form):
    assert LinearCode(form([[1, q - 1, 128]]), q=q).generator_matrix() == [[1, q - 1, 128]]


@pytest.mark.parametrize("n", [1, 7, 8, 9, 2**14 + 1, 2**16, 2**18, 2**18 + 9])
@pytest.mark.parametrize("q", [2, 3])
def test_rows_cross_whole_at_the_edges_of_chunks(n, q):
    row = np.random.default_rng(n).integers(0, 2, (1, n))
    row[0, -1] = 0
    row[0, n // 2] = q - 1
    assert LinearCode(row, q=q).generator_matrix() == row.tolist()


def test_boolean_array():
    assert LinearCode(np.array(GOLAY_G, dtype=bool)) == golay()


def test_array_without_rows():
    assert LinearCode(np.zeros((0, 4))).k == 0
    assert LinearCode(parity_check=np.zeros((0, 4), dtype=int)).k == 4


def test_later_changes_to_the_matrix_do_not_reach_the_code():
    rows = np.array(HAMMING_H, dtype=np.uint8)
    code = LinearCode(rows)
    rows[:] = 0
    assert pickle.loads(pickle.dumps(code)).generator_matrix() == HAMMING_H


@pytest.fixture(scope="module")
def gf8():
    return galois.GF(
        8,
        irreducible_poly="x^3 + x^2 + 1",
        primitive_element="x",
        verify=False,
        compile="python-calculate",
    )


def test_galois_array_brings_its_field(gf8):
    rows = gf8([[1, 2, 7], [2, 4, 3]])  # Dependent under this modulus, but not under Conway's.
    mixed = [[1, 2, 7], [2, 4, gf8(3)]]
    for matrix in rows, list(rows), [list(row) for row in rows], mixed:
        code = LinearCode(matrix)
        assert (code.q, code.modulus, code.k) == (8, [1, 0, 1, 1], 1)
    assert LinearCode(rows.tolist(), q=8).k == 2
    assert list(covrad.covering_radii(rows.reshape(1, 2, 3))) == [2]
    assert list(covrad.covering_radii([rows])) == [2]
    assert LinearCode(galois.GF2(HAMMING_H)).modulus is None


def test_galois_array_must_agree_with_the_arguments(gf8):
    rows = gf8([[1, 0, 1]])
    assert LinearCode(rows, q=8, modulus=[1, 0, 1, 1]).k == 1
    for arguments in {"q": 2}, {"q": 8, "modulus": [1, 1, 0, 1]}:
        with pytest.raises(ValueError, match=r"matrix is over GF\(8\)"):
            LinearCode(rows, **arguments)
    with pytest.raises(ValueError, match=r"row 1 is over GF\(2\)"):
        LinearCode([rows[0], galois.GF2([1, 1, 0])])
    with pytest.raises(ValueError, match=r"word is over GF\(8\)"):
        LinearCode([[1, 1, 1]], q=8).coset_weight_distribution(rows[0])


@pytest.mark.parametrize("form", [list, np.array])
@pytest.mark.parametrize(
    ("q", "value"),
    [
        (2, 2),
        (2, 256),
        (3, -3),
        (4, -1),
        (2, 65537),
        (2, 2**32 + 1),
        (2, 2**70),
        (2, 0.5),
        (2, np.nan),
        (2, np.inf),
    ],
)
def test_bad_entry_is_named(form, q, value):
    with pytest.raises(ValueError, match=re.escape(f"row 1, column 2: {value} is not")):
        LinearCode(form([[1, 0, 1], [0, 1, value]]), q=q)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({}, "exactly one"),
        ({"generator": [[1]], "parity_check": [[1]]}, "exactly one"),
        ({"generator": [[1, 0], [1]]}, "row 1 has 1 entries, not 2"),
        ({"generator": [[1, "1"]]}, "row 0, column 1: '1' is not an integer"),
        ({"generator": [[1, None]]}, "row 0, column 1: None"),
        ({"generator": [[1, [1]]]}, "row 0, column 1"),
        ({"generator": [[1, 10**5000]]}, "row 0, column 1: a number of 16610 bits"),
        ({"generator": []}, "no rows"),
        ({"generator": [[]]}, "no columns"),
        ({"generator": [1, 0, 1]}, "row 0 must be a list"),
        ({"generator": [{0, 1}]}, "row 0 must be a list"),
        ({"generator": "101"}, "covrad.parse"),
        ({"generator": 7}, "expected a list of rows"),
        ({"generator": np.ones(3)}, r"shape \(3,\)"),
        ({"generator": np.ma.masked_equal([[1, 0]], 0)}, "masked"),
        ({"generator": [[1]], "q": 6}, r"\b6\b"),
        ({"generator": [[1]], "q": 1}, r"\b1\b"),
        ({"generator": [[1]], "q": 65537}, "65537"),
        ({"generator": [[1]], "q": 2**32 + 2}, "4294967298"),
        ({"generator": [[1]], "q": 2**70}, str(2**70)),
        ({"generator": [[1]], "q": 2.5}, "q must be an integer"),
        ({"generator": [[1]], "q": 4, "modulus": [1, 0, 1]}, "reducible"),
        ({"generator": [[1]], "q": 4, "modulus": [1, 1, 0, 1]}, "degree"),
        ({"generator": [[1]], "q": 4, "modulus": 7}, "list of coefficients"),
    ],
)
def test_bad_code(arguments, message):
    with pytest.raises(ValueError, match=message):
        LinearCode(**arguments)


@pytest.mark.parametrize(
    "arguments",
    [
        {"algorithm": "fast"},
        {"threads": 0},
        {"threads": 2**40},
        {"threads": "2"},
        {"memory": "plenty"},
        {"memory": 0},
        {"memory": -5},
        {"memory": [1]},
        {"lower_bound": 1.5},
        {"progress": "yes"},
        {"checkpoint": 3},
    ],
    ids=str,
)
def test_bad_option_is_named(arguments):
    with pytest.raises(ValueError, match=next(iter(arguments))):
        golay().covering_radius(**arguments)


@pytest.mark.parametrize("memory", ["8g", "1.5 GiB", 10**9, 1e9, np.int64(2**30), 2**80])
def test_forms_of_memory(memory):
    assert golay().covering_radius(memory=memory, threads=np.int8(1)) == 3


@pytest.mark.parametrize("hint", [-1, 0, 3, 4, 23, 10**30])
def test_lower_bound_is_only_a_hint(hint):
    assert golay().covering_radius("transform", hint) == 3


def test_copies_keep_the_matrix_the_field_and_the_name():
    code = LinearCode(parity_check=[[1, 3, 5], [0, 0, 0]], q=9, modulus=[1, 0, 1])
    assert code.name is None
    code.name = "mine"
    assert b"covrad._" not in pickle.dumps(code)
    for other in pickle.loads(pickle.dumps(code)), copy.copy(code), copy.deepcopy(code):
        assert (other.name, other.k, other.modulus) == ("mine", 2, [1, 0, 1])
        assert other.parity_check_matrix() == [[1, 3, 5]]


def test_codes_are_equal_when_their_codewords_are():
    hamming = LinearCode(parity_check=HAMMING_H)
    assert len({hamming, LinearCode(hamming.generator_matrix()), hamming.dual().dual()}) == 1
    assert hamming != LinearCode(parity_check=[[*row[1:], row[0]] for row in HAMMING_H])
    assert hamming != LinearCode(parity_check=HAMMING_H, q=4)
    assert hamming != HAMMING_H


@pytest.mark.parametrize("form", [list, np.array])
def test_a_negative_entry_needs_a_stated_field(form):
    rows = [[1, 0, 1, 1], [0, 1, 1, -1]]
    for ask in (
        lambda **q: LinearCode(form(rows), **q).covering_radius(),
        lambda **q: LinearCode(parity_check=form(rows), **q).covering_radius(),
        lambda **q: next(covrad.covering_radii(form([rows]), **q)),
    ):
        with pytest.raises(ValueError, match="row 1, column 3: -1 is negative, and q is not given"):
            ask()
        assert ask(q=3) == ask(q=2) == 1
