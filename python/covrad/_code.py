"""A linear code, and the questions on its cosets and weights."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial
from typing import TYPE_CHECKING, Any

from covrad import _automorphism, _engine, _field
from covrad._arguments import Memory, as_seconds, clamped, options
from covrad._definition import Definition, is_code_object, pack_code, require_q_for_negatives
from covrad._distances import Distances
from covrad._equivalence import Equivalences
from covrad._field import DEFAULT_Q, Field
from covrad._keywords import KEYWORDS, Keywords, Resumable, computation, explaining
from covrad._matrix import Matrix, as_integers, pack_words
from covrad._progress import Progress, Reporter
from covrad._results import Bounds, Plan, bounds_from_engine, plan_from_engine
from covrad._structure import Structure
from covrad._summary import Summary, summary_from_engine
from covrad._table import CosetTable

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from covrad._engine.session import Session


class LinearCode(Distances, Equivalences, Structure):
    """A linear [n, k] code over GF(q), from a generator or a parity-check matrix.

    - ``generator``, ``parity_check``: exactly one of them. A matrix is nested lists, a NumPy array,
      or a galois array, which brings its own field. Its rows may be zero or dependent. A code
      object of galois or komm can stand in for ``generator``. See ``covrad.codes`` for families.
    - ``q``: a prime power up to 65536. An element of GF(p^m) is the integer whose base-p digits are
      its coefficients, lowest first; over a prime field that is stated, -1 stands for p - 1.
    - ``modulus``: the coefficients of an irreducible polynomial, lowest first; Conway's by default.
    - ``automorphisms``: Automorphisms of the code, or bare permutations. Each is checked. They can
      only make computations quicker, and the engine finds most groups without them.

    Codes are immutable, can be pickled, and are equal when they have the same field and codewords.
    ``name`` is None unless the code was read from a file that names it, and ``zeros`` and
    ``generator_polynomial`` are None unless it came from ``covrad.codes.cyclic_codes``.

    The computations share the keywords ``algorithm``, ``threads``, ``memory``, ``seconds``,
    ``progress`` and ``checkpoint``, none of which changes a result. Each method lists its own.

    Raises ValueError for a bad matrix, field or automorphism. This and any other call raises
    EngineError if Java cannot start, or dies.

    >>> covrad.LinearCode([[1, 0, 1, 1], [0, 1, 1, 2]], q=3)
    <[4, 2] linear code over GF(3)>
    >>> covrad.LinearCode(parity_check=[[1, 2, 3]], q=4).k
    2
    """

    name: str | None = None
    zeros: list[int] | None = None
    generator_polynomial: list[int] | None = None

    def __init__(
        self,
        generator: Any = None,
        *,
        parity_check: Any = None,
        q: int = DEFAULT_Q,
        modulus: Any = None,
        automorphisms: Any = None,
    ) -> None:
        if (generator is None) == (parity_check is None):
            raise ValueError("give exactly one of generator and parity_check")
        if is_code_object(parity_check):
            raise ValueError("parity_check must be a matrix: give a code as the first argument")
        role = "parity_check" if generator is None else "generator"
        matrix, own, role = pack_code(parity_check if generator is None else generator, role)
        maps = () if automorphisms is None else _automorphism.gather(automorphisms)
        if own is None:
            require_q_for_negatives(matrix, q)
        self._definition = Definition(matrix, _field.choose(own, q, modulus), role, maps)
        made: dict[str, Any] = self._ask("new", dict)
        self._k = made["k"]
        field = Field(self.q, tuple(made["modulus"]))
        self._definition = Definition(matrix, field, role, maps)

    @classmethod
    def _from_checked(cls, definition: Definition, k: int, name: str | None = None) -> LinearCode:
        """A code that the engine has seen before, its modulus spelt out. This makes no call."""
        code = cls.__new__(cls)
        code._definition, code._k, code.name = definition, k, name
        return code

    @classmethod
    def _from_engine(cls, reply: dict[str, Any]) -> LinearCode:
        """A code that the engine has read or made."""
        return cls._from_checked(Definition.from_engine(reply), reply["k"], reply.get("name"))

    def generator_matrix(self) -> list[list[int]]:
        """A basis: the independent rows of the given generator matrix, else a systematic one.

        >>> covrad.LinearCode([[1, 1, 0], [1, 1, 0], [0, 1, 1]]).generator_matrix()
        [[1, 1, 0], [0, 1, 1]]
        """
        return self._ask("generator_matrix", Matrix.from_engine).to_lists()

    def parity_check_matrix(self) -> list[list[int]]:
        """A basis of the dual: the independent rows of the given H, else a systematic one.

        >>> covrad.LinearCode([[1, 1, 0], [0, 1, 1]]).parity_check_matrix()
        [[1, 1, 1]]
        """
        return self._ask("parity_check_matrix", Matrix.from_engine).to_lists()

    def dual(self) -> LinearCode:
        """The code of all words orthogonal to this one, with the duals of the given automorphisms.

        >>> covrad.LinearCode([[1, 1, 1]]).dual()
        <[3, 2] linear code over GF(2)>
        """
        role = "parity_check" if self._definition.role == "generator" else "generator"
        maps = self._definition.automorphisms
        if any(set(given.scalars) != {1} for given in maps):
            maps = self._ask("dual_automorphisms", _automorphism.from_engine)
        definition = self._definition._replace(role=role, automorphisms=maps, distance=0)
        return self._from_checked(definition, self.n - self.k)

    def extended(self) -> LinearCode:
        """The code with one more position, at the end, that makes the sum of each word zero.

        It keeps those of the given automorphisms that extend to the new position.

        >>> covrad.LinearCode([[1, 1, 1]]).extended().generator_matrix()
        [[1, 1, 1, 1]]
        """
        return self._ask("extended", self._from_engine)

    def punctured(self, positions: int | Iterable[int]) -> LinearCode:
        """The codewords with these ``positions`` left out. They count from 0, and may be just one.

        It keeps automorphisms from the given group that take the set of positions to itself.
        Raises ValueError for a position that the code does not have, or if none would be left.

        >>> covrad.codes.bch(7, 3).punctured([0, 1])
        <[5, 4] linear code over GF(2)>
        """
        return self._without("punctured", positions)

    def shortened(self, positions: int | Iterable[int]) -> LinearCode:
        """The codewords that are zero at these ``positions``, with those left out.

        The positions, the automorphisms and the ValueError are as for ``punctured``.

        >>> covrad.codes.bch(7, 3).shortened([0, 1])
        <[5, 2] linear code over GF(2)>
        """
        return self._without("shortened", positions)

    def _without(self, method: str, positions: Any) -> LinearCode:
        listed = as_integers(positions, "positions")
        return self._ask(method, self._from_engine, positions=listed)

    def direct_sum(self, other: LinearCode) -> LinearCode:
        """The words of this code followed by those of ``other``.

        It keeps the given automorphisms that are linear. Raises ValueError unless both are codes
        over one field.

        >>> covrad.codes.bch(7, 3).direct_sum(covrad.LinearCode([[1, 1, 1]]))
        <[10, 5] linear code over GF(2)>
        """
        if not isinstance(other, LinearCode):
            raise ValueError(f"other must be a covrad.LinearCode, not {type(other).__name__}")
        return self._from_engine(self._with(other, "code.direct_sum"))

    def _with(self, other: LinearCode, name: str) -> Any:
        return self._run(
            lambda session: self._call(session, name, {"other": other._handle_in(session).id})
        )

    @computation
    def covering_radius(
        self, algorithm: str = "auto", lower_bound: int | None = None, **keywords: Unpack[Resumable]
    ) -> int:
        """R, the largest distance from a word to the code.

        ``lower_bound`` is a hint: a wrong one only costs time.

        >>> covrad.LinearCode([[1, 1, 1, 1]]).covering_radius()
        2
        """
        if lower_bound is not None:
            lower_bound = max(0, clamped(lower_bound, "lower_bound"))
        return self._ask("covering_radius", int, keywords, algorithm=algorithm, hint=lower_bound)

    @computation
    def coset_leader_distribution(
        self, algorithm: str = "auto", **keywords: Unpack[Resumable]
    ) -> list[int]:
        """The number of cosets of each weight from 0 to R.

        >>> covrad.LinearCode([[1, 1, 1, 1]]).coset_leader_distribution()
        [1, 4, 3]
        """
        return self._ask("coset_leader_distribution", list, keywords, algorithm=algorithm)

    @computation
    def weight_distribution(
        self, up_to: int | None = None, **keywords: Unpack[Resumable]
    ) -> list[int]:
        """The number of codewords of each weight from 0 to n, or only ``up_to`` that weight.

        The low weights can be in reach where the whole distribution is not.

        >>> code = covrad.LinearCode([[1, 1, 1, 1]]).dual()
        >>> code.weight_distribution(), code.weight_distribution(up_to=2)
        ([1, 0, 6, 0, 1], [1, 0, 6])
        """
        up_to = None if up_to is None else clamped(up_to, "up_to")
        return self._ask("weight_distribution", list, keywords, up_to=up_to)

    @computation
    def characteristic_vector(self, **keywords: Unpack[Keywords]) -> list[int]:
        """How many columns of ``generator_matrix()`` lie on each projective point.

        The points are in the order of the columns of G_k in Piperkov, Bouyukliev and Bouyuklieva's
        paper. Zero columns count nowhere.

        >>> covrad.LinearCode([[1, 0, 1, 1, 0], [0, 1, 1, 1, 0]]).characteristic_vector()
        [1, 2, 1]
        """
        return self._ask("characteristic_vector", list, keywords)

    @computation
    def coset_weight_distribution(self, word: Any, **keywords: Unpack[Keywords]) -> list[int]:
        """The number of words of each weight from 0 to n in ``word`` plus the code.

        ``word`` has n entries, written as those of a matrix are.

        >>> covrad.LinearCode([[1, 1, 1, 1]]).coset_weight_distribution([1, 0, 0, 0])
        [0, 1, 0, 1, 0]
        """
        packed, _ = pack_words(word, self._definition.field, self.n, "word")
        return self._ask(
            "coset_weight_distribution", list, keywords, packed.data, **packed.arguments()
        )

    @computation
    def deep_hole(self, algorithm: str = "auto", **keywords: Unpack[Resumable]) -> list[int]:
        """A word at distance R from the code, and of weight R: the leader of a deepest coset.

        >>> sum(covrad.LinearCode([[1, 1, 1, 1]]).deep_hole())
        2
        """
        return self._ask("deep_hole", list, keywords, algorithm=algorithm)

    @computation
    def coset_table(self, algorithm: str = "auto", **keywords: Unpack[Keywords]) -> CosetTable:
        """The weights of all cosets, kept in the engine for decoding.

        >>> with covrad.LinearCode([[1, 1, 1]]).coset_table() as table:
        ...     table.decode([1, 0, 1])
        [1, 1, 1]
        """
        arguments = options(algorithm=algorithm, **keywords)

        def work(session: Session) -> CosetTable:
            source, handle = self._handle_in(session), session.new_handle()
            radius = session.call(
                "code.coset_table", {"code": source.id, **arguments}, report=report, keep=handle
            )
            return CosetTable(handle, self._definition.field, self.n, self.k, radius)

        with Reporter(keywords.get("progress"), "coset table") as report:
            return _engine.run(work)

    @explaining(
        KEYWORDS | {"seconds": "about the longest to spend."},
        "Raises ValueError for a bad argument.",
    )
    def covering_radius_bounds(
        self,
        seconds: float = 1,
        *,
        threads: int | None = None,
        memory: Memory = None,
        progress: Progress = None,
    ) -> Bounds:
        """Proved bounds on R, with the name of each and a witness of the lower one.

        They are never refused, however large the code. The search is seeded, but a slower
        machine gets less far in it.

        >>> lower, upper = covrad.LinearCode([[1, 1, 1]]).covering_radius_bounds()
        >>> lower, upper
        (1, 1)
        """
        keywords = {"threads": threads, "memory": memory, "progress": progress}
        return self._ask(
            "covering_radius_bounds", bounds_from_engine, keywords, spend=as_seconds(seconds)
        )

    @computation
    def covers(self, t: int, algorithm: str = "auto", **keywords: Unpack[Keywords]) -> bool:
        """Whether R is at most the integer ``t``. It stops as soon as that is settled.

        >>> [covrad.LinearCode([[1, 1, 1, 1]]).covers(t) for t in (1, 2)]
        [False, True]
        """
        return self._ask("covers", bool, keywords, algorithm=algorithm, t=clamped(t, "t"))

    @computation
    def is_perfect(self, algorithm: str = "auto", **keywords: Unpack[Keywords]) -> bool:
        """Whether the balls of radius R about the codewords tile the space.

        >>> covrad.LinearCode([[1, 1, 1]]).is_perfect()
        True
        """
        return self._ask("is_perfect", bool, keywords, algorithm=algorithm)

    @computation
    def is_quasi_perfect(self, algorithm: str = "auto", **keywords: Unpack[Keywords]) -> bool:
        """Whether R is one more than the number of errors corrected. A perfect code's is not.

        >>> covrad.LinearCode([[1, 1, 1, 1]]).is_quasi_perfect()
        True
        """
        return self._ask("is_quasi_perfect", bool, keywords, algorithm=algorithm)

    @computation
    def plan(self, algorithm: str = "auto", **keywords: Unpack[Keywords]) -> Plan:
        """How ``covering_radius`` would run, with its memory and a rough time. It builds no table.

        Work that would be refused raises nothing here: its plan is not ``feasible``.

        >>> covrad.LinearCode([[1, 1, 1, 1]]).plan(memory="1g").feasible
        True
        """
        return self._ask("plan", plan_from_engine, keywords, algorithm=algorithm)

    @computation
    def summary(self, algorithm: str = "auto", **keywords: Unpack[Resumable]) -> Summary:
        """The parameters, both distributions and the covering density, to print or to plot.

        >>> summary = covrad.LinearCode([[1, 1, 1, 1]]).summary()
        >>> summary.minimum_distance, summary.covering_radius
        (4, 2)
        """
        convert = partial(summary_from_engine, self.name)
        return self._ask("summary", convert, keywords, algorithm=algorithm)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, LinearCode):
            return NotImplemented
        if self._parameters() != other._parameters():
            return False
        return self._definition == other._definition or bool(self._with(other, "code.equals"))

    def __hash__(self) -> int:
        return hash(self._parameters())

    def _parameters(self) -> tuple[int, int, Field]:
        return self.n, self.k, self._definition.field

    def __getstate__(self) -> dict[str, Any]:
        # Built-in types only: a saved pickle must not depend on the private modules.
        state = {key: value for key, value in vars(self).items() if key != "_handle"}
        matrix, field, role, maps, distance = self._definition
        if distance:
            state["_distance"] = distance
        if maps:
            state["_automorphisms"] = [(m.permutation, m.scalars, m.frobenius) for m in maps]
        return state | {"_definition": (tuple(matrix), tuple(field), role)}

    def __setstate__(self, state: dict[str, Any]) -> None:
        matrix, field, role = state["_definition"]
        vars(self).update(state)
        maps = tuple(_automorphism.Automorphism(*m) for m in vars(self).pop("_automorphisms", ()))
        self._definition = Definition(
            Matrix(*matrix), Field(*field), role, maps, vars(self).pop("_distance", 0)
        )

    def __repr__(self) -> str:
        name = "" if self.name is None else f" {self.name!r}"
        return f"<[{self.n}, {self.k}] linear code{name} over GF({self.q})>"
