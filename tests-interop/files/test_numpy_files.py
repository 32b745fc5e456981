"""What numpy.save and numpy.savez write. The sparse archives have scipy.sparse.save_npz's keys."""

import itertools
import subprocess
import sys

import numpy
import pytest

import covrad

ROWS = [[1, 0, 0, 1, 1, 0], [0, 1, 1, 0, 0, 1]]
SPARSE = {
    "csr": {"data": [1] * 6, "indices": [0, 3, 4, 1, 2, 5], "indptr": [0, 3, 6]},
    "csc": {"data": [1] * 6, "indices": [0, 1, 1, 0, 0, 1], "indptr": range(7)},
    "coo": {"data": [1] * 6, "row": [0, 0, 0, 1, 1, 1], "col": [0, 3, 4, 1, 2, 5]},
    "bsr": {
        "data": [[[1, 0, 0], [0, 1, 1]], [[1, 1, 0], [0, 0, 1]]],
        "indices": [0, 1],
        "indptr": [0, 2],
    },
    "dia": {
        "data": [[1, 1, 9, 9, 9, 9], [9, 0, 1, 9, 9, 9], [9, 9, 9, 1, 0, 9], [9, 9, 9, 9, 1, 1]],
        "offsets": [0, 1, 3, 4],
    },
}


@pytest.mark.parametrize(
    "kind", ["?", "i1", "u1", "i2", "u2", "i4", "u4", "i8", "u8", "f2", "f4", "f8"]
)
def test_every_dtype_and_order(tmp_path, kind):
    rows = ROWS if kind == "?" else [[1, 0, 100], [0, 1, 127]]
    for ends, order in itertools.product("<>", "CF"):
        numpy.save(tmp_path / "m.npy", numpy.array(rows, dtype=ends + kind, order=order))
        assert covrad.read(tmp_path / "m.npy", 131, "generator").generator_matrix() == rows


@pytest.mark.parametrize("save", [numpy.savez, numpy.savez_compressed])
@pytest.mark.parametrize("form", SPARSE)
def test_every_sparse_form(tmp_path, save, form):
    save(tmp_path / "m.npz", format=form.encode(), shape=(2, 6), **SPARSE[form])
    assert covrad.read(tmp_path / "m.npz", role="generator").generator_matrix() == ROWS


def test_keys_name_the_codes_and_the_field(tmp_path):
    numpy.savez(tmp_path / "m.npz", G=ROWS, rates=[0.1, 0.2], hx=ROWS, q=3)
    codes = covrad.read_all(tmp_path / "m.npz")
    assert [(code.name, code.k, code.q) for code in codes] == [("G", 2, 3), ("hx", 4, 3)]
    numpy.savez(tmp_path / "m.npz", G=ROWS, p=3)
    with pytest.raises(ValueError, match=r"'q = 3'.*give q="):
        covrad.read(tmp_path / "m.npz")


def test_a_stack_in_fortran_order(tmp_path):
    numpy.save(tmp_path / "m.npy", numpy.asfortranarray([ROWS, ROWS[::-1]]))
    codes = covrad.read_all(tmp_path / "m.npy", role="generator")
    assert [code.generator_matrix() for code in codes] == [ROWS, ROWS[::-1]]


@pytest.mark.parametrize(
    ("array", "cause"),
    [
        (numpy.array(ROWS, dtype=object), "pickled"),
        (numpy.array(ROWS, dtype=complex), "dtype"),
        (numpy.array([[1, 0.5]]), "0.5"),
        (numpy.array([[1, 2**32 + 1]]), "not an element"),
        (numpy.array([[1, 0], [2, 1]]), r"'2' \(row 2, entry 1\).*give q="),
        (numpy.array(1), "0 dimensions"),
    ],
)
def test_what_is_no_matrix_over_the_field(tmp_path, array, cause):
    numpy.save(tmp_path / "m.npy", array)
    with pytest.raises(ValueError, match=cause):
        covrad.read(tmp_path / "m.npy", role="generator")


@pytest.mark.parametrize("save", [numpy.savez, numpy.savez_compressed])
def test_no_damaged_archive_is_read_as_another_code(save, tmp_path):
    path = tmp_path / "code.npz"
    save(path, G=[[1] * 6], q=3)
    whole = path.read_bytes()
    for length in range(len(whole)):
        path.write_bytes(whole[:length])
        with pytest.raises(ValueError):
            covrad.read(path)
    for place in range(len(whole)):
        path.write_bytes(whole[:place] + bytes([whole[place] ^ 0x11]) + whole[place + 1 :])
        try:
            code = covrad.read(path)
        except ValueError:
            continue
        assert code == covrad.LinearCode([[1] * 6], q=3), place


@pytest.mark.parametrize("save", ["savez", "savez_compressed"])
def test_an_archive_that_was_written_to_a_pipe(save, tmp_path):
    source = f"import sys, numpy; numpy.{save}(sys.stdout.buffer, G=[[1] * 6], q=3)"
    (tmp_path / "code.npz").write_bytes(subprocess.check_output([sys.executable, "-c", source]))
    assert covrad.read(tmp_path / "code.npz").covering_radius() == 4
