"""Many small things to ask, against what a user would do without covrad."""

import json
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import numpy

import covrad
from bench.cases import Case
from bench.measure import check, duration, output, row, table

_HERE = Path(__file__).parent
_WORDS = 10**6


def timed(work: Callable[[], Any], calls: int = 3) -> tuple[Any, float, float]:
    """The answer, the first call's time, and the best of that many."""
    times = []
    for _ in range(calls):
        answer = None  # The last one's memory is free before the next is made.
        start = time.perf_counter()
        answer = work()
        times.append(time.perf_counter() - start)
    return answer, times[0], min(times)


def _report(work: str, first: float, best: float, other: str, theirs: float) -> None:
    row([work, duration(first), duration(best), other, duration(theirs), f"{theirs / best:.1f}"])


def _decode_by_numpy(checks: Any, leaders: Any, q: int, words: Any) -> Any:
    """A syndrome table, with the product in floating point, where NumPy has BLAS."""
    syndromes = (words.astype(numpy.float32) @ checks.T.astype(numpy.float32)).astype(numpy.uint8)
    digits = syndromes & 1 if q == 2 else syndromes % q
    places = (digits.astype(numpy.float32) @ q ** numpy.arange(len(checks), dtype="f4")).astype(int)
    return words ^ leaders[places] if q == 2 else (words + (q - leaders)[places]) % q


