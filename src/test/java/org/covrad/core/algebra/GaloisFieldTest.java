package org.covrad.core.algebra;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GaloisFieldTest {
  @Test
  void theDefaultModuliAreConways() {
    assertArrayEquals(new int[] {2, 2, 1}, GaloisField.of(9).modulus());
    assertArrayEquals(new int[] {1, 1, 0, 1, 1, 0, 1}, GaloisField.of(64).modulus());
    assertArrayEquals(new int[] {1, 0, 1, 1, 1, 0, 0, 0, 1}, GaloisField.of(256).modulus());
    assertEquals(3, GaloisField.of(7).exp(1));
  }

  @Test
  void aModulusNeedBeNeitherMonicNorPrimitive() {
    GaloisField field = GaloisField.of(9, new int[] {2, 0, -1});
    assertArrayEquals(new int[] {1, 0, 1}, field.modulus());
    assertEquals(2, field.multiply(3, 3));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 9, 125, 251, 257, 59049, 63001, 65521, 65536})
  void arithmeticObeysTheFieldAxiomsAndPacksByDigits(int q) {
    GaloisField field = GaloisField.of(q);
    Space space = new Space(field);
    Encoding dual = Encoding.dual(space);
    Space digits = new Space(GaloisField.of(field.p));
    Random random = new Random(q);
    for (int trial = 0; trial < 500; trial++) {
      int a = random.nextInt(1, q);
      int b = random.nextInt(q);
      int c = random.nextInt(q);
      assertEquals(1, field.multiply(a, field.inverse(a)));
      assertEquals(b, field.subtract(field.add(b, c), c));
      assertEquals(
          field.multiply(a, field.add(b, c)),
          field.add(field.multiply(a, b), field.multiply(a, c)));
      assertEquals(field.trace(field.multiply(b, c)), digits.dot(b, dual.encode(c)));
      int size = random.nextInt(1, space.maxDimension() + 1);
      long x = random.nextLong(space.size(size));
      long y = random.nextLong(space.size(size));
      for (int i = 0; i < size; i++) {
        assertEquals(
            field.add(space.digit(x, i), field.multiply(a, space.digit(y, i))),
            space.digit(space.add(x, space.scale(a, y)), i));
      }
      assertEquals(space.normal(x), space.point(space.rank(space.normal(space.scale(a, x)))));
    }
  }
}
