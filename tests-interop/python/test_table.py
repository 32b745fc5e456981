"""Decoding with a coset table."""

import gc
import itertools
import pickle

import galois
import numpy as np
import pytest
from covrad_testing import (
    HAMMING_H,
    codewords,
    distance,
    golay,
    memory_in_use,
    random_code,
    times,
    weight,
)

from covrad import LinearCode, TooLargeError


@pytest.mark.parametrize("algorithm", ["sweep", "transform"])
@pytest.mark.parametrize(("n", "k", "p"), [(9, 3, 2), (6, 2, 3), (4, 2, 5)])
def test_every_word_decodes_to_a_nearest_codeword(n, k, p, algorithm):
    code = random_code(n, k, p)
    all_codewords = codewords(code.generator_matrix(), p)
    words = list(itertools.product(range(p), repeat=n))
    least = [min(distance(word, c) for c in all_codewords) for word in words]
    with code.coset_table(algorithm) as table:
        decoded = table.decode(words)
        assert table.distance(words) == least == list(map(distance, words, decoded))
        assert set(map(tuple, decoded)) == all_codewords
        assert table.covering_radius() == max(least)
        leaders = table.coset_leader_distribution()
        assert leaders == [least.count(w) // p**k for w in range(max(least) + 1)]
        holes = table.deep_holes()
        syndromes = {tuple(times(code.parity_check_matrix(), hole, p)) for hole in holes}
        assert len(holes) == len(syndromes) == leaders[-1]
        assert set(map(weight, holes)) == set(table.distance(holes)) == {max(least)}
        assert [len(table.deep_holes(limit)) for limit in (0, 1, 10**30)] == [0, 1, len(holes)]


def test_one_word_or_a_batch():
    table = LinearCode([[1, 1, 1]], q=263).coset_table()
    word = [262, 5, 262]
    for one in word, tuple(word), iter(word), [-1, 5, -1]:
        assert table.decode(one) == [262] * 3
    for batch in [word], [np.array(word)], iter([word]):
        assert table.decode(batch) == [[262] * 3]
    assert (table.distance(word), table.distance([word])) == (1, [1])
    assert table.decode([]) == table.distance([]) == []


@pytest.mark.parametrize(("q", "narrow"), [(2, np.uint8), (131, np.uint8), (263, np.uint16)])
@pytest.mark.parametrize("dtype", [np.int16, np.uint16, ">i4", np.int64, np.uint64, float, object])
def test_an_array_gives_an_array(q, narrow, dtype):
    code = LinearCode([[1, 1, 1]], q=q)
    table = code.coset_table()
    words = np.array([[q - 1, 0, q - 1], [1, 0, 0]], dtype, order="F")
    before = words.copy()
    for decode in table.decode, code.nearest_codeword:
        assert decode(words).tolist() == [[q - 1] * 3, [0] * 3]
        assert decode(words[0]).tolist() == [q - 1] * 3
        assert decode(words).dtype == decode(words[0]).dtype == narrow
        assert decode(words[:0]).shape == decode(np.array([])).shape == (0, 3)
    for measure in table.distance, code.distance:
        assert (measure(words).tolist(), measure(words).dtype) == ([1, 1], np.uint8)
        assert (measure(words[0]), type(measure(words[0]))) == (1, int)
        assert measure(words[:0]).shape == (0,)
    errors = (before.astype(int) - table.decode(words)) % q
    syndromes = (errors @ np.array(code.parity_check_matrix()).T % q).astype(dtype)
    assert table.leader(syndromes).tolist() == table.leader(syndromes.tolist()) == errors.tolist()
    assert table.leader(syndromes[0]).dtype == narrow
    assert (words == before).all()


@pytest.mark.parametrize(
    ("dtype", "bad"),
    [(np.int8, -128), (np.uint8, 255), (int, 256), (int, 2**40), (np.uint64, 2**63)],
)
def test_no_entry_wraps_around(dtype, bad):
    words = np.zeros((3, 3), dtype)
    words[2, 1] = bad
    with pytest.raises(ValueError, match=f"word 2, column 1: {bad} is not"):
        LinearCode([[1, 1, 1]], q=127).coset_table().decode(words)


def test_a_galois_array_gives_a_galois_array():
    field = galois.GF(4)
    code = LinearCode(field([[1, 2, 3]]))
    table, words = code.coset_table(), field([[2, 3, 0], [0, 0, 1]])
    for found in table.decode(words), code.nearest_codeword(words):
        assert (type(found), found.tolist()) == (field, [[2, 3, 1], [0, 0, 0]])
    assert type(table.decode(words[0])) is type(table.leader(words[:, :2])) is field
    assert type(table.distance(words)) is np.ndarray
    with pytest.raises(ValueError, match="but the code is over"):
        table.decode(galois.GF(2).Zeros((2, 3)))


@pytest.mark.parametrize(
    ("n", "k", "q"), [(70, 50, 2), (20, 8, 3), (14, 4, 4), (9, 3, 9), (8, 4, 31), (6, 3, 289)]
)
def test_tables_of_more_cosets_than_are_remembered(n, k, q):
    code = random_code(n, k, q).direct_sum(LinearCode([[1, 1]], q=q))
    words = np.random.default_rng(n).integers(0, q, (300, n + 2))
    with code.coset_table() as table:
        decoded = table.decode(words)
        assert LinearCode(np.vstack([code.generator_matrix(), decoded]), q=q) == code
        assert ((decoded != words).sum(axis=1) == table.distance(words)).all()
        assert (table.distance(words[:5]) == code.distance(words[:5])).all()
        assert (table.decode(words[::-1])[::-1] == decoded).all()


@pytest.mark.parametrize(("n", "k", "q"), [(90, 70, 2), (30, 18, 3), (24, 14, 4)])
def test_a_table_that_has_learnt_its_light_cosets_gives_the_same_codewords(n, k, q):
    words = np.random.default_rng(n).integers(0, q, (40_000, n), dtype=np.uint8)
    with random_code(n, k, q).coset_table() as table:
        first = table.decode(words[:500])
        assert ((table.decode(words) != words).sum(axis=1) == table.distance(words)).all()
        assert (table.decode(words[:500]) == first).all()


def test_large_batch(monkeypatch):
    monkeypatch.setattr("covrad._table.CACHED_ENTRIES", 100_001)
    random = np.random.default_rng(0)
    sent = random.integers(0, 2, (60_000, 12)) @ np.array(golay().generator_matrix()) % 2
    received = sent ^ (random.random(sent.shape).argsort() < 3)
    with golay().coset_table() as table:
        assert (table.decode(received) == sent).all()
        assert table.distance(received).tolist() == [3] * len(sent)
        with pytest.raises(TooLargeError, match="limit"):
            table.decode(received, seconds=0)
        received[59_000, 7] = 2
        with pytest.raises(ValueError, match="word 59000, column 7: 2 is not"):
            table.decode(received)


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ([0] * 6, "the word has 6 entries, not 7"),
        ([[0] * 7, [0] * 8], "word 1 has 8 entries, not 7"),
        (np.zeros((2, 8)), "word 0 has 8 entries, not 7"),
        ([0] * 6 + [2], "column 6: 2 is not"),
        ("0000000", "text"),
        (5, "must be a list"),
    ],
)
def test_bad_words(words, message):
    with pytest.raises(ValueError, match=message):
        LinearCode(HAMMING_H).coset_table().distance(words)


