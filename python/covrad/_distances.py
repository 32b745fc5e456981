"""A code's questions on distances, which need no table."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from covrad._held import Held
from covrad._keywords import Keywords, Resumable, computation
from covrad._matrix import Matrix, pack_words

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
        return int(self._ask("minimum_distance", keywords))

    @computation
    def minimum_weight_word(self, **keywords: Unpack[Resumable]) -> list[int]:
        """A codeword whose weight is the minimum distance. The zero code raises ValueError.

        >>> covrad.LinearCode([[1, 1, 1, 1, 1], [0, 0, 1, 1, 1]]).minimum_weight_word()
        [1, 1, 0, 0, 0]
        """
        return list(self._ask("minimum_weight_word", keywords))

    @computation
    def distance(self, word: Any, **keywords: Unpack[Keywords]) -> Any:
        """The distance from a word to the code; for a batch of words, the list of them.

        ``word`` has n entries, or is a matrix of such words. Each is searched for on its own, with
        no table. For many words of a small code, ``coset_table()`` is quicker.

        >>> code = covrad.LinearCode([[1, 1, 1]])
        >>> code.distance([1, 0, 1]), code.distance([[1, 1, 1], [0, 1, 0]])
        (1, [0, 1])
        """
        distances, single = self._ask_of("distance", word, keywords)
        return distances[0] if single else distances

    @computation
    def nearest_codeword(self, word: Any, **keywords: Unpack[Keywords]) -> Any:
        """A codeword nearest to a word; for a batch of words, the list of them.

        ``word`` is as for ``distance``, and this too needs no table.

        >>> covrad.LinearCode([[1, 1, 1]]).nearest_codeword([1, 0, 1])
        [1, 1, 1]
        """
        packed, single = self._ask_of("nearest_codeword", word, keywords)
        codewords = Matrix.from_engine(packed).to_lists()
        return codewords[0] if single else codewords

    def _ask_of(self, question: str, words: Any, keywords: Keywords) -> tuple[Any, bool]:
        """The answer for all the words, and whether they were a single one."""
        packed, single = pack_words(words, self._definition.field, self.n, "word", batch=True)
        arguments = packed._replace(columns=self.n).arguments()
        return self._ask(question, keywords, packed.data, **arguments), single
