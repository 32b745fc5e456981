"""The command as a process: its JVMs, its streams and its end. Its output is tested in Java."""

import contextlib
import json
import os
import pty
import random
import select
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path

import psutil
import pytest

from covrad._engine import java

GOLAY = str(Path(__file__).parents[2] / "examples/golay23.txt")
JAVA = java.find_java().path
JAR = ["-jar", str(java.jar_path())]
SCRIPT = [sys.executable, "-m", "covrad"]
NEWER = sorted(Path("/usr/lib/jvm").glob("*-2[1-9]-*/bin/java"))[-1:]


def run(*command, env=None, **more):
    environment = {k: v for k, v in os.environ.items() if k not in java.OPTION_VARIABLES}
    return subprocess.run(
        command, capture_output=True, text=True, env=environment | (env or {}), **more
    )


def test_the_installed_script_reads_standard_input():
    script = shutil.which("covrad", path=os.path.dirname(sys.executable))
    done = run(script, "radius", "-G", "--json", "-", input="1 1 1 1 1")
    assert (done.returncode, done.stderr) == (0, "")
    assert json.loads(done.stdout)["covering_radius"] == 2


@pytest.mark.parametrize("java", [JAVA, *NEWER], ids=str)
@pytest.mark.parametrize("by_jar", [False, True])
def test_the_command_gets_the_vector_module_in_silence(java, by_jar):
    flags = ["-Xmx300m", "-XX:+UseSerialGC"]
    chosen = {"COVRAD_JAVA": str(java), "COVRAD_JAVA_OPTIONS": " ".join(flags)}
    done = run(*([java, *flags, *JAR] if by_jar else SCRIPT), "info", "--json", env=chosen)
    assert (done.returncode, done.stderr) == (0, "")
    info = json.loads(done.stdout)
    assert "module" not in (info["scalar_reason"] or "")
    assert info["memory"] < 300 << 20


def test_a_runtime_without_the_module_says_so_once():
    done = run(JAVA, "--limit-modules", "java.base,java.management", *JAR, "radius", GOLAY, GOLAY)
    assert done.stdout.count("covering radius: 3") == 2
    assert len(done.stderr.splitlines()) == 1
    assert "slower" in done.stderr


def test_options_in_the_environment_are_used_and_not_announced():
    options = {"JAVA_TOOL_OPTIONS": "-Xmx300m -Xverify:none", "_JAVA_OPTIONS": "-Da='b c'"}
    done = run(*SCRIPT, "info", "--json", env=options)
    assert done.stderr == ""
    assert json.loads(done.stdout)["memory"] < 300 << 20


def test_flags_reach_the_second_jvm_without_the_management_module():
    done = run(JAVA, "--limit-modules", "java.base", "-Xmx300m", *JAR, "info", "--json")
    assert json.loads(done.stdout)["memory"] < 300 << 20


def test_no_java_is_explained():
    done = run(*SCRIPT, "info", env={"COVRAD_JAVA": "/no/java"})
    assert done.returncode == 1
    assert "Install Java" in done.stderr
    assert "Traceback" not in done.stderr


def test_accents_pipes_and_the_exit_code(tmp_path):
    path = shutil.copy(GOLAY, tmp_path / "Golay é.txt")
    line = '"$@" <(echo "G = [1 1 1]") missing'
    done = run("bash", "-c", line, "-", *SCRIPT, "radius", path, env={"LC_ALL": "C"})
    assert "Golay é.txt" in done.stdout
    assert "[3, 1]" in done.stdout
    assert (done.returncode, done.stderr) == (2, "covrad: missing: no such file\n")


def test_a_closed_pipe_ends_it_quietly():
    line = """yes '{"generator": [[1, 1]]}' | "$@" | head -1"""
    done = run("bash", "-c", line, "-", *SCRIPT, "convert", "-")
    assert (done.stdout.count("\n"), done.stderr) == (1, "")


@contextlib.contextmanager
def started(*arguments, command=SCRIPT, **streams):
    with subprocess.Popen([*command, *arguments], **streams) as process:
        try:
            yield process
        finally:
            process.kill()


@pytest.mark.parametrize("blow", [signal.SIGKILL, signal.SIGTERM])
@pytest.mark.parametrize(("command", "more"), [(SCRIPT, 0), ([JAVA, *JAR], 1)])
def test_the_engine_answers_as_codes_arrive_and_dies_with_the_command(blow, command, more):
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with started("radius", "--json", "-", command=command, **pipes) as process:
        for _ in range(3):
            process.stdin.write(b'{"generator": [[1, 1, 1]]}\n')
            process.stdin.flush()
            assert json.loads(process.stdout.readline())["covering_radius"] == 1
        first = psutil.Process(process.pid)
        assert len(first.children()) == more
        assert "-XX:+UseG1GC" in [first, *first.children()][-1].cmdline()
        process.send_signal(blow)
        # Its input stays open, so only its death closes its output.
        assert process.stdout.read() == b""


def test_an_interrupted_search_says_what_it_has_proved(tmp_path):
    bits = random.Random(1)
    (tmp_path / "long").write_text("\n".join(f"{bits.getrandbits(170):0170b}" for _ in range(85)))
    arguments = ("distance", "-G", "--threads", "1", tmp_path / "long")
    with started(*arguments, stderr=subprocess.PIPE) as process:
        first = psutil.Process(process.pid)
        while process.poll() is None and first.cpu_times().user < 3:
            time.sleep(0.1)
        process.terminate()
        assert process.stderr.read().startswith(b"covrad: interrupted. ")


def test_progress_shows_on_a_terminal(tmp_path):
    bits = random.Random(1)
    rows = "\n".join(f"{bits.getrandbits(88):088b}" for _ in range(44))
    (tmp_path / "long").write_text(rows)
    ours, theirs = pty.openpty()
    arguments = ("weights", "-G", "--threads", "1", tmp_path / "long")
    with open(ours, "rb", 0) as terminal, started(*arguments, stderr=theirs):
        os.close(theirs)
        deadline, shown = time.monotonic() + 60, b""
        while (
            b" left" not in shown and select.select([ours], [], [], deadline - time.monotonic())[0]
        ):
            shown += terminal.read(100)
    assert shown.startswith(b"\r[")
    assert b" left" in shown
