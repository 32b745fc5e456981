package org.covrad.group.position;

import java.util.function.IntUnaryOperator;

/**
 * A way to lay the positions out as {@code count} cycles of one {@code length}, one after another
 * or interleaved, and up to two fixed positions. Those are {@code low < high}, with n for none.
 */
record Cycles(int n, int low, int high, int count, int length, boolean interleaved) {
  /** Every position on its own. */
  static Cycles none(int n) {
    return new Cycles(n, n, n, n, 1, false);
  }

  /** One cycle through all positions but {@code fixed}, which is n for none. */
  static Cycles single(int n, int fixed) {
    return new Cycles(n, fixed, n, 1, fixed < n ? n - 1 : n, false);
  }

  int position(int cycle, int index) {
    int position = interleaved ? index * count + cycle : cycle * length + index;
    position += position >= low ? 1 : 0;
    return position >= high ? position + 1 : position;
  }

  /** The place of a position among those that are not fixed. */
  int place(int position) {
    return position - (position > low ? 1 : 0) - (position > high ? 1 : 0);
  }

  /** The map i to a i + b in every cycle. */
  IntUnaryOperator affine(int a, int b) {
    return position -> move(position, a, b, 0);
  }

  /** The map i to a i, into the next cycle; it exchanges two fixed positions. */
  IntUnaryOperator rotation(int a) {
    return position -> move(position, a, 0, 1);
  }

  private int move(int position, long a, int b, int advance) {
    if (position == low || position == high) {
      return advance == 0 || high == n ? position : low + high - position;
    }
    int place = place(position);
    int cycle = interleaved ? place % count : place / length;
    int index = interleaved ? place / count : place % length;
    return position((cycle + advance) % count, (int) ((a * index + b) % length));
  }
}
