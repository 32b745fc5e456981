"""Checkpoints through Python, with real processes and real kills. These need no Spark."""

import contextlib
import pickle
import subprocess
import sys
import time

import numpy as np
import psutil
import pytest

import covrad

RUN = """
import pickle, sys, covrad
code, question, keywords = pickle.load(sys.stdin.buffer)
print(covrad.engine_info()["pid"], flush=True)
getattr(code, question)(**keywords)
"""


def random_code(n, k, q=2):
    return covrad.LinearCode(np.random.default_rng(3).integers(0, q, (k, n)), q=q)


@contextlib.contextmanager
def running(code, question, keywords):
    """Another Python and its engine, once they have recorded a further slab. Both are killed."""
    path = keywords["checkpoint"]
    size = max(path.stat().st_size if path.exists() else 0, 200)
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", RUN], **pipes) as python:
        try:
            pickle.dump((code, question, keywords), python.stdin)
            python.stdin.flush()
            engine = psutil.Process(int(python.stdout.readline()))
            while not path.exists() or path.stat().st_size <= size:
                assert python.poll() is None
                time.sleep(0.002)
            yield engine
            engine.kill()
        finally:
            python.kill()


def records(content):
    """The whole records of a file, as docs/checkpoint-format.md frames them."""
    found, at = [], 65
    while at + (size := 13 + int.from_bytes(content[at + 1 : at + 5], "big")) <= len(content):
        found.append(content[at : at + size])
        at += size
    return found


@pytest.mark.parametrize(
    ("shape", "question", "keywords"),
    [
        ((40, 12), "coset_leader_distribution", {"algorithm": "seeded", "memory": "128k"}),
        ((60, 46, 3), "coset_leader_distribution", {"algorithm": "folded", "memory": "1m"}),
        ((70, 30), "weight_distribution", {}),
    ],
)
def test_a_run_that_is_killed_twice_resumes(tmp_path, shape, question, keywords):
    code, path = random_code(*shape), tmp_path / "run.ckpt"
    expected = getattr(code, question)(**keywords | {"memory": "16m"})
    keywords = keywords | {"checkpoint": path}
    kept = []
    for _ in range(2):
        with running(code, question, keywords):
            pass
        now = records(path.read_bytes())
        assert now[: len(kept)] == kept
        kept = now
    assert getattr(code, question)(**keywords) == expected
    finished = records(path.read_bytes())
    assert finished[: len(kept)] == kept and len(finished) > len(kept)
    sections = [record[9:-4] for record in finished if record.startswith(b"S")]
    assert len(sections) == len({body[: 1 + body[0]] for body in sections})


def test_a_file_in_use_by_another_process_is_refused(tmp_path):
    code = random_code(42, 10)
    keywords = {"algorithm": "seeded", "memory": "64k", "checkpoint": tmp_path / "run.ckpt"}
    with running(code, "coset_leader_distribution", keywords) as engine:
        engine.suspend()
        try:
            with pytest.raises(ValueError, match="in use by another run"):
                code.covering_radius(**keywords)
        finally:
            engine.resume()


def test_a_file_serves_its_own_code_from_any_matrix_and_no_other(tmp_path, reference):
    case, path = reference["random-q4-0"], tmp_path / "run.ckpt"
    code = case["code"]
    assert code.covering_radius(checkpoint=path) == case["covering_radius"]
    content = path.read_bytes()

    same = covrad.LinearCode(code.generator_matrix()[::-1], q=4)
    assert same.covering_radius(checkpoint=str(path)) == case["covering_radius"]
    with pytest.raises(ValueError, match="another code"):
        reference["random-q4-1"]["code"].covering_radius(checkpoint=path)
    assert path.read_bytes() == content

    path.write_bytes(content[:-1])
    with pytest.raises(ValueError, match="damaged"):
        code.covering_radius(checkpoint=path)
    assert path.read_bytes() == content[:-1]


def test_a_refused_computation_leaves_no_file(tmp_path):
    with pytest.raises(covrad.TooLargeError):
        random_code(200, 100).weight_distribution(checkpoint=tmp_path / "run.ckpt")
    assert not list(tmp_path.iterdir())
