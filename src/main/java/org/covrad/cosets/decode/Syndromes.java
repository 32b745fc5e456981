package org.covrad.cosets.decode;

import java.util.AbstractList;
import java.util.List;
import org.covrad.code.GivenMatrix;
import org.covrad.core.algebra.Echelon;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;

/** Finds a word with a given syndrome under the user's own parity-check matrix. */
public final class Syndromes {
  private final SystematicCode code;

  /** The rows of that matrix, and the numbers of those that are independent of the rows above. */
  private final char[][] given;

  private final int[] independent;

  /** The inverse of H's columns at the check positions; null where those are the identity. */
  private final char[][] inverse;

  /** If a generator matrix was given, syndromes are those of the code's own H = [I | A]. */
  public Syndromes(GivenMatrix matrix) {
    this.code = matrix.code;
    this.given = matrix.generates ? new char[0][] : matrix.rows;
    this.independent = matrix.independent;
    this.inverse = given.length == 0 ? null : invertChecks();
  }

  private char[][] invertChecks() {
    int r = code.r;
    Echelon echelon = new Echelon(code.field, false);
    for (int i = 0; i < r; i++) {
      char[] augmented = new char[2 * r];
      for (int j = 0; j < r; j++) {
        augmented[j] = given[independent[i]][code.checkPosition(j)];
      }
      augmented[r + i] = 1;
      echelon.add(augmented, Context.of(1));
    }
    char[][] rows = new char[r][r];
    for (int i = 0; i < r; i++) {
      System.arraycopy(echelon.row(i), r, rows[echelon.pivot(i)], 0, r);
    }
    return rows;
  }

  /** The length that a syndrome should have, of the two that it may: r, or one entry a row. */
  public int lengthLike(int length) {
    return given.length > 0 && length != code.r ? given.length : code.r;
  }

  /** The words whose syndromes are the unit vectors, each made on demand. */
  public List<int[]> unitWords() {
    return new AbstractList<>() {
      @Override
      public int[] get(int row) {
        int[] unit = new int[code.r];
        unit[row] = 1;
        return wordWith(unit);
      }

      @Override
      public int size() {
        return code.r;
      }
    };
  }

  /** The word that has the syndrome and is zero outside the check positions. */
  public int[] wordWith(int[] syndrome) {
    boolean allRows = syndrome.length != code.r;
    GaloisField arithmetic = code.field;
    int[] word = new int[code.n];
    for (int i = 0; i < code.r; i++) {
      int entry = inverse == null ? syndrome[i] : 0;
      for (int j = 0; inverse != null && j < code.r; j++) {
        int value = syndrome[allRows ? independent[j] : j];
        entry = arithmetic.add(entry, arithmetic.multiply(inverse[i][j], value));
      }
      word[code.checkPosition(i)] = entry;
    }
    for (int row = 0; allRows && row < syndrome.length; row++) {
      int sum = 0;
      for (int i = 0; i < code.r; i++) {
        int position = code.checkPosition(i);
        sum = arithmetic.add(sum, arithmetic.multiply(given[row][position], word[position]));
      }
      if (sum != syndrome[row]) {
        throw new IllegalArgumentException(
            "no word has this syndrome: row "
                + row
                + " of the parity-check matrix depends on the rows above it, which make that entry "
                + sum
                + ", not "
                + syndrome[row]);
      }
    }
    return word;
  }
}
