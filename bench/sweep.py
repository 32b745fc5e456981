"""Every question through Python, Sage and the command, against Java's time and Sage's own routine.

Each time includes making the code. Two JVMs compile differently, so Sweep.java runs inside the very
engine that serves the interface, and the two take turns. What Java does not answer within the limit
is left out.
"""

import json
import math
import statistics
import sys
import tempfile
import time
import timeit
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

import numpy
from py4j.java_gateway import GatewayParameters, JavaGateway

import covrad
from bench.cases import Case
from bench.measure import check, duration, output, row, table
from covrad._batch import QUESTIONS
from covrad._engine import java, local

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
_CONSTRUCTORS = [
    *(("bch", numbers) for numbers in [(63, 7, 2), (242, 20, 3), (4095, 601, 2)]),
    *(("reed_muller", numbers) for numbers in [(2, 6, 2), (3, 3, 5), (4, 12, 2)]),
    *(("reed_solomon", numbers) for numbers in [(15, 9, 16), (1023, 500, 1024)]),
]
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

Shape = tuple[int, int, int]


class Row(NamedTuple):
    """The best times of one question. Sage's own is infinite if it has no quick routine."""

    interface: str
    question: str
    code: str
    seconds: float
    java: float
    sage: float = math.inf


def _inputs(q: int, n: int, k: int) -> tuple[Any, Any]:
    random = numpy.random.default_rng([q, n, k])
    rest = random.integers(0, q, (k, n - k))
    return numpy.hstack([numpy.eye(k, dtype=int), rest]), random.integers(0, q, (_WORDS, n))


def _name(shape: Shape) -> str:
    return "[{1},{2}] over GF({0})".format(*shape)


def _load_java() -> Any:
    """An instance of Sweep.java in this process's engine."""
    covrad.engine_info()
    assert local._process is not None
    address = GatewayParameters(
        port=local._process.port, auth_token=local._process.token, enable_memory_management=False
    )
    gateway = JavaGateway(gateway_parameters=address)
    with tempfile.TemporaryDirectory() as classes:
        source = str(Path(__file__).with_name("Sweep.java"))
        output(["javac", "-cp", str(java.jar_path()), "-d", classes, source], "")
        places = gateway.new_array(gateway.jvm.java.net.URL, 1)
        places[0] = gateway.jvm.java.net.URL(Path(classes).as_uri() + "/")
        return gateway.jvm.java.net.URLClassLoader(places).loadClass("Sweep").newInstance()


def _race(engine: Any, question: str, work: Callable[[], Any]) -> tuple[float, float] | None:
    """The best times of the work and of Java.

    While Java compiles, a call waits some milliseconds for a core. So a gap of over three times
    gets more turns, and a ratio just below 3 may be too high.
    """
    ours: list[float] = []
    theirs: list[float] = []
    while len(ours) < 3 or sum(ours) < (0.3 if min(ours) > max(2e-3, 3 * min(theirs)) else 0.005):
        if (reply := engine.time(question, math.inf if ours else _LIMIT)) is None:
            return None
        seconds, expected = reply.split()
        theirs.append(float(seconds))
        start = time.perf_counter()
        answer = work()
        ours.append(time.perf_counter() - start)
        check("-" if expected == "-" else str(answer).lower(), expected)
    return min(ours), min(theirs)


def _ask(function: Callable[..., Any], question: str, words: Any) -> Any:
    if question == "coset_table":
        with function() as cosets:
            return cosets.decode(words)
    if question in _ON_WORDS:
        return function(words[0] if question == "coset_weight_distribution" else words)
    return function(*_ARGUMENTS.get(question, ()))


def _each_code(engine: Any) -> Iterator[tuple[Shape, Any, Any]]:
    for shape in _SHAPES:
        inputs = _inputs(*shape)
        engine.take(shape[0], *(";".join(" ".join(map(str, line)) for line in m) for m in inputs))
        yield shape, *inputs


def _through_python() -> Iterator[Row]:
    def ask(question: str) -> Any:
        return _ask(getattr(covrad.LinearCode(rows, q=shape[0]), question), question, words)

    engine = _load_java()
    for shape, rows, words in _each_code(engine):  # noqa: B007
        for question in _QUESTIONS:
            if times := _race(engine, question, partial(ask, question)):
                yield Row("Python", question, _name(shape), *times)


def _by_sage(work: Callable[[], Any]) -> float:
    """The better of two times, since the first may start GAP."""
    return min(timeit.repeat(work, number=1, repeat=2))


