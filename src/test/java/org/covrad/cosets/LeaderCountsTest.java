package org.covrad.cosets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.LongStream;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Space;
import org.junit.jupiter.api.Test;

class LeaderCountsTest {
  private static List<BigInteger> big(long... counts) {
    return LongStream.of(counts).mapToObj(BigInteger::valueOf).toList();
  }

  @Test
  void countsThatMissACosetAreAnInternalError() {
    Part part = new Part(new Space(GaloisField.of(2)), 3, 1, new long[] {7}, new int[4], -1, null);
    assertEquals(big(1, 4, 3), LeaderCounts.checked(part, big(1, 4, 3)));
    for (List<BigInteger> wrong : List.of(big(1, 4, 2), big(1, 0, 7), big(2, 4, 2))) {
      Exception fault =
          assertThrows(IllegalStateException.class, () -> LeaderCounts.checked(part, wrong));
      assertTrue(fault.getMessage().startsWith("internal error"));
    }
  }
}
