package org.covrad.core.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.covrad.core.algebra.Space;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The kernels of the fill for odd p, with and without vectors, against plain arithmetic. */
class OddFillKernelsTest {
  private static final int COUNT = 333;

  @ParameterizedTest
  @CsvSource({"3, 1", "3, 20", "3, 38", "5, 12", "7, 21", "31, 9", "251, 6", "1021, 2", "65521, 3"})
  void dotProducts(int p, int digits) {
    SplittableRandom random = new SplittableRandom(p + digits);
    long size = Space.power(p, digits);
    long[] numbers = random.longs(COUNT, 0, size).toArray();
    numbers[0] = size - 1;
    for (int least : new int[] {0, p - 1}) {
      int[] coefficients = random.ints(digits, least, p).toArray();
      DotProducts products = new DotProducts(p, digits, COUNT);
      int[] found = new int[Buffers.roundUp(COUNT, Butterflies.LANES)];
      Arrays.fill(found, 2);
      products.append(products.pack(numbers), products.form(coefficients), COUNT, p, found);
      for (int i = 0; i < COUNT; i++) {
        long sum = 0;
        for (int j = 0; j < digits; j++) {
          sum += numbers[i] / Space.power(p, j) % p * coefficients[j];
        }
        assertEquals(2L * p + sum % p, found[i]);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 5, 7, 11, 31, 37, 251})
  void rotations(int p) {
    SplittableRandom random = new SplittableRandom(p);
    int length = Buffers.roundUp(COUNT, Butterflies.LANES);
    for (Modulus modulus : List.of(Modulus.above(p, 0), Modulus.above(p, 1 << 26))) {
      for (boolean vectors : new boolean[] {false, Simd.bits() > 0}) {
        int[] cells = random.ints(length, -modulus.value, modulus.value).toArray();
        int[] exponents = random.ints(length, 0, p).toArray();
        int[] found = cells.clone();
        Rotation.of(modulus, vectors).apply(found, exponents, COUNT);
        for (int i = 0; i < COUNT; i++) {
          assertEquals(
              Math.floorMod((long) cells[i] * modulus.root(exponents[i]), modulus.value), found[i]);
        }
      }
    }
  }
}
