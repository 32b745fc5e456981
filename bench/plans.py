"""How near the planned times come to the true ones, on seeded codes of many families."""

import math
import random
import time
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress

import covrad
from bench import families
from bench.cases import Case, code_of, random_code
from bench.measure import duration, row, table

# The table of step times was set on the codes of other seeds.
_SEED = 2027
_CODES = 200
_LEAST_SECONDS = 0.1
_LONGEST_PLAN = 1.5
_GIVE_UP_SECONDS = 6
_FIELDS = (2, 2, 2, 2, 3, 3, 4, 5, 7, 8, 9, 11, 13, 16, 25, 32)


def _draw(draw: random.Random) -> tuple[str, covrad.LinearCode]:
    """A code and the name of its family. Arguments that give none raise ValueError."""
    q = draw.choice(_FIELDS)
    r = round(draw.uniform(24, 38) / math.log2(q))
    family = draw.choice(
        ("random", "long", "low rate", "cyclic", "BCH", "quasi-cyclic", "graph", "Reed-Muller")
    )
    if family == "random":
        n = round(r * draw.uniform(1.3, 5))
        return family, code_of(random_code(q, n, n - r))
    if family == "long":
        n = round(100 * 100 ** draw.random())
        return family, code_of(random_code(q, n, n - r))
    if family == "low rate":
        k = round(draw.uniform(5, 14) / math.log2(q))
        return family, code_of(random_code(q, draw.randint(30, 90), k))
    if family == "cyclic":
        n = draw.randint(21, 400)
        zeros = draw.sample(range(n), draw.randint(1, 6))
        return family, covrad.codes.cyclic(n, zeros=zeros, q=q)
    if family == "BCH":
        n = q ** max(1, round(draw.uniform(5, 16) / math.log2(q))) - 1
        return family, covrad.codes.bch(n, draw.randint(3, 11), q)
    if family == "quasi-cyclic":
        rows = [[draw.choices(range(q), k=r) for _ in range(draw.randint(2, 4))]]
        return family, covrad.codes.quasi_cyclic(r, rows, q).dual()
    if family == "graph":
        p = draw.choice((2, 2, 3, 5))
        vertices = round(draw.uniform(24, 30) / math.log2(p))
        return family, code_of(families.graph(p, vertices, draw.uniform(0.3, 1)))
    m = max(1, round(draw.uniform(5, 10) / math.log2(q)))
    code = covrad.codes.reed_muller(max(0, m * (q - 1) - draw.randint(2, 7)), m, q)
    return family, code.shortened(range(draw.randint(0, 2)))


def timings(seed: int) -> Iterator[tuple[str, covrad.LinearCode, covrad.Plan, float]]:
    """Codes that take long enough, each with its plan and its warm time, which is cut off."""
    draw = random.Random(seed)
    seen = set()
    while True:
        try:
            family, code = _draw(draw)
        except ValueError:
            continue
        bits = min(code.k, code.n - code.k) * math.log2(code.q)
        if bits > 64 or code in seen:
            continue
        seen.add(code)
        plan = code.plan()
        best = math.inf if plan.feasible and plan.seconds < _LONGEST_PLAN else 0
        # The second call is warm, and one that is on time needs no other.
        for _ in range(2):
            if best > max(_LEAST_SECONDS, 1.5 * plan.seconds):
                start = time.perf_counter()
                with suppress(covrad.TooLargeError):
                    code.covering_radius(seconds=_GIVE_UP_SECONDS, progress=False)
                best = min(best, time.perf_counter() - start)
        if best > _LEAST_SECONDS:
            yield family, code, plan, best


def accuracy(_: list[Case]) -> None:
    ratios = defaultdict(list)
    for _number, (_family, _code, plan, seconds) in zip(
        range(_CODES), timings(_SEED), strict=False
    ):
        ratios[plan.algorithm].append(plan.seconds / seconds)
    ratios["all"] = [ratio for own in ratios.values() for ratio in own]
    table("Plans", "method", "codes", "within 3 times", "least plan / time", "greatest")
    for name, own in ratios.items():
        near = sum(1 / 3 <= ratio <= 3 for ratio in own)
        row([name, len(own), near, f"{min(own):.2g}", f"{max(own):.2g}"])
    code = covrad.codes.bch(65535, 5)
    start = time.perf_counter()
    plan = code.plan()
    print(f"\nBCH [65535,65503]: {plan}, found in {duration(time.perf_counter() - start)}.")
