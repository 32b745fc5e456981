package org.covrad.core.algebra;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.covrad.Families;
import org.covrad.core.runtime.Context;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SystematicCodeTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 9, 17})
  void anEnlargedCodeHoldsTheCodeAndTheWord(int q) {
    SplittableRandom random = new SplittableRandom(q);
    for (int k = 1; k < 20; k++) {
      int[][] rows = Families.random(q, k + 1, 30, random);
      SystematicCode code = Families.spannedBy(q, Arrays.copyOf(rows, k));
      SystematicCode larger = code.enlarged(rows[k], Context.of(1));
      assertEquals(code.k + 1, larger.k);
      for (int[] row : rows) {
        assertArrayEquals(new int[larger.r], larger.syndrome(row));
      }
    }
  }
}
