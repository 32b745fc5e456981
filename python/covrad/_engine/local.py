"""The one engine of this process: started on first use, and again after it dies.

A forked child goes on using its parent's JVM, through a session of its own. It so shares the memory
budget and the compiled code, and can read the parent's coset tables.
"""

from __future__ import annotations

import atexit
import os
import threading
import warnings
from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from covrad._engine.process import Process
from covrad._errors import EngineError

if TYPE_CHECKING:
    from covrad._engine.session import Handle, Session

_T = TypeVar("_T")

_lock = threading.RLock()
_process: Process | None = None
_session: Session | None = None
_warned = False


def run(work: Callable[[Session], _T]) -> _T:
    """Does the work in a live session, starting the engine if need be."""
    session = _session
    if session is not None and session.is_usable():
        try:
            return work(session)
        except EngineError as error:
            # A JVM that died between two calls is no reason for the second to fail.
            if not error._before_start:
                raise
    return work(_connect())


def call(
    name: str,
    arguments: Mapping[str, object],
    data: bytes = b"",
    report: Callable[[float], object] | None = None,
) -> Any:
    """A call that needs nothing kept in the engine."""
    return run(lambda session: session.call(name, arguments, data, report))


def call_on(
    handle: Handle, kind: str, name: str, arguments: Mapping[str, object], data: bytes = b""
) -> Any:
    """A call on a kept object that cannot outlive its engine. Its id is the argument ``kind``."""
    process = handle.session.engine
    gone = f"This {kind} died with the engine that held it. Make it again."
    if not process.is_alive():
        raise EngineError(gone)
    session = handle.session if handle.session.is_usable() else _connect()
    if session.engine is not process:
        raise EngineError(gone)
    try:
        return session.call(name, {kind: handle.id, **arguments}, data)
    except EngineError as error:
        if process.is_alive():
            raise
        raise EngineError(f"{gone} {error}") from None


def java_path() -> str | None:
    """The executable of the running engine."""
    process = _process
    return process.java.path if process else None


def _connect() -> Session:
    global _process, _session
    with _lock:
        if _session is not None and _session.is_usable():
            return _session
        if _process is not None and _process.is_alive():
            try:
                return _open_session(_process)
            except EngineError:
                pass  # The parent's engine has just ended, so this child starts its own.
        stop()
        try:
            _process = process = Process()
            session = _open_session(process)
        except BaseException:
            stop()
            raise
    _warn_if_scalar(process)
    return session


def _open_session(process: Process) -> Session:
    global _session
    # Py4J, JSON and sockets take a while to import, and the JVM is starting meanwhile.
    from covrad._engine.session import Session

    if not process.port:
        process.await_port()
    session = Session(process)
    try:
        session.open()
    except BaseException:
        session.close()
        raise
    _session = session
    return session


def _warn_if_scalar(process: Process) -> None:
    global _warned
    if not process.java.has_vectors and not _warned:
        _warned = True
        warnings.warn(
            f"{process.java.path} lacks the module jdk.incubator.vector, so covrad is slower on "
            "large codes. Set COVRAD_JAVA to a full Java runtime, version 17 or later.",
            RuntimeWarning,
            stacklevel=1,
        )


@atexit.register
def stop() -> None:
    """Ends the engine, if this process started it. The next call starts another."""
    global _process, _session
    process, session, _process, _session = _process, _session, None, None
    if process is not None:
        process.stop()
        process.close_log()
    if session is not None:
        session.close()


def _after_fork() -> None:
    global _lock, _process, _session
    _lock = threading.RLock()
    if _session is not None:
        _session.close()
        _session = None
    if _process is not None:
        _process.disown()
        if not _process.port:
            stop()  # Another thread of the parent was starting it.


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_after_fork)
