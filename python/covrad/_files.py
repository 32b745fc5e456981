"""Codes from files and text. The engine does the reading; docs/formats.md lists the formats."""

from __future__ import annotations

import contextlib
import os
import stat
from collections.abc import Generator, Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias, overload

from covrad import _engine, _field
from covrad._code import LinearCode
from covrad._definition import ROLES
from covrad._keywords import explaining

if TYPE_CHECKING:
    from covrad._engine.session import Handle, Session

_Path: TypeAlias = str | os.PathLike[str]

_LARGEST_BATCH = 2048
_LARGEST_PIPE = 1 << 30

_reading = explaining(
    {
        "q": "the field's order, where the input does not give it. Without it only a 0/1\n"
        "  matrix is read, as binary, and GAP's notation, over its smallest field.",
        "role": '"generator" or "parity_check", where the input does not say.',
        "modulus": "the field's modulus, lowest coefficient first, where the input gives none.",
        "format": '"columns" for one integer a column, which cannot be detected. Where an error\n'
        '  asks for it: "rows", "transposed", "blocks", "header", "alist-columns-first" or\n'
        '  "alist-rows-first".',
        "entries": 'what integers are: "digits", or "exponents" with -1 for zero.',
        "matrix": "the name or the line of the one matrix to take, as it stands.",
    },
    "Raises ValueError, with the line and column, for faulty input, input that contradicts\n"
    "the arguments, or input that leaves a default in doubt.",
)


@_reading
def read(
    path: _Path,
    q: int | None = None,
    role: str | None = None,
    *,
    modulus: Sequence[int] | None = None,
    format: str = "auto",
    entries: str | None = None,
    matrix: str | int | None = None,
) -> LinearCode:
    """The one code in the file at ``path``, whose format is detected from its content.

    A file that holds several codes raises ValueError, and one that cannot be opened OSError.

    >>> import pathlib
    >>> _ = pathlib.Path("tetracode.txt").write_text("1 0 1 1\\n0 1 1 2\\n")
    >>> covrad.read("tetracode.txt", q=3, role="generator")
    <[4, 2] linear code over GF(3)>
    """
    return _Source.of_file(path, _options(q, role, modulus, format, entries, matrix)).only_code(
        "covrad.read_all"
    )


@_reading
def read_all(
    path: _Path,
    q: int | None = None,
    role: str | None = None,
    *,
    modulus: Sequence[int] | None = None,
    format: str = "auto",
    entries: str | None = None,
    matrix: str | int | None = None,
) -> Sequence[LinearCode]:
    """All the codes in the file at ``path``.

    Iterating streams them from the file, in bounded memory, and raises ValueError on reaching a
    bad one. ``len`` and indexing read them all, and keep them. A file that cannot be opened raises
    OSError.

    >>> import pathlib
    >>> _ = pathlib.Path("two.jsonl").write_text(
    ...     '{"q": 2, "generator": [[1, 1, 1]]}\\n{"q": 3, "parity_check": [[1, 1, 1]]}\\n'
    ... )
    >>> [code.k for code in covrad.read_all("two.jsonl")]
    [1, 2]
    """
    return _Codes(_Source.of_file(path, _options(q, role, modulus, format, entries, matrix)))


@_reading
def parse(
    text: str | bytes,
    q: int | None = None,
    role: str | None = None,
    *,
    modulus: Sequence[int] | None = None,
    format: str = "auto",
    entries: str | None = None,
    matrix: str | int | None = None,
) -> LinearCode:
    """The one code in ``text``. A text that holds several raises ValueError.

    >>> covrad.parse("1 0 1 1; 0 1 1 2", q=3, role="generator").k
    2
    """
    if not isinstance(text, str | bytes | bytearray):
        raise ValueError(f"expected text, not {type(text).__name__}; covrad.read reads a file")
    data = text.encode(errors="replace") if isinstance(text, str) else bytes(text)
    source = _Source("", _options(q, role, modulus, format, entries, matrix), data)
    return source.only_code("covrad.read_all on a file")


