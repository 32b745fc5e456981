package org.covrad.core.kernel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import org.covrad.core.algebra.Primes;
import org.covrad.core.algebra.Space;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ButterfliesTest {
  private static final int START = Buffers.INT_START;

  /** The largest narrow modulus, the one with least headroom, the smallest, and a wide one. */
  private static List<Modulus> moduli(int p) {
    Modulus tightest = Modulus.above(p, 0);
    for (int i = 0; i < 2000 && tightest.next().isNarrow(); i++) {
      tightest = tightest.next();
    }
    int smallest = 2 * p + 1;
    while (smallest < 7 || !Primes.isPrime(smallest)) {
      smallest += 2 * p;
    }
    return List.of(
        Modulus.above(p, 0), tightest, new Modulus(p, smallest), Modulus.above(p, 1 << 25));
  }

  /** One digit after another, reducing every product. */
  private static int[] byDefinition(int[] input, int pitch, Modulus modulus) {
    int p = modulus.p;
    int[] cells = input;
    for (int stride = pitch; stride < input.length; stride *= p) {
      int[] next = new int[input.length];
      for (int i = 0; i < next.length; i++) {
        int k = i / stride % p;
        for (int j = 0; j < p; j++) {
          long term = (long) cells[i + (j - k) * stride] * modulus.root(j * k % p);
          next[i] = modulus.reduce(next[i] + term);
        }
      }
      cells = next;
    }
    return cells;
  }

  @ParameterizedTest
  @CsvSource({
    "2,1", "2,3", "2,4", "2,5", "2,9", "2,11", "2,14", "3,1", "3,2", "3,5", "3,8", "5,3", "5,5",
    "7,2", "7,4", "11,3", "61,2"
  })
  void transformsFollowTheDefinitionOnExtremeValues(int p, int digits) {
    Random random = new Random(p * 100L + digits);
    for (Modulus modulus : moduli(p)) {
      int top = modulus.value - 1;
      List<IntUnaryOperator> patterns =
          List.of(
              i -> top,
              i -> Integer.bitCount(i) % 2 * top,
              i -> random.nextInt(2) * top,
              i -> random.nextInt(modulus.value));
      for (IntUnaryOperator pattern : patterns) {
        check(modulus, digits, 1, pattern);
        check(modulus, (digits + 1) / 2, 3 * Butterflies.LANES, pattern);
      }
    }
  }

  /** Transforms twice, so that partly reduced outputs are tried as inputs too. */
  private static void check(Modulus modulus, int digits, int pitch, IntUnaryOperator pattern) {
    int[] input = new int[(int) Space.power(modulus.p, digits) * pitch];
    Arrays.setAll(input, pattern);
    int[] once = byDefinition(input, pitch, modulus);
    int[] twice = byDefinition(once, pitch, modulus);
    for (boolean vectors : SimdTest.paths()) {
      int[] cells = Buffers.ints(input.length);
      System.arraycopy(input, 0, cells, START, input.length);
      Butterflies butterflies = Butterflies.of(modulus, vectors);
      Residues residues = Residues.of(modulus, vectors);
      for (int[] expected : List.of(once, twice)) {
        if (pitch == 1) {
          butterflies.block(cells, START, digits);
        } else {
          butterflies.columns(cells, START, pitch, digits);
        }
        int zeros = (int) Arrays.stream(expected).filter(x -> x == 0).count();
        assertEquals(
            new Residues.Totals(Arrays.stream(expected).asLongStream().sum(), zeros),
            residues.total(cells, START, input.length));
        int[] reduced = cells.clone();
        residues.reduce(reduced, START, input.length);
        assertArrayEquals(expected, Arrays.copyOfRange(reduced, START, START + input.length));
      }
    }
  }
}
