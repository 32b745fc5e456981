"""covrad.spark against two executor processes, beside the local engine."""

import contextlib
import ipaddress
import os
import re
import signal
import subprocess
import time
from pathlib import Path

import numpy as np
import psutil
import pytest
from covrad_testing import run_docstring

import covrad
import covrad.spark


def random_code(n, k, seed=1):
    return covrad.LinearCode(np.random.default_rng(seed).integers(0, 2, (k, n)))


def wait_for(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.05)


def driver(spark):
    return psutil.Process(spark.sparkContext._gateway.proc.pid)


def executors(spark):
    found = []
    for process in driver(spark).children(recursive=True):
        with contextlib.suppress(psutil.Error):
            if "--executor-id" in process.cmdline():
                found.append(process)
    return found


def jobs(spark):
    """The status of each of the application's jobs, from Spark's own records."""
    listed = spark.sparkContext._jsc.sc().statusStore().jobsList(None)
    return [listed.apply(i) for i in range(listed.size())]


def jobs_begun(spark):
    return spark.sparkContext._jsc.sc().dagScheduler().numTotalJobs()


def is_idle(spark):
    tracker = spark.sparkContext._jsc.sc().statusTracker()
    running = sum(executor.numRunningTasks() for executor in tracker.getExecutorInfos())
    return running == 0 and not list(tracker.getActiveJobIds())


@pytest.fixture
def cluster(spark):
    """The session, once both executors are at work."""
    wait_for(lambda: len(covrad.spark.executor_info(spark)) == 2)
    return spark


def test_both_executors_take_the_vector_path_and_listen_on_loopback(cluster):
    local = covrad.engine_info()
    for executor in covrad.spark.executor_info(cluster).values():
        assert executor["vector_bits"] == local["vector_bits"] > 0
        assert executor["version"] == covrad.__version__
    assert len(executors(cluster)) == 2
    for process in [driver(cluster), *executors(cluster)]:
        for connection in process.net_connections():
            address = ipaddress.ip_address(connection.laddr.ip)
            assert (getattr(address, "ipv4_mapped", None) or address).is_loopback


@pytest.mark.parametrize(
    ("name", "algorithm"),
    [
        ("rm-2-5", "auto"),
        ("random-q9-0", "seeded"),
        ("random-q3-4", "folded"),
        ("rm-2-5", "symmetric"),
        ("rm-2-5", "sums"),
        ("random-q3-4", "sums"),
    ],
)
def test_every_question_is_answered_by_tasks(cluster, reference, name, algorithm):
    case = reference[name]
    code = case["code"]

    def ask(question, *arguments):
        before = jobs_begun(cluster)
        answer = question(cluster, code, *arguments)
        assert jobs_begun(cluster) > before
        return answer

    assert ask(covrad.spark.covering_radius, algorithm) == case["covering_radius"]
    leaders = ask(covrad.spark.coset_leader_distribution, algorithm)
    assert leaders == case["coset_leader_distribution"]
    assert ask(covrad.spark.weight_distribution) == case["weight_distribution"]
    hole = ask(covrad.spark.deep_hole, algorithm)
    with code.coset_table() as table:
        assert table.distance(hole) == np.count_nonzero(hole) == case["covering_radius"]


@pytest.mark.parametrize("name", covrad.spark.__all__)
def test_docstring_example(cluster, name):
    run_docstring(getattr(covrad.spark, name), spark=cluster)


def test_tiny_slabs_are_grouped_into_few_tasks(cluster, reference):
    case = reference["rm-2-5"]
    # Its 2^16 cosets, at a byte each, make at least 4096 slabs.
    last = max(job.jobId() for job in jobs(cluster))
    leaders = covrad.spark.coset_leader_distribution(cluster, case["code"], "seeded", memory=16)
    assert leaders == case["coset_leader_distribution"]
    assert 0 < sum(job.numTasks() for job in jobs(cluster) if job.jobId() > last) < 1000


def test_a_batch_comes_back_in_order(cluster, reference):
    cases = [case for case in reference.values() if "covering_radius" in case]
    cases = [case for case in cases if case["q"] ** (case["n"] - case["k"]) < 10**5]
    radii = covrad.spark.covering_radii(cluster, (case["code"] for case in cases))
    assert list(radii) == [case["covering_radius"] for case in cases]

    matrices = np.random.default_rng(2).integers(0, 3, (500, 4, 9))
    before = jobs_begun(cluster)
    radii = covrad.spark.covering_radii(cluster, matrices, q=3, role="parity_check")
    assert list(radii) == list(covrad.covering_radii(matrices, q=3, role="parity_check"))
    assert 0 < jobs_begun(cluster) - before < 50


def test_refusals_are_the_usual_errors(cluster, reference):
    golay, huge = reference["golay-23"]["code"], random_code(200, 100)
    with pytest.raises(covrad.TooLargeError, match="years"):
        covrad.spark.covering_radius(cluster, huge)
    radii = covrad.spark.covering_radii(cluster, [golay, golay, huge, golay])
    assert [next(radii), next(radii)] == [3, 3]
    with pytest.raises(covrad.TooLargeError, match="code 2"):
        next(radii)
    with pytest.raises(ValueError, match="SparkSession"):
        covrad.spark.covering_radius(golay, cluster)
    with pytest.raises(ValueError, match="LinearCode"):
        covrad.spark.covering_radius(cluster, [[1, 1]])


