package org.covrad.code.families;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.covrad.Codes;
import org.covrad.Field;
import org.covrad.LinearCode;
import org.covrad.code.GivenMatrix;
import org.covrad.core.algebra.Echelon;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The short cuts for matrices of many rows, against elimination a row at a time. */
class LargeMatricesTest {
  private static final int ROWS = 66;
  private static final int LENGTH = 150;

  private final Context context = Context.of(1);
  private final SplittableRandom random = new SplittableRandom(5);

  private void assertReducedRightly(GaloisField field, char[][] rows) {
    for (boolean generates : new boolean[] {true, false}) {
      Echelon plain = new Echelon(field, !generates);
      int[] independent =
          IntStream.range(0, rows.length).filter(i -> plain.add(rows[i], context)).toArray();
      SystematicCode checked = SystematicCode.checkedBy(field, LENGTH, plain);
      GivenMatrix given = new GivenMatrix(field, LENGTH, rows, generates);
      assertArrayEquals(independent, given.independent);
      assertEquals((generates ? checked.dual() : checked).fingerprint(), given.code.fingerprint());
    }
  }

  private char[] randomRow(int q, int length) {
    return GivenMatrix.narrow(random.ints(length, 0, q).toArray());
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 7, 9, 25, 251, 256, 6561, 65521, 65536})
  void shiftsPowersAndRandomRows(int q) {
    GaloisField field = GaloisField.of(q);
    for (int trial = 0; trial < 4; trial++) {
      char[] polynomial = randomRow(trial == 0 ? 1 : q, LENGTH - ROWS - 2 * trial + 1);
      char[][] shifts = new char[ROWS][LENGTH];
      char[][] powers = new char[ROWS][LENGTH];
      char[][] others = new char[ROWS][];
      char[] points = randomRow(q, LENGTH);
      powers[0] = randomRow(q, LENGTH);
      powers[0][0] = powers[0][LENGTH - 1] = 0;
      for (int i = 0; i < ROWS; i++) {
        System.arraycopy(polynomial, 0, shifts[i], i + trial, polynomial.length);
        for (int j = 0; i > 0 && j < LENGTH; j++) {
          powers[i][j] = (char) field.multiply(powers[i - 1][j], points[j]);
        }
        others[i] = i % 9 == 8 ? others[i - 5] : randomRow(q, LENGTH);
      }
      // Columns at infinity, and then an entry that spoils the pattern.
      powers[ROWS - 1][0] = (char) (trial % 2);
      powers[ROWS - 1][LENGTH - 1] = (char) (q - 1);
      powers[ROWS - 2][0] = (char) (trial / 3);
      List.of(shifts, powers, others).forEach(rows -> assertReducedRightly(field, rows));
    }
  }

  @Test
  void changedCodesAreThoseOfTheRowsThatTheyShow() {
    for (LinearCode code :
        List.of(Codes.bch(2, 255, 31), Codes.bch(3, 121, 25), Codes.reedSolomon(81, 82, 36))) {
      for (LinearCode each : List.of(code, code.dual())) {
        int[] many = IntStream.range(9, each.length()).toArray();
        for (LinearCode changed :
            List.of(
                each.extended(),
                each.punctured(0, 7, 81),
                each.shortened(0, 7, 81),
                each.punctured(many),
                each.shortened(many),
                each.directSum(code))) {
          Field field = code.field();
          int n = changed.length();
          assertEquals(changed, LinearCode.fromGenerator(field, n, changed.generatorMatrix()));
          assertEquals(changed, LinearCode.fromParityCheck(field, n, changed.parityCheckMatrix()));
          assertEquals(changed, changed.withAutomorphisms(changed.givenAutomorphisms()));
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void theCheckOnRandomWordsFindsAWrongMap(int q) {
    int n = q == 2 ? 511 : 364;
    Presentation made = new CyclicCodes(GaloisField.of(q), n, 1, context).bch(61);
    made.check(context);
    int[] swap = new int[n];
    Arrays.setAll(swap, j -> j < 2 ? 1 - j : j);
    Presentation wrong =
        new Presentation(made.matrix(), List.of(Isometry.permutation(GaloisField.of(q), swap)));
    assertThrows(IllegalStateException.class, () -> wrong.check(context));
  }
}
