"""covrad's answers in Sage's types, for one code or for many."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import tee
from typing import Any

import covrad

from ._conversion import alphabet_for, kept
from ._maps import maps_to_sage
from ._sage import Integer, SageCode


def ask(code: SageCode, question: str, *arguments: Any, **options: Any) -> Any:
    """Calls that method of covrad's code, which is given any ``automorphisms`` of the options."""
    converted = kept(code, options.pop("automorphisms", None))
    return _to_sage(code, question, getattr(converted, question)(*arguments, **options))


def ask_each(
    question: str, codes: Iterable[SageCode], *arguments: Any, **options: Any
) -> Iterator[Any]:
    r"""
    Return an iterator over what the function named ``question`` gives for each code.

    The codes are taken as they are needed, and solved in parallel. This is far faster than a loop.

    INPUT:

    - ``question`` -- the name of a function on one code that takes no word

    - ``codes`` -- an iterable of linear codes, which may be endless

    - ``arguments``, ``options`` -- as for :func:`covrad.ask_each`

    EXAMPLES::

        sage: from covrad_sage import ask_each
        sage: family = [codes.BinaryReedMullerCode(1, m) for m in range(2, 5)]
        sage: list(ask_each("minimum_distance", family)), list(ask_each("covers", family, 2))
        ([2, 4, 8], [True, True, False])
    """
    sent, waiting = tee(codes)
    answers = covrad.ask_each(question, map(kept, sent), *arguments, **options)
    pairs = zip(answers, waiting, strict=False)
    return (_to_sage(code, question, answer) for answer, code in pairs)


def _to_sage(code: SageCode, question: str, answer: Any) -> Any:
    if question in ("deep_hole", "minimum_weight_word"):
        return _vectors(code, [answer])[0]
    if question == "nearest_codeword":
        return _vectors(code, answer)
    if question.endswith("_classes"):
        leaders = _vectors(code, [leader for leader, _ in answer])
        return list(zip(leaders, (Integer(cosets) for _, cosets in answer), strict=True))
    if question == "automorphisms":
        return maps_to_sage(answer, alphabet_for(code), int(code.length()))
    if question == "automorphism_group":
        generators = _to_sage(code, "automorphisms", answer.generators)
        return replace(answer, generators=generators, order=Integer(answer.order))
    if question == "covering_radius_bounds":
        witness = answer.witness and _vectors(code, [answer.witness])[0]
        return replace(
            answer, lower=Integer(answer.lower), upper=Integer(answer.upper), witness=witness
        )
    if question == "intersection_array":
        return answer and tuple(list(map(Integer, half)) for half in answer)
    if type(answer) is list:
        return list(map(Integer, answer))
    return Integer(answer) if type(answer) is int else answer


def _vectors(code: SageCode, words: list[list[int]]) -> list[Any]:
    return alphabet_for(code).vectors(words, code.length())
