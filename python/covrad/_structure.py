"""A code's questions on its symmetry, its deep holes and its regularity."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from covrad import _automorphism
from covrad._arguments import clamped
from covrad._automorphism import Automorphism, AutomorphismGroup
from covrad._held import Held
from covrad._keywords import Keywords, Resumable, computation
from covrad._matrix import Matrix

if TYPE_CHECKING:
    from typing_extensions import Unpack


class Structure(Held):
    """Part of ``LinearCode``."""

    @computation
    def automorphisms(self, **keywords: Unpack[Keywords]) -> list[Automorphism]:
        """The given automorphisms, and then those that the engine finds.

        It looks at the order of the positions, and then searches for a few seconds at most. With
        the scalar multiples of whole words, which go without saying, the maps generate a group that
        may not be the whole one.

        >>> covrad.LinearCode([[1, 1, 0], [0, 0, 1]]).automorphisms()
        [Automorphism([1, 0, 2])]
        """
        given = self._definition.automorphisms
        return [
            *given,
            *self._ask("automorphisms", _automorphism.from_engine, keywords)[len(given) :],
        ]

    @computation
    def automorphism_group(
        self, kind: str = "semilinear", **keywords: Unpack[Keywords]
    ) -> AutomorphismGroup:
        """The group's generators, its exact order, and whether it is proved to be complete.

        The order counts the scalars and the field automorphisms. The search takes some seconds at
        most, so the group of a large code may be a proper subgroup, and is then not ``complete``.

        >>> group = covrad.codes.bch(15, 3).automorphism_group()
        >>> group.order, group.complete
        (20160, True)
        """
        return self._ask("automorphism_group", _group, keywords, kind=str(kind))

    @computation
    def generalized_covering_radius(
        self, t: int, algorithm: str = "auto", **keywords: Unpack[Resumable]
    ) -> int:
        """R_t: any ``t`` syndromes lie in the span of that many columns of a parity-check matrix.

        It is the covering radius of the same matrix over GF(q^t), so R_1 is R. A t below 1 is a bad
        argument, and so is one with q^t above 65536, unless a bound settles the answer.

        >>> code = covrad.LinearCode([[1, 1, 1, 1, 1]])
        >>> [code.generalized_covering_radius(t) for t in (1, 2, 3)]
        [2, 3, 4]
        """
        t = clamped(t, "t")
        return self._ask("generalized_covering_radius", int, keywords, algorithm=algorithm, t=t)

    @computation
    def deep_hole_classes(
        self, automorphisms: Any = None, algorithm: str = "auto", **keywords: Unpack[Keywords]
    ) -> list[tuple[list[int], int]]:
        """A leader and the number of cosets, for each orbit of the cosets of weight R.

        The group is that of the scalars and of ``automorphisms``: maps as the constructor takes
        them. An empty list leaves the scalars alone. The default is ``self.automorphism_group()``,
        and ``TooLargeError`` is raised if that is not proved to be complete.

        >>> code = covrad.LinearCode([[1, 1, 1, 1]])
        >>> [cosets for leader, cosets in code.deep_hole_classes()]
        [3]
        >>> [cosets for leader, cosets in code.deep_hole_classes([])]
        [1, 1, 1]
        """
        return self._classes("deep_hole_classes", automorphisms, algorithm, keywords)

    @computation
    def coset_classes(
        self, automorphisms: Any = None, **keywords: Unpack[Resumable]
    ) -> list[tuple[list[int], int]]:
        """A leader and the number of cosets, for each orbit of all the cosets, in rising weight.

        ``automorphisms`` is as for ``deep_hole_classes``. For a Reed-Muller code, these are the
        classes of Boolean functions under affine maps.

        >>> code = covrad.codes.reed_muller(1, 4)
        >>> [(sum(leader), cosets) for leader, cosets in code.coset_classes()]
        [(0, 1), (1, 16), (2, 120), (3, 560), (4, 35), (4, 840), (5, 448), (6, 28)]
        """
        return self._classes("coset_classes", automorphisms, "auto", keywords)

    def _classes(
        self, name: str, maps: Any, algorithm: str, keywords: Keywords
    ) -> list[tuple[list[int], int]]:
        if maps is not None:
            maps = _automorphism.to_engine(_automorphism.gather(maps))
        return self._ask(name, _classes, keywords, algorithm=algorithm, maps=maps)

    @computation
    def intersection_array(
        self, algorithm: str = "auto", **keywords: Unpack[Resumable]
    ) -> tuple[list[int], list[int]] | None:
        """The lists (b, c) if the code is completely regular, and otherwise None.

        A word at distance i from the code has b[i] neighbours at distance i + 1, and each of those
        has c[i] at distance i.

        >>> covrad.LinearCode([[1, 1, 1, 1]]).intersection_array()
        ([4, 3], [1, 4])
        >>> covrad.LinearCode([[1, 1, 1, 0]]).intersection_array() is None
        True
        """
        return self._ask("intersection_array", _pair, keywords, algorithm=algorithm)


def _group(found: dict[str, Any]) -> AutomorphismGroup:
    generators = list(_automorphism.from_engine(found["generators"]))
    return AutomorphismGroup(generators, found["order"], found["complete"])


def _classes(found: list[Any]) -> list[tuple[list[int], int]]:
    leaders, cosets = found
    return list(zip(Matrix.from_engine(leaders).to_lists(), cosets, strict=True))


def _pair(found: dict[str, list[int]] | None) -> tuple[list[int], list[int]] | None:
    return None if found is None else (found["b"], found["c"])
