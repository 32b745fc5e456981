"""Questions on one word or on many. Lists in give lists out, and an array gives an array."""

from __future__ import annotations

import sys
import time
from collections.abc import Callable
from functools import partial
from typing import Any

from covrad._field import Field, brought_by
from covrad._matrix import Matrix, as_array, pack, pack_array, pack_words

# An array crosses in blocks of this many entries, which stay in the cache, and so takes little
# memory.
CACHED_ENTRIES = 2_000_000

# What the engine gets at once if it plans for all the words together.
MOST_ENTRIES = 1 << 28

_QUICK_SECONDS = 0.05

Ask = Callable[[Matrix, int], Any]
"""Gives the engine's answer for some rows, the first of which has that number."""


class Words:
    """The user's word, or batch of words. A ``length`` of None takes any."""

    def __init__(self, words: Any, field: Field, length: int | None, noun: str = "word") -> None:
        self._field, self._length, self._noun = field, length, noun
        self._array: Any = None if type(words) is Matrix else as_array(words)
        self._galois = type(words) if self._array is not None and brought_by(words) else None
        self._whole = None
        self._single = False
        if self._array is None or self._array.ndim != 2 or self._array.dtype.kind not in "biu":
            self._whole, self._single = pack_words(words, field, length, noun, batch=True)
        else:
            pack_words(
                words[:1] if self._galois else self._array[:1], field, length, noun, batch=True
            )

    def numbers(self, ask: Ask, block: int, most: int) -> Any:
        """A number from 0 to ``most`` for each word."""
        if self._whole is not None and (self._single or self._array is None):
            numbers = list(ask(self._whole, 0))
            return numbers[0] if self._single else numbers
        return self._fill(ask, block, (), sys.modules["numpy"].asarray, most)

    def words(self, ask: Ask, block: int, n: int) -> Any:
        """A word of length ``n`` for each."""
        width = 1 if self._field.q <= 256 else 2
        if self._whole is not None and self._array is None:
            found = Matrix(self._whole.rows, n, width, ask(self._whole, 0)).to_lists()
        else:
            read = partial(sys.modules["numpy"].frombuffer, dtype=f"<u{width}")
            found = self._fill(ask, block, (n,), read, self._field.q - 1)
            found = found.view(self._galois) if self._galois else found
        return found[0] if self._single else found

    def _fill(self, ask: Ask, block: int, shape: tuple[int, ...], read: Any, most: int) -> Any:
        numpy = sys.modules["numpy"]
        count = len(self._array) if self._whole is None else self._whole.rows
        found = numpy.empty((count, *shape), numpy.min_scalar_type(most))
        step = max(1, count if self._whole else block // max(1, self._array.shape[1], *shape))

        def fill(first: int) -> None:
            rows = self._whole or pack_array(self._array[first : first + step])
            if rows is None:
                rows, _ = pack(self._array, self._noun)  # This names the entry that is too large.
            found[first : first + step] = read(ask(rows, first)).reshape(rows.rows, *shape)

        _run_all(fill, range(0, max(1, count), step))
        return found


def _run_all(work: Callable[[int], None], items: range) -> None:
    """Two blocks are in flight, so that one crosses while the engine has the other.

    Only the main thread hears of Ctrl-C, so it keeps the work if a block is slow.
    """
    for done, item in enumerate(items, 1):
        start = time.monotonic()
        work(item)
        if len(items) > done + 1 and time.monotonic() - start < _QUICK_SECONDS:
            from concurrent.futures import ThreadPoolExecutor

            with ThreadPoolExecutor(2) as pool:
                list(pool.map(work, items[done:]))
            return
