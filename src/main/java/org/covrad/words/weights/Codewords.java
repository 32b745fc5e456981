package org.covrad.words.weights;

import org.covrad.core.algebra.Space;

/** The codeword of a message's high digits, kept up to date as they change. */
final class Codewords {
  private final Space space;
  private final char[][] rows;
  private final char[] word;
  private long prefix;

  /** {@code rows} are those of the high digits, over {@code length} positions. */
  Codewords(Space space, char[][] rows, int length) {
    this.space = space;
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

  /** The word of those high digits, valid until the next call. A near prefix costs a row or two. */
  char[] of(long next) {
    int q = space.field.q;
    int i = 0;
    for (long from = prefix, to = next; from != to; from /= q, to /= q) {
      space.field.addMultiple(
          word, space.field.subtract((int) (to % q), (int) (from % q)), rows[i++]);
    }
    prefix = next;
    return word;
  }
}
