"""A socket to the gateway, which speaks Py4J's protocol, with frames of raw bytes beside it.

Py4J's ``JavaGateway`` does not carry the commands. That client logs the token and its tracebacks,
sends a command twice when an answer is empty, turns Ctrl-C into an AttributeError, and shuts a
parent's socket from a forked child. The Java class ``Wire`` describes the frames.
"""

from __future__ import annotations

import json
import socket
import sys
from array import array
from functools import partial
from typing import Any, NamedTuple

from py4j import protocol

_SEND_FLAGS = getattr(socket, "MSG_NOSIGNAL", 0)  # Whatever the program has done about SIGPIPE.
_BYTES, _NUMBER, _BITS = 0xFF, 0xFE, 0xFC  # Between them lies progress.
_HEAD_BYTES = 5
_NOTHING = memoryview(b"")
_NEW_LINE = ord("\n")
_PIECE_BYTES = 1 << 16
_CALL = f"{protocol.CALL_COMMAND_NAME}{protocol.ENTRY_POINT_OBJECT_ID}\n"
_END = f"\n{protocol.END_COMMAND_PART}"


class Report(NamedTuple):
    """How far a job has come."""

    fraction: float
    proved: str


class Connection:
    """For one thread at a time. Any exception spoils it; a ConnectionError means a dead engine."""

    def __init__(self, port: int, token: str, timeout: float | None) -> None:
        self._unread = _NOTHING
        self._frames: list[Any] = []
        self._decode = json.JSONDecoder(object_hook=partial(_resolve, self._frames)).raw_decode
        self._socket = socket.socket(socket.AF_INET, socket.SOCK_STREAM)
        try:
            self._socket.settimeout(timeout)
            self._socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            self._socket.connect(("127.0.0.1", port))
            self._socket.sendall(f"{protocol.AUTH_COMMAND_NAME}\n{token}\n".encode(), _SEND_FLAGS)
            self._next()
        except BaseException:
            self.close()
            raise

    def exchange(self, method: str | None = None, argument: str = "", data: bytes = b"") -> Any:
        """Calls a method of the Java class ``Channel``, or goes on waiting for the last.

        What comes next is a ``Report``, or the JSON that the method returns.
        """
        try:
            if method is not None:
                self._send(method, argument, data)
            return self._next()
        except OSError:
            if self._socket.fileno() < 0:
                raise ConnectionError("another thread found the engine dead") from None
            raise

    def _send(self, method: str, argument: str, data: bytes) -> None:
        text = protocol.escape_new_line(argument)
        command = f"{_CALL}{method}\n{protocol.STRING_TYPE}{text}{_END}".encode()
        if data:
            kind, body = _squeezed(data) if len(data) > _PIECE_BYTES else (_BYTES, data)
            head = (kind << 32 | len(data)).to_bytes(_HEAD_BYTES, "big")
            if len(body) <= _PIECE_BYTES:
                command = b"".join((head, body, command))
            else:
                self._socket.sendall(head, _SEND_FLAGS)
                self._socket.sendall(body, _SEND_FLAGS)
        self._socket.sendall(command, _SEND_FLAGS)

    def _next(self) -> Any:
        while True:
            unread = self._unread = self._unread or self._receive()
            if (kind := unread[0]) < _BITS:
                return self._answer()
            size = int.from_bytes(self._read(_HEAD_BYTES)[1:], "big")
            body = self._read(size // 8 + size % 8 if kind == _BITS else size)
            if kind == _BYTES:
                self._frames.append(body)
            elif kind == _BITS:
                self._frames.append(_spread(body, size))
            elif kind == _NUMBER:
                self._frames.append(int.from_bytes(body, "big", signed=True))
            elif not self._unread:  # A slow listener hears only the latest report.
                fraction, _, proved = str(body, "utf-8").partition(" ")
                return Report(float(fraction), proved)

    def _answer(self) -> Any:
        pieces, self._unread = [self._unread], _NOTHING
        while pieces[-1][-1] != _NEW_LINE:
            pieces.append(self._receive())
        answer = b"".join(pieces).decode()
        if answer[1] != protocol.SUCCESS:
            raise ConnectionError("the engine rejected a command")
        if answer[2] != protocol.STRING_TYPE:
            return None
        value, _ = self._decode(protocol.unescape_new_line(answer) if "\\" in answer else answer, 3)
        self._frames.clear()
        return value

    def _read(self, size: int) -> memoryview:
        start, self._unread = self._unread[:size], self._unread[size:]
        if len(start) == size:
            return start
        whole = memoryview(bytearray(size))
        done = len(start)
        whole[:done] = start
        while done < size:
            if not (more := self._socket.recv_into(whole[done:])):
                raise ConnectionError("the engine closed the connection")
            done += more
        return whole

    def _receive(self) -> memoryview:
        if piece := self._socket.recv(_PIECE_BYTES):
            return memoryview(piece)
        raise ConnectionError("the engine closed the connection")

    def close(self) -> None:
        """Closes this process's descriptor only, so a forked child leaves its parent's working."""
        self._socket.close()


def _resolve(frames: list[Any], fields: dict[str, Any]) -> Any:
    """The Java class ``JsonCodec`` refers to frames by number. A long list of ints is an array."""
    if "int32" in fields:
        numbers = array("i")
        numbers.frombytes(frames[fields["int32"]])
        if sys.byteorder == "big":
            numbers.byteswap()
        return numbers
    return frames[fields["frame"]] if "frame" in fields else fields


def _squeezed(data: bytes) -> tuple[int, bytes]:
    """The frame for these bytes. Only NumPy packs bits more quickly than the socket takes bytes."""
    numpy = sys.modules.get("numpy")
    if numpy is None or (entries := numpy.frombuffer(data, "u1")).max() > 1:
        return _BYTES, data
    whole = len(data) & -8
    return _BITS, b"".join((numpy.packbits(entries[:whole]), data[whole:]))


def _spread(body: memoryview, size: int) -> memoryview:
    numpy = sys.modules["numpy"]
    entries = memoryview(numpy.unpackbits(numpy.frombuffer(body, "u1"), count=size))
    entries[size & -8 :] = body[size // 8 :]
    return entries
