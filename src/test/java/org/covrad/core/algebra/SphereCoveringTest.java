package org.covrad.core.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;

class SphereCoveringTest {
  @Test
  void theRoundedBoundIsNeverTooHighAndAtMostOneTooLow() {
    Random random = new Random(3);
    for (int trial = 0; trial < 300; trial++) {
      int q = new int[] {2, 3, 256}[trial % 3];
      int n = random.nextInt(1, 1000);
      int r = trial % 10 == 0 ? n - 1 : random.nextInt(n);
      int exact = SphereCovering.radius(q, n, r);
      int rounded = SphereCovering.roundedRadius(q, n, r);
      assertTrue(rounded == exact || rounded == exact - 1, q + " " + n + " " + r);
    }
  }

  @Test
  void aLongZeroCodeNeedsTheWholeSpace() {
    assertEquals(10_000, SphereCovering.radius(2, 10_000, 10_000));
  }

  @Test
  void aLongRepetitionCodeIsTightOnlyAtOddLength() {
    assertEquals(10_000, SphereCovering.radius(2, 20_001, 20_000));
    assertTrue(SphereCovering.isTight(2, 20_001, 20_000, 10_000));
    assertFalse(SphereCovering.isTight(2, 20_000, 19_999, 10_000));
  }
}
