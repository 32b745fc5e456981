"""Chooses the sections of the benchmark, and runs them."""

import argparse
import platform
from collections.abc import Callable
from pathlib import Path

import covrad
from bench import (
    bulk,
    comparisons,
    distances,
    engine,
    equivalence,
    kernels,
    large,
    ordinary,
    plans,
    questions,
    rates,
    search,
    structured,
    sweep,
    symmetry,
    weights,
    words,
)
from bench.cases import Case, load

SECTIONS: dict[str, Callable[[list[Case]], None]] = {
    "gap": comparisons.against_gap,
    "weights": comparisons.against_sage,
    "orbit-weights": weights.groups,
    "low-weights": weights.low,
    "cases": engine.algorithms,
    "ordinary": ordinary.radii,
    "groups": structured.groups,
    "orbits": symmetry.orbits,
    "automorphisms": symmetry.against_sage,
    "equivalence": equivalence.hard,
    "canonical": equivalence.against_sage,
    "fields": structured.fields,
    "deep": structured.deep,
    "questions": questions.easy,
    "low": rates.small_dimension,
    "long": rates.long_codes,
    "search": search.targets,
    "distances": distances.against_guava,
    "long-distance": words.long_code,
    "nonlinearity": words.nonlinearity,
    "batches": words.batches,
    "bounds": distances.bounds,
    "plans": plans.accuracy,
    "kernels": kernels.ratios,
    "arrays": bulk.arrays,
    "calls": bulk.sage,
    "sweep": sweep.sweep,
    "latency": engine.latency,
    "idling": engine.idling,
    "scaling": large.scaling,
    "reach": large.reach,
}
ON_REQUEST: dict[str, Callable[[list[Case]], None]] = {
    "plot": comparisons.plot,
    "slabs": large.slabs,
    "improve": search.improve,
}


def main() -> None:
    every = SECTIONS | ON_REQUEST
    parser = argparse.ArgumentParser(
        prog="scripts/bench",
        description="Times covrad, checks every answer, and prints Markdown tables. The section "
        "gap needs GAP, distances GUAVA and arrays g++; weights, automorphisms, canonical, calls "
        "and sweep need Sage, the last two with covrad installed in it.",
    )
    parser.add_argument(
        "files",
        nargs="*",
        type=Path,
        help="further cases as .jsonl, or the matrices H of record codes",
    )
    parser.add_argument(
        "--only",
        default=",".join(SECTIONS),
        metavar="SECTION,...",
        help=f"default: %(default)s; also {', '.join(ON_REQUEST)}. plot redraws the manual's "
        "figure, slabs takes about ten minutes, and improve shortens data/short-codes.jsonl",
    )
    arguments = parser.parse_args()
    names = arguments.only.split(",")
    if unknown := [name for name in names if name not in every]:
        parser.error(f"no section {unknown[0]!r}: choose from {', '.join(every)}")
    cases = load(arguments.files)
    info = covrad.engine_info()
    print(
        f"{platform.machine()}, {info['threads']} threads, Java {info['java']}, "
        f"{info['vector_bits']}-bit vectors"
    )
    for name in names:
        every[name](cases)


if __name__ == "__main__":
    main()
