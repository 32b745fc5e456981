package org.covrad.words.distance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.covrad.Families;
import org.covrad.core.algebra.Orbits;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AllLightWordsTest {
  private final Context context = Context.of(1);

  /** With no memory the rounds solve for their scalars, and otherwise they mostly list them. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 9, 16})
  void countsAreTheFirstOfTheWeightDistribution(int q) {
    SplittableRandom random = new SplittableRandom(q);
    for (int trial = 0; trial < 60; trial++) {
      int k = 1 + random.nextInt(Samples.digits(q, 13));
      int n = k + random.nextInt(trial % 5 == 0 ? 90 : k + 4);
      SystematicCode code = Families.spannedBy(q, Samples.rows(q, k, n, random));
      int weight = random.nextInt(n + 1);
      Context own = new Context(2, trial % 2 == 0 && n < 16 ? 0 : Long.MAX_VALUE, fraction -> {});
      assertEquals(
          Samples.open(code).weightDistribution().subList(0, weight + 1),
          new AllLightWords(code, new Orbits(n), weight, 1, own).count(own),
          "trial " + trial);
    }
  }

  @ParameterizedTest
  @CsvSource({"2, 28, 56, 14", "2, 24, 260, 92", "2, 180, 200, 4", "3, 16, 34, 11", "4, 60, 68, 4"})
  void longRoundsCountEachWordOnce(int q, int k, int n, int weight) {
    SystematicCode code = Families.spannedBy(q, Families.random(q, k, n, new SplittableRandom(n)));
    assertEquals(
        Samples.open(code).weightDistribution().subList(0, weight + 1),
        new AllLightWords(code, new Orbits(n), weight, 1, context).count(Context.of(3)));
  }

  @Test
  void theLightestWordsOfAnMdsCodeAreCountedOverALargeField() {
    int[][] rows = Families.reedSolomon(65521, 6, IntStream.range(0, 14).toArray());
    List<BigInteger> counts =
        new AllLightWords(Families.spannedBy(65521, rows), new Orbits(14), 9, 1, context)
            .count(context);
    assertEquals(
        List.of(BigInteger.ZERO, BigInteger.valueOf(2002L * 65520)), counts.subList(8, 10));
  }

  @Test
  void aReceiverCanEndTheListing() {
    SystematicCode code = Families.spannedBy(2, Families.quadraticResidue(2, 23));
    int[] taken = {0};
    assertFalse(new AllLightWords(code, new Orbits(23), 8, 1, context).list(x -> ++taken[0] < 5));
    assertEquals(5, taken[0]);
  }
}
