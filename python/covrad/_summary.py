"""A code's summary, as text, as HTML and as a plot."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from covrad._results import Record

if TYPE_CHECKING:
    from fractions import Fraction

# For reading, a table shows this many rows at each end, and a count this many digits.
_END_ROWS = 32
_DIGITS = 30


@dataclass(frozen=True, repr=False)
class Summary(Record):
    """A code's parameters, its two distributions and its covering density.

    The density is exact: the volume of a ball of radius R over q^(n-k), which is 1 for a perfect
    code. ``minimum_distance`` is None for the zero code. The text and the HTML abridge long tables
    and huge counts; the attributes never do.

    >>> covrad.LinearCode([[1, 1, 1, 1]]).summary().covering_density
    Fraction(11, 8)
    """

    name: str | None
    n: int
    k: int
    q: int
    minimum_distance: int | None
    covering_radius: int
    covering_density: Fraction
    coset_leader_distribution: list[int]
    weight_distribution: list[int]

    def __repr__(self) -> str:
        facts, rows = self._facts(), self._rows()
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        table = ["  ".join(map(str.rjust, row, widths)).rstrip() for row in rows]
        return "\n".join([self._title(), *(f"{a}: {b}" for a, b in facts), "", *table])

    def _repr_html_(self) -> str:
        from html import escape

        head, *body = self._rows()
        facts = "".join(f"<br>{name}: {value}" for name, value in self._facts())
        rows = "".join(_html_row("td", row) for row in body)
        return (
            f"<div><p><strong>{escape(self._title())}</strong>{facts}</p>"
            f"<table><thead>{_html_row('th', head)}</thead><tbody>{rows}</tbody></table></div>"
        )

    def plot(self) -> Any:
        """Both distributions as bars on a logarithmic scale, in a new matplotlib Figure.

        Raises ImportError without matplotlib, which the extra ``plot`` installs.

        >>> covrad.LinearCode([[1, 1, 1, 1]]).summary().plot().savefig("weights.png")
        """
        from covrad._plot import draw

        return draw(self._title(), self.weight_distribution, self.coset_leader_distribution)

    def _title(self) -> str:
        distance = "" if self.minimum_distance is None else f", {self.minimum_distance}"
        title = f"[{self.n}, {self.k}{distance}] code over GF({self.q})"
        if self.name is None:
            return title
        return "".join(c if c.isprintable() else " " for c in self.name) + f": {title}"

    def _facts(self) -> list[tuple[str, str]]:
        density = self.covering_density
        shown = f"{float(density):.6g}" if density < 10**_DIGITS else abridge(round(density))
        return [
            ("minimum distance", str(self.minimum_distance or "none")),
            ("covering radius", str(self.covering_radius)),
            ("covering density", shown),
        ]

    def _rows(self) -> list[tuple[str, ...]]:
        leaders = dict(enumerate(self.coset_leader_distribution))
        counts = self.weight_distribution

        def row(weight: int) -> tuple[str, ...]:
            return str(weight), abridge(counts[weight]), abridge(leaders.get(weight, 0))

        weights = [weight for weight, count in enumerate(counts) if count or weight in leaders]
        head = ("weight", "codewords", "coset leaders")
        if len(weights) <= 2 * _END_ROWS + 1:
            return [head, *map(row, weights)]
        gap = ("...", "...", "")
        return [head, *map(row, weights[:_END_ROWS]), gap, *map(row, weights[-_END_ROWS:])]


def abridge(count: int) -> str:
    if count < 10**_DIGITS:
        return str(count)
    exponent = math.floor(math.log10(count))
    mantissa, carry = f"{count / 10**exponent:.5e}".split("e")
    return f"{mantissa}e+{exponent + int(carry)}"


def _html_row(tag: str, cells: tuple[str, ...]) -> str:
    return "<tr>" + "".join(f'<{tag} style="text-align:right">{c}</{tag}>' for c in cells) + "</tr>"


def summary_from_engine(name: str | None, found: list[Any]) -> Summary:
    from fractions import Fraction

    n, k, q, distance, counts = found
    leaders, weights = counts["cosetLeaderDistribution"], counts["weightDistribution"]
    density = Fraction(counts["ballVolume"], counts["cosets"])
    return Summary(name, n, k, q, distance or None, len(leaders) - 1, density, leaders, weights)
