"""Whether a map takes one code to another."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from covrad import _automorphism, _engine
from covrad._arguments import options
from covrad._automorphism import Automorphism
from covrad._definition import Run, pack_runs
from covrad._held import Held
from covrad._keywords import Keywords, computation
from covrad._progress import Reporter

if TYPE_CHECKING:
    from typing_extensions import Unpack


def compare(question: str, runs: list[Run], kind: str, keywords: Keywords) -> Any:
    described, data = pack_runs(runs)
    arguments = options(**keywords, kind=str(kind), runs=described)
    with Reporter(keywords.get("progress"), "equivalence") as report:
        return _engine.call(f"codes.{question}", arguments, data, report)


class Equivalences(Held):
    """Part of ``LinearCode``."""

    @computation
    def is_equivalent(
        self, other: Equivalences, kind: str = "semilinear", **keywords: Unpack[Keywords]
    ) -> bool:
        """Whether a map of that kind takes this code to ``other``. Either answer is proved.

        >>> covrad.codes.bch(7, 3).extended().is_equivalent(covrad.codes.reed_muller(1, 3))
        True
        """
        return self.equivalence(other, kind, **keywords) is not None

    @computation
    def equivalence(
        self, other: Equivalences, kind: str = "semilinear", **keywords: Unpack[Keywords]
    ) -> Automorphism | None:
        """A checked map that takes this code to ``other``, or None if it is proved that none does.

        Its scalars are in this code's field. Fields of one order are the same field: under another
        modulus than Conway's, x stands for the least root of that modulus in Conway's field.

        >>> a, b = covrad.LinearCode([[1, 1, 0]], q=3), covrad.LinearCode([[0, 1, 2]], q=3)
        >>> a.equivalence(b).permutation[2]
        0
        >>> a.equivalence(b, "permutation") is None
        True
        """
        if not isinstance(other, Equivalences):
            raise ValueError(f"other must be a covrad.LinearCode, not {type(other).__name__}")
        found = compare("map", [(self._definition, 1), (other._definition, 1)], kind, keywords)
        return _automorphism.from_engine([found])[0] if found else None
