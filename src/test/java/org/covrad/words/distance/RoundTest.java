package org.covrad.words.distance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.covrad.Families;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.words.InformationSet;
import org.covrad.words.Lanes;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTest {
  /** An estimate that splits a round into the finest tasks, and runs them on all threads. */
  private static final double LONG = 1e6;

  private static int[] run(Round.Way way, Summands summands, int weight, int ceiling, int threads) {
    int[] heavy = new int[ceiling];
    Arrays.fill(heavy, 1);
    Lightest lightest = new Lightest(heavy);
    Context context = Context.of(threads);
    way.run(new Round(summands, weight, ceiling, 0, lightest), context);
    return lightest.word();
  }

  /** The least weight among the sums that begin with the chosen terms, one sum at a time. */
  private static int least(Summands summands, int[] chosen, int[] scalars, int term) {
    if (term == chosen.length) {
      return Lightest.weightOf(summands.word(chosen, scalars));
    }
    int least = Integer.MAX_VALUE;
    int[] rows = term == 0 ? summands.leads : IntStream.range(0, chosen[term - 1]).toArray();
    for (int row : rows) {
      chosen[term] = row;
      for (scalars[term] = 1; scalars[term] < (term == 0 ? 2 : summands.field.q); scalars[term]++) {
        least = Math.min(least, least(summands, chosen, scalars, term + 1));
      }
    }
    return least;
  }

  @ParameterizedTest
  @MethodSource("org.covrad.words.distance.Samples#fields")
  void everyTailAndSplitFindsTheLightestSum(int q) {
    SplittableRandom random = new SplittableRandom(q);
    for (int trial = 0; trial < 8; trial++) {
      int k = 4 + random.nextInt(q < 5 ? 6 : 2);
      int n = k + 2 + random.nextInt(trial % 2 == 0 ? 20 : 260);
      SystematicCode code = Families.spannedBy(q, Families.random(q, k, n, random));
      int[] syndrome = trial % 4 < 2 ? null : random.ints(code.r, 0, q).toArray();
      Summands summands = Summands.of(InformationSet.of(code, syndrome, Context.of(1)));
      int lighter = n + 1;
      for (int weight = syndrome == null ? 1 : 0; weight <= code.k; weight++) {
        int terms = summands.terms(weight);
        if (terms > 1 + Samples.digits(q, 6)) {
          break;
        }
        int least = least(summands, new int[terms], new int[terms], 0);
        for (int tail = 0; tail < terms; tail++) {
          for (int ceiling : new int[] {n + 1, least + 1}) {
            Listing split = new Listing(tail, false, 0, LONG);
            int[] word = run(split, summands, weight, ceiling, 1);
            assertEquals(least, Lightest.weightOf(word));
            if (ceiling > n && tail == trial % terms) {
              assertArrayEquals(word, run(split, summands, weight, ceiling, 3));
            }
            int[] whole = run(new Listing(tail, false, 0, 0), summands, weight, ceiling, 1);
            assertEquals(least, Lightest.weightOf(whole));
          }
        }
        // Solving may also come upon a word of an earlier round.
        lighter = Math.min(lighter, least);
        if (Solving.of(summands.shape(), terms, least - weight).seconds() > 0.01) {
          continue;
        }
        int[] solved = run(new Solving(LONG), summands, weight, least + 1, 3);
        assertTrue(lighter <= Lightest.weightOf(solved) && Lightest.weightOf(solved) <= least);
        assertArrayEquals(solved, run(new Solving(LONG), summands, weight, least + 1, 1));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 7, 9, 17, 31, 127, 243, 256, 257, 59049, 63001, 65521, 65536})
  void lanesAddAndCompareAsTheFieldDoes(int q) {
    GaloisField field = GaloisField.of(q);
    SplittableRandom random = new SplittableRandom(q);
    Lanes lanes = new Lanes(field);
    int width = lanes.perLong;
    for (int trial = 0; trial < 300; trial++) {
      char[][] rows = new char[3][width];
      int differ = 0;
      for (int j = 0; j < width; j++) {
        for (int i = 0; i < 2; i++) {
          rows[i][j] = (char) new int[] {0, 1, q - 1, random.nextInt(q)}[random.nextInt(4)];
        }
        rows[2][j] = (char) field.add(rows[0][j], rows[1][j]);
        differ += rows[0][j] == rows[1][j] ? 0 : 1;
      }
      long[] packed = new long[3];
      for (int i = 0; i < 3; i++) {
        packed[i] = lanes.pack(rows[i], 1, 0);
      }
      assertEquals(packed[2], lanes.add(packed[0], packed[1]));
      assertEquals(differ, Long.bitCount(lanes.nonzero(packed[0] ^ packed[1])));
      int scalar = random.nextInt(q);
      assertEquals(lanes.pack(rows[0], scalar, 0), lanes.multiply(scalar, packed[0]));
    }
  }
}
