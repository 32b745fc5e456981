"""The elements of a Sage field as covrad's integers, and back."""

import operator
import struct
from collections.abc import Iterable
from functools import cache, lru_cache, partial
from numbers import Integral
from typing import Any

from covrad._matrix import Matrix as Packed

from ._sage import Integer, Matrix, SageField, SageVector, Vector, VectorSpace

_LARGEST_ORDER = 65536
_BITS = bytes.maketrans(b"01", b"\0\1")


class Alphabet:
    """Numbers the elements of a field: the base-p digits are the polynomial's coefficients.

    It goes through ``polynomial()``, the one thing that Givaro, NTL and PARI elements all have in
    every version of Sage. That is slow, so each element is converted once.
    """

    def __init__(self, field: SageField) -> None:
        if not field.is_finite() or field.order() > _LARGEST_ORDER:
            raise ValueError(f"the field must have at most {_LARGEST_ORDER} elements: {field}")
        self.field = field
        self.q = int(field.order())
        self._p = int(field.characteristic())
        self.modulus: list[int] | None = None
        if self.q != self._p:
            if field.modulus().base_ring().order() != self._p:
                raise ValueError(f"the field must be a direct extension of GF({self._p}): {field}")
            self.modulus = [int(c) for c in field.modulus().monic().list()]
        self._number = int if self.modulus is None else cache(self._to_number)
        self._element = cache(self._to_element)
        self._space = lru_cache(maxsize=32)(partial(VectorSpace, field))

    def _to_number(self, element: Any) -> int:
        polynomial = element.polynomial() if hasattr(element, "polynomial") else element.lift()
        return sum(int(c) * self._p**i for i, c in enumerate(polynomial.list()))

    def _to_element(self, number: int) -> Any:
        if number < self._p:
            return self.field(number)
        return self.field(number % self._p) + self.field.gen() * self._element(number // self._p)

    def pack(self, matrix: Any) -> Packed:
        """A matrix over the field. Sage's own dense types give up all their entries at once."""
        if matrix.base_ring() is not self.field:
            matrix = matrix.change_ring(self.field)
        shape, kind = (matrix.nrows(), matrix.ncols()), type(matrix).__name__
        if kind == "Matrix_mod2_dense" and all(shape):
            return Packed(*shape, 1, matrix._export_as_string().encode()[::2].translate(_BITS))
        if kind == "Matrix_gf2e_dense" and all(shape) and self.q <= 16:
            # Each slice is the binary matrix of one coefficient.
            slices = (alphabet_of(s.base_ring()).pack(s).data for s in matrix.slice())
            whole = sum(int.from_bytes(bits, "big") << i for i, bits in enumerate(slices))
            return Packed(*shape, 1, whole.to_bytes(shape[0] * shape[1], "big"))
        if kind.startswith("Matrix_modn_dense"):
            (size, little_endian, data), _ = matrix._pickle()
            if size == 1:
                return Packed(*shape, 1, data)
            narrow = bytearray(2 * len(data) // size)
            narrow[0::2] = data[0 if little_endian else size - 1 :: size]
            narrow[1::2] = data[1 if little_endian else size - 2 :: size]
            return Packed(*shape, 2, bytes(narrow))
        return self._pack(*shape, matrix.list())

    def _pack(self, rows: int, columns: int, entries: list[Any]) -> Packed:
        # The elements of a prime field serve as integers as they are.
        numbers = entries if self.modulus is None else map(self._number, entries)
        if self.q <= 256:
            return Packed(rows, columns, 1, bytes(numbers))
        return Packed(rows, columns, 2, struct.pack(f"<{len(entries)}H", *numbers))

    def numbers(self, word: Any, length: int, name: str) -> list[int]:
        """The entries of a user's vector or list as numbers."""
        return list(map(self._number, self._entries(word, length, name)))

    def _entries(self, word: Any, length: int, name: str) -> list[Any]:
        """Nothing is reduced to make it fit the field."""
        entries: list[Any] = word.list() if isinstance(word, Vector) else list(word)
        if len(entries) != length:
            raise ValueError(f"{name} has {len(entries)} entries, but must have {length}")
        if isinstance(word, Vector) and word.base_ring() is self.field:
            return entries
        return [self._coerce(x, j, name) for j, x in enumerate(entries)]

    def batch(self, words: Any, length: int, noun: str = "word") -> tuple[Packed, bool]:
        """A word, a list or a matrix of them, and whether it was a single word."""
        if isinstance(words, Matrix) and (words.base_ring(), words.ncols()) == (self.field, length):
            return self.pack(words), False
        if not isinstance(words, Vector):
            words = words.rows() if isinstance(words, Matrix) else list(words)
        if isinstance(words, Vector) or (not _is_word(words[0]) if words else not length):
            return self._pack(1, length, self._entries(words, length, f"the {noun}")), True
        entries = []
        for i, word in enumerate(words):
            entries += self._entries(word, length, f"{noun} {i}")
        return self._pack(len(words), length, entries), False

    def _coerce(self, entry: Any, position: int, name: str) -> Any:
        if isinstance(entry, Integral | Integer):
            if abs(operator.index(entry)) < self._p:
                return self.field(operator.index(entry))
        elif hasattr(entry, "parent") and self.field.has_coerce_map_from(entry.parent()):
            return self.field(entry)
        raise ValueError(f"entry {position} of {name} is {entry!r}, which is not in {self.field}")

    def elements(self, numbers: Iterable[int]) -> list[Any]:
        return list(map(self._element, numbers))

    def vectors(self, words: Iterable[list[int]], length: int) -> list[SageVector]:
        space = self._space(length)
        kind = space.element_class
        if not kind.__name__.startswith("Vector_mod"):  # Those take integers, and more quickly.
            words = map(self.elements, words)
        # Calling the space itself would check and convert every entry again.
        return [kind(space, word, False, False) for word in words]


def _is_word(item: Any) -> bool:
    # An element of an extension field has a length too, so that does not tell.
    return isinstance(item, Vector | list | tuple) or getattr(item, "ndim", 0) == 1


@lru_cache(maxsize=32, typed=True)
def alphabet_of(field: SageField) -> Alphabet:
    return Alphabet(field)
