"""Distances of words: nonlinearities, batches, and a long code's minimum distance."""

from functools import partial

import numpy
from numpy.typing import NDArray

import covrad
from bench import families
from bench.cases import Case, code_of, random_code
from bench.measure import Warm, check, duration, fresh, race, row, table

_CUBICS = {
    8: (84, "123 145 246 357 478 258 368"),
    9: (196, "123 456 147 257 348 268 278 359 169 569 789"),
}


def _truth_table(m: int, form: str) -> list[int]:
    monomials = [sum(1 << int(i) - 1 for i in term) for term in form.split()]
    return [sum(x & monomial == monomial for monomial in monomials) % 2 for x in range(1 << m)]


def _inverse_trace(m: int, modulus: int) -> list[int]:
    """Tr(1/x), where x itself is primitive for the modulus."""
    powers = [1]
    for _ in range(2**m - 2):
        powers.append(powers[-1] << 1 ^ (modulus if powers[-1] >> m - 1 else 0))
    values = [0] * 2**m
    for exponent, element in enumerate(powers):
        for i in range(m):
            values[element] ^= powers[(-exponent << i) % len(powers)]
    return values


def nonlinearity(_: list[Case]) -> None:
    table("Second-order nonlinearity", "function", "distance", "first call", "warm")
    functions = [
        ("trace of the inverse, 7 variables", 7, _inverse_trace(7, 0x83), 36),
        ("the same, 8 variables", 8, _inverse_trace(8, 0x11D), 82),
    ]
    for m, (distance, form) in _CUBICS.items():
        functions.append((f"a cubic form, {m} variables", m, _truth_table(m, form), distance))
    for name, m, word, distance in functions:
        calls = 2 if m > 8 else 10
        found = fresh(families.reed_muller(2, m), f"code.distance({word})", calls=calls)
        check(found["answer"], distance)
        row([name, distance, *map(duration, (found["times"][0], Warm(min(found["times"]), calls)))])


def _by_walsh(words: NDArray[numpy.uint8]) -> int:
    """The sum of the distances to RM(1,m). Each butterfly takes a few thousand words at once."""
    total = 0
    n = words.shape[1]
    for start in range(0, len(words), 2048):
        spectra = numpy.ascontiguousarray(1 - 2 * words[start : start + 2048].T.astype(numpy.int16))
        for bit in range(n.bit_length() - 1):
            pairs = spectra.reshape(n >> bit + 1, 2, -1)
            difference = pairs[:, 0] - pairs[:, 1]
            pairs[:, 0] += pairs[:, 1]
            pairs[:, 1] = difference
        total += int((n - numpy.abs(spectra).max(axis=0)).sum()) // 2
    return total


def _total(code: covrad.LinearCode, words: NDArray[numpy.uint8]) -> int:
    return int(numpy.sum(code.distance(words)))


def batches(_: list[Case]) -> None:
    random = numpy.random.default_rng(1)
    table("Distances of 50,000 words to RM(1,m)", "m", "NumPy", "covrad", "gain")
    for m in range(6, 10):
        words = random.integers(0, 2, (50_000, 1 << m), dtype=numpy.uint8)
        works = [partial(_by_walsh, words), partial(_total, covrad.codes.reed_muller(1, m), words)]
        theirs, ours = race(works, _by_walsh(words))
        row([m, duration(theirs), duration(ours), f"{theirs / ours:.1f}x"])


def long_code(_: list[Case]) -> None:
    table("Minimum distance of a long code, on one thread", "code", "d", "warm")
    code = code_of(random_code(2, 260, 35))
    distance = code.minimum_distance()
    [ours] = race([partial(code.minimum_distance, threads=1)], distance)
    row(["random [260,35]", distance, duration(ours)])
