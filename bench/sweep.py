"""Every question through Java, Python, Sage and the command, to show what each interface adds.

Each time includes making the code. Java goes first, and what it does not answer within the limit is
left out. Sweep.java reads four lines for each code: the questions, q, the generator matrix and the
words. For each question it prints the time, and the answer if that is a number or a truth value.
"""

import json
import math
import statistics
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import numpy

import covrad
from bench.cases import Case
from bench.measure import check, duration, output, row, table
from covrad._batch import QUESTIONS
from covrad._engine import java

_LIMIT = 0.1
_WORDS = 200

# q, n and k: small codes, middle ones, and long ones of both kinds.
_SHAPES = [(2, 18, 9), (3, 10, 5), (16, 6, 3), (2, 40, 20), (5, 14, 7), (9, 10, 5)]
_SHAPES += [(2, 600, 586), (3, 300, 292), (257, 40, 38), (2, 2000, 12), (4, 500, 6)]

_ARGUMENTS: dict[str, tuple[Any, ...]] = {
    "covers": (2,),
    "generalized_covering_radius": (2,),
    "covering_radius_bounds": (0.02,),
}
_ON_WORDS = ["coset_weight_distribution", "distance", "nearest_codeword", "coset_table"]
_CONSTRUCTORS = {"bch": (4095, 601), "reed_muller": (4, 12), "reed_solomon": (1023, 500, 1024)}
_QUESTIONS = [*QUESTIONS, "automorphisms", "generator_matrix", *_ON_WORDS]
_COMMANDS = {
    "covering_radius": "radius",
    "coset_leader_distribution": "cosets",
    "weight_distribution": "weights",
    "minimum_weight_word": "distance",
    "deep_hole": "hole",
    "summary": "summary",
    "automorphism_group": "group",
    "plan": "plan",
}

Times = dict[str, tuple[float, str]]


def _inputs(q: int, n: int, k: int) -> tuple[Any, Any]:
    random = numpy.random.default_rng([q, n, k])
    rest = random.integers(0, q, (k, n - k))
    return numpy.hstack([numpy.eye(k, dtype=int), rest]), random.integers(0, q, (_WORDS, n))


def _time(work: Callable[[], Any]) -> tuple[float, str]:
    times: list[float] = []
    while len(times) < 2 or (sum(times) < 0.03 and len(times) < 20):
        start = time.perf_counter()
        answer = work()
        times.append(time.perf_counter() - start)
    is_number = hasattr(answer, "__index__") and not hasattr(answer, "__len__")
    return min(times), str(answer).lower() if is_number else "-"


def _ask(function: Callable[..., Any], question: str, words: Any) -> Any:
    if question == "coset_table":
        with function() as cosets:
            return cosets.decode(words)
    if question in _ON_WORDS:
        return function(words[0] if question == "coset_weight_distribution" else words)
    return function(*_ARGUMENTS.get(question, ()))


def _through_java() -> list[Times]:
    asked = [_QUESTIONS] * len(_SHAPES)
    asked[0] = [*_QUESTIONS, *_CONSTRUCTORS]
    text = ""
    for shape, questions in zip(_SHAPES, asked, strict=True):
        matrices = [";".join(" ".join(map(str, line)) for line in m) for m in _inputs(*shape)]
        text += "\n".join([" ".join(questions), str(shape[0]), *matrices, ""])
    source = Path(__file__).with_name("Sweep.java")
    lines = map(
        str.split,
        output([*java.command(java.find_java()), str(source), str(_LIMIT)], text).splitlines(),
    )
    found = ((float(seconds), answer) for seconds, answer in lines)
    every = [dict(zip(questions, found, strict=False)) for questions in asked]
    return [{name: pair for name, pair in times.items() if pair[0] < math.inf} for times in every]


def _through_python(shape: tuple[int, int, int], questions: list[str]) -> Times:
    rows, words = _inputs(*shape)

    def ask(question: str) -> Any:
        if question in _CONSTRUCTORS:
            return getattr(covrad.codes, question)(*_CONSTRUCTORS[question])
        return _ask(getattr(covrad.LinearCode(rows, q=shape[0]), question), question, words)

    return {question: _time(partial(ask, question)) for question in questions}


def _through_sage(shape: tuple[int, int, int], questions: list[str]) -> Times:
    from sage.all import GF, LinearCode, matrix

    import covrad_sage
    from covrad_sage._alphabet import alphabet_of

    alphabet = alphabet_of(GF(shape[0]))
    rows, words = (matrix(alphabet.vectors(m.tolist(), shape[1])) for m in _inputs(*shape))
    code = LinearCode(rows)

    def ask(question: str) -> Any:
        # The conversion of a code is kept, so each call drops it.
        if code in covrad_sage._conversion._kept:
            del covrad_sage._conversion._kept[code]
        return _ask(partial(getattr(covrad_sage, question), code), question, words)

    return {name: _time(partial(ask, name)) for name in questions if hasattr(covrad_sage, name)}


def _through_command(shape: tuple[int, int, int], questions: list[str]) -> Times:
    """Each command starts Java, so the codes take turns at them."""
    turn = list(_COMMANDS)[_SHAPES.index(shape) % 4 :: 4]
    command = [sys.executable, "-m", "covrad"]
    found = {}
    with tempfile.TemporaryDirectory() as directory:
        path = Path(directory) / "code.json"
        path.write_text(json.dumps({"q": shape[0], "generator": _inputs(*shape)[0].tolist()}))
        for question in [name for name in turn if name in questions]:
            start = time.perf_counter()
            output([*command, _COMMANDS[question], str(path)], "")
            found[question] = time.perf_counter() - start, "-"
    return found


def sweep(_: list[Case]) -> None:
    engine = _through_java()
    asked = [list(times) for times in engine]
    in_sage = output(["sage", "-python", "-m", "bench.sweep"], json.dumps(asked))
    interfaces = {
        "Python": list(map(_through_python, _SHAPES, asked)),
        "Sage": json.loads(in_sage),
        "command": list(map(_through_command, _SHAPES, asked)),
    }
    table("What an interface adds to Java's time", "interface", "rows", "median", "most")
    rows = []
    for name, found in interfaces.items():
        added = []
        for (q, n, k), own, times in zip(_SHAPES, engine, found, strict=True):
            for question, (seconds, answer) in times.items():
                if answer != "-":
                    check(answer, own[question][1])
                added.append(max(1e-6, seconds - own[question][0]))
                code = _CONSTRUCTORS.get(question, f"[{n},{k}] over GF({q})")
                # A command pays for starting Java, and any call for a few trips to the engine.
                if name != "command" and seconds > 2e-3:
                    rows.append((seconds / own[question][0], name, question, code, seconds))
        row([name, len(added), duration(statistics.median(added)), duration(max(added))])
    table("The worst calls of over 2 ms", "interface", "question", "code", "time", "Java", "ratio")
    for ratio, name, question, code, seconds in sorted(rows, key=lambda r: -r[0])[:10]:
        row(
            [
                name,
                f"`{question}`",
                code,
                duration(seconds),
                duration(seconds / ratio),
                f"{ratio:.1f}",
            ]
        )


if __name__ == "__main__":
    json.dump(list(map(_through_sage, _SHAPES, json.load(sys.stdin))), sys.stdout)
