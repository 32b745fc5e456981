"""A code's definition, and its copy in the engine."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from covrad import _engine
from covrad._arguments import options
from covrad._definition import Definition
from covrad._progress import Reporter

if TYPE_CHECKING:
    from covrad._engine.session import Handle, Session

_T = TypeVar("_T")

# A matrix larger than this leaves the engine when its code is collected, not with the next call.
_LARGE_BYTES = 1 << 16


class Held:
    """What all the parts of ``LinearCode`` stand on."""

    _definition: Definition
    _k: int
    _handle: Handle | None = None

    def _call(
        self,
        session: Session,
        name: str,
        arguments: dict[str, object],
        data: bytes = b"",
        report: Reporter | None = None,
    ) -> Any:
        """An engine that has no copy, as after a fork or its death, gets one with the call."""
        handle = self._handle
        if data or (handle is not None and handle.session is session):
            return session.call(
                name, {"code": self._handle_in(session).id, **arguments}, data, report
            )
        handle, data = session.new_handle(), self._definition.matrix.data
        arguments = {"runs": [self._definition.arguments()], **arguments}
        answer = session.call(name, arguments, data, report, keep=handle)
        if len(data) > _LARGE_BYTES:
            handle.release_with(self)
        self._handle = handle
        return answer

    def _handle_in(self, session: Session) -> Handle:
        while (handle := self._handle) is None or handle.session is not session:
            self._call(session, "code.new", {})
        return handle

    def _run(self, work: Callable[[Session], Any]) -> Any:
        return _engine.run(work)

    def _ask(
        self,
        question: str,
        convert: Callable[[Any], _T],
        keywords: Mapping[str, Any] = {},
        data: bytes = b"",
        **own: Any,
    ) -> _T:
        """The converted answer. A method that returns just this can be asked of a batch."""
        name, arguments = f"code.{question}", options(**keywords, **own)
        with Reporter(keywords.get("progress"), question.replace("_", " ")) as report:
            answer = self._run(lambda session: self._call(session, name, arguments, data, report))
        return convert(answer)

    @property
    def n(self) -> int:
        """The length."""
        return self._definition.matrix.columns

    @property
    def k(self) -> int:
        """The dimension."""
        return self._k

    @property
    def q(self) -> int:
        """The order of the field."""
        return self._definition.field.q

    @property
    def modulus(self) -> list[int] | None:
        """The coefficients of the field's modulus, lowest first; None for a prime field."""
        return list(self._definition.field.modulus) or None
