package org.covrad.cosets.sweep;

import static org.covrad.cosets.Translates.WORD_DIGITS;

import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;
import org.covrad.core.slabs.Tally;
import org.covrad.cosets.Part;
import org.covrad.cosets.Translates;

/**
 * The binary sweep on bit sets, from each ball to the next. It needs no set-up and no warm
 * compiler, so it answers small codes, and a search's millions of them, sooner than the vector
 * sweep could.
 */
public final class BitSweep {
  /** Larger tables do not stay in the cache. */
  static final int MAX_DIGITS = 23;

  /** For each w: the positions in a word that have at most w ones. */
  private static final long[] BALLS = new long[WORD_DIGITS + 1];

  static {
    for (int position = 0; position < Long.SIZE; position++) {
      for (int w = Integer.bitCount(position); w <= WORD_DIGITS; w++) {
        BALLS[w] |= 1L << position;
      }
    }
  }

  private BitSweep() {}

  /** About how long {@link #tally} takes. */
  static double seconds(Part part) {
    double passes = part.k + Math.min(3 * part.k, Long.SIZE) / 2.0 + 4;
    return Step.WORD.seconds(part.points() / Long.SIZE * passes * part.r / 2);
  }

  /**
   * The cosets of [I | A] by weight, for any columns of A. A word of weight w or less lies on the
   * unit columns, or is a column of A and a word of weight below w.
   */
  public static Tally tally(int r, long[] columns, Context context) {
    int[] steps = Translates.inGrayOrder(columns);
    long full = r < WORD_DIGITS ? (1L << (1 << r)) - 1 : -1;
    long[] inner = new long[1 << Math.max(0, r - WORD_DIGITS)];
    long[] ball = new long[inner.length];
    long[] counts = new long[r + 1];
    int w = 0;
    for (long covered = 0; covered < 1L << r; covered += counts[w++]) {
      long[] spare = inner;
      inner = ball;
      ball = spare;
      if (w > 1) {
        Translates.unite(inner, steps, 0, ball, context);
      }
      for (int j = 0; w == 1 && j < steps.length; j++) {
        ball[steps[j] >> WORD_DIGITS] |= 1L << steps[j];
      }
      counts[w] = addUnitBall(ball, w, full) - covered;
      context.advance(1.0 / (r + 1));
    }
    int word = 0;
    while (inner[word] == full) {
      word++;
    }
    return new Tally(counts, (long) word * Long.SIZE + Long.numberOfTrailingZeros(~inner[word]));
  }

  /** Adds the vectors of at most that weight, and returns the set's size. */
  private static long addUnitBall(long[] set, int radius, long full) {
    long size = 0;
    for (int i = 0; i < set.length; i++) {
      int left = radius - Integer.bitCount(i);
      set[i] |= left < 0 ? 0 : BALLS[Math.min(left, WORD_DIGITS)] & full;
      size += Long.bitCount(set[i]);
    }
    return size;
  }
}
