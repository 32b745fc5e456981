"""Weight distributions that a group brings within reach, and the low weights alone."""

from collections.abc import Callable
from functools import partial

import covrad
from bench import families
from bench.cases import Case, code_of, random_binary
from bench.measure import Warm, check, duration, fresh, once, row, table


def groups(_: list[Case]) -> None:
    """Each is checked by its lightest words, and by its total."""
    table("Weights under a group", "code", "d", "words of weight d", "first call", "warm")
    for name, case, distance, lightest in (
        ("RM(3,7)", families.reed_muller(3, 7), 16, 94488),
        ("RM(2,10)", families.reed_muller(2, 10), 256, 697004),
        ("RM(3,8)", families.reed_muller(3, 8), 32, 777240),
        ("RM(4,8)", families.reed_muller(4, 8), 16, 3212592),
        ("BCH [127,78]", families.bch(7, 7), 15, 48387),
    ):
        found = fresh(case, "weight_distribution", calls=2)
        check(found["answer"][: distance + 1], [1, *[0] * (distance - 1), lightest])
        check(sum(found["answer"]), 2 ** code_of(case).k)
        times = [found["times"][0], Warm(min(found["times"]), 2)]
        row([name, distance, lightest, *map(duration, times)])


def low(_: list[Case]) -> None:
    """Every call takes a new code, since a code remembers its distance."""
    table("The low weights alone", "code", "up to", "warm", "compared with", "warm", "ratio")
    crc = families.case_of(covrad.codes.crc(0x11021, 12144))
    dual = code_of(crc).dual()
    for name, case, up_to, other, compared in (
        ("CRC-16, length 12,144", crc, 8, "its dual", lambda _: dual.weight_distribution()),
        ("random [120,60]", random_binary(120, 60), None, "d", covrad.LinearCode.minimum_distance),
    ):
        distance = code_of(case).minimum_distance()
        weight = up_to or distance
        counts = code_of(case).weight_distribution(up_to=weight)
        check(next(w for w in range(1, weight + 1) if counts[w]), distance)
        expected = compared(code_of(case))
        ours = _best(partial(covrad.LinearCode.weight_distribution, up_to=weight), case, counts)
        theirs = _best(compared, case, expected)
        row([name, weight, duration(ours), other, duration(theirs), f"{ours / theirs:.2f}"])


def _best(question: Callable[[covrad.LinearCode], object], case: Case, expected: object) -> Warm:
    return Warm(min(once(partial(question, code_of(case)), expected) for _ in range(8)), 8)
