"""Equivalence from Python and the command line, and the table of cyclic codes."""

import doctest
import json
import random
import subprocess
import sys

import numpy as np
import pytest
from covrad_testing import ROOT, golay, random_code

import covrad


def image(found, code):
    """The code's image over a prime field."""
    rows = np.array(code.generator_matrix()) * found.scalars % code.q
    return covrad.LinearCode(rows[:, np.argsort(found.permutation)], q=code.q)


def disguised(code, seed=0):
    rng = random.Random(seed)
    scalars = rng.choices(range(1, code.q), k=code.n)
    return image(covrad.Automorphism(rng.sample(range(code.n), code.n), scalars), code)


def run(*arguments):
    command = [sys.executable, *map(str, arguments)]
    return subprocess.run(command, stdout=subprocess.PIPE, text=True, check=True).stdout


def test_the_manual():
    failed, attempted = doctest.testfile(str(ROOT / "docs/equivalence.md"), module_relative=False)
    assert attempted > 0 and failed == 0


@pytest.mark.parametrize(("n", "k", "q"), [(24, 12, 2), (30, 22, 3), (12, 3, 31), (14, 7, 7)])
def test_the_map_takes_the_first_code_to_the_second(n, k, q):
    code = random_code(n, k, q)
    other = disguised(code)
    assert image(code.equivalence(other), code) == other
    assert code.equivalence(random_code(n, k, q, seed=1)) is None
    assert code.is_equivalent(other, kind="permutation") == (q == 2)


def test_other_parameters_are_simply_no():
    codes = [random_code(8, 4), random_code(9, 4), random_code(8, 2), random_code(8, 4, q=3)]
    assert covrad.equivalence_classes(codes) == [[0], [1], [2], [3]]
    assert covrad.equivalence_classes([]) == []
    zero = covrad.LinearCode([[0, 0, 0]], q=4)
    assert covrad.equivalence_classes([zero, zero.dual(), zero, zero.dual()]) == [[0, 2], [1, 3]]


def test_moduli():
    # x^3 + x^2 + 1 has the root x + 1 in Conway's field, where its square is x^2 + 1.
    other = covrad.LinearCode([[1, 2, 4]], q=8, modulus=[1, 0, 1, 1])
    assert other.is_equivalent(covrad.LinearCode([[1, 3, 5]], q=8), "permutation")
    assert not other.is_equivalent(covrad.LinearCode([[1, 2, 4]], q=8), "permutation")
    found = other.equivalence(covrad.LinearCode([[1, 1, 1]], q=8), "monomial")
    # The scalars are in the first code's field, where they make the entries equal.
    scaled = covrad.LinearCode([found.scalars], q=8, modulus=other.modulus)
    assert scaled == covrad.LinearCode([[4, 2, 1]], q=8, modulus=other.modulus)


def test_arrays_and_generators():
    matrices = np.random.default_rng(0).integers(0, 2, (50, 12, 24))
    both = np.concatenate([matrices, matrices[:, :, ::-1]])
    expected = [[i, i + 50] for i in range(50)]
    assert covrad.equivalence_classes(both) == expected
    assert covrad.equivalence_classes(iter(both.tolist()), role="parity_check") == expected


def test_bad_arguments():
    with pytest.raises(ValueError, match="kind 'linear' is not one of"):
        golay().is_equivalent(golay(), kind="linear")
    with pytest.raises(ValueError, match="kind 'linear' is not one of"):
        golay().automorphism_group(kind="linear")
    with pytest.raises(ValueError, match="other must be"):
        golay().is_equivalent([[1, 1]])
    with pytest.raises(ValueError, match=r"code 1: .*2"):
        covrad.equivalence_classes([[[1, 1]], [[1, 2]]])


def test_a_limit_ends_the_search():
    code = random_code(120, 60, q=11)
    with pytest.raises(covrad.TooLargeError):
        code.is_equivalent(disguised(code), seconds=0.3)


def test_the_command():
    codes = "--code", "bch(23, 5)", "--code", "bch(23, 1)"
    lines = run("-m", "covrad", "classes", "--json", ROOT / "examples/golay23.txt", *codes)
    assert [json.loads(line)["class"] for line in lines.splitlines()] == [1, 1, 2]


def test_the_table_of_cyclic_codes():
    lines = run(ROOT / "examples/cyclic_table.py", 23, 60).splitlines()
    rows = {tuple(line.split("\t")[:4]) for line in lines[1:]}
    assert {("7", "4", "3", "1"), ("15", "5", "7", "5"), ("23", "12", "7", "3")} <= rows
    assert ("23", "0", "-", "23") in rows and all(row[3].isdigit() for row in rows)
