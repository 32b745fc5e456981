"""Ctrl-C, and the death of either side."""

import gc
import itertools
import os
import random
import signal
import sys
import time

import psutil
import pytest
from covrad_testing import (
    Terminal,
    endless,
    endless_weights,
    engine,
    eventually,
    golay,
    is_resting,
    is_running,
    memory_in_use,
    python_process,
    random_code,
    random_matrix,
)

import covrad
from covrad._engine.process import Process

pytestmark = pytest.mark.timeout(method="thread")  # The usual method takes SIGALRM.


class Alarm(KeyboardInterrupt):
    """As Sage's alarm() raises."""


@pytest.fixture
def alarm():
    """Sets a signal to raise Alarm after some seconds of real time."""

    def ring(*details):
        raise Alarm

    gc.collect()  # An exception in some other test's finaliser would be lost.
    previous = signal.signal(signal.SIGALRM, ring)
    yield lambda seconds: signal.setitimer(signal.ITIMER_REAL, seconds)
    signal.setitimer(signal.ITIMER_REAL, 0)
    signal.signal(signal.SIGALRM, previous)


def long_sweep(progress):
    code = covrad.LinearCode(parity_check=random_matrix(27, 5000))
    code.coset_leader_distribution("sweep", progress=progress)


def long_batch(progress):
    list(covrad.covering_radii([random_code(62, 20)] * 4, memory="64m", progress=progress))


@pytest.mark.parametrize("work", [endless, long_sweep, endless_weights, long_batch])
def test_interrupt_stops_the_engine_and_frees_its_memory(alarm, work):
    jvm, before = engine(), memory_in_use()
    started = []

    def on_progress(fraction):
        if not started:
            started.append(alarm(0.1))

    with pytest.raises(Alarm) as caught:
        work(on_progress)
    assert caught.value.__context__ is None
    eventually(lambda: memory_in_use() == before and is_resting(jvm), 10)
    assert golay().covering_radius() == 3
    assert engine() == jvm


def test_interrupts_at_any_moment_never_cross_the_answers(alarm):
    jvm = engine()
    codes = [covrad.LinearCode([[1] * n]) for n in range(2, 12)]
    moments = random.Random(0)
    for _ in range(100):
        with pytest.raises(Alarm):
            alarm(moments.uniform(1e-5, 0.004))
            deadline = time.monotonic() + 20
            while time.monotonic() < deadline:
                code = moments.choice(codes)
                assert covrad.LinearCode([[1] * code.n]).covering_radius() == code.n // 2
                assert code.minimum_distance() == code.n
    assert engine() == jvm


def test_ctrl_c_in_a_terminal_leaves_the_engine_and_its_tables():
    script = """
        from covrad_testing import *
        jvm, table = engine(), golay().coset_table()
        before = memory_in_use()
        try:
            endless(lambda fraction: memory_in_use() > before and print("working"))
        except KeyboardInterrupt:
            eventually(lambda: memory_in_use() == before and is_resting(jvm), 10)
        try:
            print("at the prompt")
            time.sleep(60)
        except KeyboardInterrupt:
            print("after:", table.distance([1] + [0] * 22), engine() == jvm, "end")
    """
    with Terminal(script) as terminal:
        for cue in "working", "at the prompt":
            terminal.read_until(cue)
            terminal.type(b"\x03")
        terminal.read_until("end")
        assert "after: 1 True" in terminal.screen
        assert "Traceback" not in terminal.screen


def test_engine_killed_in_a_call(caplog, capfd):
    caplog.set_level("DEBUG")
    jvm, code = engine(), golay()
    table = code.coset_table()
    with pytest.raises(
        covrad.EngineError, match=r"(?s)signal 9.*end of its log.*covrad port"
    ) as caught:
        endless(lambda fraction: is_running(jvm.pid) and jvm.kill())
    assert caught.value.__suppress_context__
    assert code.covering_radius() == 3
    assert engine() != jvm
    with pytest.raises(covrad.EngineError, match="coset table died with the engine"):
        table.distance([0] * 23)
    table.close()
    assert (caplog.text, *capfd.readouterr()) == ("", "", "")


def test_an_interrupt_after_any_call_does_not_hide_the_engines_death():
    process = Process()
    process.await_port()

    def is_interrupted(moment):
        calls = itertools.count()

        def interrupt(frame, event, function):
            if event == "c_return" and next(calls) == moment:
                raise Alarm

        try:
            sys.setprofile(interrupt)
            process._exists()
            sys.setprofile(None)
        except Alarm:
            return True
        return False

    assert len([*itertools.takewhile(is_interrupted, itertools.count())]) > 1
    os.kill(process._popen.pid, signal.SIGKILL)
    eventually(lambda: not process._exists(), 10)
    assert "signal 9" in process.obituary()
    process.stop()
    process.close_log()


def test_engine_killed_between_calls():
    code, jvm = golay(), engine()
    jvm.kill()
    assert code.covering_radius() == 3
    assert not psutil.pid_exists(jvm.pid)


def test_interrupt_gets_past_a_frozen_engine(alarm):
    code, jvm = golay(), engine()
    jvm.suspend()
    try:
        eventually(lambda: jvm.status() == psutil.STATUS_STOPPED)
        with pytest.raises(Alarm):
            alarm(0.05)
            while True:
                code.covering_radius()
    finally:
        jvm.resume()
    assert code.minimum_distance() == 7


# The second runs none of Python's fork handlers, so that child holds the engine's input open.
@pytest.mark.parametrize("fork", ["os.fork()", "ctypes.PyDLL(None).fork()"])
def test_engine_dies_with_a_killed_python_that_has_children(fork):
    script = f"""
        import ctypes, os, time
        jvm = covrad.engine_info()["pid"]
        if {fork} == 0:
            covrad.LinearCode([[1, 1]]).covering_radius()
            print(jvm, os.getpid())
        time.sleep(60)
    """
    with python_process(script) as parent:
        jvm, child = map(int, parent.stdout.readline().split())
        try:
            parent.kill()
            eventually(lambda: not is_running(jvm), 10)
            assert is_running(child)
        finally:
            os.kill(child, signal.SIGKILL)
