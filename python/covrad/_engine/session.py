"""One Python process's use of one JVM: its connections, its jobs and the objects that it keeps."""

from __future__ import annotations

import contextlib
import itertools
import json
import os
import weakref
from collections import deque
from collections.abc import Callable, Mapping
from typing import Any, Protocol

from covrad._engine.connection import Connection, Report
from covrad._errors import EngineError, from_engine

_encode = json.JSONEncoder(check_circular=False, separators=(",", ":")).encode
_IDLE_CONNECTIONS = 8
_CANCEL_SECONDS = (
    0.1  # For each of two exchanges, so even a stalled JVM delays Ctrl-C by under 0.3 s.
)


class Engine(Protocol):
    """A JVM with a ``Server`` in it."""

    def connect(self, timeout: float | None) -> Connection: ...

    def is_alive(self) -> bool: ...

    def obituary(self) -> str: ...

    def stop(self) -> None: ...


class Handle:
    """The name of an object in the engine, which is released some time after its handle is lost."""

    __slots__ = ("__weakref__", "id", "session")

    def __init__(self, session: Session, id: str) -> None:
        self.session = session
        self.id = id

    def release_with(self, owner: object) -> Callable[[], object]:
        """Releases the object as soon as ``owner`` is collected, or the result is called."""
        finalizer = weakref.finalize(owner, self.release)
        finalizer.atexit = False
        return finalizer

    def release(self) -> None:
        """Releases the object now. A forked child leaves its parent's objects alone."""
        if self.session.is_usable():
            with contextlib.suppress(EngineError):
                self.session.call("engine.release", {"release": [self.id]})


class Session:
    """Safe to share between threads. It takes no lock, so finalisers may use it at any moment."""

    def __init__(self, engine: Engine) -> None:
        self.engine = engine
        self._pid = os.getpid()
        self._name = os.urandom(8).hex()
        self._numbers = itertools.count()
        self._connections: set[Connection] = set()
        self._idle: deque[Connection] = deque()
        self._handles: dict[weakref.ref[Handle], str] = {}
        self._lost_handles: deque[weakref.ref[Handle]] = deque()

    def open(self) -> None:
        """The engine keeps our objects for as long as this first connection stays open."""
        try:
            self._take().exchange("open", self._name)
        except ConnectionError:
            raise self._lost() from None

    def is_usable(self) -> bool:
        return self._pid == os.getpid() and self.engine.is_alive()

    def new_handle(self) -> Handle:
        """A name to pass to one call as ``keep``."""
        handle = Handle(self, self._new_id())
        # The callback runs no Python code, in which a Ctrl-C would be printed and then ignored.
        self._handles[weakref.ref(handle, self._lost_handles.append)] = handle.id
        return handle

    def _new_id(self) -> str:
        return f"{self._name}/{next(self._numbers)}"

    def call(
        self,
        name: str,
        arguments: Mapping[str, object],
        data: bytes = b"",
        report: Callable[[float], object] | None = None,
        keep: Handle | None = None,
    ) -> Any:
        """Runs a job to its end. Any exception meanwhile, even from ``report``, cancels it.

        What the job keeps in the engine takes the job's id, so cancelling it releases that too.
        """
        job = self._new_id() if keep is None else keep.id
        request: dict[str, Any] = {"call": name, "job": job, **arguments}
        if lost := self._take_lost_handles():
            request["release"] = [*map(self._handles.get, lost), *request.get("release", ())]
        connection = None
        proved = ""
        try:
            try:
                connection = self._take()
                answer = connection.exchange("call", _encode(request), data)
            except ConnectionError:
                raise self._lost(before_start=True) from None
            while type(answer) is Report:
                proved = answer.proved
                if report is not None:
                    report(answer.fraction)
                try:
                    answer = connection.exchange()
                except ConnectionError:
                    raise self._lost() from None
        except BaseException as failure:
            _annotate(failure, proved)
            self._lost_handles.extend(lost)
            self._discard(connection)
            self._cancel(job)
            raise
        self._give_back(connection)
        for reference in lost:
            del self._handles[reference]
        if "error" in answer:
            raise from_engine(answer["error"])
        return answer["value"]

    def _take_lost_handles(self) -> list[weakref.ref[Handle]]:
        lost = []
        while self._lost_handles:
            with contextlib.suppress(IndexError):
                lost.append(self._lost_handles.popleft())
        return lost

    def _cancel(self, job: str) -> None:
        """Closing the job's connection has doomed it already. This is prompter, and waits."""
        if not self.is_usable():
            return
        with contextlib.suppress(OSError):
            connection = self._take(_CANCEL_SECONDS)
            try:
                connection.exchange("cancel", job)
            finally:
                self._discard(connection)

    def _take(self, timeout: float | None = None) -> Connection:
        if timeout is None:
            with contextlib.suppress(IndexError):
                return self._idle.pop()
        connection = self.engine.connect(timeout)
        self._connections.add(connection)
        return connection

    def _give_back(self, connection: Connection) -> None:
        if len(self._idle) < _IDLE_CONNECTIONS and self.is_usable():
            self._idle.append(connection)
        else:
            self._discard(connection)

    def _discard(self, connection: Connection | None) -> None:
        if connection is not None:
            connection.close()
            self._connections.discard(connection)

    def _lost(self, before_start: bool = False) -> EngineError:
        error = EngineError(self.engine.obituary())
        error._before_start = before_start
        self.engine.stop()
        return error

    def close(self) -> None:
        self._idle.clear()
        for connection in list(self._connections):
            self._discard(connection)


def _annotate(failure: BaseException, proved: str) -> None:
    """Makes the exception that ends a job early say what was proved by then."""
    if proved and isinstance(failure, KeyboardInterrupt) and not failure.args:
        failure.args = (proved,)
    elif proved and hasattr(failure, "add_note"):  # From Python 3.11 on.
        failure.add_note(proved)
