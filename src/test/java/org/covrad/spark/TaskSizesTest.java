package org.covrad.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.Map;
import org.covrad.core.slabs.Tally;
import org.covrad.spark.TaskSizes.Round;
import org.junit.jupiter.api.Test;

class TaskSizesTest {
  /** The fifth round on ten slots, when every task reports these costs for its 100 slabs. */
  private static Round settled(double slabSeconds, double setUp, int slabBytes, int cores) {
    Map<Long, Tally> tallies = new HashMap<>();
    for (long slab = 0; slab < 100; slab++) {
      tallies.put(slab, Tally.EMPTY);
    }
    TaskSizes sizes = new TaskSizes();
    Round round = sizes.next(10, cores);
    assertEquals(new Round(10, 10 * cores), round);
    for (int i = 0; i < 4; i++) {
      sizes.observe(new SlabTask.Result(tallies, setUp, 100 * slabSeconds, null), 100 * slabBytes);
      round = sizes.next(10, cores);
    }
    return round;
  }

  @Test
  void aLongSlabIsATaskOfItsOwnForEachCore() {
    assertEquals(new Round(640, 640), settled(600, 1, 100, 1));
    assertEquals(new Round(640, 4 * 640), settled(600, 1, 100, 4));
  }

  @Test
  void shortSlabsAreGroupedUntilATaskPaysForItsStart() {
    assertEquals(new Round(640, 640 * 100), settled(0.01, 0, 100, 1));
    assertEquals(new Round(640, 640 * 500), settled(0.01, 0.5, 100, 1));
  }

  @Test
  void aRoundsResultsStayWithinWhatTheDriverAccepts() {
    assertEquals(new Round(10, 128), settled(0, 0, 1 << 20, 1));
  }
}