def test_leader_uses_the_given_parity_check_matrix():
    checks = [[1, 2, 0, 1, 1], [2, 2, 1, 0, 1], [0, 1, 1, 1, 2]]
    table = LinearCode(parity_check=checks, q=3).coset_table()
    for word in itertools.product(range(3), repeat=5):
        leader = table.leader(times(checks, word, 3))
        assert times(checks, leader, 3) == times(checks, word, 3)
        assert weight(leader) == table.distance(word)
    with pytest.raises(ValueError, match="syndrome has 4 entries"):
        table.leader([0, 1, 1, 0])
    with pytest.raises(ValueError, match="no word has this syndrome"):
        table.leader([0, 0, 1])  # The last row is the sum of the others.


def test_leader_of_the_whole_space():
    assert LinearCode([[1, 0], [0, 1]]).coset_table().leader([]) == [0, 0]


def test_memory_is_freed_by_with_by_close_and_by_collection():
    gc.collect()
    code, before = random_code(36, 18), memory_in_use()
    with code.coset_table() as table:
        assert memory_in_use() >= before + 2**18
    assert memory_in_use() == before
    table.close()
    with pytest.raises(ValueError, match="closed"):
        table.distance([0] * 36)
    table = code.coset_table()
    assert memory_in_use() > before
    del table
    assert memory_in_use() == before


def test_table_does_not_pickle():
    with pytest.raises(TypeError, match="its code can"):
        pickle.dumps(golay().coset_table())