def _decoding(random: numpy.random.Generator) -> None:
    for code in (
        covrad.codes.bch(15, 3),
        covrad.codes.bch(23, 5),
        covrad.codes.cyclic(11, zeros=[1], q=3),
    ):
        q, r = code.q, code.n - code.k
        words = random.integers(0, q, (_WORDS, code.n), dtype=numpy.uint8)
        with code.coset_table() as cosets:
            leaders = cosets.leader(numpy.arange(q**r)[:, None] // q ** numpy.arange(r) % q)
            ours, first, best = timed(partial(cosets.decode, words))
        # These codes are perfect, so a word has one nearest codeword.
        checks = numpy.array(code.parity_check_matrix())
        expected, _, theirs = timed(partial(_decode_by_numpy, checks, leaders, q, words))
        check(numpy.array_equal(ours, expected), True)
        work = f"decode 10^6 words, [{code.n},{code.k}] over GF({q})"
        _report(work, first, best, "NumPy syndrome table", theirs)
    checks = random.integers(0, 2, (24, 152))
    words = random.integers(0, 2, (_WORDS, 152), dtype=numpy.uint8)
    with covrad.LinearCode(parity_check=checks).coset_table() as cosets:
        ours, first, best = timed(partial(cosets.decode, words))
        check((ours[::100] @ checks.T % 2).any(), False)
        check((ours != words)[::100].sum(axis=1).tolist(), cosets.distance(words[::100]).tolist())
    del ours
    extra = output([sys.executable, "-c", "from bench import bulk; bulk._memory()"], "").strip()
    row([f"decode 10^6 words, [152,128]; {extra}", duration(first), duration(best), "", "", ""])


def _resident(process: object, field: str) -> int:
    """In MiB."""
    return int(Path(f"/proc/{process}/status").read_text().split(field)[1].split()[0]) >> 10


def _memory() -> None:
    """Prints by how much decoding raises the peak of a new process and of its engine."""
    random = numpy.random.default_rng(32)
    cosets = covrad.LinearCode(parity_check=random.integers(0, 2, (24, 152))).coset_table()
    words = random.integers(0, 2, (_WORDS, 152), dtype=numpy.uint8)
    processes = "self", covrad.engine_info()["pid"]
    before = [_resident(process, "VmRSS:") for process in processes]
    result = cosets.decode(words).nbytes >> 20
    python, engine = (_resident(p, "VmHWM:") - b for p, b in zip(processes, before, strict=True))
    print(f"beyond the {result} MiB result, {python - result} in Python and {engine} in the engine")


def _walsh(words: Any) -> Any:
    count, n = words.shape
    values = 1 - 2 * words.T.astype(numpy.int16, order="C")
    for half in 2 ** numpy.arange(n.bit_length() - 1):
        low, high = values.reshape(-1, 2, half * count).swapaxes(0, 1)
        low += high
        high *= -2
        high += low
    return (n - numpy.abs(values).max(axis=0)) // 2


def _nonlinearity(random: numpy.random.Generator) -> None:
    for m in range(6, 10):
        words = random.integers(0, 2, (2**23 >> m, 2**m), dtype=numpy.uint8)
        ours, first, best = timed(partial(covrad.codes.reed_muller(1, m).distance, words), 12)
        expected, _, theirs = timed(partial(_walsh, words), 12)
        check(ours.tolist(), expected.tolist())
        _report(
            f"distance of {len(words)} words to RM(1,{m})",
            first,
            best,
            "NumPy Walsh transform",
            theirs,
        )


def _radii(random: numpy.random.Generator) -> None:
    matrices = random.integers(0, 2, (50_000, 20, 30), dtype=numpy.uint8)
    ours, first, best = timed(lambda: list(covrad.covering_radii(matrices)), 5)
    with tempfile.TemporaryDirectory() as directory:
        program = f"{directory}/radii"
        output(["g++", "-O3", "-march=native", "-o", program, str(_HERE / "radii.cpp")], "")
        given = "{} {} {}\n".format(*matrices.shape).encode() + matrices.tobytes()
        seconds, *radii = subprocess.check_output(program, input=given).split()
    check(ours, list(map(int, radii)))
    _report("radii of 50,000 binary [30,20] codes", first, best, "C++, one core", float(seconds))


def _columns(title: str) -> None:
    table(title, "work", "first call", "warm", "alternative", "its time", "ratio")


def arrays(_: list[Case]) -> None:
    _columns("Arrays and batches")
    for section in _decoding, _radii, _nonlinearity:
        section(numpy.random.default_rng(32))


def sage(_: list[Case]) -> None:
    _columns("Small calls from Sage")
    for line in output(["sage", "-python", "-m", "bench.bulk"], "").splitlines():
        _report(*json.loads(line))


def _in_sage() -> None:
    from sage.all import GF, LinearCode, codes, identity_matrix, random_matrix, set_random_seed

    import covrad_sage

    def compare(work: str, ours: Callable[[], Any], other: str, theirs: Callable[[], Any]) -> None:
        answer, first, best = timed(ours, 6)
        expected, _, seconds = timed(theirs)
        check(answer, expected)
        print(json.dumps([work, first, best, other, seconds]))

    set_random_seed(32)
    covrad.engine_info()
    # Both sides cache, so each call is given codes that are new to it.
    matrices = [random_matrix(GF(2), 8, 20) for _ in range(500)]
    fresh = [[LinearCode(matrix) for matrix in matrices] for _ in range(18)]

    def by_sage() -> list[Any]:
        return [code.weight_distribution() for code in fresh.pop()]

    work = "weights of 500 binary [20,8] codes"
    compare(
        f"{work}, a call each",
        lambda: list(map(covrad_sage.weight_distribution, fresh.pop())),
        "Sage's own",
        by_sage,
    )
    compare(
        f"{work}, in a batch",
        lambda: list(covrad_sage.ask_each("weight_distribution", fresh.pop())),
        "Sage's own",
        by_sage,
    )
    covrad_sage.install()
    code = LinearCode(codes.GolayCode(GF(2), extended=False))
    words = [code.ambient_space().random_element() for _ in range(3000)]
    ours, theirs = (
        partial(map, code.decoder(name).decode_to_code, words)
        for name in ("CosetTable", "Syndrome")
    )
    compare(
        "decode 3,000 words of Golay's code, a call each",
        lambda: list(ours()),
        "Sage's Syndrome decoder",
        lambda: list(theirs()),
    )
    long = LinearCode(identity_matrix(GF(2), 2000).augment(random_matrix(GF(2), 2000, 20)))
    compare(
        "from_sage of a [2020,2000] code, and its radius",
        lambda: covrad_sage.from_sage(long).covering_radius(),
        "the radius alone",
        covrad_sage.from_sage(long).covering_radius,
    )


if __name__ == "__main__":
    _in_sage()
