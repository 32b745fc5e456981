"""Exact covering radius, coset weights and weight distribution of linear codes over GF(q).

>>> import covrad
>>> covrad.LinearCode([[1, 0, 1, 1], [0, 1, 1, 2]], q=3).covering_radius()
1

The work is done by a Java engine, which starts on first use and ends with this process.
"""

from covrad import codes
from covrad._automorphism import Automorphism, AutomorphismGroup
from covrad._batch import ask_each, covering_radii
from covrad._classes import equivalence_classes
from covrad._code import LinearCode
from covrad._errors import EngineError, TooLargeError
from covrad._files import parse, read, read_all
from covrad._functions import engine_info, reduced_distribution
from covrad._results import Bounds, Plan
from covrad._search import search
from covrad._summary import Summary
from covrad._table import CosetTable

__version__ = "0.1.0"

__all__ = [
    "Automorphism",
    "AutomorphismGroup",
    "Bounds",
    "CosetTable",
    "EngineError",
    "LinearCode",
    "Plan",
    "Summary",
    "TooLargeError",
    "ask_each",
    "codes",
    "covering_radii",
    "engine_info",
    "equivalence_classes",
    "parse",
    "read",
    "read_all",
    "reduced_distribution",
    "search",
]

# Tracebacks and pickles then use the public names, which outlive the private modules.
for _type in (
    Automorphism,
    AutomorphismGroup,
    Bounds,
    CosetTable,
    EngineError,
    LinearCode,
    Plan,
    Summary,
    TooLargeError,
):
    _type.__module__ = __name__
