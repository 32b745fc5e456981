"""covrad's computations on an Apache Spark cluster.

Each function takes your ``SparkSession``, which need not have been started with covrad's jar, and
gives what its local namesake gives.
"""

from __future__ import annotations

import copy
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Any

from covrad._batch import Batch, Pace
from covrad._code import LinearCode
from covrad._engine.spark_driver import Driver, session_on
from covrad._field import DEFAULT_Q
from covrad._keywords import ERRORS, KEYWORDS, Limits, OnSpark, explaining

if TYPE_CHECKING:
    from pyspark.sql import SparkSession
    from typing_extensions import Unpack

__all__ = [
    "coset_leader_distribution",
    "covering_radii",
    "covering_radius",
    "deep_hole",
    "executor_info",
    "weight_distribution",
]

# A batch of codes must outlast the start of its Spark jobs, and the wait for their last tasks.
_BATCH_SECONDS = 10.0
_MAX_BATCH = 1 << 15

_on_spark = explaining(
    KEYWORDS
    | {
        "spark": "a running SparkSession, not one of Spark Connect.",
        "code": "a :class:`covrad.LinearCode`.",
        "memory": KEYWORDS["memory"] + " It holds for each task.",
        "checkpoint": KEYWORDS["checkpoint"] + "\n  It lies on the driver's machine.",
    },
    ERRORS + "\nA job that Spark gives up raises EngineError, with Spark's reason.",
)


@_on_spark
def covering_radius(
    spark: SparkSession,
    code: LinearCode,
    algorithm: str = "auto",
    lower_bound: int | None = None,
    **keywords: Unpack[OnSpark],
) -> int:
    """R, the largest distance from a word to the code.

    ``lower_bound`` is a hint: a wrong one only costs time.

    >>> covrad.spark.covering_radius(spark, covrad.LinearCode([[1, 1, 1, 1]]))
    2
    """
    return _on(spark, code).covering_radius(algorithm, lower_bound, **keywords)


@_on_spark
def coset_leader_distribution(
    spark: SparkSession, code: LinearCode, algorithm: str = "auto", **keywords: Unpack[OnSpark]
) -> list[int]:
    """The number of cosets of each weight from 0 to R.

    >>> covrad.spark.coset_leader_distribution(spark, covrad.LinearCode([[1, 1, 1, 1]]))
    [1, 4, 3]
    """
    return _on(spark, code).coset_leader_distribution(algorithm, **keywords)


@_on_spark
def deep_hole(
    spark: SparkSession, code: LinearCode, algorithm: str = "auto", **keywords: Unpack[OnSpark]
) -> list[int]:
    """A word at distance R from the code, and of weight R.

    >>> sum(covrad.spark.deep_hole(spark, covrad.LinearCode([[1, 1, 1, 1]])))
    2
    """
    return _on(spark, code).deep_hole(algorithm, **keywords)


@_on_spark
def weight_distribution(
    spark: SparkSession, code: LinearCode, up_to: int | None = None, **keywords: Unpack[OnSpark]
) -> list[int]:
    """The number of codewords of each weight from 0 to n, or only ``up_to`` that weight.

    >>> covrad.spark.weight_distribution(spark, covrad.LinearCode([[1, 1, 1, 1]]))
    [1, 0, 0, 0, 1]
    """
    return _on(spark, code).weight_distribution(up_to, **keywords)


@_on_spark
def covering_radii(
    spark: SparkSession,
    codes: Iterable[Any],
    *,
    q: int = DEFAULT_Q,
    modulus: Any = None,
    role: str = "generator",
    algorithm: str = "auto",
    **keywords: Unpack[Limits],
) -> Iterator[int]:
    """The radius of each code, lazily and in order, as by :func:`covrad.covering_radii`.

    ``codes`` is a 3-D array of matrices, or any iterable of matrices and LinearCodes. ``q``,
    ``modulus`` and ``role`` ("generator" or "parity_check") say how to read the matrices. The codes
    are shared out among the tasks, so give a large code to :func:`covering_radius`.

    >>> list(covrad.spark.covering_radii(spark, ([[1] * n] for n in range(2, 7))))
    [1, 1, 2, 2, 3]
    """
    session = session_on(spark)
    smallest = 4 * spark.sparkContext.defaultParallelism
    pace = Pace(smallest, max(smallest, _MAX_BATCH), _BATCH_SECONDS)
    batch: Any = Batch(codes, q, modulus, role, session.call, pace)
    radii: Iterator[int] = batch.covering_radius(algorithm, **keywords)
    return radii


def executor_info(spark: SparkSession) -> dict[str, dict[str, Any]]:
    """What :func:`covrad.engine_info` tells, of each executor that is free to answer, by its id.

    Raises ValueError unless ``spark`` is a running, classic SparkSession.

    >>> all(info["memory"] > 0 for info in covrad.spark.executor_info(spark).values())
    True
    """
    driver = session_on(spark).engine
    assert isinstance(driver, Driver)
    return driver.executors()


def _on(spark: SparkSession, code: LinearCode) -> LinearCode:
    """A copy that asks the driver's engine. The user's code keeps its handle in the local one."""
    session = session_on(spark)
    if not isinstance(code, LinearCode):
        raise ValueError(f"code must be a covrad.LinearCode, not {type(code).__name__}")
    remote = copy.copy(code)
    vars(remote)["_run"] = lambda work: work(session)
    return remote
