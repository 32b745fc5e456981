"""The questions about one code, against brute force and known values."""

import itertools
import math
import pickle

import pytest
from covrad_testing import HAMMING_H, codewords, distance, golay, random_code, random_matrix, times

import covrad
from covrad import LinearCode


def test_matrices_are_orthogonal_bases():
    rows = random_matrix(3, 7, 5)
    code = LinearCode([*rows, rows[0]], q=5)
    checks = code.parity_check_matrix()
    assert code.generator_matrix() == rows == code.dual().parity_check_matrix()
    assert len(codewords(checks, 5)) == 5**4 == 5 ** code.dual().k
    assert all(times(checks, row, 5) == [0] * 4 for row in rows)


def test_characteristic_vector_and_reduced_distribution():
    v = LinearCode([[0, 1, 1, 2, 0], [1, 0, 0, 2, 0]], q=3).characteristic_vector()
    assert sorted(v) == [0, 1, 1, 2]
    # Each entry is (q - 1) n - q w, for a codeword of weight w on the n = 4 nonzero columns.
    assert sorted(covrad.reduced_distribution(v, 3)) == [8 - 3 * w for w in (4, 3, 3, 2)]
    for scale in 10**17, -(2**62), 2**63, -(10**5000):
        scaled = covrad.reduced_distribution([scale * entry for entry in v], 3)
        assert scaled == [scale * entry for entry in covrad.reduced_distribution(v, 3)]


@pytest.mark.parametrize(
    ("v", "message"), [([1, 2], r"\b2\b"), ([1, 0.5, 1], "entry 1"), (3, "list")]
)
def test_bad_vector(v, message):
    with pytest.raises(ValueError, match=message):
        covrad.reduced_distribution(v, 2)


def test_coset_weight_distribution():
    code = random_code(7, 3, 3)
    for word in random_matrix(5, 7, 3):
        distances = [distance(word, c) for c in codewords(code.generator_matrix(), 3)]
        assert code.coset_weight_distribution(word) == [distances.count(w) for w in range(8)]
    with pytest.raises(ValueError, match="the word has 6 entries, not 7"):
        code.coset_weight_distribution([0] * 6)


def test_perfect_and_quasi_perfect():
    extended = LinearCode([[*row, sum(row) % 2] for row in golay().generator_matrix()])
    kinds = [(c.is_perfect(), c.is_quasi_perfect()) for c in (golay(), extended, golay().dual())]
    assert kinds == [(True, False), (False, True), (False, False)]


def test_covers_takes_any_integer():
    assert [golay().covers(t) for t in (-(10**30), 2, 3, 10**30)] == [False, False, True, True]


def test_bounds_have_names():
    bounds = golay().covering_radius_bounds()
    assert tuple(bounds) == (bounds.lower, bounds["upper"]) == (bounds[0], bounds[1]) == (3, 3)
    assert (bounds.lower_name, bounds["upper_name"]) == ("sphere covering", "Delsarte")
    with pytest.raises(KeyError):
        bounds["middle"]


def test_bounds_of_a_code_that_is_too_large():
    balls = itertools.accumulate(math.comb(200, w) for w in range(201))
    sphere = next(w for w, ball in enumerate(balls) if ball >= 2**100)
    code = random_code(200, 100)
    assert tuple(code.covering_radius_bounds(seconds=0)) == (sphere, 100)
    lower, upper = code.covering_radius_bounds()
    assert sphere <= lower < upper < 100


def test_plan():
    code = random_code(52, 26)
    sweep, transform = code.plan("sweep"), code.plan("transform")
    assert (sweep.algorithm, sweep.slabs, sweep["feasible"]) == ("sweep", 1, True)
    assert 2**26 <= sweep.memory < transform.memory
    assert 0 < code.plan().seconds <= min(sweep.seconds, transform.seconds)
    assert str(sweep).startswith("sweep")
    tight = code.plan(memory="8m")
    assert tight.slabs > 1
    assert tight.memory <= 8 << 20
    assert not LinearCode(random_matrix(100, 3000)).plan().feasible


@pytest.mark.parametrize(
    "question",
    [
        "covering_radius",
        "coset_leader_distribution",
        "weight_distribution",
        "deep_hole",
        "coset_table",
        "characteristic_vector",
        "summary",
    ],
)
def test_years_of_work_are_refused_with_what_is_known(question):
    code = random_code(200, 100)
    with pytest.raises(covrad.TooLargeError, match="needs") as caught:
        getattr(code, question)()
    error = pickle.loads(pickle.dumps(caught.value))
    on_radius = question not in ("weight_distribution", "characteristic_vector")
    assert (error.bounds is not None) == on_radius
    assert not on_radius or (str(error.bounds) in str(error) and error.bounds.upper < 100)
    assert error.needed > error.available or error.seconds > 365 * 86400


def test_sizes_do_not_overflow():
    for n, q in (84, 2), (148, 2), (28, 65536), (1200, 65536):
        with pytest.raises(covrad.TooLargeError) as caught:
            random_code(n, 20, q).coset_table()
        assert caught.value.needed >= 2**63


def test_table_over_the_memory_cap_is_refused():
    with pytest.raises(covrad.TooLargeError) as caught:
        random_code(48, 24).coset_table(memory="1m")
    assert caught.value.available == 2**20
    assert caught.value.needed >= 2**24


def test_checkpoint_follows_the_working_directory(tmp_path, monkeypatch):
    code = random_code(40, 20)
    expected = code.coset_leader_distribution()
    monkeypatch.chdir(tmp_path)
    for _ in range(2):
        assert code.coset_leader_distribution(memory="256k", checkpoint="rün 1") == expected
    saved = (tmp_path / "rün 1").read_bytes()
    with pytest.raises(ValueError, match="rün 1"):
        random_code(40, 20, seed=1).covering_radius(memory="256k", checkpoint=tmp_path / "rün 1")
    assert (tmp_path / "rün 1").read_bytes() == saved


@pytest.mark.parametrize("q", [2, 3])
def test_big_counts_cross_in_many_pages(q):
    n = 2500
    counts = LinearCode(parity_check=[[1] * n], q=q).weight_distribution()
    sums = [((q - 1) ** w + (q - 1) * (-1) ** w) // q for w in range(n + 1)]
    assert counts == [math.comb(n, w) * sums[w] for w in range(n + 1)]


def test_engine_info():
    info = covrad.engine_info()
    assert info["version"] == covrad.__version__
    assert int(info["java"].split(".")[0]) >= 17
    assert (info["vector_bits"] > 0) == (info["scalar_reason"] is None)
    assert info["threads"] >= 1
    assert info["memory"] > info["memory_in_use"] >= 0


def test_repr():
    assert repr(LinearCode(parity_check=HAMMING_H)) == "<[7, 4] linear code over GF(2)>"
