"""covrad's engine inside a PySpark driver, started through PySpark's own gateway."""

from __future__ import annotations

import contextlib
import os
import threading
from collections.abc import Callable
from concurrent.futures import Future
from typing import Any, TypeVar

from py4j.protocol import Py4JError

from covrad._engine.connection import Connection
from covrad._engine.java import jar_path
from covrad._engine.session import Session
from covrad._errors import EngineError

_T = TypeVar("_T")

_lock = threading.Lock()
_session: Session | None = None


def session_on(spark: Any) -> Session:
    """The session in that driver. A process has one SparkContext at a time."""
    global _session
    try:
        context = spark.sparkContext
    except (AttributeError, NotImplementedError):
        raise ValueError(
            f"spark must be a classic SparkSession, not {type(spark).__module__}."
            f"{type(spark).__name__}; Spark Connect cannot run covrad's tasks"
        ) from None
    if context._jsc is None:
        raise ValueError("the SparkSession has been stopped")
    with _lock:
        driver = _session and _session.engine
        if not (isinstance(driver, Driver) and driver.context is context and driver.is_alive()):
            if _session is not None:
                _session.close()
            _session = None
            session = Session(Driver(context))
            session.open()
            _session = session
        assert _session is not None
        return _session


def _describe(error: Any) -> str:
    with contextlib.suppress(AttributeError, Py4JError, OSError):
        text = str(error.java_exception.toString())
        return "covrad needs Java 17 or later" if "UnsupportedClassVersion" in text else text
    return "its JVM does not answer"


def _call_once(call: Callable[[], _T]) -> _T:
    """Makes calls through PySpark's gateway, on a thread of their own.

    The main thread must make none. PySpark answers Ctrl-C there with a call of its own, on the
    socket that may be waiting for our reply, and Py4J logs and mangles a KeyboardInterrupt.
    """
    answer: Future[_T] = Future()

    def serve() -> None:
        try:
            answer.set_result(call())
        except (Py4JError, OSError) as error:
            problem = f"covrad cannot run in the Spark driver: {_describe(error)}"
            answer.set_exception(EngineError(problem))
        except Exception as error:
            answer.set_exception(error)

    threading.Thread(target=serve, name="covrad-spark", daemon=True).start()
    return answer.result()


class Driver:
    """An engine, as a ``Session`` wants it. It lives and dies with the SparkContext."""

    def __init__(self, context: Any) -> None:
        self.context = context
        self._java_context = context._jsc
        self._token = os.urandom(32).hex()
        self._stopped = False
        self._bridge = _call_once(self._load)
        self._port = _call_once(lambda: self._bridge.serve(self._java_context, self._token))

    def _load(self) -> Any:
        """The session may have started without our jar, so both sides are given it now."""
        jar, java = jar_path(), self.context._jvm.java
        listed = self._java_context.sc().listJars().mkString("\n").splitlines()
        if not any(address.endswith("/" + jar.name) for address in listed):
            self._java_context.addJar(jar.as_uri())
        addresses = self.context._gateway.new_array(java.net.URL, 1)
        addresses[0] = java.net.URL(jar.as_uri())
        loader = java.net.URLClassLoader(addresses, self._java_context.getClass().getClassLoader())
        return loader.loadClass("org.covrad.spark.PythonBridge").newInstance()

    def executors(self) -> dict[str, dict[str, Any]]:
        def ask() -> dict[str, dict[str, Any]]:
            return {
                name: {
                    "version": engine.version(),
                    "java": engine.java(),
                    "vector_bits": engine.vectorBits(),
                    "scalar_reason": engine.scalarReason() or None,
                    "threads": engine.threads(),
                    "memory": engine.memory(),
                    "memory_in_use": engine.memoryInUse(),
                }
                for name, engine in self._bridge.executors(self._java_context).items()
            }

        return _call_once(ask)

    def connect(self, timeout: float | None) -> Connection:
        return Connection(self._port, self._token, timeout)

    def is_alive(self) -> bool:
        return not self._stopped and self.context._jsc is not None

    def obituary(self) -> str:
        return (
            "covrad lost the Spark driver: the SparkSession has been stopped, or its JVM has died"
        )

    def stop(self) -> None:
        self._stopped = True
