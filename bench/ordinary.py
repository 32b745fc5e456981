"""The covering radius of random codes, which have no group to help."""

from bench.cases import Case, code_of, random_code
from bench.measure import check, duration, fresh, row, table

_CODES = (
    *((2, 72, 36), (2, 80, 40), (2, 56, 20), (2, 128, 96), (3, 44, 22), (3, 48, 24)),
    *((4, 36, 18), (5, 30, 15), (7, 26, 13), (9, 22, 11)),
)

# Each code is timed again, warm, if it has at most this many cosets up to scalars.
_REPEATED_POINTS = 2**37


def radii(cases: list[Case]) -> None:
    """A case named like ``random-q2-72-36`` takes the place of the seeded code of that size."""
    table(
        "The radius of a random code",
        *("q", "code", "R", "first call", "warm", "a coset on one core", "peak memory"),
    )
    given = {case["name"]: case for case in cases}
    for q, n, k in _CODES:
        case = given.get(f"random-q{q}-{n}-{k}") or random_code(q, n, k)
        points = (q ** (n - k) - 1) // (q - 1)
        found = fresh(case, "deep_hole", calls=1 if points > _REPEATED_POINTS else 4, threads=2)
        radius = sum(symbol != 0 for symbol in found["answer"])
        check(radius, case.get("covering_radius", radius))
        check(code_of(case).distance(found["answer"]), radius)
        best = min(found["times"])
        times = [duration(found["times"][0]), duration(best), f"{2 * best / points * 1e9:.3f} ns"]
        row([q, f"[{n},{k}]", radius, *times, f"{found['peak'] / 2**20:.0f} MiB"])
