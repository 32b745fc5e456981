package org.covrad.cosets.cover;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.covrad.Families;
import org.covrad.core.runtime.Context;
import org.covrad.words.InformationSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecodingBasisTest {
  /** The code is MDS, so a word of weight up to half its checks is its coset's only leader. */
  @ParameterizedTest
  @CsvSource({"13, 8", "17, 14", "27, 12", "31, 20", "32, 16"})
  void aCosetIsDecodedAtItsWeightAndNotBelow(int q, int r) {
    int[][] rows = Families.reedSolomon(q, q - r, IntStream.range(0, q).toArray());
    InformationSet own = InformationSet.of(Families.spannedBy(q, rows), Context.of(1));
    SplittableRandom random = new SplittableRandom(q);
    for (int weight = 1; weight <= Math.min(5, r / 2); weight++) {
      int[] terms =
          random
              .ints(0, r)
              .distinct()
              .limit(weight)
              .map(i -> i * (q - 1) + random.nextInt(q - 1))
              .toArray();
      boolean found = false;
      for (int seed = 0; seed < 100; seed++) {
        DecodingBasis basis = new DecodingBasis(own, seed);
        long[] image = new long[own.longs];
        found |= basis.decodes(terms, weight, weight, image);
        assertFalse(basis.decodes(terms, weight, weight - 1, image));
      }
      assertTrue(found);
    }
  }
}
