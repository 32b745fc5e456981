"""Tabulates n, k, d and R of the binary cyclic codes of odd length, one from each multiplier class.

Usage: python cyclic_table.py [LONGEST [SECONDS]]. A number that takes longer than SECONDS is shown
by its proved bounds, and such a radius also by the seconds at which it is planned.
"""

import sys
from collections.abc import Callable

import covrad


def within(question: Callable[..., int], seconds: float) -> str:
    try:
        return str(question(seconds=seconds, progress=False))
    except covrad.TooLargeError as error:
        return f"{error.bounds.lower}..{error.bounds.upper}" if error.bounds else "?"


def row(code: covrad.LinearCode, seconds: float) -> str:
    d = within(code.minimum_distance, seconds) if code.k else "-"
    radius = within(code.covering_radius, seconds)
    planned = "" if radius.isdigit() else f"{code.plan(progress=False).seconds:.2g}"
    return f"{code.n}\t{code.k}\t{d}\t{radius}\t{planned}\t{code.zeros}"


def main(longest: str = "63", seconds: str = "2") -> None:
    print("n\tk\td\tR\tplanned\tzeros")
    for n in range(1, int(longest) + 1, 2):
        for code in covrad.codes.cyclic_codes(n):
            print(row(code, float(seconds)), flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
