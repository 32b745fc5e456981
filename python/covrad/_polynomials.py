"""Turns a user's polynomials into text or lists of integers, which the engine reads."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from covrad import _field
from covrad._arguments import as_integer
from covrad._field import Field
from covrad._matrix import as_list, exact_integer


class Polynomials:
    """Converts the polynomials of one call, and keeps the field that they bring, if any."""

    def __init__(self) -> None:
        self._own: Field | None = None

    def convert(self, value: Any, name: str) -> str | int | list[int]:
        if isinstance(value, str):
            return value
        if hasattr(value, "coeffs") and hasattr(value, "field"):  # galois has the highest first.
            value = value.coeffs[::-1]
        elif hasattr(value, "is_monic"):  # Sage has the lowest first.
            value = value.list()
        elif hasattr(value, "coeffs") or hasattr(value, "exponents"):
            raise ValueError(f"{name} must be text, a galois.Poly or coefficients from the lowest")
        elif not isinstance(value, Iterable) and exact_integer(value) is not None:
            return self.element(value, name)
        self._bring(value, name)
        listed = as_list(value, f"{name} must be text or a list of coefficients from the lowest")
        return [self.element(entry, f"each coefficient of {name}") for entry in listed]

    def convert_bits(self, value: Any, name: str) -> str | int | list[int]:
        """The same, where an integer of any size stands for the polynomial of its bits."""
        converted = self.convert(value, name)
        return hex(converted) if isinstance(converted, int) and converted > 1 else converted

    def matrix(self, rows: Any) -> list[list[str | int | list[int]]]:
        expectation = 'rows must be a list of rows of polynomials, as in [["1", "x^2 + x"]]'
        listed = [rows] if isinstance(rows, str) else as_list(rows, expectation)
        if any(isinstance(row, str) for row in listed):
            raise ValueError(expectation)
        return [
            [self.convert(value, f"row {i}, polynomial {j}") for j, value in enumerate(row)]
            for i, row in enumerate(as_list(row, expectation) for row in listed)
        ]

    def element(self, value: Any, name: str) -> int:
        if type(value) is int:
            return value
        self._bring(value, name)
        number = exact_integer(value)
        return as_integer(value if number is None else number, name)

    def _bring(self, value: Any, name: str) -> None:
        own = _field.brought_by(value)
        if own and self._own and own != self._own:
            raise ValueError(f"{name} is over {own}, but an earlier polynomial is over {self._own}")
        self._own = self._own or own

    def field(self, q: int) -> dict[str, object]:
        """The arguments for the field that is brought or stated, if any. The two must agree."""
        if self._own and q is not _field.DEFAULT_Q and q != self._own.q:
            raise ValueError(f"the polynomial is over {self._own}, but q is {q}")
        if not self._own and q is _field.DEFAULT_Q:
            return {}
        return (self._own or _field.stated(q, None)).arguments()
