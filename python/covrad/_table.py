"""The weights of all cosets, kept in the engine."""

from __future__ import annotations

import time
from typing import TYPE_CHECKING, Any, NoReturn

from covrad import _engine
from covrad._arguments import clamped, options
from covrad._field import Field
from covrad._keywords import explaining
from covrad._matrix import Matrix
from covrad._words import CACHED_ENTRIES, Ask, Words

if TYPE_CHECKING:
    from covrad._engine.session import Handle

_question = explaining(
    {
        "words": "a word of n entries, or a matrix of them; a batch is far faster than a loop.",
        "seconds": "a limit on the time, past which comes TooLargeError.",
    },
    "Raises ValueError for a bad argument, or if the table is closed.",
)


class CosetTable:
    """Complete maximum-likelihood decoding, made by ``LinearCode.coset_table``.

    Its memory is freed by ``with``, by ``close()``, or when it is collected. Threads may share it,
    and forked children may use it while their parent keeps it open.

    Lists in give lists out. An array gives an array of the narrowest unsigned type that holds the
    field, or for distances n - k, and a galois array gives galois words.

    A table cannot be pickled. If its engine dies, its methods raise EngineError: make it again.

    >>> with covrad.LinearCode([[1, 1, 1]]).coset_table() as table:
    ...     table.distance([1, 0, 1])
    1
    """

    def __init__(self, handle: Handle, field: Field, n: int, k: int, radius: int) -> None:
        self._release = handle.release_with(self)
        self._handle = handle
        self._field = field
        self._n = n
        self._k = k
        self._radius = radius
        self._closed = False

    def _ask(self, question: str, arguments: dict[str, object], data: bytes = b"") -> Any:
        if self._closed:
            raise ValueError("the coset table is closed")
        return _engine.call_on(self._handle, "coset table", f"table.{question}", arguments, data)

    def _asker(self, question: str, seconds: float | None) -> Ask:
        """All the blocks of an array share the time."""
        limited = seconds is not None and options(seconds=seconds)
        start = time.monotonic()

        def ask(rows: Matrix, first: int) -> Any:
            arguments = rows.arguments()
            arguments["first"] = first
            if seconds is not None and limited:
                arguments |= options(seconds=max(0.0, start + seconds - time.monotonic()))
            return self._ask(question, arguments, rows.data)

        return ask

    def covering_radius(self) -> int:
        """R, the largest weight in the table.

        >>> covrad.LinearCode([[1, 1, 1]]).coset_table().covering_radius()
        1
        """
        return self._radius

    def coset_leader_distribution(self) -> list[int]:
        """The number of cosets of each weight from 0 to R.

        Raises ValueError if the table is closed.

        >>> covrad.LinearCode([[1, 1, 1]]).coset_table().coset_leader_distribution()
        [1, 3]
        """
        return list(self._ask("coset_leader_distribution", {}))

    @_question
    def distance(self, words: Any, *, seconds: float | None = None) -> Any:
        """The distance from a word to the code; for a batch of words, a list or an array.

        >>> table = covrad.LinearCode([[1, 1, 1]]).coset_table()
        >>> table.distance([1, 0, 1]), table.distance([[1, 1, 1], [0, 1, 0]])
        (1, [0, 1])
        """
        ask = self._asker("distance", seconds)
        return Words(words, self._field, self._n).numbers(ask, CACHED_ENTRIES, self._n - self._k)

    @_question
    def decode(self, words: Any, *, seconds: float | None = None) -> Any:
        """A codeword nearest to a word; for a batch of words, a list or an array.

        >>> table = covrad.LinearCode([[1, 1, 1]]).coset_table()
        >>> table.decode([[1, 0, 1], [0, 1, 0]])
        [[1, 1, 1], [0, 0, 0]]
        """
        ask = self._asker("decode", seconds)
        return Words(words, self._field, self._n).words(ask, CACHED_ENTRIES, self._n)

    @_question
    def leader(self, syndrome: Any, *, seconds: float | None = None) -> Any:
        """A word of least weight with that syndrome; for a batch of them, a list or an array.

        ``syndrome`` refers to the parity-check matrix that the code was given, with all its rows,
        or else to ``parity_check_matrix()``. One that no word has is a bad argument.

        >>> covrad.LinearCode(parity_check=[[1, 1, 0], [0, 1, 1]]).coset_table().leader([1, 1])
        [0, 1, 0]
        """
        ask = self._asker("leader", seconds)
        return Words(syndrome, self._field, None, "syndrome").words(ask, CACHED_ENTRIES, self._n)

    @_question
    def deep_holes(
        self, limit: int | None = None, *, seconds: float | None = None
    ) -> list[list[int]]:
        """One leader from each coset of weight R, but no more than ``limit`` of them.

        A list that does not fit in memory raises TooLargeError.

        >>> table = covrad.LinearCode([[1, 1, 1]]).coset_table()
        >>> sorted(table.deep_holes()), len(table.deep_holes(2))
        ([[0, 0, 1], [0, 1, 0], [1, 0, 0]], 2)
        """
        most = clamped(2**31 if limit is None else limit, "limit")
        found = self._ask("deep_holes", options(seconds=seconds, limit=most))
        return Matrix.from_engine(found).to_lists()

    def close(self) -> None:
        """Frees the table's memory. Closing it again does nothing.

        >>> table = covrad.LinearCode([[1, 1, 1]]).coset_table()
        >>> table.close()
        >>> table
        <closed coset table of a [3, 1] code over GF(2)>
        """
        self._closed = True
        self._release()

    def __enter__(self) -> CosetTable:
        return self

    def __exit__(self, *details: object) -> None:
        self.close()

    def __reduce__(self) -> NoReturn:
        raise TypeError("a coset table lives in the engine and cannot be pickled; its code can")

    def __repr__(self) -> str:
        state = "closed " if self._closed else ""
        return f"<{state}coset table of a [{self._n}, {self._k}] code over GF({self._field.q})>"
