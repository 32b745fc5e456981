"""The table of all coset weights, with Sage's vectors in and out."""

from collections.abc import Iterable
from functools import partial
from itertools import product
from typing import Any

from ._conversion import alphabet_for, convert
from ._sage import Integer, SageCode, SageInteger, SageVector, Vector, matrix

# A call to the engine takes as long as fetching this many leaders, and no more than this many of
# their entries are kept in Sage.
_LEADERS_PER_CALL = 16
_MOST_ENTRIES = 1 << 21


class CosetTable:
    r"""
    The weights of all the cosets of a code, held by the engine; see :func:`coset_table`.

    A *batch* of words is a list of vectors or a matrix, and gives a list of results. The
    ``options`` of the methods are those of :class:`covrad.CosetTable`: ``seconds``.
    """

    def __init__(self, code: SageCode, **options: Any) -> None:
        maps = options.pop("automorphisms", None)
        # From Sage's own H if it is sound, so that a syndrome is what code.syndrome() returns.
        converted = convert(code, parity_check=True, automorphisms=maps)
        self._alphabet = alphabet_for(code)
        self._length = int(code.length())
        definition = converted._definition
        self._checks = definition.matrix.rows if definition.role == "parity_check" else None
        self._name = f"Coset table of {code}"
        self._build = partial(converted.coset_table, **options)
        self._table = self._build()
        self._code = converted
        cosets = converted.q ** (converted.n - converted.k)
        few = cosets > 1 and cosets * converted.n <= _MOST_ENTRIES
        self._due = 1 + cosets // _LEADERS_PER_CALL if few else None
        self._calls = 0
        self._space: Any = None
        self._parity_check: Any = None
        self._leaders: dict[SageVector, SageVector] = {}

    def _rebuild(self) -> None:
        self._table = self._build()

    def __repr__(self) -> str:
        return self._name

    def __enter__(self) -> "CosetTable":
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def close(self) -> None:
        """Free the table's memory, as leaving a ``with`` block and garbage collection do."""
        self._leaders = {}
        self._table.close()

    def covering_radius(self) -> SageInteger:
        """Return the largest weight in the table."""
        return Integer(self._table.covering_radius())

    def coset_leader_distribution(self) -> list[SageInteger]:
        """Return the number of cosets of each weight."""
        return [Integer(count) for count in self._table.coset_leader_distribution()]

    def distance(self, words: Any, **options: Any) -> Any:
        r"""
        Return the distance to the code from a word, or from each of a batch.

        EXAMPLES::

            sage: from covrad_sage import coset_table
            sage: table = coset_table(LinearCode(matrix(GF(3), [[1, 1, 1]])))
            sage: table.distance(vector(GF(3), [0, 1, 2]))
            2
            sage: table.distance(matrix(GF(3), [[2, 2, 2], [2, 2, 0]]))
            [0, 1]
        """
        batch, single = self._alphabet.batch(words, self._length)
        distances = [Integer(d) for d in self._table.distance(batch, **options)]
        return distances[0] if single else distances

    def decode(self, words: Any, **options: Any) -> Any:
        r"""
        Return a codeword nearest to a word, or to each of a batch.

        EXAMPLES::

            sage: from covrad_sage import coset_table
            sage: F.<w> = GF(4)
            sage: table = coset_table(LinearCode(matrix(F, [[1, 1, 1]])))
            sage: table.decode(vector(F, [w, 0, w]))
            (w, w, w)
            sage: table.decode([[1, 1, w], [0, w, 0]])
            [(1, 1, 1), (0, 0, 0)]
        """
        if (
            self._leaders
            and not options
            and isinstance(words, Vector)
            and words.parent() is self._space
        ):
            syndrome = self._parity_check * words
            syndrome.set_immutable()
            return words - self._leaders[syndrome]
        batch, single = self._alphabet.batch(words, self._length)
        codewords = self._vectors(self._table.decode(batch, **options))
        self._calls += 1
        if self._calls == self._due:
            self._fetch_leaders()
        return codewords[0] if single else codewords

    def _fetch_leaders(self) -> None:
        """A loop over the words of a small code then makes no more calls."""
        alphabet, r = self._alphabet, self._code.n - self._code.k
        numbers = list(map(list, product(range(alphabet.q), repeat=r)))
        syndromes = alphabet.vectors(numbers, r)
        for syndrome in syndromes:
            syndrome.set_immutable()
        leaders = self._vectors(self._table.leader(numbers))
        self._space = leaders[0].parent()
        self._parity_check = matrix(self._vectors(self._code.parity_check_matrix()))
        self._leaders = dict(zip(syndromes, leaders, strict=True))

    def leader(self, syndrome: Any, **options: Any) -> Any:
        r"""
        Return a word of least weight that ``code.parity_check_matrix()`` takes to ``syndrome``.

        A batch of syndromes gives a list.

        EXAMPLES::

            sage: from covrad_sage import coset_table
            sage: C = codes.HammingCode(GF(2), 3)
            sage: coset_table(C).leader(C.syndrome(vector(GF(2), [0, 0, 0, 0, 1, 0, 0])))
            (0, 0, 0, 0, 1, 0, 0)
        """
        if self._checks is None:
            raise ValueError(
                "Sage has no sound parity-check matrix of this code, and so no syndromes: "
                "use LinearCode(code.generator_matrix())"
            )
        batch, single = self._alphabet.batch(syndrome, self._checks, "syndrome")
        leaders = self._vectors(self._table.leader(batch, **options))
        return leaders[0] if single else leaders

    def deep_holes(self, limit: int | None = None, **options: Any) -> list[SageVector]:
        r"""
        Return a leader of each coset of the largest weight, but at most ``limit`` of them.

        EXAMPLES::

            sage: from covrad_sage import coset_table
            sage: holes = coset_table(codes.BinaryReedMullerCode(1, 4)).deep_holes(100)
            sage: len(holes), {hole.hamming_weight() for hole in holes}
            (28, {6})
        """
        return self._vectors(self._table.deep_holes(limit, **options))

    def _vectors(self, words: Iterable[list[int]]) -> list[SageVector]:
        return self._alphabet.vectors(words, self._length)


def coset_table(code: SageCode, **options: Any) -> CosetTable:
    r"""
    Return the weights of all cosets, for complete maximum-likelihood decoding.

    INPUT:

    - ``code`` -- a linear code

    - ``options`` -- as for :meth:`covrad.LinearCode.coset_table`

    OUTPUT: a :class:`CosetTable`, freed by ``with``, ``close()`` or garbage collection

    EXAMPLES::

        sage: from covrad_sage import coset_table
        sage: C = codes.GolayCode(GF(2))
        sage: sent = C.random_element()
        sage: with coset_table(C) as table:
        ....:     table.decode(sent + vector(GF(2), [1] * 3 + [0] * 21)) == sent
        True
    """
    return CosetTable(code, **options)
