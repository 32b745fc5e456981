import json
import os
import time
from random import Random

import psutil
import pytest
from sage_support import S, evaluate, plain, random_code

import covrad
import covrad_sage as cs
from covrad_sage import _isolation
from covrad_sage._sage import LinearCode

AGREE, DISAGREE, UNAVAILABLE = "agree", "disagree", "unavailable"

# q, n, k: small enough for Sage's syndrome decoder.
SHAPES = [(2, 11, 5), (3, 7, 3), (4, 6, 3), (5, 5, 2), (7, 5, 3), (8, 4, 2), (9, 4, 2)]
SHAPES += [(11, 4, 2), (13, 4, 2), (16, 4, 2), (25, 3, 1), (27, 3, 1), (32, 3, 2), (49, 3, 2)]


def verdicts(report):
    return [row.verdict for row in report.rows]


def test_a_code_past_sage_and_the_sweep_is_checked_by_its_orbits():
    batch = cs.cross_validate(
        [S.codes.BinaryReedMullerCode(2, 6), S.codes.HammingCode(S.GF(2), 3)], 5
    )
    *_, sweep, _, orbits = batch[0].rows
    assert sweep.verdict == UNAVAILABLE and "not tried" in sweep.reason
    assert (orbits.quantity, orbits.verdict) == ("orbits against symmetric", AGREE)
    assert orbits.ours[18:] == [166656]
    assert len(batch[1].rows) == 5 and "orbits against symmetric" in str(batch)


def repetition(**methods):
    """A binary [3, 1] code of a class with methods of its own, as a user might write one."""
    return type("Repetition", (LinearCode,), methods)(S.matrix(S.GF(2), [[1, 1, 1]]))


def test_random_codes_over_many_fields_agree():
    random = Random(2)
    codes = [random_code(S.GF(q), n, k, random) for q, n, k in SHAPES for _ in range(3)]
    batch = cs.cross_validate(iter(codes), timeout=120)
    assert batch.agrees, batch
    assert len(batch) == len(codes)
    for report in batch:
        radius, *others = verdicts(report)
        # No method runs for a sum of codes with one check each, so none may count as checked.
        q, checks = report.code["q"], report.code["n"] - report.code["k"]
        simple = [*report.rows[1].ours, 0][1] == (q - 1) * checks
        assert others == [AGREE, AGREE, UNAVAILABLE if simple else AGREE, AGREE], report
        assert radius == AGREE or "known to miss cosets" in report.rows[0].reason, report
    assert all(batch.versions.values()), batch.versions
    assert f"{len(codes)} codes: {batch.counts[AGREE]} agree, 0 disagree" in repr(batch)


def test_what_sage_cannot_do_is_unavailable_even_after_install():
    w = S.GF(4).gen()
    refused = [
        evaluate("codes.BinaryReedMullerCode(3, 6)"),
        plain(S.GF(263), [[1, 1]]),
    ]
    doubtful = [
        S.codes.from_parity_check_matrix(S.matrix([[1, 0, w], [0, 1, w**2]])),
        random_code(S.GF(9, "i", modulus=[1, 0, 1]), 4, 2, Random(1)),
        S.LinearCode(S.identity_matrix(S.GF(3), 3)).dual_code(),
    ]
    cs.install()
    radii = [code.covering_radius() for code in refused + doubtful]
    batch = cs.cross_validate(refused + doubtful, timeout=2)
    assert [report.rows[0].ours for report in batch] == radii
    assert batch.agrees, batch
    for report, reason in zip(batch, ["cannot be computed by Guava", "at most 256"], strict=False):
        assert report.rows[0].verdict == UNAVAILABLE
        assert reason in report.rows[0].reason
        assert reason in repr(report)
    assert all("not tried" in row.reason for row in batch[0].rows[1:3])
    assert [report.rows[3].verdict for report in batch] == [
        AGREE,
        UNAVAILABLE,
        AGREE,
        AGREE,
        UNAVAILABLE,
    ]
    assert "too simple" in batch[1].rows[3].reason
    assert refused[0].covering_radius() == 8


