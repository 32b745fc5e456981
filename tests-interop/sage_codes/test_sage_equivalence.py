"""Equivalence and the narrower groups, against Sage's own searches."""

from importlib.util import find_spec
from random import Random

import pytest
from sage_support import evaluate, plain

import covrad
import covrad_sage as cs

# Without its groups, passagemath has no canonical forms and no semimonomial maps.
HAS_GROUPS = find_spec("sage.groups.semimonomial_transformations") is not None


def sample(q, n, k):
    """Seeded codes, each followed by its image under a map of each kind."""
    field, random = evaluate(f"GF({q}, 'a')"), Random(q)
    elements = list(field)
    codes = []
    while len(codes) < 16:
        rows = [
            [field(i == j) for j in range(k)] + random.choices(elements, k=n - k) for i in range(k)
        ]
        codes.append(plain(field, rows))
        for scaled, power in (False, 1), (True, 1), (True, field.characteristic()):
            scalars = random.choices(elements[1:] if scaled else [field(1)], k=n)
            order = random.sample(range(n), n)
            codes.append(
                plain(field, [[scalars[j] * row[j] ** power for j in order] for row in rows])
            )
    return codes


def grouped(codes, same):
    classes = []
    for i, code in enumerate(codes):
        members = next((members for members in classes if same(codes[members[0]], code)), None)
        classes.append([i]) if members is None else members.append(i)
    return classes


@pytest.mark.parametrize(("q", "n", "k"), [(2, 9, 4), (3, 7, 3), (4, 6, 3), (8, 6, 2), (9, 6, 3)])
def test_against_sage(q, n, k):
    codes = sample(q, n, k)
    found = {
        kind: cs.equivalence_classes(codes, kind)
        for kind in ("semilinear", "linear", "permutational")
    }
    for kind, step in ("semilinear", 3), ("linear", 2), ("permutational", 1):
        joined = [set(members) for members in found[kind]]
        assert all(any({i, i + step} <= members for members in joined) for i in range(0, 16, 4))
        mapped = cs.equivalence(codes[0], codes[step], kind)
        if not HAS_GROUPS:
            assert isinstance(mapped, covrad.Automorphism)
            continue
        assert all(mapped * word in codes[step] for word in codes[0].gens())
        forms = [code.canonical_representative(kind)[0] for code in codes]
        assert found[kind] == grouped(forms, lambda a, b: a == b)
        order = codes[0].automorphism_group_gens(kind)[1]
        assert cs.automorphism_group(codes[0], kind).order == order
    if HAS_GROUPS and q == 2:
        # Over other fields, Sage 9.5 says yes to codes that its own canonical forms tell apart.
        assert found["permutational"] == grouped(codes, lambda a, b: a.is_permutation_equivalent(b))


def test_moduli_and_names():
    first = evaluate("codes.HammingCode(GF(9, 'a'), 2)")
    second = evaluate("codes.HammingCode(GF(9, 'b', modulus=[1, 0, 1]), 2)")
    assert cs.is_equivalent(first, second) and cs.is_equivalent(first, second, kind="monomial")
    with pytest.raises(ValueError, match="either"):
        cs.is_equivalent(first, second, "linear", kind="monomial")
