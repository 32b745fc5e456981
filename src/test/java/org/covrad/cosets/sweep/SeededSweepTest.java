package org.covrad.cosets.sweep;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.covrad.Families;
import org.covrad.core.algebra.Space;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.slabs.Tally;
import org.covrad.cosets.DirectSum;
import org.covrad.cosets.Part;
import org.covrad.cosets.SlabPlan;
import org.covrad.cosets.WeightTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SeededSweepTest {
  private final Context context = Context.of(2);

  /** Holds the slabs of a few cuts, with and without tables of sums, to the whole table. */
  private void check(SystematicCode code, Random random) {
    for (Part part : new DirectSum(code, true, context).parts) {
      WeightTable table = Sweep.of(part, context).table();
      for (int terms = 0; terms <= 3; terms++) {
        int top = random.nextInt(Math.min(part.r, 1 + Space.digitsWithin(part.q, 300)));
        SlabPlan.Worker worker = new Seeding(part, top, terms).prepare(context).apply(context);
        Tally sum = Tally.EMPTY;
        for (long slab = 0; slab <= part.space.theta(top); slab++) {
          sum = sum.plus(worker.tally(part.space.point(slab), part.r, context));
        }
        assertArrayEquals(table.tally().counts(), sum.counts());
        assertEquals(sum.maximum(), table.weight(sum.witness()));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 8, 9, 13})
  void randomCodesOfAnyDensity(int q) {
    Random random = new Random(q);
    int digits = Space.digitsWithin(q, 1 << 17);
    for (int trial = 0; trial < 12; trial++) {
      int r = 2 + random.nextInt(digits - 1);
      int[][] checks = new int[r][r + 1 + random.nextInt(digits)];
      double density = 0.2 + 0.8 * random.nextDouble();
      for (int i = 0; i < r; i++) {
        checks[i][i] = 1;
        for (int j = r; j < checks[i].length; j++) {
          checks[i][j] = random.nextDouble() < density ? random.nextInt(q) : 0;
        }
      }
      check(Families.checkedBy(q, checks), random);
    }
  }

  @Test
  void structuredCodes() {
    Random random = new Random(1);
    check(Families.checkedBy(2, Families.reedMuller(2, 2, 5)), random);
    check(Families.checkedBy(2, Families.bchChecks(2, 31, 11)), random);
    check(Families.checkedBy(2, Families.quadraticResidue(2, 47)), random);
  }
}
