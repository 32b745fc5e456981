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
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class WordTransformsTest {
  private final Context context = Context.of(3);

  /** The counts fill cells from one long to a whole row, and leave the last run short. */
  @ParameterizedTest
  @CsvSource({"5, 64, 1030", "7, 70, 517", "9, 300, 41", "1, 3, 9", "3, 32766, 5"})
  void batchesOfBinaryWordsGetTheLeastDistanceFromAllCodewords(int k, int n, int count) {
    SplittableRandom random = new SplittableRandom(n);
    for (int ones : new int[] {0, n}) {
      int[][] rows = Families.random(2, k, n, random);
      Arrays.fill(rows[0], 0, ones, 1);
      int[][] codewords = new int[1 << k][n];
      for (int x = 1; x < codewords.length; x++) {
        int[] rest = codewords[x & (x - 1)];
        int[] row = rows[Integer.numberOfTrailingZeros(x)];
        Arrays.setAll(codewords[x], j -> rest[j] ^ row[j]);
      }
      int[][] words = Families.random(2, count, n, random);
      Arrays.fill(words[0], 1);
      Arrays.fill(words[1], 0);
      SystematicCode code = Families.spannedBy(2, rows);
      WordBatch batch = WordBatch.of(code.field, count, n, i -> words[i]);
      int[] distances = WordTransforms.solve(code, batch, true, context);
      for (int i = 0; i < count; i++) {
        int[] word = words[i];
        int least = Arrays.stream(codewords).mapToInt(c -> apart(word, c)).min().orElseThrow();
        assertEquals(least, distances[i]);
        assertEquals(least, apart(word, batch.word(i)));
        assertArrayEquals(new int[code.r], code.syndrome(batch.word(i)));
      }
    }
  }

  private static int apart(int[] a, int[] b) {
    return (int) IntStream.range(0, a.length).filter(j -> a[j] != b[j]).count();
  }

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
