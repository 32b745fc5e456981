r"""
Covering radii, coset weights and weight distributions of Sage's linear codes.

Every function takes any linear code of Sage over a field of at most 65536 elements, and returns
Sage's integers and vectors. Importing this package changes nothing in Sage and starts no engine;
:func:`install` makes the methods of Sage's codes use it.

EXAMPLES::

    sage: from covrad_sage import covering_radius, cross_validate
    sage: covering_radius(codes.BinaryReedMullerCode(3, 6))
    8
    sage: cross_validate(codes.HammingCode(GF(3), 3)).agrees
    True
"""

from ._answers import ask_each
from ._conversion import from_sage, to_sage
from ._distances import distance, minimum_distance, minimum_weight_word, nearest_codeword
from ._equivalence import equivalence, equivalence_classes, is_equivalent
from ._install import install, uninstall
from ._questions import (
    coset_leader_distribution,
    coset_weight_distribution,
    covering_radii,
    covering_radius,
    covering_radius_bounds,
    covers,
    deep_hole,
    is_perfect,
    is_quasi_perfect,
    plan,
    summary,
    weight_distribution,
)
from ._report import BatchReport, Report, Row
from ._search import search
from ._structure import (
    automorphism_group,
    automorphisms,
    coset_classes,
    deep_hole_classes,
    generalized_covering_radius,
    intersection_array,
)
from ._table import CosetTable, coset_table
from ._validation import cross_validate

__all__ = [
    "BatchReport",
    "CosetTable",
    "Report",
    "Row",
    "ask_each",
    "automorphism_group",
    "automorphisms",
    "coset_classes",
    "coset_leader_distribution",
    "coset_table",
    "coset_weight_distribution",
    "covering_radii",
    "covering_radius",
    "covering_radius_bounds",
    "covers",
    "cross_validate",
    "deep_hole",
    "deep_hole_classes",
    "distance",
    "equivalence",
    "equivalence_classes",
    "from_sage",
    "generalized_covering_radius",
    "install",
    "intersection_array",
    "is_equivalent",
    "is_perfect",
    "is_quasi_perfect",
    "minimum_distance",
    "minimum_weight_word",
    "nearest_codeword",
    "plan",
    "search",
    "summary",
    "to_sage",
    "uninstall",
    "weight_distribution",
]
