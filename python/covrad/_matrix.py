"""Packs the user's matrices and words for the engine, and unpacks those that come back.

Nothing here reduces an entry or knows the field: the engine checks that entries are elements.
"""

from __future__ import annotations

import operator
import sys
from array import array
from collections.abc import Iterable, Mapping, Set
from typing import Any, NamedTuple

from covrad._arguments import as_integer
from covrad._field import Field, brought_by

_TYPE_CODES = {2: "H", 4: "i"}
_PLAIN = frozenset({int, bool, float})
_INT32 = range(-(2**31), 2**31)


class Matrix(NamedTuple):
    """Row after row, each entry in ``width`` bytes, lowest first. Only width 4 is signed."""

    rows: int
    columns: int
    width: int
    data: bytes

    @classmethod
    def from_engine(cls, packed: list[Any]) -> Matrix:
        rows, columns, width, data = packed
        return cls(rows, columns, width, bytes(data))

    def arguments(self) -> dict[str, object]:
        return {"rows": self.rows, "columns": self.columns, "width": self.width}

    def to_lists(self) -> list[list[int]]:
        n = self.columns
        if self.width == 1:
            data = bytes(self.data)
            return [list(data[i * n : (i + 1) * n]) for i in range(self.rows)]
        entries = array(_TYPE_CODES[self.width])
        entries.frombytes(self.data)
        _little_endian(entries)
        return [entries[i * n : (i + 1) * n].tolist() for i in range(self.rows)]


def pack(matrix: Any, noun: str = "row", columns: int | None = None) -> tuple[Matrix, Field | None]:
    """The matrix and the field that it brings, if any. Errors call each row a ``noun``."""
    if type(matrix) is Matrix:
        return matrix, None
    field = None if type(matrix) is list else brought_by(matrix)
    if (entries := as_array(matrix)) is not None:
        if entries.ndim != 2:
            raise ValueError(f"expected a 2-D array of {noun}s, not one of shape {entries.shape}")
        if columns is not None and len(entries):
            _check_length(entries.shape[1], columns, noun, 0)
        if (packed := pack_array(entries)) is not None:
            return packed._replace(data=bytes(packed.data)), field
        matrix, columns = entries.tolist(), entries.shape[1]

    rows = as_list(matrix, f"expected a list of {noun}s")
    for i, row in enumerate(rows):
        if type(row) is not list:
            field = _common(field, brought_by(row), noun, i)
            rows[i] = row = as_list(row, f"{_label(noun, i)} must be a list of integers")
        if not _PLAIN.issuperset(map(type, row)):
            for sample in {type(entry): entry for entry in row}.values():
                field = _common(field, brought_by(sample), noun, i)
        if columns is None:
            columns = len(row)
        _check_length(len(row), columns, noun, i)
    if columns is None:
        raise ValueError("the matrix has no rows, so its length is unknown: give it a zero row")
    return _pack_lists(rows, columns, noun), field


def pack_words(
    words: Any, field: Field, length: int | None, noun: str, *, batch: bool = False
) -> tuple[Matrix, bool]:
    """One word or, with ``batch``, perhaps many; and whether it was one."""
    if type(words) is Matrix:
        return words, False
    if type(words) is list and len(words) == length and _PLAIN.issuperset(map(type, words)):
        return _pack_lists([words], len(words), f"the {noun}"), True
    own = brought_by(words)
    if (entries := as_array(words)) is not None:
        single = not batch or (entries.ndim == 1 and _is_one(entries, length))
        if entries.ndim != 2 or single:
            words = entries.tolist()
    if entries is None or isinstance(words, list):
        words = as_list(words, f"the {noun} must be a list of integers")
        single = not batch or _is_one(words, length)
    packed, inner = pack([words], f"the {noun}", length) if single else pack(words, noun, length)
    if (own := own or inner) not in (None, field):
        raise ValueError(f"the {noun} is over {own}, but the code is over {field}")
    return packed, single


def _is_one(items: Any, length: int | None) -> bool:
    """No items are no words, unless a word may have any length."""
    return not _is_sequence(items[0]) if len(items) else length is None


def as_array(value: Any) -> Any:
    """The value as a plain NumPy array, if it is an array of any library; otherwise None."""
    numpy = sys.modules.get("numpy")
    if numpy is None or type(value) is list:
        return None
    if hasattr(value, "toarray"):
        value = value.toarray()
    if not hasattr(value, "__array__") or type(value).__module__.startswith("sage."):
        return None
    if hasattr(value, "filled") and numpy.ma.is_masked(value):
        raise ValueError("the array has masked entries")
    return numpy.asarray(value)


