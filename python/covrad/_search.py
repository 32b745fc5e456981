"""The search for short covering codes. docs/search.md says how the engine does it."""

from __future__ import annotations

import contextlib
from collections.abc import Callable
from typing import TYPE_CHECKING

from covrad import _engine, _field
from covrad._arguments import as_integer, as_seconds, options
from covrad._code import LinearCode
from covrad._errors import EngineError
from covrad._field import DEFAULT_Q
from covrad._progress import Reporter

if TYPE_CHECKING:
    from covrad._engine.session import Handle, Session


def search(
    redundancy: int,
    radius: int,
    q: int = DEFAULT_Q,
    *,
    seconds: float = 60,
    length: int | None = None,
    start: LinearCode | None = None,
    seed: int = 0,
    threads: int | None = None,
    progress: bool | Callable[[int], object] | None = None,
) -> LinearCode:
    """The shortest code found with n - k = ``redundancy`` and covering radius ``radius`` or less.

    The exact engine has checked its radius, and it comes with the group that it was found with.
    Its length is an upper bound: a shorter code may exist.

    - ``q``: the order of the field; that of ``start``, if there is one.
    - ``seconds``: how long to search at most.
    - ``length``: stop at a code this short. That code does not depend on the threads.
    - ``start``: a code of this radius to improve on, or to lift if its redundancy is smaller by a
      multiple of the radius.
    - ``seed``: an integer that decides the random choices.
    - ``threads``: how many at most; all cores by default.
    - ``progress``: False for no bar, True for one even in a pipe, or a function to call with each
      new best length.

    The KeyboardInterrupt of Ctrl-C, like any exception that ends a search that has a code, carries
    the shortest so far as its attribute ``best``. Raises TooLargeError if ``length`` is not reached
    in time, or if the exact check of one code would take over half of ``seconds``. Raises
    ValueError for a bad argument, such as a length that the sphere-covering bound excludes.

    >>> covrad.search(7, 2, length=19)
    <[19, 12] linear code over GF(2)>
    """
    if start is not None and not isinstance(start, LinearCode):
        raise ValueError(f"start must be a LinearCode, not {type(start).__name__}")
    if start is not None and q is not DEFAULT_Q and as_integer(q, "q") != start.q:
        raise ValueError(f"start is over GF({start.q}), but q is {q}")
    field = _field.stated(q, None) if start is None else start._definition.field
    arguments = options(threads) | field.arguments()
    arguments["redundancy"] = as_integer(redundancy, "redundancy")
    arguments["radius"] = as_integer(radius, "radius")
    arguments["length"] = None if length is None else as_integer(length, "length")
    arguments["seconds"] = as_seconds(seconds)
    arguments["seed"] = str((as_integer(seed, "seed") + 2**63) % 2**64 - 2**63)
    with Reporter(False if callable(progress) else progress, "search") as bar:
        run = _Run(bar, progress if callable(progress) else None)
        try:
            _engine.run(lambda session: run.search(session, arguments, start))
        except BaseException as failure:
            if run.best is not None:
                _attach(failure, run.best)
            raise
    assert run.best is not None
    return run.best


def _attach(failure: BaseException, best: LinearCode) -> None:
    vars(failure)["best"] = best
    if isinstance(failure, KeyboardInterrupt) and not failure.args:
        failure.args = (f"the shortest code so far, of length {best.n}, is this exception's .best",)


class _Run:
    """Fetches each shorter code as it comes, so that even the engine's death loses none."""

    def __init__(self, bar: Reporter, listener: Callable[[int], object] | None) -> None:
        self.best: LinearCode | None = None
        self._bar = bar
        self._listener = listener

    def search(
        self, session: Session, arguments: dict[str, object], start: LinearCode | None
    ) -> None:
        handle = session.new_handle()
        session.call("search.new", {}, keep=handle)
        given = None if start is None else start._handle_in(session).id

        def report(fraction: float) -> None:
            self._show(handle)
            self._bar(fraction)

        try:
            session.call(
                "search.run", arguments | {"search": handle.id, "start": given}, report=report
            )
        except BaseException:
            with contextlib.suppress(EngineError):
                self._fetch(handle)
            raise
        self._show(handle)

    def _fetch(self, handle: Handle) -> LinearCode | None:
        """The engine's shortest code, if it is new."""
        known = None if self.best is None else self.best.n
        reply = handle.session.call("search.shortest", {"search": handle.id, "known": known})
        if reply is None:
            return None
        self.best = LinearCode._from_engine(reply)
        return self.best

    def _show(self, handle: Handle) -> None:
        if (code := self._fetch(handle)) is not None:
            self._bar.retitle(f"search, length {code.n}")
            if self._listener is not None:
                self._listener(code.n)
