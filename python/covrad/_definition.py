"""What a code is made from."""

from __future__ import annotations

from typing import Any, NamedTuple

from covrad._automorphism import Automorphism, from_engine, to_engine
from covrad._field import DEFAULT_Q, Field
from covrad._matrix import Matrix, pack

ROLES = ("generator", "parity_check")


class Definition(NamedTuple):
    """The matrix and the automorphisms as they were given. Any engine can make the code from it."""

    matrix: Matrix
    field: Field
    role: str
    automorphisms: tuple[Automorphism, ...] = ()
    distance: int = 0  # The minimum distance that its file states, if any.

    @classmethod
    def from_engine(cls, reply: dict[str, Any]) -> Definition:
        field = Field(reply["q"], tuple(reply["modulus"]))
        maps = from_engine(reply["automorphisms"])
        return cls(
            Matrix.from_engine(reply["matrix"]), field, reply["role"], maps, reply["distance"]
        )

    def arguments(self, count: int = 1) -> dict[str, object]:
        """All but the bytes, of that many codes that differ only in those."""
        arguments = {**self.matrix.arguments(), **self.field.arguments(), "role": self.role}
        arguments["count"] = count
        if self.automorphisms:
            arguments["automorphisms"] = to_engine(self.automorphisms)
        if self.distance:
            arguments["distance"] = self.distance
        return arguments


Run = tuple[Definition, int]
"""That many codes that differ only in their matrices, which follow each other in the data."""


def pack_runs(runs: list[Run]) -> tuple[list[dict[str, object]], bytes]:
    """The argument "runs" of a call on many codes, and its data."""
    pieces = [definition.matrix.data for definition, _ in runs]
    data = pieces[0] if len(pieces) == 1 else b"".join(pieces)
    return [definition.arguments(count) for definition, count in runs], data


def _library_of(value: Any) -> str | None:
    """The library of a code object of galois or komm, and None for anything else."""
    for kind in type(value).__mro__:
        library = kind.__module__.partition(".")[0]
        if (library, kind.__name__) in (("galois", "_LinearCode"), ("komm", "BlockCode")):
            return library
    return None


def pack_code(value: Any, role: str) -> tuple[Matrix, Field | None, str]:
    """The matrix of a code, the field that it brings, if any, and its role.

    A code object of galois or komm gives the smaller of its own matrices, whatever ``role`` says.
    """
    library = None if type(value) is list else _library_of(value)
    if library is None:
        return *pack(value), role
    n, k = (value.n, value.k) if library == "galois" else (value.length, value.dimension)
    role = "parity_check" if n / 2 < k < n else "generator"
    if library == "galois":
        return *pack(value.G if role == "generator" else value.H), role
    matrix, _ = pack(value.generator_matrix if role == "generator" else value.check_matrix)
    return matrix, Field(2), role


def require_q_for_negatives(matrix: Matrix, q: int | None) -> None:
    """A matrix with -1 in it is hardly meant to be binary, so the default field refuses it."""
    if matrix.width == 4 and (q is None or q is DEFAULT_Q):
        for i, row in enumerate(matrix.to_lists()):
            if (least := min(row, default=0)) < 0:
                raise ValueError(
                    f"row {i}, column {row.index(least)}: {least} is negative, and q is not "
                    "given: say which field is meant, as with q=3"
                )


def is_code_object(value: Any) -> bool:
    return _library_of(value) is not None
