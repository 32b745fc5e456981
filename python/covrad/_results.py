"""Small results."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, ClassVar


def whole(size: float) -> float:
    """An estimated size as an int, unless it is infinite."""
    return math.ceil(size) if math.isfinite(size) else size


class Record:
    """Lets ``result["name"]`` stand for ``result.name``."""

    __dataclass_fields__: ClassVar[dict[str, Any]]

    def __getitem__(self, name: str) -> Any:
        if name not in self.__dataclass_fields__ or name.startswith("_"):
            raise KeyError(name)
        return getattr(self, name)


@dataclass(frozen=True)
class Bounds(Record):
    """Proved bounds, both inclusive. It unpacks as ``lower, upper``.

    ``quantity`` is what is bounded: "R", or in an error also "d", "distance" or such as "R_2".
    ``lower_name`` and ``upper_name`` say which theorem gives each. ``witness`` is a word at exactly
    the distance ``lower`` from the code, or None if none was found. It is no part of equality.

    >>> bounds = covrad.LinearCode([[1, 1, 1]]).covering_radius_bounds()
    >>> bounds.lower, bounds.upper
    (1, 1)
    """

    lower: int
    upper: int
    lower_name: str
    upper_name: str
    witness: Any = field(default=None, repr=False, compare=False)
    quantity: str = field(default="R", repr=False)

    def __iter__(self) -> Iterator[int]:
        return iter((self.lower, self.upper))

    def __getitem__(self, key: str | int) -> Any:
        return super().__getitem__(key) if isinstance(key, str) else tuple(self)[key]

    def __str__(self) -> str:
        names = f"{self.lower_name}, {self.upper_name}"
        return f"{self.lower} <= {self.quantity} <= {self.upper} ({names})"


@dataclass(frozen=True)
class Plan(Record):
    """How the covering radius would be computed.

    ``memory`` is in bytes and ``seconds`` is rough. ``slabs`` is 1 if the whole table is held at
    once. ``feasible`` is false if the work would be refused, and then the sizes may be infinite.
    ``group_order`` is the order of the group of automorphisms that it uses, and 1 if it uses none.

    >>> plan = covrad.LinearCode([[1, 1, 1, 1]]).plan("sweep")
    >>> plan.algorithm, plan.slabs, plan.feasible
    ('sweep', 1, True)
    """

    algorithm: str
    memory: float
    seconds: float
    slabs: float
    feasible: bool
    _text: str = field(repr=False, compare=False)
    group_order: int = 1

    def __str__(self) -> str:
        return self._text


def bounds_from_engine(found: dict[str, Any]) -> Bounds:
    numbers = found["lower"], found["upper"], found["lowerName"], found["upperName"]
    return Bounds(*numbers, found["witness"] and list(found["witness"]), found["quantity"])


def plan_from_engine(found: list[Any]) -> Plan:
    plan, text = found
    sizes = whole(plan["bytes"]), plan["seconds"], whole(plan["slabs"])
    return Plan(plan["algorithm"], *sizes, plan["feasible"], text, plan["groupOrder"])
