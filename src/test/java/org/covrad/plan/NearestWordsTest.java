package org.covrad.plan;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.covrad.Algorithm;
import org.covrad.Bounds;
import org.covrad.Families;
import org.covrad.Field;
import org.covrad.LinearCode;
import org.covrad.Options;
import org.covrad.TooLargeException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NearestWordsTest {
  private static final Options OPTIONS = Options.defaults();
  private static final Field BINARY = Field.of(2);

  private static LinearCode random(int k, int n) {
    return LinearCode.fromGenerator(BINARY, Families.random(2, k, n, new SplittableRandom(n)));
  }

  private static int[] word(int n) {
    return new SplittableRandom(1).ints(n, 0, 2).toArray();
  }

  @Test
  void aForcedAlgorithmRunsOrRaises() {
    Options sweep = OPTIONS.withAlgorithm(Algorithm.SWEEP);
    LinearCode small = random(12, 24);
    assertEquals(small.distance(word(24), OPTIONS), small.distance(word(24), sweep));
    // A search answers these at once, but no table of their cosets fits.
    LinearCode large = random(12, 80);
    assertThrows(TooLargeException.class, () -> large.distance(word(80), sweep));
    assertThrows(
        TooLargeException.class, () -> small.nearestCodeword(word(24), sweep.withMemory(1)));
    assertThrows(
        IllegalArgumentException.class,
        () -> small.distance(word(24), OPTIONS.withAlgorithm(Algorithm.FARTHEST)));
    assertThrows(IllegalArgumentException.class, () -> small.minimumDistance(sweep));
    assertThrows(IllegalArgumentException.class, () -> small.minimumWeightWord(sweep));
  }

  /**
   * The word has 30 errors, while the radius is at least 45 in the one code and 110 in the other.
   */
  @ParameterizedTest
  @ValueSource(ints = {400, 1000})
  void aDistanceThatEndsEarlyHasBoundsOnThatDistance(int n) {
    int[] word = IntStream.range(0, n).map(j -> j < 30 ? 1 : 0).toArray();
    LinearCode code = random(n / 2, n);
    Bounds bounds =
        assertThrows(TooLargeException.class, () -> code.distance(word, OPTIONS.withSeconds(0.3)))
            .bounds()
            .orElseThrow();
    assertTrue(
        bounds.lower() <= 30 && (bounds.upper() == 30 || bounds.lower() == 0), bounds.toString());
  }

  @Test
  void theSecondOrderNonlinearityIsFoundInAnyOrderOfPositions() {
    int[][] rows = Families.reedMuller(2, 2, 8);
    int[][] all = Arrays.copyOf(rows, rows.length + 1);
    int[] terms = {0x07, 0x19, 0x2a, 0x54, 0xc8, 0x92, 0xa4};
    all[rows.length] =
        IntStream.range(0, 256)
            .map(x -> (int) IntStream.of(terms).filter(t -> (x & t) == t).count() % 2)
            .toArray();
    int[][] shuffled = Families.shuffle(2, all, new SplittableRandom(1));
    LinearCode code = LinearCode.fromGenerator(BINARY, Arrays.copyOf(shuffled, rows.length));
    // The information sets would take far longer than this.
    assertEquals(84, code.distance(shuffled[rows.length], OPTIONS.withThreads(1).withSeconds(20)));
  }

  @ParameterizedTest
  @CsvSource({"2, 6, 64", "2, 14, 30", "3, 4, 40", "4, 7, 14", "7, 3, 9"})
  void aBatchGivesWhatItsWordsGiveOneByOne(int q, int k, int n) {
    SplittableRandom random = new SplittableRandom(n);
    LinearCode code = LinearCode.fromGenerator(Field.of(q), Families.random(q, k, n, random));
    int[][] words = Families.random(q, 3000, n, random);
    int[] distances = code.distance(words, OPTIONS);
    assertArrayEquals(
        code.nearestCodeword(words, OPTIONS.withThreads(1)),
        code.nearestCodeword(words, OPTIONS.withThreads(3)));
    for (int i = 0; i < words.length; i += 100) {
      assertEquals(code.distance(words[i], OPTIONS), distances[i]);
    }
  }
}
