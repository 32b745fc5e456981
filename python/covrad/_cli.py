"""The ``covrad`` command: it finds Java, and runs the jar's command line in it."""

from __future__ import annotations

import os
import signal
import subprocess
import sys

from covrad._engine import java
from covrad._errors import EngineError

_FAILURE = 1

_FLAGS = (
    "-Xlog:disable",  # The JVM logs its warnings to stdout, where results go.
    "-XX:+DisplayVMOutputToStderr",
    "-XX:-PrintWarnings",
    "-Dcovrad.flagged=true",
)


def main() -> int:
    # A JVM announces the options that it finds in the environment, but not its arguments.
    environment = {k: v for k, v in java.environment().items() if k not in java.OPTION_VARIABLES}
    try:
        runtime, has_vectors = java.find_java()
        flags = java.engine_flags(*_FLAGS, f"-Dcovrad.loadVectors={has_vectors}")
        command = [runtime, *flags, *java.all_user_options(), "-jar", str(java.jar_path())]
        command += sys.argv[1:]
        if sys.platform == "win32":  # There, exec would return to the shell at once.
            signal.signal(signal.SIGINT, lambda *_: None)  # Java gets Ctrl-C too, and ends itself.
            return subprocess.call(command, env=environment)
        os.execve(runtime, command, environment)
    except (EngineError, OSError) as error:
        print(f"covrad: {error}", file=sys.stderr)
        return _FAILURE
