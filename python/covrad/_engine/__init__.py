"""The engine's process, and the way to it. Nothing here knows what a code is.

Read ``local`` first: it holds this process's one engine. ``java`` finds a runtime, ``process`` runs
it, ``connection`` is a socket to it, and ``session`` makes calls over such sockets.
``spark_driver`` is the other kind of engine, inside a PySpark driver.
"""

from covrad._engine.local import call, call_on, java_path, run, stop

__all__ = ["call", "call_on", "java_path", "run", "stop"]
