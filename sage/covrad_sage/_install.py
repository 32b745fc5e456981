"""Puts covrad behind the methods of Sage's linear codes, and takes it out again.

Nothing of covrad's is ever stored on a code or in Sage's caches and tables of decoders. So a code
pickles as before, and putting back the attributes of its classes undoes everything.
"""

from collections.abc import Callable
from types import MethodType
from typing import Any

from . import _distances, _equivalence, _questions, _structure
from ._conversion import defining_class
from ._decoder import CosetTableDecoder
from ._sage import (
    AbstractLinearCode,
    CachedFunction,
    GeneralizedReedSolomonCode,
    GolayCode,
    MonoDict,
    SageCode,
    SageInteger,
)
from ._table import CosetTable

_DECODER = "CosetTable"

# What a class itself had under each name that is replaced; None if nothing.
_replaced: dict[tuple[type, str], Any] = {}

# By the identity of the code, and for as long as it lives.
_radii = MonoDict()
_tables = MonoDict()


class _Override:
    """A method that wins over the instance's dictionary.

    Sage's cached methods put themselves there on first use, and would hide a plain function from
    every code that was used before :func:`install`.
    """

    def __init__(self, name: str, function: Callable[..., Any]) -> None:
        self._name = name
        self._function = function

    def __get__(self, code: SageCode, owner: type | None = None) -> Callable[..., Any]:
        return self._function if code is None else MethodType(self._function, code)

    def __set__(self, code: SageCode, value: object) -> None:
        code.__dict__[self._name] = value


def _sage_method(code: SageCode, name: str) -> Any:
    """Sage's own bound method, with the values that it has cached."""
    kept = vars(code).get(name)
    if isinstance(kept, CachedFunction):
        return kept
    method = _replaced[AbstractLinearCode, name]
    if method is None:
        return getattr(super(AbstractLinearCode, code), name)
    return method.__get__(code, type(code))


def _covering_radius(self: SageCode, algorithm: str | None = None, **options: Any) -> SageInteger:
    r"""
    Return the covering radius of this code.

    INPUT:

    - ``algorithm`` -- ``'guava'`` for Sage's own routine; otherwise covrad computes it, or
      with no arguments any formula of the code's class

    - ``options`` -- as for :func:`covrad_sage.covering_radius`
    """
    if algorithm == "guava":
        return _sage_method(self, "covering_radius")(**options)
    if algorithm is not None or options:
        return _questions.covering_radius(self, algorithm or "auto", **options)
    owner = defining_class(self, "covering_radius")
    if owner is not AbstractLinearCode:
        return _replaced[owner, "covering_radius"](self)
    if self not in _radii:
        _radii[self] = _questions.covering_radius(self)
    return _radii[self]


def _decoder(self: SageCode, decoder_name: str | None = None, *args: Any, **options: Any) -> Any:
    r"""
    Return the decoder of that name; ``decoders_available()`` lists them.

    ``'CosetTable'`` takes the options of :func:`covrad_sage.coset_table`, which count when the
    code's table is first built. The table is freed with the code.
    """
    if decoder_name != _DECODER:
        return _sage_method(self, "decoder")(decoder_name, *args, **options)
    if self not in _tables:
        _tables[self] = CosetTable(self, *args, **options)
    return CosetTableDecoder(self, _tables[self])


def _decoders_available(self: SageCode, classes: bool = False) -> Any:
    """Return the names of this code's decoders or, if ``classes``, a dictionary of them."""
    decoders = {**_sage_method(self, "decoders_available")(True), _DECODER: CosetTableDecoder}
    return decoders if classes else sorted(decoders)


_METHODS: dict[str, Callable[..., Any]] = {
    "covering_radius": _covering_radius,
    "coset_leader_distribution": _questions.coset_leader_distribution,
    "automorphism_group": _structure.automorphism_group,
    "coset_classes": _structure.coset_classes,
    "deep_hole": _questions.deep_hole,
    "deep_hole_classes": _structure.deep_hole_classes,
    "generalized_covering_radius": _structure.generalized_covering_radius,
    "intersection_array": _structure.intersection_array,
    "minimum_weight_word": _distances.minimum_weight_word,
    "is_equivalent": _equivalence.is_equivalent,
    "equivalence": _equivalence.equivalence,
    "distance": _distances.distance,
    "nearest_codeword": _distances.nearest_codeword,
    "decoder": _decoder,
    "decoders_available": _decoders_available,
}


def install() -> None:
    r"""
    Make Sage's linear codes use covrad, those that exist already included.

    - ``C.covering_radius()`` is covrad's, unless the class of ``C`` has a formula of its own.
      Sage's routine stays as ``C.covering_radius(algorithm='guava')``.

    - These functions are added as methods: ``automorphism_group``, ``coset_leader_distribution``,
      ``coset_classes``, ``deep_hole``, ``deep_hole_classes``, ``generalized_covering_radius``,
      ``intersection_array``, ``is_equivalent``, ``equivalence``, ``minimum_weight_word``,
      ``distance`` and ``nearest_codeword``.

    - ``C.decoder('CosetTable')`` is a complete decoder.

    EXAMPLES::

        sage: import covrad_sage
        sage: covrad_sage.install()
        sage: C = codes.BinaryReedMullerCode(2, 5)
        sage: C.covering_radius(), C.deep_hole().hamming_weight()
        (6, 6)
        sage: covrad_sage.uninstall()
    """
    formulas = [(cls, "covering_radius") for cls in (GolayCode, GeneralizedReedSolomonCode)]
    for cls, name in [(AbstractLinearCode, name) for name in _METHODS] + formulas:
        if (cls, name) not in _replaced:
            _replaced[cls, name] = vars(cls).get(name)
            setattr(cls, name, _Override(name, _METHODS[name]))


def uninstall() -> None:
    r"""
    Undo :func:`install`.

    EXAMPLES::

        sage: import covrad_sage
        sage: covrad_sage.install()
        sage: covrad_sage.uninstall()
        sage: hasattr(codes.HammingCode(GF(2), 3), 'deep_hole')
        False
    """
    while _replaced:
        (cls, name), original = _replaced.popitem()
        if original is None:
            delattr(cls, name)
        else:
            setattr(cls, name, original)
    for cache in (_radii, _tables):
        for code, _ in list(cache.items()):
            del cache[code]
