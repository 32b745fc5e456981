"""The search for short codes, from Python and from the command, and the codes that it has found."""

import json
import re
import signal
import subprocess
import sys

import numpy as np
import psutil
import pytest
from covrad_testing import ROOT, eventually

import covrad

COMMAND = [sys.executable, "-m", "covrad", "search"]


def test_the_code_comes_with_its_group_and_each_length_is_shown():
    lengths = []
    code = covrad.search(9, 2, length=39, progress=lengths.append)
    assert (code.n, code.k, code.covering_radius("sweep")) == (39, 30, 2)
    assert lengths == sorted(set(lengths), reverse=True) and lengths[-1] == 39
    assert code == covrad.search(9, 2, length=39, threads=1)
    assert code._definition.automorphisms


def test_an_interrupt_carries_the_best_code():
    def interrupt(length):
        if length < 60:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt) as stopped:
        covrad.search(10, 2, progress=interrupt)
    assert stopped.value.best.n < 60 and stopped.value.best.covering_radius() == 2


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ({"redundancy": 0}, "redundancy"),
        ({"radius": -1}, "radius"),
        ({"q": 6}, "6"),
        ({"seconds": float("nan")}, "seconds"),
        ({"start": [[1, 1]]}, "start"),
    ],
)
def test_a_bad_argument_is_named(arguments, cause):
    with pytest.raises(ValueError, match=cause):
        covrad.search(**{"redundancy": 5, "radius": 2} | arguments)


@pytest.mark.parametrize("form", ["rows", "json", "sage", "gap", "magma"])
def test_the_command_prints_a_code_that_reads_back(form):
    options = ["--redundancy", "4", "--radius", "2", "-q", "4", "--length", "9", "--to", form]
    code = covrad.parse(subprocess.check_output([*COMMAND, *options], text=True))
    assert code == covrad.search(4, 2, 4, length=9)


def test_the_command_prints_its_best_code_at_ctrl_c():
    def busy():
        family = psutil.Process(process.pid).children(recursive=True)
        return sum(each.cpu_times().user for each in [psutil.Process(process.pid), *family]) > 5

    with subprocess.Popen(
        [*COMMAND, "--redundancy", "12", "--radius", "3", "--seconds", "600"],
        stdout=subprocess.PIPE,
        text=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        eventually(busy, 120)
        process.send_signal(signal.SIGINT)
        code = covrad.parse(process.communicate()[0])
    assert code.n <= 45 and code.n - code.k == 12 and code.covering_radius() == 3


def verified_radii(lines):
    """What the verifier in examples/ prints for each code."""
    verifier = [sys.executable, ROOT / "examples/verify_covering.py"]
    printed = subprocess.check_output(verifier, input=lines, text=True)
    return [int(line.split()[-1]) for line in printed.splitlines()]


def test_the_verifier_reads_the_output_of_the_command():
    options = ["--redundancy", "5", "--radius", "2", "-q", "9", "--length", "80", "--json"]
    assert verified_radii(subprocess.check_output([*COMMAND, *options], text=True)) == [2]


@pytest.mark.parametrize(
    ("q", "modulus", "r"),
    [(2, None, 9), (3, None, 6), (4, [1, 1, 1], 5), (8, [1, 0, 1, 1], 4), (9, [1, 0, 1], 3)],
)
def test_the_verifier_agrees_with_the_engine_on_other_radii(q, modulus, r):
    random = np.random.default_rng(q)
    field = {"q": q} | ({"modulus": modulus} if modulus else {})
    lines, radii = [], []
    for k in (1, r, 3 * r, 12 * r):
        checks = np.hstack([np.eye(r, dtype=int), random.integers(0, q, (r, k))]).tolist()
        lines.append(json.dumps(field | {"n": r + k, "k": k, "parity_check": checks}))
        radii.append(covrad.LinearCode(parity_check=checks, **field).covering_radius())
    assert verified_radii("\n".join(lines)) == radii and len(set(radii)) > 1


def test_the_short_codes_cover_and_are_those_of_the_manual():
    path = ROOT / "data/short-codes.jsonl"
    lengths, small = {}, {}
    for line, code in zip(path.read_text().splitlines(), covrad.read_all(path), strict=True):
        q, r, radius = map(int, re.findall(r"\d+", json.loads(line)["name"]))
        assert (code.q, code.n - code.k) == (q, r)
        if q**r <= 2**24:
            small[line] = radius
        else:
            assert code.covers(radius)
        lengths.setdefault((q, radius), []).append(str(code.n))
    assert verified_radii("\n".join(small)) == list(small.values())
    manual = (ROOT / "docs/search.md").read_text()
    assert len(lengths) == 12
    for (q, radius), listed in lengths.items():
        assert f"| {q} | {radius} | {', '.join(listed)} |" in manual


def test_a_length_that_is_not_reached_is_an_error_with_the_best_code():
    with pytest.raises(covrad.TooLargeError, match="length 30 was not reached") as caught:
        covrad.search(12, 3, length=30, seconds=0.2)
    assert caught.value.best.n > 30 and caught.value.best.covers(3)
    with pytest.raises(ValueError, match="sphere-covering"):
        covrad.search(12, 3, length=29)
    options = ["--redundancy", "12", "--radius", "3", "--length", "30", "--seconds", "0.2"]
    command = [sys.executable, "-m", "covrad", "search", *options]
    done = subprocess.run(command, capture_output=True, text=True)
    assert done.returncode == 3 and covrad.parse(done.stdout).covers(3)
