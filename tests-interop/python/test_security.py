"""The gateway that this process starts serves only those who have its token."""

import contextlib
import socket
from pathlib import Path

import psutil
import pytest
from covrad_testing import engine, golay
from py4j.java_gateway import GatewayParameters, JavaGateway

from covrad import _engine


@pytest.fixture
def address():
    (listening,) = [c for c in engine().net_connections() if c.status == psutil.CONN_LISTEN]
    return listening.laddr


def test_listens_on_loopback_only(address):
    assert tuple(address) == ("127.0.0.1", _engine.local._process.port)


@pytest.mark.parametrize(
    "greeting",
    [
        b"\xff\0\0\0\1x\n\n",
        b"c\nt\nopen\nsmine\ne\n",
        b"s\ne\n",
        b"A\n\n",
        b"A\n" + b"0" * 64 + b"\n",
        b"A" * 100_000,
    ],
    ids=["bytes", "call", "shutdown", "empty token", "wrong token", "endless line"],
)
def test_client_without_the_token_gets_no_answer(address, greeting):
    jvm, answer = engine(), b""
    with socket.create_connection(address, 5) as client, contextlib.suppress(ConnectionError):
        client.sendall(greeting)
        answer = client.recv(1000)
    assert answer == b""
    assert engine() == jvm


def test_stock_py4j_client_with_the_token_is_served(address):
    parameters = GatewayParameters(*address, auth_token=_engine.local._process.token)
    gateway = JavaGateway(gateway_parameters=parameters)
    try:
        assert gateway.jvm.java.lang.Math.max(2, 3) == 3
    finally:
        gateway.close()


def test_token_is_in_no_command_line_environment_log_or_file(caplog):
    caplog.set_level("DEBUG")
    _engine.stop()
    assert golay().covering_radius() == 3
    jvm, process = engine(), _engine.local._process
    assert len(process.token) == 64
    places = [caplog.text, process._log.read(), repr(jvm.cmdline()), repr(jvm.environ())]
    assert not any(process.token in place for place in places)
    named = {Path(file.path) for file in jvm.open_files() if Path(file.path).exists()}
    assert {path.name for path in named} == {"covrad.jar", "modules"}
