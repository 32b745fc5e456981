package org.covrad.spark;

import java.util.function.BinaryOperator;
import java.util.function.ToLongBiFunction;

/** What Spark's dynamic allocation promises an application that has tasks waiting. */
final class Allocation {
  /** A limit beyond any cluster, as Spark's default of 2^31 - 1 executors, stands for none. */
  private static final long MAX_SLOTS = 1 << 17;

  private Allocation() {}

  /**
   * The task slots that the application may grow to, or those it starts with if it has no limit.
   * Zero without dynamic allocation. {@code settings} takes a key and its default.
   */
  static int slots(BinaryOperator<String> settings, int slotsPerExecutor, int coresPerTask) {
    if (!Boolean.parseBoolean(settings.apply("spark.dynamicAllocation.enabled", "").strip())) {
      return 0;
    }
    ToLongBiFunction<String, Integer> number =
        (key, unset) -> Integer.parseInt(settings.apply("spark." + key, unset.toString()).strip());
    long limit =
        number.applyAsLong("dynamicAllocation.maxExecutors", Integer.MAX_VALUE) * slotsPerExecutor;
    if (settings.apply("spark.master", "").strip().matches("(spark://|local-cluster).*")) {
      limit = Math.min(limit, number.applyAsLong("cores.max", Integer.MAX_VALUE) / coresPerTask);
    }
    long initial = number.applyAsLong("executor.instances", 0);
    initial = Math.max(initial, number.applyAsLong("dynamicAllocation.minExecutors", 0));
    initial = Math.max(initial, number.applyAsLong("dynamicAllocation.initialExecutors", 0));
    return (int) (limit <= MAX_SLOTS ? limit : Math.min(MAX_SLOTS, initial * slotsPerExecutor));
  }
}
