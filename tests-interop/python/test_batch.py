"""covering_radii and ask_each."""

import itertools

import numpy as np
import pytest
from covrad_testing import CASES, GOLAY_G, HAMMING_H, code_of, golay, random_code

import covrad
from covrad import LinearCode, _engine, covering_radii
from covrad._batch import QUESTIONS


@pytest.mark.parametrize("role", ["generator", "parity_check"])
@pytest.mark.parametrize(("q", "shape"), [(2, (5, 11)), (4, (3, 6)), (257, (2, 4))])
def test_array_agrees_with_one_code_at_a_time(q, shape, role):
    matrices = np.random.default_rng(q).integers(0, q, (60, *shape))
    matrices[::7, 0] = 0
    matrices[::20] = 0 if q < 257 else matrices[1]
    expected = [LinearCode(**{role: matrix}, q=q).covering_radius() for matrix in matrices]
    assert len(set(expected)) > 1
    assert list(covering_radii(matrices, q=q, role=role)) == expected
    assert list(covering_radii(matrices.tolist(), q=q, role=role, threads=1)) == expected


def test_codes_and_matrices_of_all_kinds_stay_in_order():
    cases = [case for case in CASES if sum(case.get("coset_leader_distribution", [10**9])) < 10**5]
    items = [item for case in cases for item in (code_of(case), HAMMING_H)]
    expected = [radius for case in cases for radius in (case["covering_radius"], 3)]
    assert list(covering_radii(items)) == expected


def test_nothing_in_nothing_out():
    assert list(covering_radii([])) == list(covering_radii(np.zeros((0, 3, 7)))) == []
    assert list(covering_radii(np.zeros((5, 0, 3)))) == [3] * 5


def test_is_lazy_and_copies_a_reused_buffer():
    drawn = 0

    def endless_search():
        nonlocal drawn
        matrix = np.ones((1, 4), dtype=np.uint8)
        for drawn in itertools.count(1):
            matrix[:] = drawn % 2
            yield matrix

    radii = covering_radii(endless_search())
    assert drawn == 0
    assert list(itertools.islice(radii, 100)) == [2, 4] * 50
    assert drawn < 5000


def test_takes_few_calls(monkeypatch):
    calls, call = [], _engine.call
    monkeypatch.setattr(_engine, "call", lambda *given: calls.append(given[0]) or call(*given))
    assert list(covering_radii(np.array([HAMMING_H] * 5000), role="parity_check")) == [1] * 5000
    assert 0 < len(calls) < 100


def broken_source():
    yield from [GOLAY_G] * 9
    raise KeyError("mine")


@pytest.mark.parametrize(
    ("codes", "error", "message"),
    [
        (lambda: [GOLAY_G] * 9 + [[[1, 2]], GOLAY_G], ValueError, "code 9: row 0, column 1: 2"),
        (lambda: [GOLAY_G] * 9 + [[[1], []], GOLAY_G], ValueError, "code 9: row 1 has 0"),
        (lambda: np.array([GOLAY_G] * 9 + [np.full((12, 23), 2)]), ValueError, "code 9: row 0"),
        (lambda: np.array([GOLAY_G] * 9 + [np.full((12, 23), 0.5)]), ValueError, "code 9: row 0"),
        (lambda: [golay()] * 9 + [random_code(200, 100)], covrad.TooLargeError, "code 9: "),
        (broken_source, KeyError, "mine"),
    ],
)
def test_an_error_comes_after_all_the_radii_before_it(codes, error, message):
    radii = covering_radii(codes())
    assert list(itertools.islice(radii, 9)) == [3] * 9
    with pytest.raises(error, match=message):
        next(radii)


@pytest.mark.parametrize(
    ("codes", "role", "message"),
    [(np.ones((3, 7)), "generator", "3-D"), ([], "H", "role"), (7, "generator", "iterable")],
)
def test_bad_arguments_fail_at_once(codes, role, message):
    with pytest.raises(ValueError, match=message):
        covering_radii(codes, role=role)


def test_progress_covers_the_whole_batch():
    seen = []
    assert len(list(covering_radii([GOLAY_G] * 1000, progress=seen.append))) == 1000
    assert seen == sorted(seen)
    assert seen[0] < seen[-1] == 1


@pytest.mark.parametrize("question", sorted(set(QUESTIONS) - {"plan"}))
def test_any_question_agrees_with_a_loop(question):
    codes = [golay(), random_code(9, 4), random_code(6, 3, 4), LinearCode(HAMMING_H)]
    arguments = (2,) if question in ("covers", "generalized_covering_radius") else ()
    codes = codes[question == "generalized_covering_radius" :]
    answers = list(covrad.ask_each(question, codes, *arguments))
    assert answers == [getattr(code, question)(*arguments) for code in codes]


def test_only_questions_and_their_keywords_are_taken():
    with pytest.raises(ValueError, match="question must be"):
        covrad.ask_each("coset_table", [])
    with pytest.raises(TypeError, match="algorithm"):
        covrad.ask_each("weight_distribution", [], algorithm="sweep")
    with pytest.raises(ValueError, match=r"code 0: .*prime power"):
        next(covrad.ask_each("summary", [HAMMING_H], q=6))


def test_the_time_limit_is_for_each_code():
    radii = covering_radii([golay()] * 9 + [random_code(70, 28)] * 50, seconds=0.3)
    assert list(itertools.islice(radii, 9)) == [3] * 9
    with pytest.raises(covrad.TooLargeError, match=r"code 9: .*0\.3 s") as raised:
        next(radii)
    assert raised.value.bounds.quantity == "R"


def test_a_code_that_holds_the_others_up_keeps_its_place():
    large = random_code(44, 18)
    codes = [golay(), large, golay(), golay()]
    expected = [code.coset_leader_distribution() for code in codes]
    assert list(covrad.ask_each("coset_leader_distribution", codes)) == expected


@pytest.mark.parametrize("role", ["generator", "parity_check"])
def test_tiny_binary_codes_agree_with_the_transform(role):
    random = np.random.default_rng(1)
    matrices = []
    for n in [*range(1, 21), 30, 62, 63, 64]:
        for rows in {1, min(n, 7), min(n + 2, 14), max(1, n - 9)}:
            dense = random.random((rows, n)) < random.choice([0.1, 0.5])
            matrices += [dense, dense[:, random.integers(0, n, n)]]
    codes = [LinearCode(**{role: matrix}) for matrix in matrices]
    few_cosets = [code for code in codes if code.n - code.k <= 16]
    leaders = [code.coset_leader_distribution("transform") for code in few_cosets]
    assert list(covrad.ask_each("coset_leader_distribution", few_cosets)) == leaders
    assert list(covering_radii(few_cosets)) == [len(counts) - 1 for counts in leaders]
    assert list(covrad.ask_each("covers", few_cosets, 3)) == [len(c) <= 4 for c in leaders]
    few_words = [code for code in codes if 0 < code.k <= 16]
    weights = [code.weight_distribution(up_to=code.n) for code in few_words]
    assert list(covrad.ask_each("weight_distribution", few_words)) == weights
    distances = [int(np.flatnonzero(counts)[1]) for counts in weights]
    assert list(covrad.ask_each("minimum_distance", few_words)) == distances
