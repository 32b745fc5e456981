"""A code's definition, and its copy in the engine."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Any

from covrad import _engine
from covrad._arguments import options
from covrad._definition import Definition
from covrad._progress import Reporter

if TYPE_CHECKING:
    from covrad._engine.session import Handle, Session

# A matrix larger than this leaves the engine when its code is collected, not with the next call.
_LARGE_BYTES = 1 << 16


class Held:
    """What all the parts of ``LinearCode`` stand on."""

    _definition: Definition
    _k: int
    _handle: Handle | None = None

    def _send(self, session: Session) -> Any:
        handle = session.new_handle()
        data = self._definition.matrix.data
        made = session.call("code.new", self._definition.arguments(), data, keep=handle)
        if len(data) > _LARGE_BYTES:
            handle.release_with(self)
        self._handle = handle
        return made

    def _handle_in(self, session: Session) -> Handle:
        """The engine's copy, sent anew after unpickling, a fork or the engine's death."""
        while (handle := self._handle) is None or handle.session is not session:
            self._send(session)
        return handle

    def _run(self, work: Callable[[Session], Any]) -> Any:
        return _engine.run(work)

    def _ask(
        self, question: str, keywords: Mapping[str, Any] = {}, data: bytes = b"", **own: Any
    ) -> Any:
        arguments = options(**keywords, **own)

        def work(session: Session) -> Any:
            handle = self._handle_in(session)
            return session.call(f"code.{question}", {"code": handle.id, **arguments}, data, report)

        with Reporter(keywords.get("progress"), question.replace("_", " ")) as report:
            return self._run(work)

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