def pack_array(entries: Any) -> Matrix | None:
    """None unless all entries are plainly integers, which leaves the errors to the slow path.

    The data may be a view of the array itself.
    """
    if entries.dtype.kind not in "biuf":
        return None
    low, high = _extremes(entries)
    if not _INT32.start <= low <= high < _INT32.stop:
        return None
    dtype = "<i4" if low < 0 or high > 0xFFFF else "<u2" if high > 0xFF else "u1"
    narrow = entries.astype(dtype, copy=False)
    if entries.dtype.kind == "f" and (narrow != entries).any():
        return None
    return Matrix(len(entries), entries.shape[1], narrow.itemsize, narrow.ravel().view("u1").data)


def _extremes(entries: Any) -> tuple[float, float]:
    """Bounds that call for the same width as the least and the greatest entry, in few passes."""
    if not entries.size or entries.dtype.str in ("|u1", "|b1"):
        return 0, 0
    if entries.dtype.kind != "f":
        # Read as unsigned, a negative entry is above all the others.
        high = entries.view(entries.dtype.str.replace("i", "u")).max().item()
        if high < 1 << (8 * entries.itemsize - 1):
            return 0, high
    return entries.min().item(), entries.max().item()


def _pack_lists(rows: list[list[Any]], columns: int, noun: str) -> Matrix:
    try:
        return Matrix(len(rows), columns, 1, b"".join(map(bytes, rows)))
    except (TypeError, ValueError):
        pass
    entries = array("i")
    for i, row in enumerate(rows):
        try:
            entries.fromlist(row)
            continue
        except (TypeError, ValueError, OverflowError):
            pass
        entries.fromlist([_entry(value, noun, i, j) for j, value in enumerate(row)])
    return Matrix(len(rows), columns, 4, _little_endian(entries).tobytes())


def exact_integer(value: Any) -> int | None:
    """The int that the value equals, as 1.0 and NumPy's True do; None if there is none."""
    try:
        return operator.index(value)
    except (TypeError, ValueError):
        pass
    try:
        return int(value) if not _is_sequence(value) and int(value) == value else None
    except (TypeError, ValueError, OverflowError):
        return None


def _entry(value: Any, noun: str, i: int, j: int) -> int:
    number = exact_integer(value)
    if number is not None and number in _INT32:
        return number
    place = f"{_label(noun, i)}, column {j}"
    if number is None:
        raise ValueError(f"{place}: {value!r} is not an integer")
    shown = number if number.bit_length() < 1000 else f"a number of {number.bit_length()} bits"
    raise ValueError(f"{place}: {shown} is not an element of the field")


def _is_sequence(value: Any) -> bool:
    return hasattr(value, "__len__") and getattr(value, "ndim", 1) > 0


def as_list(values: Any, expectation: str) -> list[Any]:
    if (entries := as_array(values)) is not None:
        values = entries.tolist()
    if isinstance(values, str):
        raise ValueError(f"{expectation}, not the text {values[:40]!r}; covrad.parse reads text")
    if isinstance(values, Mapping | Set) or not (
        isinstance(values, Iterable) or _is_sequence(values)
    ):
        raise ValueError(f"{expectation}, not {repr(values)[:60]}")
    return list(values)


def as_integers(values: Any, name: str) -> list[int]:
    """One integer, or any collection of them, as a list."""
    if isinstance(values, Set):
        values = list(values)
    elif not isinstance(values, Iterable) or getattr(values, "ndim", 1) == 0:
        values = [values]
    listed = as_list(values, f"{name} must be a list of integers")
    # A mask of truth values would otherwise pass for the numbers 0 and 1.
    if any(isinstance(value, bool) for value in listed):
        raise ValueError(f"{name} must be integers, not truth values")
    return [as_integer(value, f"each of {name}") for value in listed]


def _check_length(length: int, columns: int, noun: str, i: int) -> None:
    if length != columns:
        raise ValueError(f"{_label(noun, i)} has {length} entries, not {columns}")


def _common(field: Field | None, other: Field | None, noun: str, i: int) -> Field | None:
    if field and other and field != other:
        raise ValueError(f"{_label(noun, i)} is over {other}, but earlier entries are over {field}")
    return field or other


def _label(noun: str, i: int) -> str:
    return noun if noun.startswith("the ") else f"{noun} {i}"


def _little_endian(entries: array[int]) -> array[int]:
    if sys.byteorder == "big":
        entries.byteswap()
    return entries
