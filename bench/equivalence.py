"""Equivalence of hard codes and of many codes, and Sage's canonical forms beside it."""

import json
import random
import time
from collections.abc import Callable, Iterator
from functools import partial
from itertools import product

import covrad
from bench.cases import Case
from bench.measure import duration, once, output, row, table


def _random(n: int, k: int, q: int, seed: int = 0) -> covrad.LinearCode:
    rng = random.Random(seed)
    return covrad.LinearCode([rng.choices(range(q), k=n) for _ in range(k)], q=q)


def _shuffled(code: covrad.LinearCode, seed: int) -> covrad.LinearCode:
    order = random.Random(seed).sample(range(code.n), code.n)
    return covrad.LinearCode(
        [[word[j] for j in order] for word in code.generator_matrix()], q=code.q
    )


def _powers(exponent: int) -> Iterator[tuple[int, int]]:
    """Each x of GF(256), with that power of it."""
    exps = [1]
    while len(exps) < 255:
        exps.append(exps[-1] << 1 ^ (0x11D if exps[-1] >= 128 else 0))
    yield 0, 0
    yield from ((x, exps[log * exponent % 255]) for log, x in enumerate(exps))


def _apn(exponent: int) -> covrad.LinearCode:
    columns = [1 << 16 | y << 8 | x for x, y in _powers(exponent)]
    return covrad.LinearCode([[column >> i & 1 for column in columns] for i in range(17)])


def _hyperoval(exponent: int) -> covrad.LinearCode:
    columns = [*((1, x, y) for x, y in _powers(exponent)), (0, 1, 0), (0, 0, 1)]
    return covrad.LinearCode(list(zip(*columns, strict=True)), q=256)


def _residues(p: int, q: int = 2) -> covrad.LinearCode:
    return covrad.codes.cyclic(p, zeros=sorted({i * i % p for i in range(1, p)}), q=q).extended()


def _times(work: Callable[[], object], expected: object) -> list[str]:
    """Results are not kept, so the second call does all the work again."""
    return [duration(once(work, expected)) for _ in range(2)]


def hard(_: list[Case]) -> None:
    table("Equivalence, with shuffled positions", "codes", "classes", "first call", "second")
    rng = random.Random(0)
    many = [[rng.choices(range(2), k=24) for _ in range(12)] for _ in range(5000)]
    many += [[word[::-1] for word in rows] for rows in many]
    times = _times(lambda: len(covrad.equivalence_classes(many)), 5000)
    row(["10,000 random binary [24,12]", 5000, *times])
    for name, codes in (
        ("random binary [1000,500]", [_random(1000, 500, 2)]),
        ("random [40,20] over GF(5)", [_random(40, 20, 5)]),
        ("extended QR [32,16] and RM(2,5)", [_residues(31), covrad.codes.reed_muller(2, 5)]),
        ("extended QR [48,24]", [_residues(47)]),
        ("extended QR [80,40]", [_residues(79)]),
        ("APN x^3, x^9 and x^57 in 8 variables", [_apn(3), _apn(9), _apn(57)]),
        ("hyperovals t^2 and t^8 over GF(256)", [_hyperoval(2), _hyperoval(8)]),
        ("RS [200,32] over GF(256)", [covrad.codes.reed_solomon(200, 32, 256)]),
        ("RM(4,9)", [covrad.codes.reed_muller(4, 9)]),
    ):
        twice = [_shuffled(code, seed) for code, seed in product(codes, range(2))]
        expected = [[i, i + 1] for i in range(0, len(twice), 2)]
        times = _times(partial(covrad.equivalence_classes, twice), expected)
        row([f"{name}, each twice", len(codes), *times])
    oval = partial(_shuffled, _hyperoval(8))
    order = 256 * 255 * 8 * 255
    times = _times(lambda: oval(rng.getrandbits(32)).automorphism_group().order, order)
    row(["the group of the hyperoval t^8", "", *times])


def against_sage(_: list[Case]) -> None:
    table(
        "Equivalence against Sage", "code", "Sage's method", "Sage", "first call", "second", "gain"
    )
    for line in output(["sage", "-python", "-m", "bench.equivalence"], "").splitlines():
        row(json.loads(line))


def _in_sage() -> None:
    import covrad_sage

    covrad.engine_info()
    for name, code, kind in (
        ("random binary [18,9]", _random(18, 9, 2), "semilinear"),
        ("random [14,6] over GF(4)", _random(14, 6, 4), "semilinear"),
        ("random binary [24,12]", _random(24, 12, 2), "permutational"),
        ("random binary [28,14]", _random(28, 14, 2), "permutational"),
    ):
        a, b = (covrad_sage.to_sage(_shuffled(code, seed)) for seed in range(2))
        start = time.perf_counter()
        if kind == "semilinear":
            method = "canonical_representative"
            theirs = a.canonical_representative()[0] == b.canonical_representative()[0]
        else:
            method, theirs = "is_permutation_equivalent", a.is_permutation_equivalent(b)
        sage = time.perf_counter() - start
        ours = [once(partial(covrad_sage.is_equivalent, a, b, kind), theirs) for _ in range(2)]
        cells = [name, f"`{method}`", *map(duration, [sage, *ours]), f"{sage / ours[1]:.0f}x"]
        print(json.dumps(cells), flush=True)


if __name__ == "__main__":
    _in_sage()
