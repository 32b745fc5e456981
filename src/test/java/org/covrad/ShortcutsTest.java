package org.covrad;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Shortcuts that only codes of some size take, each held to a plainer way. */
class ShortcutsTest {
  private static final Options OPTIONS = Options.defaults();

  private final SplittableRandom random = new SplittableRandom(1);

  @ParameterizedTest
  @CsvSource({"2, 120, 21", "3, 60, 13", "4, 40, 10"})
  void aTableDecodesAlikeBeforeAndAfterItsFilters(int q, int n, int r) {
    Field field = Field.of(q);
    int[][] checks = Families.random(q, r, n, random);
    int[][] words = Families.random(q, 40_000, n, random);
    try (CosetTable table = LinearCode.fromParityCheck(field, checks).cosetTable(OPTIONS)) {
      int[][] nearest = table.decode(words);
      int[] distances = table.distance(words);
      for (int i = 0; i < words.length; i += 7) {
        int errors = 0;
        for (int j = 0; j < n; j++) {
          errors += words[i][j] == nearest[i][j] ? 0 : 1;
        }
        assertEquals(distances[i], errors);
        assertArrayEquals(new int[r], BruteForce.times(field, checks, nearest[i]));
      }
      assertArrayEquals(nearest, table.decode(words));
    }
  }

  /** The cyclic code with one more word is cyclic too, so its group can count the coset. */
  @Test
  void aCosetIsCountedWithTheGroupOfItsSpan() {
    LinearCode whole = Codes.bch(2, 127, 31);
    LinearCode even = Codes.cyclicWithZeros(2, 127, IntStream.range(0, 31).toArray(), 1);
    int[] ones = new int[127];
    Arrays.fill(ones, 1);
    List<BigInteger> all = whole.weightDistribution();
    List<BigInteger> odd = even.cosetWeightDistribution(ones, OPTIONS);
    for (int w = 0; w <= 127; w++) {
      assertEquals(w % 2 == 1 ? all.get(w) : BigInteger.ZERO, odd.get(w));
    }
  }

  /** The shuffle hides the cycle that would give d at once. */
  @ParameterizedTest
  @CsvSource({"2, 4095, 5, true", "2, 255, 7, false", "2, 255, 9, false", "3, 242, 5, false"})
  void onlyBinaryBchCodesForTwoErrorsAreQuasiPerfect(int q, int n, int d, boolean expected) {
    int[][] checks = Families.shuffle(q, Codes.bch(q, n, d).parityCheckMatrix(), random);
    assertEquals(expected, LinearCode.fromParityCheck(Field.of(q), checks).isQuasiPerfect(OPTIONS));
  }

  @Test
  void deepHolesTooManyToListAreSortedByTheirOrbits() {
    LinearCode code = Codes.reedMuller(2, 3, 7);
    List<CosetClass> deepest =
        code.cosetClasses(OPTIONS).stream()
            .filter(c -> BruteForce.weight(c.leader()) == 20)
            .toList();
    assertEquals(
        deepest.stream().map(CosetClass::cosets).sorted().toList(),
        code.deepHoleClasses(OPTIONS).stream().map(CosetClass::cosets).sorted().toList());
  }
}