def test_a_disagreement_shows_and_its_json_reproduces_it(tmp_path):
    wrong = repetition(covering_radius=lambda self: 2)
    batch = cs.cross_validate([evaluate("codes.GolayCode(GF(3), False)"), wrong])
    assert not batch.agrees
    assert not batch
    assert batch[0].agrees
    assert batch.disagreements == [batch[1]]
    assert verdicts(batch[1]) == [DISAGREE, AGREE, AGREE, AGREE, AGREE]
    assert "ours is 1, but Sage's formula gives 2" in repr(batch)

    assert batch.to_json(tmp_path / "report.json") == batch.to_json()
    document = json.loads((tmp_path / "report.json").read_text())
    assert document["counts"] == {AGREE: 9, DISAGREE: 1, UNAVAILABLE: 0}
    assert document["versions"].keys() == {"covrad", "java", "python", "sage", "gap", "guava"}
    assert [code["agrees"] for code in document["codes"]] == [True, False]
    for code in document["codes"]:
        keys = code.keys() & {"generator", "parity_check", "q", "modulus"}
        again = covrad.LinearCode(**{key: code[key] for key in keys})
        assert again.covering_radius() == code["rows"][0]["ours"]


def test_a_wrong_value_where_gap_is_faulty_still_disagrees():
    code = plain(S.GF(4), [[1, 1, 1]])
    code.covering_radius.set_cache(1)  # as if GAP had missed the cosets of weight 2
    report = cs.cross_validate(code)
    assert verdicts(report) == [DISAGREE, AGREE, AGREE, AGREE, AGREE]
    assert not report.agrees
    is_faulty = int(report.versions["gap"].split(".")[1]) < 16
    assert ("known to miss cosets" in repr(report)) == is_faulty


def test_a_method_that_gives_only_the_radius_leaves_the_leaders_unchecked():
    report = cs.cross_validate(repetition(covering_radius=lambda self: 1), algorithm="farthest")
    assert verdicts(report)[:2] == [AGREE, UNAVAILABLE]


def test_a_wrong_minimum_distance_disagrees():
    row = cs.cross_validate(repetition(minimum_distance=lambda self: 2)).rows[4]
    assert (row.quantity, row.verdict, row.ours) == ("minimum distance", DISAGREE, 3)


def test_nothing_compared_is_no_agreement():
    report = cs.cross_validate(random_code(S.GF(2), 190, 95, Random(1)), timeout=1)
    assert verdicts(report) == [UNAVAILABLE] * 5
    assert "TooLargeError" in report.rows[0].reason
    assert "limit of 1" in report.rows[4].reason
    assert not report.agrees
    assert not cs.cross_validate([]).agrees


def test_an_abort_and_a_hang_cost_one_row_each():
    code = repetition(
        covering_radius=lambda self: os.abort(), weight_distribution=lambda self: time.sleep(600)
    )
    report = cs.cross_validate(code, timeout=S.Integer(2))
    assert verdicts(report) == [UNAVAILABLE, AGREE, UNAVAILABLE, AGREE, AGREE]
    assert "Abort" in report.rows[0].reason
    assert report.rows[2].reason == "timed out after 2 s"


def test_a_time_out_inside_gap_leaves_no_gap_running(monkeypatch):
    running = []
    close = _isolation.Isolated.close

    def watching_close(self):
        if self.running:
            pid = self._child[0]
            running.extend([pid, *(child.pid for child in psutil.Process(pid).children(True))])
        return close(self)

    monkeypatch.setattr(_isolation.Isolated, "close", watching_close)
    # GAP would take minutes over these 3^15 cosets.
    report = cs.cross_validate(random_code(S.GF(3), 22, 7, Random(1)), timeout=1)
    assert report.rows[0].reason == "timed out after 1 s"
    assert report.rows[2].verdict == AGREE
    deadline = time.monotonic() + 20
    while any(map(is_alive, running)):
        assert time.monotonic() < deadline, running
        time.sleep(0.05)


def is_alive(pid):
    try:
        return psutil.Process(pid).status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False


def test_alarm_interrupts_the_wait_for_sage(alarm):
    code = repetition(covering_radius=lambda self: time.sleep(600))
    cs.from_sage(code)
    alarm(0.5)
    with pytest.raises(S.AlarmInterrupt):
        cs.cross_validate(code, timeout=None)
    assert cs.covering_radius(code) == 1


def test_bad_arguments_are_refused():
    with pytest.raises(ValueError, match="timeout"):
        cs.cross_validate(repetition(), timeout=0)
    with pytest.raises(TypeError, match="linear code"):
        cs.cross_validate([repetition(), 7])
