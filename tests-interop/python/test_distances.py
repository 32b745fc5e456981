"""Distances and bounds, which need no table."""

import math
import re

import numpy
import pytest
from covrad_testing import distance, golay, random_code, random_matrix, weight

import covrad


def test_words_and_batches_agree_with_the_table():
    code = random_code(14, 6, q=3)
    words = random_matrix(40, 14, 3)
    expected = code.coset_table().distance(words)
    nearest = code.nearest_codeword(numpy.array(words)).tolist()
    assert code.distance(words) == expected == list(map(distance, words, nearest))
    assert code.distance(nearest) == [0] * 40
    assert code.distance(words[0]) == distance(words[0], code.nearest_codeword(words[0]))
    assert code.distance([]) == code.nearest_codeword([]) == []
    with pytest.raises(ValueError, match="word 1, column 0: 3 is not"):
        code.distance([words[0], [3] * 14])


def test_a_code_too_large_to_list():
    code = random_code(100, 50)
    word = code.minimum_weight_word()
    assert weight(word) == code.minimum_distance() > 0
    assert code.distance(word) == 0


def test_a_refusal_says_what_is_proved_of_d_and_nothing_of_the_radius():
    with pytest.raises(covrad.TooLargeError, match=r"Proved: \d+ <= d <= \d+$") as caught:
        random_code(600, 300).minimum_distance()
    assert "R <=" not in str(caught.value)


def test_an_interrupt_says_what_is_proved():
    def interrupt(fraction):
        if fraction > 0:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt) as caught:
        random_code(170, 85).minimum_distance(progress=interrupt)
    lower, upper = re.fullmatch(r"Proved: (\d+) <= d <= (\d+)", str(caught.value)).groups()
    assert 1 < int(lower) < int(upper)


def test_the_witness_lies_at_the_lower_bound():
    code = covrad.LinearCode([[1] * 100])
    bounds = code.covering_radius_bounds(seconds=30)
    assert tuple(bounds) == (50, 50)
    assert code.distance(bounds["witness"]) == 50
    assert bounds == covrad.Bounds(50, 50, bounds.lower_name, bounds.upper_name)
    assert isinstance(hash(bounds), int)
    assert code.covering_radius("bounds") == 50


@pytest.mark.parametrize("seconds", [-1, math.nan, math.inf, "1", None])
def test_bad_seconds(seconds):
    with pytest.raises(ValueError, match="seconds must be"):
        golay().covering_radius_bounds(seconds)