def _options(
    q: int | None, role: str | None, modulus: Any, format: str, entries: str | None, matrix: object
) -> dict[str, object]:
    if role is not None and role not in ROLES:
        raise ValueError(f'role must be "generator" or "parity_check", not {role!r}')
    field = _field.stated(q, modulus)
    order = None if q is None else field.q
    return {
        "q": order,
        "modulus": field.modulus,
        "role": role,
        "format": str(format),
        "entries": None if entries is None else str(entries),
        "matrix": None if matrix is None else str(matrix),
    }


class _Source:
    """A file that the engine opens itself, or bytes that it is sent."""

    def __init__(self, label: str, arguments: dict[str, object], data: bytes = b"") -> None:
        self.label, self._arguments, self._data = label, arguments, data

    @classmethod
    def of_file(cls, path: _Path, options: dict[str, object]) -> _Source:
        if not isinstance(path, str | bytes | os.PathLike):
            raise ValueError(f"expected a file's path, not {type(path).__name__}")
        name = os.path.expanduser(os.fsdecode(path))
        if "\n" in name and not os.path.exists(name):
            raise ValueError("expected a file's path; covrad.parse reads text")
        with open(name, "rb") as file:
            real = Path(name).resolve()
            if stat.S_ISREG(os.fstat(file.fileno()).st_mode) and real.exists():
                return cls(f"{name}: ", {**options, "uri": real.as_uri()})
            data = file.read(_LARGEST_PIPE + 1)  # The engine does not share our pipes.
        if len(data) > _LARGEST_PIPE:
            raise ValueError(f"{name}: a pipe is read up to a limit of 1 GiB; save it as a file")
        return cls(f"{name}: ", options, data)

    def _open(self, session: Session) -> Handle:
        handle = session.new_handle()
        session.call("file.open", self._arguments, self._data, keep=handle)
        return handle

    def replies(self) -> Generator[dict[str, Any], None, None]:
        """The engine's description of each code, good or bad."""
        try:
            handle = _engine.run(self._open)
        except ValueError as error:
            raise ValueError(f"{self.label}{error}") from None
        try:
            count = 2  # Enough to tell one code from several.
            while batch := _engine.call_on(handle, "reader", "file.next", {"count": count}):
                yield from batch
                count = min(4 * count, _LARGEST_BATCH)
        finally:
            handle.release()

    def code(self, reply: dict[str, Any]) -> LinearCode:
        if "error" in reply:
            raise ValueError(self.label + reply["error"])
        return LinearCode._from_engine(reply)

    def only_code(self, alternative: str) -> LinearCode:
        with contextlib.closing(self.replies()) as replies:
            code = self.code(next(replies))
            if (second := next(replies, None)) is not None:
                self.code(second)  # Its own fault says more.
                raise ValueError(f"{self.label}there are several codes: use {alternative}")
            return code


class _Codes(Sequence[LinearCode]):
    def __init__(self, source: _Source) -> None:
        self._source = source
        self._kept: list[LinearCode] | None = None

    def __iter__(self) -> Iterator[LinearCode]:
        # list() asks for the length before the first item, so it too reads the file only once.
        if self._kept is not None:
            yield from self._kept
            return
        with contextlib.closing(self._source.replies()) as replies:
            for reply in replies:
                yield self._source.code(reply)

    def _all(self) -> list[LinearCode]:
        if self._kept is None:
            self._kept = list(iter(self))
        return self._kept

    def __len__(self) -> int:
        return len(self._all())

    @overload
    def __getitem__(self, index: int) -> LinearCode: ...

    @overload
    def __getitem__(self, index: slice) -> list[LinearCode]: ...

    def __getitem__(self, index: int | slice) -> LinearCode | list[LinearCode]:
        return self._all()[index]

    def __repr__(self) -> str:
        return f"<the codes in {self._source.label.removesuffix(': ')}>"
