package org.covrad.core.algebra;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.covrad.core.runtime.Context;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EchelonTest {
  private final Context context = Context.of(1);
  private final SplittableRandom random = new SplittableRandom(1);

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 7, 8, 9, 25, 27, 49, 256, 257, 15625, 59049, 65521, 65536})
  void agreesWithEliminationEntryByEntry(int q) {
    GaloisField field = GaloisField.of(q);
    for (int trial = 0; trial < 40; trial++) {
      boolean last = trial % 2 == 0;
      int n = 1 + random.nextInt(trial < 20 ? 8 : 140);
      Echelon echelon = new Echelon(field, last);
      List<char[]> rows = new ArrayList<>();
      List<Integer> pivots = new ArrayList<>();
      for (int count = 0; count < 12; count++) {
        char[] row = randomRow(q, n, 1 + trial % 5 * n / 4);
        boolean added = echelon.add(row, context);
        for (int i = 0; i < rows.size(); i++) {
          subtract(field, row, row[pivots.get(i)], rows.get(i));
        }
        int pivot = -1;
        for (int j = 0; j < n; j++) {
          pivot = row[j] != 0 && (last || pivot < 0) ? j : pivot;
        }
        assertEquals(pivot >= 0, added);
        if (added) {
          subtract(field, row, field.subtract(1, field.inverse(row[pivot])), row.clone());
          for (char[] other : rows) {
            subtract(field, other, other[pivot], row);
          }
          rows.add(row);
          pivots.add(pivot);
        }
        for (int i = 0; count % 4 == 3 && i < rows.size(); i++) {
          assertEquals(pivots.get(i), echelon.pivot(i));
          assertArrayEquals(rows.get(i), echelon.row(i));
        }
      }
      assertEquals(rows.size(), echelon.rank());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 9, 13, 17, 125, 251, 257, 2187, 65521, 65536})
  void packedArithmeticIsThatOfTheField(int q) {
    GaloisField field = GaloisField.of(q);
    Lanes lanes = new Lanes(field);
    Space space = new Space(field);
    for (int trial = 0; trial < 300; trial++) {
      char[] row = randomRow(q, 70, 1);
      int scalar = random.nextInt(q);
      long[] product = lanes.pack(row);
      for (int w = 0; w < product.length; w++) {
        product[w] = lanes.multiply(scalar, product[w]);
      }
      char[] expected = new char[row.length];
      subtract(field, expected, field.negate(scalar), row);
      assertArrayEquals(expected, lanes.unpack(product, row.length));

      int digits = 1 + random.nextInt(space.maxDimension());
      long a = random.nextLong(space.size(digits));
      long b = random.nextLong(space.size(digits));
      for (int i = 0; i < digits; i++) {
        assertEquals(
            field.add(space.digit(a, i), space.digit(b, i)),
            space.digit(field.addVectors(a, b), i));
      }
    }
  }

  private char[] randomRow(int q, int n, int sparseness) {
    char[] row = new char[n];
    for (int j = 0; j < n; j++) {
      row[j] = (char) (random.nextInt(sparseness) == 0 ? random.nextInt(q) : 0);
    }
    return row;
  }

  private static void subtract(GaloisField field, char[] target, int factor, char[] source) {
    for (int j = 0; j < target.length; j++) {
      target[j] = (char) field.subtract(target[j], field.multiply(factor, source[j]));
    }
  }
}
