"""Finds covering radii with NumPy alone, by marking the sums of columns. It does not use covrad.

    covrad search --redundancy 18 --radius 2 --length 815 --json | python verify_covering.py

Each line of input is one code in JSON, with `parity_check` as rows or with integer `columns`.
"""

import json
import sys

import numpy as np


def covering_radius(code):
    """The least R such that each of the q^(n - k) syndromes is a sum of R multiples of columns."""
    q, r = code["q"], code["n"] - code["k"]
    p = next(d for d in range(2, q + 1) if q % d == 0)
    modulus = np.array(code.get("modulus", [0, 1]))
    m = len(modulus) - 1
    columns = np.array(code.get("columns") or q ** np.arange(r) @ np.array(code["parity_check"]))
    if p**m != q or len(columns) != code["n"] or not all((columns >= 0) & (columns < q**r)):
        raise ValueError("the columns do not fit n, k, q and the modulus")
    # A vector is a number whose base-p digits are the coefficients of its r entries.
    places = p ** np.arange(r * m)
    shifts = [(columns[:, None] // places % p).reshape(-1, m)]
    for _ in range(m - 1):
        shifts.append(
            (np.pad(shifts[-1], ((0, 0), (1, 0))) - shifts[-1][:, -1:] * modulus)[:, :m] % p
        )
    scalars = np.arange(1, q)[:, None] // places[:m] % p
    steps = (np.tensordot(scalars, shifts, 1) % p).reshape(-1, r * m)
    half = (r * m + 1) // 2
    halves = np.arange(p**half)[:, None] // places % p
    reached = np.zeros(q**r, dtype=bool)
    reached[0] = True
    for radius in range(r + 1):
        if reached.all():
            return radius
        sums = np.flatnonzero(reached)
        high, low = np.divmod(sums, p**half)
        for step in steps:
            if p == 2:
                reached[sums ^ step @ places] = True
            else:  # Each half of the digits is added through a table.
                lows = (halves + step)[:, :half] % p @ places[:half]
                highs = (np.roll(halves, half, 1) + step)[:, half:] % p @ places[half:]
                reached[highs[high] + lows[low]] = True
    raise ValueError("the columns do not span the syndromes")


if __name__ == "__main__":
    for code in map(json.loads, sys.stdin):
        shape = f"[{code['n']}, {code['k']}] code over GF({code['q']})"
        print(f"{shape}: covering radius {covering_radius(code)}")
