package org.covrad.core.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import org.covrad.core.runtime.Context;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MacWilliamsTest {
  private final Context context = Context.of(1);

  /** The dual of a Hamming code has one nonzero weight. */
  @ParameterizedTest
  @CsvSource({"2,3", "2,11", "3,7", "4,5", "7,4", "256,2", "1021,2"})
  void hammingCodesAgreeWithBigIntegers(int q, int r) {
    long size = Space.power(q, r);
    int n = (int) ((size - 1) / (q - 1));
    long[] dual = new long[n + 1];
    dual[0] = 1;
    dual[(int) (size / q)] = size - 1;
    MacWilliams weights = new MacWilliams(q, n, BigCounts.of(dual));
    Krawtchouk zero = new Krawtchouk(q, n, 0);
    Krawtchouk other = new Krawtchouk(q, n, (int) (size / q));
    for (int w = 0; w <= n; w++) {
      BigInteger sum = zero.next().add(other.next().multiply(BigInteger.valueOf(size - 1)));
      assertEquals(sum.divide(BigInteger.valueOf(size)), weights.next(context));
    }
  }

  /** The whole space on the first positions, with counts up to the limit of 2^62 words. */
  @ParameterizedTest
  @CsvSource({"2,62,90", "3,39,50", "65521,3,200", "65536,3,40"})
  void theLargestCountsFit(int q, int r, int n) {
    long[] dual = new long[n + 1];
    Krawtchouk spheres = new Krawtchouk(q, r, 0);
    for (int w = 0; w <= r; w++) {
      dual[w] = spheres.next().longValueExact();
    }
    MacWilliams weights = new MacWilliams(q, n, BigCounts.of(dual));
    Krawtchouk expected = new Krawtchouk(q, n - r, 0);
    for (int w = 0; w <= n; w++) {
      assertEquals(expected.next(), weights.next(context));
    }
  }

  @Test
  void countsOfNoCodeAreCaught() {
    MacWilliams weights = new MacWilliams(3, 4, BigCounts.of(new long[] {1, 0, 1, 7, 0}));
    weights.next(context);
    assertThrows(IllegalStateException.class, () -> weights.next(context));
  }
}