def test_a_checkpoint_moves_between_the_cluster_and_this_machine(cluster, tmp_path):
    code, path = random_code(42, 12), tmp_path / "run.ckpt"

    def stop_once_begun(fraction):
        if path.exists() and path.stat().st_size > 0:
            raise InterruptedError

    with pytest.raises(InterruptedError):
        covrad.spark.coset_leader_distribution(
            cluster, code, "seeded", memory="256k", checkpoint=path, progress=stop_once_begun
        )
    begun = path.stat().st_size
    leaders = code.coset_leader_distribution(checkpoint=path)
    assert leaders == code.coset_leader_distribution("sweep")
    finished = path.read_bytes()
    assert len(finished) > begun and finished.count(b"seeded top=") == 1
    assert covrad.spark.coset_leader_distribution(cluster, code, checkpoint=path) == leaders
    assert path.read_bytes() == finished


@pytest.mark.parametrize("where", ["cluster", "local"])
def test_ctrl_c_stops_the_work_and_both_gateways_go_on(cluster, reference, where):
    endless, golay = random_code(80, 40), reference["golay-23"]["code"]
    calls = []

    def press_soon(fraction):
        """The signal comes from outside, while this process waits for a JVM."""
        if not calls and (where == "local" or not is_idle(cluster)):
            calls.append(subprocess.Popen(["sh", "-c", f"sleep 0.5; kill -INT {os.getpid()}"]))

    with pytest.raises(KeyboardInterrupt):
        if where == "cluster":
            covrad.spark.weight_distribution(cluster, endless, progress=press_soon)
        else:
            endless.weight_distribution(progress=press_soon)
    assert calls[0].wait() == 0
    wait_for(lambda: is_idle(cluster) and covrad.engine_info()["memory_in_use"] == 0)
    assert covrad.spark.covering_radius(cluster, golay) == golay.covering_radius() == 3
    assert cluster.sparkContext._jsc.sc().range(0, 10, 1, 2).count() == 10


def test_the_documented_example_runs(cluster, tmp_path, monkeypatch):
    page = (Path(__file__).parents[2] / "docs" / "spark.md").read_text()
    (example,) = re.findall(r"```python\n(.*?)```", page, re.DOTALL)
    monkeypatch.chdir(tmp_path)
    exec(example, {})
    assert (tmp_path / "run.ckpt").exists()


def test_a_killed_executor_changes_nothing(cluster):
    code = random_code(43, 12)
    expected = code.coset_leader_distribution("seeded", memory="64m")
    victim = executors(cluster)[0]
    ports = {connection.laddr.port for connection in victim.net_connections()}
    tracker = cluster.sparkContext._jsc.sc().statusTracker()
    killed_at = []

    def kill_when_busy(fraction):
        if fraction > 0 and not killed_at:
            # While it is stopped, it cannot finish the task that Spark has given it.
            victim.suspend()
            time.sleep(0.2)
            if any(e.port() in ports and e.numRunningTasks() for e in tracker.getExecutorInfos()):
                victim.send_signal(signal.SIGKILL)
                killed_at.append(fraction)
            else:
                victim.resume()

    leaders = covrad.spark.coset_leader_distribution(
        cluster, code, "seeded", memory="4m", progress=kill_when_busy
    )
    assert leaders == expected
    assert 0 < killed_at[0] < 1
    wait_for(lambda: any(job.numFailedTasks() > 0 for job in jobs(cluster)))


def test_big_counts_come_back_from_the_driver(cluster):
    code = random_code(3000, 8).dual()
    assert covrad.spark.weight_distribution(cluster, code) == code.weight_distribution()


def test_automorphisms_go_to_the_cluster(cluster):
    squares = {j * j % 47 for j in range(1, 47)}
    rows = [[int((j - i) % 47 in squares) for j in range(47)] for i in range(47)]
    code = covrad.LinearCode(rows, automorphisms=[[*range(1, 47), 0]])
    expected = code.coset_leader_distribution("sweep")
    assert covrad.spark.coset_leader_distribution(cluster, code, "symmetric") == expected
    assert list(covrad.spark.covering_radii(cluster, [code, code])) == [len(expected) - 1] * 2


def test_the_search_for_the_farthest_word_runs_as_tasks(cluster):
    code, before = random_code(52, 14), jobs_begun(cluster)
    hole = covrad.spark.deep_hole(cluster, code, "farthest")
    assert jobs_begun(cluster) > before
    assert code.distance(hole) == code.covering_radius()


# This one ends the session, so it comes last.
def test_a_stopped_session_says_so(spark, reference):
    with pytest.raises(covrad.EngineError, match="Spark"):
        covrad.spark.weight_distribution(
            spark, random_code(80, 40), progress=lambda fraction: spark.stop()
        )
    with pytest.raises(ValueError, match="stopped"):
        covrad.spark.covering_radius(spark, reference["golay-23"]["code"])
