"""The JVM's process: its start, its log and its end."""

from __future__ import annotations

import contextlib
import os
import re
import subprocess
import time
from typing import TYPE_CHECKING

from covrad._engine import java
from covrad._engine.log import Log
from covrad._errors import EngineError

if TYPE_CHECKING:
    from covrad._engine.connection import Connection

_FLAGS = (
    "-Djava.net.preferIPv4Stack=true",
    # Requests leave only short-lived garbage, which would otherwise spread over the whole heap.
    "-XX:MaxNewSize=32m",
    # G1 would double the heap whenever collecting that took 1% of the time. Tables still grow it.
    "-XX:+UnlockExperimentalVMOptions",
    "-XX:G1ExpandByPercentOfAvailable=0",
)
_LOG_LINES = 20
# A killed JVM has an exit status only once the system has taken all its memory back.
_STATUS_SECONDS = 30.0


class Process:
    """A JVM that serves its owner and the owner's forked children.

    It is out of reach of the terminal's Ctrl-C. The token goes in through its standard input, which
    stays open: the JVM ends when that closes.
    """

    def __init__(self) -> None:
        self.java = java.find_java()
        self.token = os.urandom(32).hex()
        self.port = 0
        self._owner = os.getpid()
        self._stopped = False
        self._obituary = ""
        self._start()

    def _start(self, *flags: str) -> None:
        command = [
            *java.command(self.java, *_FLAGS, *flags),
            "org.covrad.front.gateway.Server",
            str(self._owner),
        ]
        with contextlib.ExitStack() as on_failure:
            try:
                self._log = on_failure.enter_context(contextlib.closing(Log()))
                reading, writing = os.pipe()
                self._input = on_failure.enter_context(open(writing, "wb", buffering=0))
                with open(reading, "rb", buffering=0) as stdin:
                    self._input.write(f"{self.token}\n".encode())
                    self._popen = subprocess.Popen(
                        command,
                        stdin=stdin,
                        stdout=self._log.writer,
                        stderr=subprocess.STDOUT,
                        cwd=_working_directory(),
                        env=java.environment(),
                        **java.apart(),
                    )
            except OSError as error:
                raise EngineError(f"{command[0]} cannot be run: {error}. {java.ADVICE}") from None
            on_failure.pop_all()

    def await_port(self) -> None:
        kind, number = self._announcement()
        if kind == "limit":
            # The JVM had not seen its control group's limit on memory, and has ended.
            java.kill(self._popen)
            self._input.close()
            self._log.close()
            self._start(f"-XX:MaxRAM={number}", "-Dcovrad.limited=true")
            _, number = self._announcement()
        self.port = number

    def _announcement(self) -> tuple[str, int]:
        deadline = time.monotonic() + java.START_SECONDS
        while True:
            ended = java.has_ended(self._popen)
            if found := re.search(r"^covrad (port|limit) (\d+)\n", self._log.read(), re.MULTILINE):
                return found[1], int(found[2])
            if ended:
                raise self._not_started(self._ending())
            if time.monotonic() > deadline:
                raise self._not_started(f"gave no answer in {java.START_SECONDS:g} s")
            time.sleep(0.002)

    def _not_started(self, what: str) -> EngineError:
        variables = [name for name in java.OPTION_VARIABLES if os.environ.get(name)]
        check = f"Check the options in {' and '.join(variables)}. " if variables else ""
        return EngineError(
            f"The engine did not start: {self.java.path} {what}.{self._log_end()}\n"
            f"{check}{java.ADVICE}"
        )

    def connect(self, timeout: float | None) -> Connection:
        from covrad._engine.connection import Connection

        # Once the JVM has ended, its port may be anyone's.
        if not self._exists():
            raise ConnectionError("the engine has ended")
        return Connection(self.port, self.token, timeout)

    def _exists(self) -> bool:
        if os.getpid() == self._owner:
            return not java.has_ended(self._popen)
        try:
            os.kill(self._popen.pid, 0)
        except (ProcessLookupError, PermissionError):
            return False
        return True

    def is_alive(self) -> bool:
        """As far as is known: a call on a dead engine is what finds out."""
        return not self._stopped

    def obituary(self) -> str:
        """What to tell each caller whose connection broke."""
        if not self._obituary:
            if os.getpid() != self._owner:
                what = "ended, or the process that started it did"
            else:
                java.await_end(self._popen, _STATUS_SECONDS)
                what = "stopped answering" if self._popen.returncode is None else self._ending()
            self._obituary = f"The engine {what}. The next call starts a new one.{self._log_end()}"
        return self._obituary

    def _ending(self) -> str:
        status = self._popen.returncode
        if status == -9:
            return "was killed by signal 9, as happens when the system runs out of memory"
        return f"was killed by signal {-status}" if status < 0 else f"exited with status {status}"

    def _log_end(self) -> str:
        lines = self._log.read().replace(self.token, "(token)").splitlines()
        end = "".join(f"\n  {line[:500]}" for line in [*filter(str.strip, lines)][-_LOG_LINES:])
        return f"\nThe end of its log:{end}" if end else " Its log is empty."

    def stop(self) -> None:
        """Ends the JVM if this process owns it, and in any case stops using it."""
        self._stopped = True
        self._input.close()
        if os.getpid() == self._owner:
            java.kill(self._popen)

    def close_log(self) -> None:
        self._log.close()

    def disown(self) -> None:
        """In a forked child: neither keep the JVM alive nor wait for it."""
        self._input.close()
        self._popen.returncode = 0


def _working_directory() -> str:
    """Ours, unless it has been deleted: a JVM does not start in such a one."""
    try:
        return os.getcwd()
    except OSError:
        return os.sep
