package org.covrad.code;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.covrad.Algorithm;
import org.covrad.Bounds;
import org.covrad.Codes;
import org.covrad.Families;
import org.covrad.LinearCode;
import org.covrad.Options;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.words.distance.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SupercodeTest {
  private static int bound(int q, LinearCode code) {
    SystematicCode systematic = Families.checkedBy(q, code.parityCheckMatrix());
    return DistanceBounds.ofSupercode(new Structure(systematic, List.of()), Context.of(2));
  }

  /** Each constant comes with its multiplicative order. */
  @ParameterizedTest
  @CsvSource({
    "2, 15, 1, 1", "2, 21, 1, 1", "2, 31, 1, 1", "2, 63, 1, 1", "3, 8, 1, 1", "3, 13, 1, 1",
    "3, 20, 2, 2", "4, 15, 1, 1", "4, 21, 2, 3", "5, 12, 2, 4", "7, 6, 1, 1", "9, 10, 3, 8"
  })
  void theBoundHoldsForConstacyclicCodesAndTheirExtensions(int q, int n, int constant, int order) {
    SplittableRandom random = new SplittableRandom(n);
    Options sweep = Options.defaults().withAlgorithm(Algorithm.SWEEP);
    int best = 0;
    for (int trial = 0; trial < 24; trial++) {
      int[] zeros = random.ints(1 + trial % 3, 0, n).map(i -> 1 + order * i).toArray();
      LinearCode shiftable = Codes.cyclicWithZeros(q, n, zeros, constant);
      for (LinearCode code : List.of(shiftable, shiftable.extended())) {
        if (code.length() - code.dimension() <= Samples.digits(q, 22)) {
          int bound = bound(q, code);
          assertTrue(bound <= code.coveringRadius(sweep), Arrays.toString(zeros));
          best = Math.max(best, bound);
        }
      }
    }
    assertTrue(best > 1);
  }

  @Test
  void aLongBchCodeLiesAsDeepAsTheDistanceOfTheNext() {
    LinearCode code = Codes.bch(2, 1023, 11);
    assertEquals(10, bound(2, code.extended()));
    assertFalse(code.covers(8, Options.defaults()));
    Bounds bounds = code.coveringRadiusBounds(0.2, Options.defaults());
    assertEquals(9, bounds.lower());
    assertEquals("supercode", bounds.lowerName());
  }
}
