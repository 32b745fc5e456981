package org.covrad.words.weights;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.covrad.Families;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.algebra.WordBatch;
import org.covrad.core.runtime.Context;
import org.covrad.words.distance.Samples;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class WordTransformsTest {
  private final Context context = Context.of(3);

  @ParameterizedTest
  @MethodSource("org.covrad.words.distance.Samples#fields")
  void distancesAndCodewordsAgreeWithTheSearch(int q) {
    SplittableRandom random = new SplittableRandom(q);
    for (int trial = 0; trial < 9; trial++) {
      int k = trial < 2 ? Samples.digits(q, 18) : 1 + random.nextInt(Samples.digits(q, 12));
      int n = k + 1 + random.nextInt(trial % 3 == 0 ? 400 : 30);
      int[][] rows = Samples.rows(q, k, n, random);
      Arrays.fill(rows[0], 0, trial % 2 * n, 1);
      SystematicCode code = Families.spannedBy(q, rows);
      if (code.k == 0) {
        continue;
      }
      int[][] words = Families.random(q, 1 + trial, n, random);
      WordBatch batch = WordBatch.of(code.field, words.length, n, i -> words[i]);
      // With little memory the tiles are small, and each word takes many.
      Context own = trial % 2 == 0 ? context : new Context(3, 100_000, fraction -> {});
      int[] distances = WordTransforms.solve(code, batch, true, own);
      for (int i = 0; i < words.length; i++) {
        int[] word = words[i];
        int[] codeword = batch.word(i);
        assertEquals(Samples.distance(code, word, context).solve(context), distances[i]);
        assertArrayEquals(new int[code.r], code.syndrome(codeword));
        assertEquals(
            distances[i], IntStream.range(0, n).filter(j -> word[j] != codeword[j]).count());
      }
    }
  }
}
