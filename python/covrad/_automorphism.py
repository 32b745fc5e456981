"""Maps of words that keep weights. The engine checks them against a code."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from covrad._arguments import as_integer
from covrad._matrix import as_list, exact_integer
from covrad._results import Record
from covrad._summary import abridge


@dataclass(frozen=True, init=False, repr=False)
class Automorphism:
    """The map with ``image[permutation[j]] = scalars[j] * word[j] ** p**frobenius``.

    ``permutation`` counts positions from 0. ``scalars`` are nonzero elements, written as a matrix's
    entries are, and are all 1 unless given. ``frobenius`` is an integer, and p is the field's
    characteristic. The first two are kept as tuples.

    A map knows no field and no code, so it is checked when a code is given it. Here, only entries
    that are not integers raise ValueError.

    >>> shift = covrad.Automorphism([1, 2, 0])
    >>> shift.permutation, shift.scalars, shift.frobenius
    ((1, 2, 0), (1, 1, 1), 0)
    >>> covrad.LinearCode([[1, 2, 3]], q=4, automorphisms=[shift]).automorphisms()[0]
    Automorphism([1, 2, 0])
    """

    permutation: tuple[int, ...]
    scalars: tuple[int, ...]
    frobenius: int

    def __init__(
        self, permutation: Iterable[int], scalars: Iterable[int] | None = None, frobenius: int = 0
    ) -> None:
        targets = _integers(permutation, "permutation")
        factors = (1,) * len(targets) if scalars is None else _integers(scalars, "scalars")
        power = as_integer(frobenius, "frobenius")
        vars(self).update(permutation=targets, scalars=factors, frobenius=power)

    def _is_permutation(self) -> bool:
        return not self.frobenius and self.scalars == (1,) * len(self.permutation)

    def __repr__(self) -> str:
        rest = "" if self._is_permutation() else f", {list(self.scalars)}, {self.frobenius}"
        return f"Automorphism({list(self.permutation)}{rest})"


@dataclass(frozen=True, repr=False)
class AutomorphismGroup(Record):
    """A group of maps that take a code to itself.

    ``generators`` is a list of Automorphisms. ``order`` is the exact order of the group that they
    generate, with its scalars and field automorphisms. ``complete`` is true only if it is proved
    that the code has no other automorphism.

    >>> covrad.codes.reed_solomon(6, 3, 5).automorphism_group()
    <complete automorphism group of order 480>
    """

    generators: list[Any]
    order: int
    complete: bool

    def __repr__(self) -> str:
        kind = "complete automorphism group" if self.complete else "group of automorphisms"
        doubt = "" if self.complete else ", not proved complete"
        return f"<{kind} of order {abridge(int(self.order))}{doubt}>"


def _integers(values: Any, name: str) -> tuple[int, ...]:
    listed = as_list(values, f"{name} must be a list of integers")
    if set(map(type, listed)) == {int}:
        return tuple(listed)
    numbers = []
    for j, value in enumerate(listed):
        if (number := exact_integer(value)) is None:
            raise ValueError(f"{name}, entry {j}: {value!r} is not an integer")
        numbers.append(number)
    return tuple(numbers)


def gather(maps: Any) -> tuple[Automorphism, ...]:
    """A user's group, or list of maps and bare permutations."""
    if isinstance(maps, AutomorphismGroup):
        maps = maps.generators
    gathered = []
    for i, item in enumerate(as_list(maps, "automorphisms must be a list of maps")):
        try:
            gathered.append(item if isinstance(item, Automorphism) else Automorphism(item))
        except ValueError as error:
            raise ValueError(f"automorphism {i}: {error}") from None
    return tuple(gathered)


def to_engine(maps: Iterable[Automorphism]) -> list[dict[str, object]]:
    return [{"permutation": m.permutation} if m._is_permutation() else vars(m) for m in maps]


def from_engine(described: Iterable[list[Any]]) -> tuple[Automorphism, ...]:
    """The engine's entries are integers, so they are not checked again."""
    maps = []
    for targets, factors, power in described:
        maps.append(made := Automorphism.__new__(Automorphism))
        vars(made).update(permutation=tuple(targets), scalars=tuple(factors), frobenius=power)
    return tuple(maps)
