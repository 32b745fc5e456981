package org.covrad.core.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.stream.IntStream;
import org.covrad.core.runtime.Context;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TwinsTest {
  /** So few rows give many zero, equal and proportional columns. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 9})
  void twinsAreThePositionsWithProportionalColumns(int q) {
    GaloisField field = GaloisField.of(q);
    Space space = new Space(field);
    Random random = new Random(q);
    for (int rows = 0; rows <= 3; rows++) {
      int[] entries = random.ints(rows * 40L, 0, q).toArray();
      SystematicCode code =
          SystematicCode.of(field, rows, 40, (i, j) -> entries[40 * i + j], false, Context.of(1));
      long[] columns = code.checkColumns(space);
      Twins scaled = new Twins(code, true, Context.of(1));
      Twins equal = new Twins(code, false, Context.of(1));
      long[] points = new long[40];
      IntStream.range(0, 40)
          .forEach(j -> points[j] = space.scale(field.inverse(scaled.factor(j)), columns[j]));
      for (int a = 0; a < 40; a++) {
        assertEquals(columns[a] == 0, scaled.isZero(a));
        assertEquals(points[a], points[scaled.first(a)]);
        for (int b = 0; b < a; b++) {
          assertEquals(
              space.normal(columns[a]) == space.normal(columns[b]),
              scaled.first(a) == scaled.first(b));
          assertEquals(columns[a] == columns[b], equal.first(a) == equal.first(b));
        }
      }
    }
  }
}
