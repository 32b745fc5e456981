"""What this package takes from Sage, be it a whole SageMath or a few parts of passagemath."""

from importlib import import_module
from typing import Any, TypeAlias

# Sage's modules import each other in circles, which close only from one of its entry points.
try:
    import_module("sage.all")
except ModuleNotFoundError:
    try:
        import_module("sage.all__sagemath_modules")
        import_module("sage.all__sagemath_pari")
    except ModuleNotFoundError as missing:
        raise ModuleNotFoundError(
            "covrad_sage needs Sage: run it in SageMath, or install passagemath-modules and "
            "passagemath-pari. The package covrad works without Sage.",
            name=missing.name,
        ) from missing

from sage.coding.decoder import Decoder
from sage.coding.golay_code import GolayCode
from sage.coding.grs_code import GeneralizedReedSolomonCode
from sage.coding.linear_code import AbstractLinearCode, LinearCode
from sage.matrix.constructor import matrix
from sage.misc.cachefunc import CachedFunction
from sage.modules.free_module import VectorSpace
from sage.rings.finite_rings.finite_field_constructor import GF
from sage.rings.integer import Integer
from sage.structure.coerce_dict import MonoDict
from sage.structure.element import Matrix, Vector
from sage.version import version

# Sage has no type annotations, so these names serve the reader alone.
SageCode: TypeAlias = Any
SageField: TypeAlias = Any
SageInteger: TypeAlias = Any
SageVector: TypeAlias = Any

__all__ = [
    "GF",
    "AbstractLinearCode",
    "CachedFunction",
    "Decoder",
    "GeneralizedReedSolomonCode",
    "GolayCode",
    "Integer",
    "LinearCode",
    "Matrix",
    "MonoDict",
    "SageCode",
    "SageField",
    "SageInteger",
    "SageVector",
    "Vector",
    "VectorSpace",
    "matrix",
    "version",
]
