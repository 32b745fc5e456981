"""A code's questions on distances, which need no table."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, Any

from covrad._held import Held
from covrad._keywords import Keywords, Resumable, computation
from covrad._matrix import Matrix
from covrad._words import MOST_ENTRIES, Words

if TYPE_CHECKING:
    from typing_extensions import Unpack


class Distances(Held):
    """Part of ``LinearCode``."""

    @computation
    def minimum_distance(self, **keywords: Unpack[Resumable]) -> int:
        """The least weight of a nonzero codeword. The zero code raises ValueError.

        A refusal says what is proved of it, and so does the KeyboardInterrupt of Ctrl-C.

        >>> covrad.LinearCode([[1, 1, 1, 1]]).minimum_distance()
        4
        """
        return self._ask("minimum_distance", int, keywords)

    @computation
    def minimum_weight_word(self, **keywords: Unpack[Resumable]) -> list[int]:
        """A codeword whose weight is the minimum distance. The zero code raises ValueError.

        >>> covrad.LinearCode([[1, 1, 1, 1, 1], [0, 0, 1, 1, 1]]).minimum_weight_word()
        [1, 1, 0, 0, 0]
        """
        return self._ask("minimum_weight_word", list, keywords)

    @computation
    def distance(self, word: Any, **keywords: Unpack[Keywords]) -> Any:
        """The distance from a word to the code; for a batch of words, a list or an array.

        ``word`` has n entries, or is a matrix of such words. An array gives an array, of the
        narrowest unsigned type that holds n - k. A batch is far faster than a loop.

        >>> code = covrad.LinearCode([[1, 1, 1]])
        >>> code.distance([1, 0, 1]), code.distance([[1, 1, 1], [0, 1, 0]])
        (1, [0, 1])
        """
        ask = partial(self._ask_of, "distance", keywords)
        words = Words(word, self._definition.field, self.n)
        return words.numbers(ask, MOST_ENTRIES, self.n - self.k)

    @computation
    def nearest_codeword(self, word: Any, **keywords: Unpack[Keywords]) -> Any:
        """A codeword nearest to a word; for a batch of words, a list or an array.

        ``word`` is as for ``distance``. An array gives an array of the narrowest unsigned type that
        holds the field, and a galois array gives a galois array.

        >>> covrad.LinearCode([[1, 1, 1]]).nearest_codeword([1, 0, 1])
        [1, 1, 1]
        """
        ask = partial(self._ask_of, "nearest_codeword", keywords)
        return Words(word, self._definition.field, self.n).words(ask, MOST_ENTRIES, self.n)

    def _ask_of(self, question: str, keywords: Keywords, words: Matrix, first: int) -> Any:
        arguments = words.arguments()
        return self._ask(
            question, lambda found: found, keywords, words.data, first=first, **arguments
        )
