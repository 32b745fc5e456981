package org.covrad.words.distance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.covrad.Families;
import org.covrad.core.runtime.Context;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SecondOrderTest {
  private final Context context = Context.of(2);

  private PreparedCode prepared(int m) {
    PreparedCode code =
        new PreparedCode(Families.spannedBy(2, Families.reedMuller(2, 2, m)), 0, context);
    code.knowPoints(IntStream.range(0, 1 << m).toArray());
    return code;
  }

  /** The sum of the monomials, each given by the bits of its variables. */
  private static int[] function(int m, int... monomials) {
    return IntStream.range(0, 1 << m)
        .map(x -> (int) IntStream.of(monomials).filter(term -> (x & term) == term).count() % 2)
        .toArray();
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 6, 7})
  void theTreeAgreesWithTheInformationSets(int m) {
    SplittableRandom random = new SplittableRandom(m);
    PreparedCode prepared = prepared(m);
    for (int trial = 0; trial < (m < 7 ? 60 : 12); trial++) {
      int degree = 2 + trial % (m - 1);
      int[] terms =
          random
              .ints(0, 1 << m)
              .filter(x -> Integer.bitCount(x) <= degree)
              .limit(1 + random.nextInt(1 << m))
              .toArray();
      int[] word = function(m, terms);
      int truth = Samples.distance(prepared.code, word, context).solve(context);
      Divisibility weights = Divisibility.of(prepared.sets.own.coset(word), context);
      for (int goal : new int[] {truth + 1, 1 << m}) {
        int[] ones = new int[word.length];
        Arrays.fill(ones, 1);
        Lightest lightest = new Lightest(ones);
        Proof proof = SecondOrder.plan(word, prepared.points, weights, goal, -1, lightest);
        assertEquals(goal, proof.first().applyAsInt(context));
        Lightest.checked(lightest.word(), truth, prepared.code, prepared.code.syndrome(word));
      }
    }
  }

  @Test
  void aCubicFormInEightVariablesHasOneLeaderOnAnyThreads() {
    int[] cubic = function(8, 0x07, 0x19, 0x2a, 0x54, 0xc8, 0x92, 0xa4);
    Distance one = prepared(8).distance(cubic, context);
    Distance many = prepared(8).distance(cubic, context);
    assertEquals(84, one.solve(Context.of(1)));
    assertEquals(84, many.solve(Context.of(3)));
    assertArrayEquals(one.lightestWord(), many.lightestWord());
  }

  @Test
  void wrongPointsAreAnInternalError() {
    int[] points = IntStream.range(0, 64).map(j -> j < 2 ? 1 - j : j).toArray();
    assertThrows(IllegalStateException.class, () -> prepared(6).knowPoints(points));
  }
}
