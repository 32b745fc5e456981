package org.covrad.words.distance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.covrad.Families;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.words.Orbits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AllLightWordsTest {
  private final Context context = Context.of(1);

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 9, 16})
  void eachStrategyListsAsManyWordsAsTheWeightDistributionHas(int q) {
    SplittableRandom random = new SplittableRandom(q);
    for (int trial = 0; trial < 30; trial++) {
      int k = 1 + random.nextInt(Samples.digits(q, 11));
      SystematicCode code =
          Families.spannedBy(q, Samples.rows(q, k, k + 1 + random.nextInt(k + 4), random));
      if (code.k == 0) {
        continue;
      }
      List<BigInteger> counts = Samples.open(code).weightDistribution();
      int weight = 1 + random.nextInt(Math.min(code.r + 1, Samples.digits(q, 20)));
      int expected = counts.subList(1, weight + 1).stream().mapToInt(BigInteger::intValue).sum();
      for (Strategy strategy : Strategy.values()) {
        Set<String> points = new HashSet<>();
        AllLightWords all =
            new AllLightWords(code, new Orbits(code.n), weight, 1, strategy, context);
        assertTrue(
            all.list(
                word -> {
                  assertArrayEquals(new int[code.r], code.syndrome(word));
                  assertTrue(Lightest.weightOf(word) <= weight);
                  int first = Arrays.stream(word).filter(x -> x != 0).findFirst().orElseThrow();
                  Arrays.setAll(word, j -> code.field.multiply(word[j], code.field.inverse(first)));
                  points.add(Arrays.toString(word));
                  return true;
                }));
        assertEquals(expected, (q - 1) * points.size(), strategy + " in trial " + trial);
      }
    }
  }

  @Test
  void aReceiverCanEndTheListing() {
    SystematicCode code = Families.spannedBy(2, Families.quadraticResidue(2, 23));
    int[] taken = {0};
    assertFalse(new AllLightWords(code, new Orbits(23), 8, 1, context).list(x -> ++taken[0] < 5));
    assertEquals(5, taken[0]);
  }
}
