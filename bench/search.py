"""How soon the search reaches given lengths. The engine itself knows none of them."""

import contextlib
import json
import math
import time
from pathlib import Path

import covrad
from bench.cases import Case
from bench.measure import check, duration, row, table

_SEEDS = 5
_CODES = Path(__file__).parents[1] / "data" / "short-codes.jsonl"

# For each field, the largest redundancy for the radii 2, 3 and 4.
_LARGEST_REDUNDANCY = {2: (24, 27, 28), 3: (13, 14, 14), 4: (10, 11, 9), 5: (9, 9, 8)}

# The field, the radius, the redundancy, the length to reach, and the seconds allowed.
_TARGETS = (
    *((2, 2, r, n, 10) for r, n in ((7, 19), (8, 26), (9, 39), (11, 79), (12, 110))),
    (2, 2, 10, 51, 60),
    *((2, 3, r, n, 10) for r, n in ((9, 18), (11, 23), (12, 37), (14, 60))),
    (2, 3, 13, 49, 60),
    (2, 3, 15, 84, 60),
    *((2, 4, r, n, 10) for r, n in ((11, 19), (12, 23), (13, 25))),
    *((3, 2, r, n, 10) for r, n in ((5, 11), (6, 22), (7, 40), (8, 76))),
    (4, 2, 4, 9, 10),
    (4, 3, 5, 9, 10),
    (5, 3, 5, 10, 10),
    (31, 2, 3, 14, 10),
    (2, 2, 10, 50, 600),
    (2, 2, 12, 107, 600),
    (2, 3, 15, 75, 600),
)

# These need lifts.
_LONG_TARGETS = (
    *((2, 2, r, n, 120) for r, n in ((16, 415), (17, 639), (18, 815), (19, 1279), (20, 1631))),
    *((2, 2, r, n, 120) for r, n in ((21, 2559), (22, 3325), (24, 6653), (26, 13070))),
    (2, 2, 28, 26111, 120),
    *((2, 3, r, n, 120) for r, n in ((21, 303), (24, 618), (26, 817))),
    (2, 4, 31, 689, 120),
)


def targets(_: list[Case]) -> None:
    table(
        "The search", "q", "R", "r", "length", "allowed", f"seeds of {_SEEDS}", "median", "fourth"
    )
    for q, radius, r, length, allowed in _TARGETS + _LONG_TARGETS:
        times = []
        for seed in range(_SEEDS):
            start = time.perf_counter()
            with contextlib.suppress(covrad.TooLargeError):
                code = covrad.search(r, radius, q, seconds=allowed, length=length, seed=seed)
                times.append(time.perf_counter() - start)
                check((code.n - code.k, code.covering_radius() <= radius), (r, True))
        cells = [*map(duration, sorted(times)), *["missed"] * _SEEDS]
        row([q, radius, r, length, f"{allowed} s", len(times), cells[2], cells[3]])


def _line(name: str, code: covrad.LinearCode) -> str:
    """A code as the data file holds it: the lowest base-q digit of a column is its first entry."""
    rows = code.parity_check_matrix()
    columns = [sum(x * code.q**i for i, x in enumerate(each)) for each in zip(*rows, strict=True)]
    modulus = {"modulus": [1, 1, 1]} if code.q == 4 else {}
    field = {"q": code.q} | modulus
    record = {"name": name, "n": code.n, "k": code.k} | field | {"columns": columns}
    return json.dumps(record, separators=(",", ":")) + "\n"


def improve(_: list[Case]) -> None:
    """Searches on from each code of the data file, which it rewrites. Each run has a new seed."""
    names = [json.loads(line)["name"] for line in _CODES.read_text().splitlines()]
    known = dict(zip(names, covrad.read_all(_CODES), strict=True))
    table("The shortest codes found", "q", "R", "lengths for r = R + 1, R + 2, ...")
    for q, largest in _LARGEST_REDUNDANCY.items():
        for radius, last in enumerate(largest, 2):
            lengths = []
            for r in range(radius + 1, last + 1):
                name = f"q={q} r={r} R={radius}"
                start, seconds = known.get(name), min(30, math.sqrt(q**r) / 20)
                seed = time.time_ns()
                code = covrad.search(r, radius, q, seconds=seconds, start=start, seed=seed)
                if start is None or code.n < start.n:
                    known[name] = code
                    _CODES.write_text("".join(_line(*each) for each in known.items()))
                lengths.append(code.n)
            row([q, radius, ", ".join(map(str, lengths))])
