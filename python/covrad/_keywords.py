"""The keywords that many calls share: declared and explained once, and shown by ``help()``."""

from __future__ import annotations

import functools
import inspect
from collections.abc import Callable, Mapping
from typing import Any, TypedDict, TypeVar, cast

from covrad._arguments import Checkpoint, Memory
from covrad._progress import Progress

_F = TypeVar("_F", bound=Callable[..., Any])


class Limits(TypedDict, total=False):
    memory: Memory
    seconds: float | None
    progress: Progress


class Keywords(Limits, total=False):
    threads: int | None


class OnSpark(Limits, total=False):
    checkpoint: Checkpoint


class Resumable(Keywords, OnSpark):
    pass


_GROUPS = {f"Unpack[{group.__name__}]": group for group in (Limits, Keywords, OnSpark, Resumable)}

KEYWORDS = {
    "algorithm": '"auto" for the fastest, or "transform", "sweep", "seeded", "folded",\n'
    '  "sums", "symmetric", "orbits", "farthest" or "bounds". That one runs, or the call raises.',
    "kind": 'the maps that count. "semilinear" allows permutations, scalars and an automorphism\n'
    '  of the field, "monomial" the first two, and "permutation" the first.',
    "threads": "how many at most; all cores by default.",
    "memory": 'a cap on the tables, in bytes or as text such as "8g".',
    "seconds": "a limit on the time. Past it comes TooLargeError, with what is proved so far.",
    "progress": "False for no bar, True for one even in a pipe, or a function to call\n"
    "  with the fraction done.",
    "checkpoint": "a file that records finished work, and from which the same call resumes.\n"
    "  One that is damaged, in use or of another code raises ValueError.",
}
ERRORS = "Raises ValueError for a bad argument, and TooLargeError for work that is out of reach."


def explaining(meanings: Mapping[str, str], errors: str) -> Callable[[_F], _F]:
    """A decorator that adds the arguments' meanings and the errors to a docstring.

    It also holds ``**keywords: Unpack[Group]`` to that group, and lists them in the signature.
    """

    def explain(function: _F) -> _F:
        if "keywords" in function.__annotations__:
            function = _spell_out(function, _GROUPS[function.__annotations__["keywords"]])
        if function.__doc__:  # python -OO drops them.
            text, prompt, example = inspect.cleandoc(function.__doc__).partition(">>> ")
            names = inspect.signature(function).parameters
            items = [f"- ``{name}``: {meanings[name]}" for name in names if name in meanings]
            paragraphs = text.rstrip(), "\n".join(items), errors, prompt + example
            function.__doc__ = "\n\n".join(filter(None, paragraphs))
        return function

    return explain


def _spell_out(function: _F, group: type) -> _F:
    signature = inspect.signature(function)
    *own, _ = signature.parameters.values()
    shared = [
        inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY, default=None)
        for name in KEYWORDS
        if name in group.__annotations__
    ]
    signature = signature.replace(parameters=own + shared)
    known = frozenset(signature.parameters)

    @functools.wraps(function)
    def checked(*arguments: Any, **keywords: Any) -> Any:
        if not known.issuperset(keywords):
            name = min(keywords.keys() - known)
            raise TypeError(f"{function.__name__}() got an unexpected keyword argument {name!r}")
        return function(*arguments, **keywords)

    vars(checked)["__signature__"] = signature
    return cast(_F, checked)


computation = explaining(KEYWORDS, ERRORS)
