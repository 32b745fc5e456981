"""Pickles that version 0.1.0 wrote. The file must never be written again."""

import dataclasses
import pickle
from fractions import Fraction
from pathlib import Path

import pytest

import covrad


@pytest.fixture(scope="module")
def saved():
    return pickle.loads((Path(__file__).parent / "version-0.1.0.pickle").read_bytes())


def test_codes(saved):
    code = saved["code"]
    assert (code.name, code.n, code.k, code.q, code.modulus) == ("mine", 3, 2, 9, [1, 0, 1])
    assert code.parity_check_matrix() == [[1, 3, 5]]
    assert saved["tetracode"] == covrad.LinearCode([[1, 0, 1, 1], [0, 1, 1, 2]], q=3)
    assert saved["tetracode"].coset_leader_distribution() == [1, 8]
    assert saved["wide"].generator_matrix() == [[1, 300, 65520]]


def test_results(saved):
    summary, plan, bounds = saved["summary"], saved["plan"], saved["bounds"]
    assert (summary.covering_density, summary["weight_distribution"]) == (
        Fraction(1),
        [1, 0, 0, 8, 0],
    )
    assert repr(summary).startswith("[4, 2, 3] code over GF(3)")
    assert (plan.algorithm, plan.slabs, plan.feasible) == ("sweep", 1, True)
    assert "sweep" in str(plan)
    assert (*bounds, bounds.lower_name) == (24, 100, "sphere covering")
    assert (plan["group_order"], bounds["witness"]) == (1, None)
    for result in summary, plan, bounds:
        # A field that is added later needs a default.
        assert dataclasses.replace(result) == result


def test_errors(saved):
    error = saved["too_large"]
    assert type(error) is covrad.TooLargeError
    assert tuple(error.bounds) == (24, 100)
    assert (type(saved["engine_error"]), str(saved["engine_error"])) == (covrad.EngineError, "gone")


def test_functions(saved):
    assert saved["functions"] == [
        covrad.covering_radii,
        covrad.engine_info,
        covrad.parse,
        covrad.read,
        covrad.read_all,
        covrad.reduced_distribution,
        covrad.LinearCode.covering_radius,
    ]


def test_a_listed_cyclic_code_keeps_its_zeros():
    for code in pickle.loads(pickle.dumps(list(covrad.codes.cyclic_codes(13, 3)))):
        assert code == covrad.codes.cyclic(13, zeros=code.zeros, q=3)
        assert code == covrad.codes.cyclic(13, code.generator_polynomial, q=3)
    assert code.k == 0
