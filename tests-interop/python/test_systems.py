"""What differs between systems. Windows is only imitated: no test runs there."""

import os
import signal
import subprocess
import sys
import tempfile

import pytest

import covrad
from covrad import _cli
from covrad._engine import java
from covrad._engine.log import Log
from covrad._engine.process import Process

JAVA = java.find_java()


@pytest.fixture
def windows(monkeypatch):
    monkeypatch.setattr(java, "find_java", lambda: JAVA)
    monkeypatch.setattr(sys, "platform", "win32")
    monkeypatch.setattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0x200, raising=False)
    monkeypatch.setattr(subprocess, "CREATE_NO_WINDOW", 0x8000000, raising=False)


def test_on_windows_the_engine_gets_its_own_group_and_whole_paths(windows, monkeypatch):
    seen = {}

    def popen(command, **arguments):
        seen.update(arguments, command=command)
        raise OSError("only looking")

    monkeypatch.setattr(subprocess, "Popen", popen)
    monkeypatch.setenv("COVRAD_JAVA_OPTIONS", r'-Da=C:\tmp\ "-Db=\\host\My Files\" -Dc=#1')
    with pytest.raises(covrad.EngineError, match="only looking"):
        Process()
    assert seen["creationflags"] == 0x8000200
    assert {"-Da=C:\\tmp\\", "-Db=\\\\host\\My Files\\", "-Dc=#1"} <= set(seen["command"])


def test_on_windows_the_command_leaves_ctrl_c_to_java(windows, monkeypatch):
    def call(command, env):
        signal.raise_signal(signal.SIGINT)
        return 130

    monkeypatch.setattr(subprocess, "call", call)
    handler = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        assert _cli.main() == 130
    finally:
        signal.signal(signal.SIGINT, handler)


def test_elsewhere_our_options_are_quoted_as_in_a_shell(monkeypatch):
    for name in "COVRAD_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS":
        monkeypatch.setenv(name, r"-Da=x\ y '-Db=u v'")
    assert java.user_options("COVRAD_JAVA_OPTIONS") == ["-Da=x y", "-Db=u v"]
    assert java.user_options("JAVA_TOOL_OPTIONS") == ["-Da=x\\", "y", "-Db=u v"]


@pytest.mark.parametrize("directory", ["", "missing"])
def test_the_log_is_only_appended_to_and_leaves_no_file(monkeypatch, tmp_path, directory):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / directory))
    log = Log()
    assert os.listdir(tmp_path) == []
    log.writer.write(b"one ")
    log.writer.seek(0)
    log.writer.write(b"two")
    assert log.read() == "one two"
    log.close()
    assert log.read() == ""


def test_a_home_is_found_where_java_has_the_extension_of_windows(monkeypatch, tmp_path):
    (tmp_path / "bin").mkdir()
    (tmp_path / "bin/java.exe").symlink_to(JAVA.path)
    monkeypatch.setenv("COVRAD_JAVA", str(tmp_path))
    assert java.find_java().path == str(tmp_path / "bin/java.exe")
