"""covrad.codes from Python, and the code objects of galois and komm."""

import pickle

import galois
import komm
import numpy
import pytest
from covrad_testing import GOLAY_G

import covrad
from covrad import codes

GOLAY = GOLAY_G[0][:12]


def field(q, **options):
    return galois.GF(q, compile="python-calculate", **options)


@pytest.mark.parametrize(
    "polynomial",
    [
        "x^11 + x^10 + x^6 + x^5 + x^4 + x^2 + 1",
        GOLAY,
        tuple(GOLAY),
        numpy.array(GOLAY),
        galois.Poly(GOLAY, order="asc"),
    ],
    ids=lambda value: type(value).__name__,
)
def test_forms_of_a_polynomial(polynomial):
    golay = covrad.LinearCode(GOLAY_G)
    assert codes.cyclic(23, polynomial) == codes.cyclic(23, 0o6165) == golay
    assert codes.quasi_cyclic(23, [[polynomial]]) == golay
    assert codes.crc(polynomial, 23) == codes.crc(numpy.int64(0xC75), 23, width=11) == golay
    assert codes.cyclic(23, check=polynomial).k == 11


def test_a_galois_polynomial_brings_its_field():
    nine = field(9, irreducible_poly="x^2 + 1", primitive_element=4, verify=False)
    code = codes.cyclic(2, galois.Poly([1, 3], field=nine), constant=nine(2))
    assert code == covrad.LinearCode(nine([[3, 1]]))
    assert codes.cyclic(2, zeros=[1], constant=nine(2)).modulus == [1, 0, 1]
    with pytest.raises(ValueError, match=r"over GF\(9\) .* but q is 3"):
        codes.cyclic(2, galois.Poly([1, 3], field=nine), q=3)


def test_a_crc_polynomial_may_pass_64_bits():
    polynomial = 0x142F0E1EBA9EA3693
    assert codes.crc(polynomial, 65).generator_matrix() == [
        [polynomial >> i & 1 for i in range(65)]
    ]


def test_a_constructed_code_keeps_its_matrix_and_maps_in_a_pickle():
    code = codes.reed_solomon(9, 6, 8).shortened({0}).extended()
    copy = pickle.loads(pickle.dumps(code))
    assert copy.parity_check_matrix() == code.parity_check_matrix()
    assert copy._definition.automorphisms == code._definition.automorphisms
    assert codes.bch(15, 5).automorphisms()[0].permutation == (*range(1, 15), 0)


def test_positions_come_in_any_collection():
    code = codes.bch(15, 5)
    for positions in (range(2), {1, 0}, numpy.arange(2), (j for j in (0, 1, 1))):
        assert code.punctured(positions) == code.punctured(1).punctured(numpy.int8(0))


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: codes.cyclic(7), "exactly one of"),
        (lambda: codes.cyclic(8, 0b1011, q=3), "not the number"),
        (lambda: codes.cyclic(4, zeros=[1], constant=-1), "give q"),
        (lambda: codes.cyclic(7, [1, 0.5]), "each coefficient of generator must be an integer"),
        (lambda: codes.cyclic(7, numpy.poly1d([1, 0, 1, 1])), "coefficients from the lowest"),
        (lambda: codes.cyclic(8, "x^3 + x + 1"), "does not divide"),
        (lambda: codes.bch(255, 239), "k=239"),
        (lambda: codes.crc(0x1021, 80), "0x11021 with width=16"),
        (lambda: codes.bch(7.5, 3), "n must be an integer"),
        (lambda: codes.bch(10**30, 3), "n must be an integer of 32 bits"),
        (lambda: codes.bch(7, 3, q=6), "not a prime power"),
        (lambda: codes.quasi_cyclic(3, ["1", "x"]), "list of rows of polynomials"),
        (lambda: codes.quasi_cyclic(3, []), "list of rows"),
        (lambda: codes.crc(-3, 9), "degree of 1 or more"),
        (lambda: codes.bch(7, 3).punctured([-1]), "position -1 is not"),
        (lambda: codes.bch(7, 3).shortened([True, False]), "not truth values"),
        (lambda: covrad.LinearCode(parity_check=komm.HammingCode(3)), "first argument"),
        (lambda: covrad.LinearCode(komm.HammingCode(3), q=3), r"over GF\(2\)"),
    ],
)
def test_faults_are_named(call, words):
    with pytest.raises(ValueError, match=words):
        call()


def test_galois_codes_are_taken_as_they_are():
    sixteen = field(16, irreducible_poly="x^4 + x^3 + 1")
    theirs = [
        galois.BCH(15, 7, extension_field=sixteen),
        galois.BCH(15, 11, extension_field=sixteen),
        galois.BCH(15, 15, extension_field=sixteen),
        galois.ReedSolomon(15, 12, field=sixteen),
    ]
    for code in theirs:
        assert covrad.LinearCode(code) == covrad.LinearCode(code.G)
    assert list(covrad.covering_radii(theirs, role="parity_check")) == [3, 1, 0, 3]


def test_komm_codes_are_taken_as_they_are():
    convolutional = komm.ConvolutionalCode([[0b111, 0b101]])
    theirs = [
        komm.GolayCode(),
        komm.BCHCode(4, 5),
        komm.HammingCode(4, extended=True),
        komm.CyclicCode(7, generator_polynomial=0b1011),
        komm.ReedMullerCode(2, 4),
        komm.TerminatedConvolutionalCode(convolutional, 4, "tail-biting"),
    ]
    for code in theirs:
        assert covrad.LinearCode(code) == covrad.LinearCode(code.generator_matrix)
    assert list(covrad.covering_radii(theirs)) == [code.covering_radius() for code in theirs]
