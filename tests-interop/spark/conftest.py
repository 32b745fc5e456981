"""Real Spark: a master and two workers in the driver, and two executor processes, on loopback."""

import json
import os
import signal
from pathlib import Path

import pytest

import covrad

SETTINGS = {
    "spark.master": "local-cluster[2,1,1024]",
    "spark.driver.host": "127.0.0.1",
    "spark.driver.bindAddress": "127.0.0.1",
    "spark.ui.enabled": "false",
    "spark.ui.showConsoleProgress": "false",
    # The flags of docs/spark.md.
    "spark.executor.extraJavaOptions": "--add-modules=jdk.incubator.vector"
    " -Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0 -XX:+UseTransparentHugePages"
    " -XX:CompileCommand=CompileThresholdScaling,org.covrad.core.kernel.Vector*::*,0.05"
    " -XX:CompileCommand=BackgroundCompilation,org.covrad.core.kernel.Vector*::*,false",
    # The driver computes nothing, and starts sooner without the optimising compiler.
    "spark.driver.extraJavaOptions": "--add-modules=jdk.incubator.vector -XX:TieredStopAtLevel=1",
    # Many clusters set this, and it must not touch our jobs.
    "spark.serializer": "org.apache.spark.serializer.KryoSerializer",
}


@pytest.fixture(scope="session")
def spark_settings():
    return SETTINGS


@pytest.fixture(scope="session")
def spark_environment(tmp_path_factory):
    """Workers write under SPARK_HOME, so it is a scratch directory that links to PySpark's."""
    import pyspark

    installed = Path(pyspark.__file__).parent
    home = tmp_path_factory.mktemp("spark")
    for name in ("bin", "jars"):
        (home / name).symlink_to(installed / name)
    (core,) = (installed / "jars").glob("spark-core_*.jar")
    return {
        "SPARK_HOME": str(home),
        "SPARK_SCALA_VERSION": core.name.split("_")[1].split("-")[0],
        "SPARK_LOCAL_IP": "127.0.0.1",
        "SPARK_LOCAL_HOSTNAME": "127.0.0.1",
        "SPARK_LOCAL_DIRS": str(home / "scratch"),
    }


@pytest.fixture(scope="module")
def spark_overrides():
    return {}


@pytest.fixture(scope="module")
def spark(spark_environment, spark_overrides):
    """A session that was started without covrad's jar."""
    from pyspark import SparkContext
    from pyspark.sql import SparkSession

    handler = signal.getsignal(signal.SIGINT)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(os, "environ", os.environ | spark_environment)
        session = SparkSession.builder.config(map=SETTINGS | spark_overrides).getOrCreate()
    session.sparkContext._jsc.sc().setLogLevel("ERROR")
    yield session
    session.stop()
    signal.signal(signal.SIGINT, handler)
    gateway, SparkContext._gateway, SparkContext._jvm = SparkContext._gateway, None, None
    gateway.shutdown()
    gateway.proc.stdin.close()
    gateway.proc.wait(60)


@pytest.fixture(scope="session")
def reference():
    """Each line of small.jsonl by its name, with its LinearCode under "code"."""
    path = Path(__file__).parents[2] / "src" / "test" / "resources" / "small.jsonl"
    cases = {case["name"]: case for case in map(json.loads, path.read_text().splitlines())}
    for case in cases.values():
        matrix = {key: case[key] for key in ("generator", "parity_check") if key in case}
        case["code"] = covrad.LinearCode(**matrix, q=case["q"], modulus=case.get("modulus"))
    return cases
