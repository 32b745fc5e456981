package org.covrad.spark;

import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/** The class for spark-submit: covrad's command line, with the work on the executors. */
public final class Main {
  private Main() {}

  /** Takes the arguments of the {@code covrad} command, and has its exit codes. */
  public static void main(String[] arguments) {
    int exitCode;
    try (JavaSparkContext spark = new JavaSparkContext(new SparkConf())) {
      exitCode = org.covrad.front.cli.Main.run(arguments, CovradSpark.options(spark));
    }
    // YARN takes any call of exit for a failure.
    if (exitCode != 0) {
      System.exit(exitCode);
    }
  }
}
