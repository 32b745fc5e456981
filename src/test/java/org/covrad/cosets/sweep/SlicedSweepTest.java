package org.covrad.cosets.sweep;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.Random;
import org.covrad.Families;
import org.covrad.core.kernel.Simd;
import org.covrad.core.runtime.Context;
import org.covrad.core.slabs.Tally;
import org.covrad.cosets.DirectSum;
import org.covrad.cosets.Part;
import org.covrad.cosets.WeightTable;
import org.junit.jupiter.api.Test;

class SlicedSweepTest {
  private final Context context = Context.of(2);

  /** Whether the code could be sliced. If so, the slices are held to the whole table. */
  private boolean agrees(int[][] checks, int digits, boolean vectors) {
    Part part = new DirectSum(Families.checkedBy(2, checks), true, context).parts.get(0);
    Optional<SlicedSweep> sliced = SlicedSweep.of(part, digits, context);
    if (sliced.isEmpty()) {
      return false;
    }
    WeightTable table =
        new Sweep(part.space, part.r, part.columns, Simd.bits() > 0, context).table();
    int radius = table.tally().maximum();
    Tally tally = sliced.get().tally(-1, vectors, context);
    assertArrayEquals(table.tally().counts(), tally.counts());
    assertEquals(radius, table.weight(tally.witness()));
    assertEquals(radius, sliced.get().tally(radius - 1, vectors, context).maximum());
    assertEquals(radius, sliced.get().tally(radius, vectors, context).maximum());
    assertTrue(sliced.get().tally(radius + 2, vectors, context).maximum() <= radius + 2);
    return true;
  }

  @Test
  void randomCodesOfAnyDensity() {
    Random random = new Random(16);
    int sliced = 0;
    for (int trial = 0; trial < 24; trial++) {
      int r = 19 + random.nextInt(5);
      int[][] checks = new int[r][r + 2 + random.nextInt(24)];
      double density = 0.15 + 0.35 * random.nextDouble();
      for (int i = 0; i < r; i++) {
        checks[i][i] = 1;
        for (int j = r; j < checks[i].length; j++) {
          checks[i][j] = random.nextDouble() < density ? 1 : 0;
        }
      }
      boolean vectors = trial % 4 > 0 && Simd.bits() > 0;
      sliced += agrees(checks, Math.max(17, r - 1 - random.nextInt(6)), vectors) ? 1 : 0;
    }
    assertTrue(sliced >= 12, sliced + " codes were sliced");
  }

  @Test
  void structuredCodes() {
    assertTrue(agrees(Families.reedMuller(2, 3, 5), 18, Simd.bits() > 0));
    assertTrue(agrees(Families.bchChecks(2, 31, 11), 17, Simd.bits() > 0));
    assertTrue(agrees(Families.quadraticResidue(2, 47), 17, Simd.bits() > 0));
  }
}