def _sages_routines(shape: Shape, words: Any) -> dict[str, Callable[[Any], Any]]:
    """Sage lists all cosets or all words, so only those are given that end in a second."""
    q, n, k = shape
    routines: dict[str, Callable[[Any], Any]] = {}
    if q ** (n - k) <= 1000:
        routines["covering_radius"] = lambda code: code.covering_radius()
        routines["coset_leader_distribution"] = lambda code: code.decoder("Syndrome")
        for name in "distance", "nearest_codeword", "coset_table":
            routines[name] = lambda code: list(map(code.decoder("Syndrome").decode_to_code, words))
        routines["automorphism_group"] = lambda code: code.automorphism_group_gens()
    if q**k <= 10**5 and n < 100:
        routines["weight_distribution"] = lambda code: code.weight_distribution()
        routines["minimum_distance"] = lambda code: code.minimum_distance()
    return routines


def _through_sage() -> Iterator[Row]:
    from sage.all import GF, ZZ, LinearCode, codes, matrix

    import covrad_sage
    from covrad_sage._alphabet import alphabet_of

    def ask(question: str) -> Any:
        # The conversion of a code is kept, so each call drops it.
        if code in covrad_sage._conversion._kept:
            del covrad_sage._conversion._kept[code]
        return _ask(partial(getattr(covrad_sage, question), code), question, words)

    def own(routine: Callable[[Any], Any]) -> Any:
        return routine(LinearCode(rows))

    engine = _load_java()
    for shape, *inputs in _each_code(engine):
        alphabet = alphabet_of(GF(shape[0]))
        rows, words = (matrix(alphabet.vectors(m.tolist(), shape[1])) for m in inputs)
        code, routines = LinearCode(rows), _sages_routines(shape, words)
        for question in filter(partial(hasattr, covrad_sage), _QUESTIONS):
            if times := _race(engine, question, partial(ask, question)):
                found = Row("Sage", question, _name(shape), *times)
                if question in routines:
                    found = found._replace(sage=_by_sage(partial(own, routines[question])))
                yield found
    families: dict[str, Callable[..., Any]] = {
        "bch": lambda n, d, q: codes.BCHCode(GF(q), n, d),
        "reed_muller": lambda order, m, q: codes.ReedMullerCode(GF(q), order, m),
        "reed_solomon": lambda n, k, q: codes.ReedSolomonCode(GF(q), n, k),
    }

    def construct(name: str, numbers: tuple[int, ...]) -> Any:
        return families[name](*map(ZZ, numbers)).generator_matrix()

    for name, numbers in _CONSTRUCTORS:
        call = f"{name}{numbers}"
        if times := _race(engine, call, partial(getattr(covrad.codes, name), *numbers)):
            found = Row("Sage", call, "", *times)
            if getattr(covrad.codes, name)(*numbers).n < 256:
                found = found._replace(sage=_by_sage(partial(construct, name, numbers)))
            yield found


def _through_command(known: list[Row]) -> Iterator[Row]:
    """Each command starts Java, so the codes take turns at them."""
    for turn, shape in enumerate(_SHAPES):
        questions = list(_COMMANDS)[turn % 4 :: 4]
        with tempfile.TemporaryDirectory() as directory:
            path = Path(directory) / "code.json"
            path.write_text(json.dumps({"q": shape[0], "generator": _inputs(*shape)[0].tolist()}))
            for found in known:
                if found.code == _name(shape) and found.question in questions:
                    start = time.perf_counter()
                    command = [_COMMANDS[found.question], str(path)]
                    output([sys.executable, "-m", "covrad", *command], "")
                    yield found._replace(interface="command", seconds=time.perf_counter() - start)


def _worst(title: str, other: str, rows: list[Row], theirs: Callable[[Row], float]) -> None:
    table(title, "interface", "question", "code", "time", other, "ratio")
    for found in sorted(rows, key=lambda each: theirs(each) / each.seconds)[:10]:
        times = duration(found.seconds), duration(theirs(found))
        ratio = f"{found.seconds / theirs(found):.1f}"
        row([found.interface, f"`{found.question}`", found.code, *times, ratio])


def sweep(_: list[Case]) -> None:
    python = list(_through_python())
    local.stop()  # An idle engine would warm itself up beside Sage's.
    sage = [Row(*found) for found in json.loads(output(["sage", "-python", "-m", __name__], ""))]
    table("What an interface adds to Java's time", "interface", "rows", "median", "most")
    for rows in python, sage, list(_through_command(python)):
        added = [max(1e-6, found.seconds - found.java) for found in rows]
        row([rows[0].interface, len(rows), *map(duration, (statistics.median(added), max(added)))])
    # Any call pays for a few trips to the engine.
    long = [found for found in python + sage if found.seconds > 2e-3]
    _worst("The worst calls of over 2 ms", "Java", long, lambda found: found.java)
    rivals = [found for found in sage if found.sage < math.inf]
    _worst("The worst calls against Sage's own routines", "Sage", rivals, lambda found: found.sage)


if __name__ == "__main__":
    json.dump(list(_through_sage()), sys.stdout)
