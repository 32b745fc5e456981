package org.covrad.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AllocationTest {
  /** Executors have four slots of two cores. D stands for spark.dynamicAllocation. */
  @ParameterizedTest
  @CsvSource({
    "0, D.maxExecutors=100",
    "0, D.enabled=false D.maxExecutors=100",
    "400, D.enabled=true D.maxExecutors=100",
    "400, D.enabled=TRUE D.maxExecutors=100 D.minExecutors=3",
    "400, D.enabled=true D.maxExecutors=100 spark.cores.max=64 spark.master=yarn",
    "32, D.enabled=true D.maxExecutors=100 spark.cores.max=64 spark.master=spark://host:7077",
    "32, D.enabled=true spark.cores.max=64 spark.master=spark://host:7077",
    "0, D.enabled=true",
    "12, D.enabled=true D.maxExecutors=2147483647 D.minExecutors=3",
    "20, D.enabled=true D.minExecutors=3 D.initialExecutors=5",
    "28, D.enabled=true D.initialExecutors=5 spark.executor.instances=7",
  })
  void anIdleClusterCountsAsWhatItMayGrowTo(int slots, String line) {
    Map<String, String> settings = new HashMap<>();
    for (String setting : line.replace("D.", "spark.dynamicAllocation.").split(" ", -1)) {
      String[] pair = setting.split("=", 2);
      settings.put(pair[0], pair[1]);
    }
    assertEquals(slots, Allocation.slots(settings::getOrDefault, 4, 2));
  }
}
