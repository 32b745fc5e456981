package org.covrad.cosets.decode;

import java.util.AbstractList;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.covrad.code.GivenMatrix;
import org.covrad.core.algebra.Echelon;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;

/** Finds a word with a given syndrome under the user's own parity-check matrix. */
public final class Syndromes {
  private static final String NO_WORD =
      "no word has this syndrome: row %s of the parity-check matrix depends on the rows above it,"
          + " which make that entry %s, not %s";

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
    IntBinaryOperator checks = (i, j) -> given[independent[i]][code.checkPosition(j)];
    this.inverse =
        given.length == 0 ? null : Echelon.inverse(code.field, code.r, checks, Context.of(1));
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
    int[] word = new int[code.n];
    for (int i = 0; i < code.r; i++) {
      int entry = inverse == null ? syndrome[i] : 0;
      for (int j = 0; inverse != null && j < code.r; j++) {
        int value = syndrome[allRows ? independent[j] : j];
        entry = code.field.add(entry, code.field.multiply(inverse[i][j], value));
      }
      word[code.checkPosition(i)] = entry;
    }
    for (int row = 0; allRows && row < syndrome.length; row++) {
      int sum = 0;
      for (int i = 0; i < code.r; i++) {
        int position = code.checkPosition(i);
        sum = code.field.add(sum, code.field.multiply(given[row][position], word[position]));
      }
      if (sum != syndrome[row]) {
        throw new IllegalArgumentException(NO_WORD.formatted(row, sum, syndrome[row]));
      }
    }
    return word;
  }
}
