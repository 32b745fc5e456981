import gc
import os
import pickletools
import signal
import weakref
from random import Random

import pytest
from sage_support import S, distance, evaluate, plain, random_code

import covrad
import covrad_sage as cs
from covrad_sage._sage import AbstractLinearCode


def outcome(function):
    try:
        return function()
    except (RuntimeError, NotImplementedError, ImportError) as error:
        return type(error)


def test_codes_used_before_install_get_the_methods_too():
    code = plain(S.GF(263), [[1, 1, 1]])  # a field too large for Sage's routine
    refusal = outcome(code.covering_radius)
    assert isinstance(refusal, type)
    decoder = code.decoder("NearestNeighbor")
    cs.install()
    assert code.covering_radius() == code.covering_radius(algorithm="sweep", threads=1) == 2
    assert code.coset_leader_distribution() == [1, 3 * 262, 263**2 - 3 * 262 - 1]
    assert distance(code.deep_hole(), code) == 2
    assert code.decoder("CosetTable").decoding_radius() == 2
    assert code.decoder("NearestNeighbor") is decoder
    assert outcome(lambda: code.covering_radius(algorithm="guava")) is refusal
    cs.uninstall()
    assert outcome(code.covering_radius) is refusal


def test_guava_is_sages_routine():
    expected = outcome(evaluate("codes.HammingCode(GF(3), 2)").covering_radius)
    cs.install()
    code = evaluate("codes.HammingCode(GF(3), 2)")
    assert outcome(lambda: code.covering_radius(algorithm="guava")) == expected


def test_formulas_stay():
    cs.install()
    # Far out of the engine's reach.
    assert evaluate("codes.ReedSolomonCode(GF(101), 100, 50)").covering_radius() == 50


def test_uninstall_undoes_any_number_of_installs():
    before = dict(vars(AbstractLinearCode))
    cs.install()
    cs.install()
    code = evaluate("codes.HammingCode(GF(2), 3)")
    assert code.covering_radius() == code.decoder("CosetTable").decoding_radius() == 1
    assert "CosetTable" in code.decoders_available()
    cs.uninstall()
    cs.uninstall()
    assert dict(vars(AbstractLinearCode)) == before
    assert not hasattr(code, "deep_hole")
    assert not code.covering_radius.is_in_cache()
    assert "CosetTable" not in code.decoders_available()
    with pytest.raises(ValueError, match="no Decoder named"):
        code.decoder("CosetTable")


@pytest.mark.parametrize(
    "expression",
    [
        "codes.HammingCode(GF(4), 2)",
        "codes.BCHCode(GF(2), 15, 7)",
        "codes.ReedSolomonCode(GF(5), 4, 2)",
        "LinearCode(matrix(GF(9, 'i', modulus=[1, 0, 1]), [[1, 1, 1, 1]]))",
    ],
)
def test_the_decoder_finds_a_nearest_codeword(expression):
    code = evaluate(expression)
    cs.install()
    decoder = code.decoder("CosetTable")
    assert "complete" in decoder.decoder_type()
    assert decoder == code.decoder("CosetTable")
    codewords = list(code)
    S.set_random_seed(1)
    for _ in range(10):
        word = code.ambient_space().random_element()
        nearest = code.decode_to_code(word, "CosetTable")
        assert nearest in codewords
        assert (word - nearest).hamming_weight() == distance(word, codewords)
        assert code.encode(decoder.decode_to_message(word)) == nearest


def test_a_code_pickles_without_covrad_and_a_decoder_with_it():
    cs.install()
    code = plain(S.GF(2), [[1, 1, 1]])
    code.covering_radius()
    decoder = code.decoder("CosetTable")
    code.decoder("Syndrome")
    names = [str(argument) for _, argument, _ in pickletools.genops(code.dumps(compress=False))]
    assert not [name for name in names if "covrad" in name]
    word = S.vector(S.GF(2), [0, 1, 0])
    assert S.loads(code.dumps()).decode_to_code(word, "Syndrome").is_zero()
    assert S.loads(decoder.dumps()).decode_to_code(word).is_zero()


def test_the_decoder_outlives_its_engine():
    cs.install()
    decoder = plain(S.GF(2), [[1, 1, 1]]).decoder("CosetTable")
    os.kill(covrad.engine_info()["pid"], signal.SIGKILL)
    assert decoder.decode_to_code(S.vector(S.GF(2), [0, 1, 0])).is_zero()


def test_the_table_is_built_once_and_goes_with_its_code():
    cs.install()
    code = random_code(S.GF(2), 8, 4, Random(1))
    table = weakref.ref(code.decoder("CosetTable")._table)
    assert code.decoder("CosetTable")._table is table()
    del code
    gc.collect()
    assert table() is None


@pytest.mark.parametrize("expression", ["GolayCode(GF(3))", "ReedSolomonCode(GF(5), 4, 1)"])
def test_a_class_with_a_formula_takes_the_keywords_too(expression):
    code = evaluate(f"codes.{expression}")
    guava = outcome(S.LinearCode(code).covering_radius)
    cs.install()
    assert code.covering_radius() == code.covering_radius(algorithm="sweep", seconds=60) == 3
    assert outcome(lambda: code.covering_radius(algorithm="guava")) == guava


def test_sages_own_algorithms():
    code = evaluate("codes.HammingCode(GF(2), 3)")
    cs.install()
    for algorithm in None, "gap":
        word = code.minimum_weight_word(algorithm=algorithm)
        assert word in code
        assert word.hamming_weight() == cs.minimum_distance(code, algorithm=algorithm) == 3
    assert cs.weight_distribution(code, algorithm="gap") == [1, 0, 0, 7, 7, 0, 0, 1]
    with pytest.raises(ValueError, match="algorithm must be"):
        code.minimum_weight_word(algorithm="quick")


@pytest.mark.parametrize(
    ("q", "r", "orders"), [(2, 3, [168] * 3), (3, 2, [48, 48, 3]), (4, 2, [360, 180, 4])]
)
def test_each_equivalence(q, r, orders):
    code = evaluate(f"codes.HammingCode(GF({q}), {r})")
    cs.install()
    kinds = "semilinear", "linear", "permutational"
    found = [code.automorphism_group(equivalence=kind).order for kind in kinds]
    assert found == orders
    assert [cosets for _, cosets in code.coset_classes(equivalence="linear")] == [1, q**r - 1]
    with pytest.raises(ValueError, match="equivalence must be"):
        code.automorphism_group(equivalence="monomial")


@pytest.mark.parametrize(
    "expression", ["GolayCode(GF(3))", "BCHCode(GF(2), 15, 7)", "HammingCode(GF(4), 2)"]
)
def test_a_long_loop_over_a_small_table_decodes_as_a_batch_does(expression):
    code = evaluate(f"codes.{expression}")
    S.set_random_seed(1)
    words = [code.ambient_space().random_element() for _ in range(100)]
    with cs.coset_table(code) as table:
        assert list(map(table.decode, words)) == table.decode(words)
        assert table._leaders
        with pytest.raises(ValueError, match="entries"):
            table.decode(words[0][1:])
    with pytest.raises(ValueError, match="closed"):
        table.decode(words[0])
