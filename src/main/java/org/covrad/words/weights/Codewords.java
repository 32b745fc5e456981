package org.covrad.words.weights;

import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Space;

/** A word plus a combination of some rows, kept up to date as the coefficients change. */
public class Codewords {
  private final GaloisField field;
  private final char[][] rows;
  private final char[] word;
  private long prefix;

  /** It starts at zero, of that length. */
  Codewords(GaloisField field, char[][] rows, int length) {
    this.field = field;
    this.rows = rows;
    this.word = new char[length];
  }

  /** Digits {@code from} to {@code to - 1} of the columns, as rows. */
  static char[][] rows(Space space, long[] columns, int from, int to) {
    char[][] rows = new char[to - from][columns.length];
    for (int i = from; i < to; i++) {
      for (int j = 0; j < columns.length; j++) {
        rows[i - from][j] = (char) space.digit(columns[j], i);
      }
    }
    return rows;
  }

  /**
   * The word of those coefficients, valid until the next call. A near prefix costs a row or two.
   */
  public char[] of(long next) {
    int q = field.q;
    int i = 0;
    for (long from = prefix, to = next; from != to; from /= q, to /= q) {
      field.addMultiple(word, field.subtract((int) (to % q), (int) (from % q)), rows[i++]);
    }
    prefix = next;
    return word;
  }

  /** From now on the combinations are added to that word. */
  public void moveTo(char[] base) {
    System.arraycopy(base, 0, word, 0, word.length);
    prefix = 0;
  }

  /** Adds a multiple of a row to that word. */
  void shift(int factor, char[] row) {
    field.addMultiple(word, factor, row);
  }
}
