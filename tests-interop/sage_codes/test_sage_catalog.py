"""Every family of Sage's codes at boundary parameters, against brute force in Sage."""

from collections import Counter

import pytest
from sage_catalog import CATALOG, DERIVED, NOT_HAMMING_CODES
from sage_support import S, evaluate, preparse, session

import covrad_sage as cs
from covrad_sage._sage import LinearCode

WHOLE_SAGE = "Curve" in session()

# They need GUAVA through Sage's own check for it, or curves. passagemath's parts have neither.
NEED_WHOLE_SAGE = {
    "CartierCode",
    "DifferentialAGCode",
    "EvaluationAGCode",
    "QuasiQuadraticResidueCode",
    "RandomLinearCodeGuava",
}
WALKS = {
    name: calls for name, calls in CATALOG.items() if WHOLE_SAGE or name not in NEED_WHOLE_SAGE
} | {"derived": DERIVED}

# Brute force lists this many words at most.
WORDS = 1000


def unless_sage_fails(call):
    try:
        return call()
    except Exception:
        return None


def basis(code):
    """Of the code that Sage's matrices and its dimension agree on; None if there is none."""
    n, k = code.length(), unless_sage_fails(code.dimension)
    if k in (0, n):
        return S.identity_matrix(code.base_field(), n)[:k]
    found = [
        unless_sage_fails(lambda: code.generator_matrix().row_space().basis_matrix()),
        unless_sage_fails(lambda: code.parity_check_matrix().right_kernel().basis_matrix()),
    ]
    sound = [rows for rows in found if rows is not None and rows.dimensions() == (k, n)]
    assert all(rows == sound[0] for rows in sound), "Sage's G and H are of two codes"
    return sound[0] if sound else None


def coset_leaders(rows):
    """A search by breadth through the syndromes."""
    checks = rows.right_kernel().basis_matrix()
    steps = {tuple(a * column) for column in checks.columns() for a in rows.base_ring()}
    level = {(rows.base_ring().zero(),) * checks.nrows()}
    seen, counts = set(level), [1]
    while len(seen) < rows.base_ring().order() ** checks.nrows():
        level = {tuple(map(sum, zip(s, t, strict=True))) for s in level for t in steps} - seen
        seen |= level
        counts.append(len(level))
    return counts


def check(code, rows):
    field, (k, n) = code.base_field(), rows.dimensions()
    converted = cs.from_sage(code)
    assert (converted.n, converted.k) == (n, k)
    assert cs.to_sage(converted).generator_matrix().echelon_form() == rows
    if field.order() ** k <= WORDS:
        weights = Counter(word.hamming_weight() for word in rows.row_space())
        assert cs.weight_distribution(code) == [weights[w] for w in range(n + 1)]
    if field.order() ** (n - k) <= WORDS:
        leaders = coset_leaders(rows)
        assert cs.coset_leader_distribution(code) == leaders
        # A table converts the code in its own way.
        with cs.coset_table(code) as table:
            assert table.coset_leader_distribution() == leaders
            assert table.decode(S.vector(field, [1] + [0] * (n - 1))) in rows.row_space()


def test_the_walk_misses_no_family():
    assert {name for name in dir(S.codes) if name[0] != "_"} - NOT_HAMMING_CODES == set(CATALOG)


@pytest.mark.parametrize("family", WALKS)
def test_a_code_is_read_rightly_or_refused(family):
    names, checked = session(), 0
    S.set_random_seed(1)
    for expression in WALKS[family]:
        print(expression)  # The last one shows with a failure.
        code = unless_sage_fails(lambda e=expression: eval(preparse(e), names))
        if code is None:
            continue
        if (rows := basis(code)) is None:
            with pytest.raises(ValueError, match=r"^Sage (has no|cannot)"):
                cs.from_sage(code)
        else:
            check(code, rows)
            checked += 1
    assert 2 * checked >= len(WALKS[family]), "Sage builds too few of them for this to be a test"


def test_the_extension_of_a_whole_space():
    code = evaluate("codes.ExtendedCode(codes.BCHCode(GF(2), 7, 1))")
    assert cs.weight_distribution(code) == [1, 0, 28, 0, 70, 0, 28, 0, 1]
    assert list(cs.covering_radii([code])) == [1]
    report = cs.cross_validate(code)
    # It has one check, so neither the transform nor the sweep runs.
    assert [row.verdict for row in report.rows] == [*["agree"] * 3, "unavailable", "agree"]


def test_a_goppa_code_with_dependent_checks_agrees():
    code = evaluate("codes.GoppaCode(GF(16)['x'].gen()^2, [a for a in GF(16) if a][:10])")
    assert code.parity_check_matrix().nrows() > code.length() - code.dimension()
    report = cs.cross_validate(code)
    assert [row.verdict for row in report.rows] == ["agree"] * 5
    assert report.rows[1].reference == [1, 10, 5]


def faulty(generator, parity_check):
    """A [3, 2] code by its own account. None stands for a matrix that cannot be built."""

    class Faulty(LinearCode):
        def dimension(self):
            return 2

    code = Faulty(S.matrix(S.GF(2), [[1, 1, 0], [0, 1, 1]]))
    Faulty.generator_matrix = lambda _: S.matrix(S.GF(2), list(generator))
    Faulty.parity_check_matrix = lambda _: S.matrix(S.GF(2), list(parity_check))
    return code


@pytest.mark.parametrize("wrong", [None, [[1, 1]], [[1, 0, 0], [0, 1, 0], [0, 0, 1]], [[0, 0, 0]]])
def test_a_wrong_matrix_gives_way_to_the_other_and_two_are_refused(wrong):
    without_h = faulty([[1, 1, 0], [0, 1, 1]], wrong)
    for code in without_h, faulty(wrong, [[1, 1, 1]]):
        assert cs.weight_distribution(code) == [1, 0, 3, 0]
        assert cs.coset_table(code).distance([1, 1, 1]) == 1
    with pytest.raises(ValueError, match="no syndromes"):
        cs.coset_table(without_h).leader([1])
    for question in cs.covering_radius, cs.coset_table, cs.cross_validate:
        with pytest.raises(ValueError, match=r"no sound matrix of its \[3, 2\] code: .*, and "):
            question(faulty(wrong, wrong))
