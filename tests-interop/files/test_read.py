"""covrad.read, read_all and parse. The formats themselves are tested in Java."""

import itertools
import json
import os
import pickle
from pathlib import Path

import numpy
import pytest

import covrad

ROOT = Path(__file__).parents[2]
SMALL = ROOT / "src/test/resources/small.jsonl"
TETRACODE = [[1, 0, 1, 1], [0, 1, 1, 2]]


def test_a_file_that_states_its_role_and_field():
    code = covrad.read(ROOT / "examples/hexacode.txt")
    assert (code.n, code.k, code.q, code.modulus) == (6, 3, 4, [1, 1, 1])
    assert pickle.loads(pickle.dumps(code)).covering_radius() == 2


def test_arguments_fill_in_the_rest():
    assert covrad.parse("1011\n0112", 3, "generator").generator_matrix() == TETRACODE
    assert covrad.parse(b"1011\n0112", 3, "parity_check").parity_check_matrix() == TETRACODE
    code = covrad.parse("[a + 1 2*a]", q=9, role="generator", modulus=[1, 0, 1])
    assert (code.modulus, code.generator_matrix()) == ([1, 0, 1], [[4, 6]])
    assert covrad.parse("1 2 3 4 5 6 7", role="parity_check", format="columns").k == 4
    assert covrad.parse("0 1 -1", 4, "generator", entries="exponents").generator_matrix() == [
        [1, 2, 0]
    ]
    assert covrad.parse("1\n1\n1", role="generator", format="transposed").n == 3
    assert covrad.parse("1 300", numpy.int64(307), "generator").generator_matrix() == [[1, 300]]


@pytest.mark.parametrize(
    ("text", "arguments", "cause"),
    [
        ("1 1", {}, 'role="generator" or role="parity_check"'),
        ("1 2", {"role": "generator"}, "line 1, column 3.*give q="),
        ("1 1", {"role": "G"}, "role must be"),
        ("1 1", {"role": "generator", "q": 6}, "prime power"),
        ("1 1", {"role": "generator", "q": 2.5}, "q must be an integer"),
        ("1 1", {"role": "generator", "format": "csv"}, "detected"),
        ("1 1", {"role": "generator", "entries": "logs"}, "digits, exponents"),
        ("# ternary\nG = [1 1]", {}, "'ternary'.*give q="),
        ("# powers of w\nG = [1 2]", {"q": 8}, 'entries="digits" or entries="exponents"'),
        ("# transposed\nG = [[1], [1]]", {}, 'format="rows" or format="transposed"'),
        ("", {}, "no matrix"),
        ("G = [[1]]\nH = [[1]]", {}, "several codes"),
        ([[1, 1]], {}, "expected text"),
    ],
)
def test_bad_input_names_its_cause(text, arguments, cause):
    with pytest.raises(ValueError, match=cause):
        covrad.parse(text, **arguments)


def test_a_file_that_cannot_be_opened(tmp_path):
    with pytest.raises(FileNotFoundError):
        covrad.read_all(tmp_path / "missing")
    with pytest.raises(IsADirectoryError):
        covrad.read(tmp_path)
    with pytest.raises(ValueError, match=r"covrad\.parse"):
        covrad.read("1 0\n0 1")


def test_relative_and_unusual_paths(tmp_path, monkeypatch):
    covrad.engine_info()  # The engine starts in another directory.
    monkeypatch.chdir(tmp_path)
    Path("códe 100% #1.txt").write_text("G = [1 1 1]", encoding="utf-16")
    assert covrad.read("códe 100% #1.txt").n == 3


def test_a_pipe():
    reader, writer = os.pipe()
    with open(reader, "rb"):
        with open(writer, "wb") as pipe:
            pipe.write(b"G = [1 1 1]")
        assert covrad.read(f"/dev/fd/{reader}").n == 3


def test_read_all_gives_every_reference_case():
    cases = [json.loads(line) for line in SMALL.read_text().splitlines()]
    codes = covrad.read_all(SMALL)
    for case, code in zip(cases, codes, strict=True):
        assert (code.name, code.n, code.k, code.q) == tuple(case[k] for k in ("name", *"nkq"))
        assert code.modulus == case.get("modulus")
    assert len(codes) == len(cases)
    assert codes[1].covering_radius() == cases[1]["covering_radius"]


def test_read_all_streams_up_to_a_bad_code(tmp_path):
    path = tmp_path / "codes"
    path.write_text("? 1 3 2\n111\n" * 50 + "? 1 3 2\n121\n")
    codes = iter(covrad.read_all(path, role="generator"))
    assert list(covrad.covering_radii(itertools.islice(codes, 50))) == [1] * 50
    with pytest.raises(ValueError, match="codes: line 102, column 2"):
        next(codes)


def test_what_a_file_says_of_its_code_must_hold():
    with pytest.raises(ValueError, match="n = 5"):
        covrad.parse("A [5,2] code\n1 1 1 1", role="generator")
    code = covrad.parse("[3, 1, 2] Linear Code over GF(2)\nGenerator matrix:\n[1 1 1]")
    assert code.covering_radius() == 1
    for ask in (code.minimum_distance, code.weight_distribution, code.summary):
        with pytest.raises(ValueError, match="d = 2"):
            ask()


def test_a_matrix_is_picked_and_blocks_are_parted(tmp_path):
    script = "G = [[1, 1, 0], [0, 1, 1]]\nC = LinearCode(G.tensor_product(G))"
    with pytest.raises(ValueError, match='matrix="G"'):
        covrad.parse(script)
    assert covrad.parse(script, matrix="G").n == covrad.parse(script, matrix=1).n == 3
    (tmp_path / "two").write_text("110\n011\n\n1100\n0011\n")
    codes = covrad.read_all(tmp_path / "two", role="generator", format="blocks")
    assert [code.n for code in codes] == [3, 4]


def test_a_name_stays_text_in_html():
    code = covrad.parse('{"name": "<script>alert(1)</script>", "generator": [[1, 1]]}')
    html = code.summary()._repr_html_()
    assert "&lt;script&gt;" in html
    assert "<script>" not in html


@pytest.mark.parametrize("options", [{}, {"fmt": "%d", "delimiter": ",", "header": "my code"}])
def test_what_numpy_saves(tmp_path, options):
    numpy.savetxt(tmp_path / "m", TETRACODE, **options)
    assert covrad.read(tmp_path / "m", 3, "generator").generator_matrix() == TETRACODE


@pytest.mark.parametrize("show", [str, repr])
@pytest.mark.parametrize("kind", [int, float, numpy.uint8])
def test_what_numpy_prints(show, kind):
    rows = numpy.random.default_rng(1).integers(0, 13, (3, 70))
    code = covrad.parse(show(rows.astype(kind)), 13, "generator")
    assert code.generator_matrix() == rows.tolist()


def test_a_file_gives_automorphisms():
    maps = [[1, 2, 0], {"permutation": [0, 1, 2], "frobenius": 1}]
    code = covrad.parse(json.dumps({"q": 4, "generator": [[1, 1, 1]], "automorphisms": maps}))
    expected = [covrad.Automorphism([1, 2, 0]), covrad.Automorphism([0, 1, 2], frobenius=1)]
    assert code.automorphisms()[:2] == expected
