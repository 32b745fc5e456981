package org.covrad.spark;

import java.util.SortedMap;
import org.apache.spark.api.java.JavaSparkContext;
import org.covrad.EngineInfo;
import org.covrad.Options;
import org.covrad.core.runtime.Context;

/** Computations on the executors of a Spark application. They need covrad's jar. */
public final class CovradSpark {
  private CovradSpark() {}

  /**
   * Options under which a radius, a coset-leader distribution, a deep hole, a weight distribution
   * and a batch of radii run as Spark tasks. A memory cap then holds for each task, and a
   * checkpoint is a file of the driver's. A job that Spark gives up raises {@link
   * java.util.concurrent.CancellationException}.
   */
  public static Options options(JavaSparkContext spark) {
    return Options.defaults().withRunner(new SparkRunner(spark));
  }

  /** The engine on each executor that is free to answer, by Spark's name for the executor. */
  public static SortedMap<String, EngineInfo> executors(JavaSparkContext spark) {
    return new Cluster(spark).ask(Context.of(1));
  }
}
