"""Sage's permutations and semimonomial transformations as covrad's automorphisms, and back."""

from collections.abc import Iterable
from functools import cache
from importlib import import_module
from numbers import Integral
from typing import Any

import covrad

from ._alphabet import Alphabet
from ._sage import Integer

_SEMIMONOMIAL = "sage.groups.semimonomial_transformations.semimonomial_transformation_group"


def maps_from_sage(group: Any, alphabet: Alphabet, n: int) -> list[covrad.Automorphism]:
    """The generators of a group, the pair (generators, order), or any list of maps."""
    if isinstance(group, covrad.AutomorphismGroup):
        group = group.generators
    elif hasattr(group, "gens"):
        group = group.gens()
    if isinstance(group, str) or not isinstance(group, Iterable):
        raise ValueError(f"automorphisms must be a group or a list of maps, not {group!r}")
    items = list(group)
    if len(items) == 2 and isinstance(items[0], list | tuple) and _is_integer(items[1]):
        items = list(items[0])
    maps = []
    for i, item in enumerate(items):
        try:
            maps.append(_convert(item, alphabet, n))
        except ValueError as error:
            raise ValueError(f"automorphism {i}: {error}") from None
    return maps


def _is_integer(value: Any) -> bool:
    return isinstance(value, Integral | Integer)


def _convert(item: Any, alphabet: Alphabet, n: int) -> covrad.Automorphism:
    if isinstance(item, covrad.Automorphism):
        return item
    if hasattr(item, "get_autom"):
        return _from_semimonomial(item, alphabet, n)
    if hasattr(item, "cycle_tuples"):
        return covrad.Automorphism(_from_cycles(item, n))
    listed = covrad.Automorphism(item)
    if set(listed.permutation) == set(range(1, n + 1)):
        return covrad.Automorphism([target - 1 for target in listed.permutation])
    return listed


def _from_cycles(element: Any, n: int) -> list[int]:
    """Sage counts from 1 and may omit the last fixed points. Other labels go in their order."""
    parent = element.parent()
    labels = list(parent.domain() if hasattr(parent, "domain") else range(1, len(element) + 1))
    for usual in range(1, max(n, len(labels)) + 1), range(n):
        if set(labels) <= set(usual):
            labels = list(usual)
            break
    if len(labels) != n:
        raise ValueError(f"it permutes {len(labels)} points, but the code has {n} positions")
    position = {label: j for j, label in enumerate(labels)}
    targets = list(range(n))
    for cycle in element.cycle_tuples():
        for source, target in zip(cycle, (*cycle[1:], cycle[0]), strict=True):
            targets[position[source]] = position[target]
    return targets


def _from_semimonomial(element: Any, alphabet: Alphabet, n: int) -> covrad.Automorphism:
    """In Sage, (g * word)[i] = autom(word[perm[i] - 1]) / v[i]."""
    field = alphabet.field
    if element.parent().base_ring() != field:
        raise ValueError(f"it is over {element.parent().base_ring()}, but the code is over {field}")
    factors = alphabet.numbers(element.get_v_inverse(), n, "its vector")
    targets, scalars = [0] * n, [0] * n
    for i, source in enumerate(element.get_perm()):
        targets[source - 1], scalars[source - 1] = i, factors[i]
    x, p = field.gen(), field.characteristic()
    conjugates = [x ** (p**power) for power in range(field.degree())]
    return covrad.Automorphism(targets, scalars, conjugates.index(element.get_autom()(x)))


def maps_to_sage(maps: list[covrad.Automorphism], alphabet: Alphabet, n: int) -> list[Any]:
    """Semimonomial transformations that act in the same way, if this Sage has them."""
    try:
        group = import_module(_SEMIMONOMIAL).SemimonomialTransformationGroup(alphabet.field, n)
    except ImportError:
        return maps
    field = alphabet.field
    permutation = import_module("sage.combinat.permutation").Permutation
    inverse = cache(lambda scalar: ~alphabet.elements([scalar])[0])
    conjugation = cache(lambda power: field.hom([field.gen() ** field.characteristic() ** power]))
    elements = []
    for given in maps:
        # Sage counts the positions from 1.
        sources = sorted(range(1, n + 1), key=(0, *given.permutation).__getitem__)
        divisors = list(map([None, *map(inverse, given.scalars)].__getitem__, sources))
        autom = conjugation(given.frobenius % field.degree())
        elements.append(group(v=divisors, perm=permutation(sources), autom=autom, check=False))
    return elements
