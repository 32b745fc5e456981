"""Automorphisms, and the questions that came with them."""

import copy
import math
import pickle
import random

import numpy
import pytest
from covrad_testing import GOLAY_G, golay, random_code

import covrad
from covrad import Automorphism, LinearCode

SHIFT = [*range(1, 23), 0]

# A constacyclic [6, 4] code over GF(5), of x^2 + x + 2, which divides x^6 - 2.
TWISTED_G = [[0] * i + [2, 1, 1] + [0] * (3 - i) for i in range(4)]
TWISTED = Automorphism([1, 2, 3, 4, 5, 0], [1, 1, 1, 1, 1, 2])


def image(given, word, p):
    moved = dict(zip(given.permutation, numpy.multiply(given.scalars, word) % p, strict=True))
    return [moved[j] for j in range(len(word))]


@pytest.mark.parametrize("shift", [SHIFT, tuple(SHIFT), numpy.array(SHIFT), Automorphism(SHIFT)])
def test_given_maps_come_first_and_are_no_part_of_equality(shift):
    code = LinearCode(GOLAY_G, automorphisms=[shift])
    first, *found = code.automorphisms()
    assert first == Automorphism(SHIFT, [1] * 23, 0)
    assert first not in found
    assert LinearCode(GOLAY_G, automorphisms=found) == code == golay()
    assert hash(code) == hash(golay())


def test_maps_last_through_pickles_copies_and_duals():
    code = LinearCode(TWISTED_G, q=5, automorphisms=[TWISTED])
    assert b"covrad._" not in pickle.dumps((code, TWISTED))
    assert pickle.loads(pickle.dumps(TWISTED)) == TWISTED
    for again in pickle.loads(pickle.dumps(code)), copy.copy(code), copy.deepcopy(code):
        assert again.automorphisms()[0] == TWISTED
    dual = code.dual()
    assert dual.automorphisms()[0] == Automorphism(TWISTED.permutation, [1, 1, 1, 1, 1, 3])
    assert dual.dual().automorphisms()[0] == TWISTED
    for given in dual.automorphisms():
        assert LinearCode([image(given, row, 5) for row in dual.generator_matrix()], q=5) == dual


def test_each_code_of_a_batch_keeps_its_own_maps():
    swap = LinearCode([[1, 1, 0]], automorphisms=[[1, 0, 2]])
    other = LinearCode([[0, 1, 1]], automorphisms=[[0, 2, 1]])
    assert list(covrad.covering_radii([swap, other, [[1, 1, 1]], swap] * 3)) == [2, 2, 1, 2] * 3


@pytest.mark.parametrize(
    ("maps", "message"),
    [
        ([SHIFT, [1, 0, *range(2, 23)]], "automorphism 1 does not take the code to itself"),
        ([SHIFT[:5]], "automorphism 0 permutes 5 positions"),
        ([range(1, 24)], "automorphism 0 is no permutation of 0 to 22"),
        ([Automorphism(SHIFT, [2] * 23)], "automorphism 0.* 2 is not an element"),
        ([SHIFT, [0.5] * 23], "automorphism 1: permutation, entry 0: 0.5"),
        (SHIFT, "automorphism 0: permutation must be a list"),
        (Automorphism(SHIFT), "must be a list of maps"),
    ],
)
def test_a_bad_map_is_named(maps, message):
    with pytest.raises(ValueError, match=message):
        LinearCode(GOLAY_G, automorphisms=maps)
    with pytest.raises(ValueError, match=message):
        golay().deep_hole_classes(maps)


def test_plan_shows_the_group():
    squares = {j * j % 71 for j in range(1, 71)}
    rows = [[int((j - i) % 71 in squares) for j in range(71)] for i in range(71)]
    plan = LinearCode(rows).plan("symmetric")
    assert plan.algorithm == "symmetric"
    assert plan.group_order >= 35
    assert f"group of order {plan['group_order']}" in str(plan)
    assert random_code(40, 20).plan().group_order == 1


def test_classes_add_up_to_the_deepest_cosets():
    code = golay()
    [(leader, cosets)] = code.deep_hole_classes()
    assert (sum(leader), cosets) == (3, 1771)
    assert [size for _, size in code.deep_hole_classes([SHIFT])] == [23] * 77
    assert len(code.deep_hole_classes([])) == 1771


def test_intersection_array():
    assert golay().intersection_array() == ([23, 22, 21], [1, 2, 3])
    assert golay().dual().dual().intersection_array("sweep") == ([23, 22, 21], [1, 2, 3])
    assert LinearCode([[1]]).intersection_array() == ([], [])
    assert random_code(20, 10).intersection_array() is None


def test_generalized_radius_checks_t():
    assert golay().generalized_covering_radius(numpy.int8(1)) == 3
    assert golay().generalized_covering_radius(10**30) == 11
    for t in 0, 1.5:
        with pytest.raises(ValueError, match="t must be"):
            golay().generalized_covering_radius(t)


def test_the_group_of_the_hexacode():
    rows = [[1, 0, 0, 1, 2, 2], [0, 1, 0, 2, 1, 2], [0, 0, 1, 2, 2, 1]]
    group = LinearCode(rows, q=4).automorphism_group()
    assert (group.order, group["complete"]) == (2160, True)
    assert pickle.loads(pickle.dumps(group)) == group
    given = LinearCode(rows, q=4, automorphisms=group)
    assert given.automorphisms()[: len(group.generators)] == group.generators


def test_an_order_may_have_any_size():
    group = covrad.codes.bch(511, 3).automorphism_group()
    assert (group.order, group.complete) == (math.prod(512 - 2**i for i in range(9)), True)
    shown = repr(covrad.AutomorphismGroup([], 10**5000, False))
    assert shown == "<group of automorphisms of order 1.00000e+5000, not proved complete>"


def test_the_classes_of_boolean_functions():
    code = covrad.codes.reed_muller(2, 6)
    classes = code.coset_classes()
    weights = [sum(leader) for leader, _ in classes]
    assert len(classes) == 205 and weights == sorted(weights)
    assert sum(cosets for _, cosets in classes) == 2**42
    assert code.distance([leader for leader, _ in classes[:20]]) == weights[:20]


def test_deep_holes_past_any_list():
    classes = covrad.codes.reed_muller(3, 7).deep_hole_classes()
    assert [sum(leader) for leader, _ in classes] == [20] * 5
    assert sum(cosets for _, cosets in classes) > 2**24


def test_memory_does_not_change_the_classes():
    checks = covrad.codes.bch(255, 5).parity_check_matrix()
    order = random.Random(1).sample(range(255), 255)
    code = covrad.LinearCode(parity_check=[[row[j] for j in order] for row in checks])
    classes = code.deep_hole_classes(memory="2m")
    assert len(classes) == 18 and classes == code.deep_hole_classes()


def test_classes_are_refused_unless_the_group_is_proved_whole():
    def columns(numbers):
        return covrad.LinearCode(parity_check=[[j >> i & 1 for j in numbers] for i in range(13)])

    assert [cosets for _, cosets in columns(range(8, 8192)).deep_hole_classes()] == [7]
    # Each position has a twin, and the generators that swap them are too many to hold.
    with pytest.raises(covrad.TooLargeError, match=r"not proved.*pass them"):
        columns([*range(1, 4096), *range(1, 4096)]).deep_hole_classes()
