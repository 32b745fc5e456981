package org.covrad.cosets.sweep;

import java.util.Arrays;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;
import org.covrad.core.slabs.Tally;
import org.covrad.cosets.Part;

/**
 * The binary sweep on bit sets, from each ball to the next. It needs no set-up and no warm
 * compiler, so it answers small codes, and a search's millions of them, sooner than the vector
 * sweep could.
 */
public final class BitSweep {
  /** Larger tables do not stay in the cache. */
  static final int MAX_DIGITS = 23;

  private static final int WORD_DIGITS = 6;

  /** For each digit of a bit's position: the bits where it is 0. The last is for no digit. */
  private static final long[] HALVES = {
    0x5555555555555555L,
    0x3333333333333333L,
    0x0f0f0f0f0f0f0f0fL,
    0x00ff00ff00ff00ffL,
    0x0000ffff0000ffffL,
    0x00000000ffffffffL,
    -1L
  };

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

  static double bytes(Part part) {
    return 2 * part.points() / Byte.SIZE;
  }

  static Tally tally(Part part, Context context) {
    return tally(part.r, part.columns, context);
  }

  /**
   * The cosets of [I | A] by weight, for any columns of A. A word of weight w or less lies on the
   * unit columns, or is a column of A and a word of weight below w.
   */
  public static Tally tally(int r, long[] columns, Context context) {
    int[] ordered = inGrayOrder(columns);
    long full = r < WORD_DIGITS ? (1L << (1 << r)) - 1 : -1;
    long[] inner = new long[1 << Math.max(0, r - WORD_DIGITS)];
    long[] ball = new long[inner.length];
    long[] counts = new long[r + 1];
    int w = 0;
    for (long covered = 0; covered < 1L << r; covered += counts[w++]) {
      long[] spare = inner;
      inner = ball;
      ball = spare;
      Arrays.fill(ball, 0);
      if (w == 1) {
        for (long column : columns) {
          ball[(int) column >> WORD_DIGITS] |= 1L << column;
        }
      } else if (w > 1) {
        translate(inner, ordered, ball, context);
      }
      counts[w] = addUnitBall(ball, w, full) - covered;
      context.advance(1.0 / (r + 1));
    }
    int word = 0;
    while (inner[word] == full) {
      word++;
    }
    return new Tally(
        Arrays.copyOf(counts, w),
        (long) word * Long.SIZE + Long.numberOfTrailingZeros(~inner[word]));
  }

  /** In this order, one column's place in a word differs little from the next one's. */
  private static int[] inGrayOrder(long[] columns) {
    int[] starts = new int[Long.SIZE + 1];
    for (long column : columns) {
      starts[grayRank(column) + 1]++;
    }
    for (int rank = 0; rank < Long.SIZE; rank++) {
      starts[rank + 1] += starts[rank];
    }
    int[] ordered = new int[columns.length];
    for (long column : columns) {
      ordered[starts[grayRank(column)]++] = (int) column;
    }
    return ordered;
  }

  private static int grayRank(long column) {
    int rank = (int) column & (Long.SIZE - 1);
    rank ^= rank >> 1;
    rank ^= rank >> 2;
    return rank ^ rank >> 4;
  }

  /**
   * Makes the union of the set's translates, by Horner's rule: the union so far is kept translated
   * within its words by the column in hand, so the set itself never is.
   */
  private static void translate(long[] set, int[] columns, long[] union, Context context) {
    for (int j = 0; j < columns.length; j++) {
      context.checkCancelled();
      int step = (columns[j] ^ (j + 1 < columns.length ? columns[j + 1] : 0)) & (Long.SIZE - 1);
      int first = Integer.numberOfTrailingZeros(step | Long.SIZE);
      addAndSwap(union, set, columns[j] >> WORD_DIGITS, HALVES[first], Integer.lowestOneBit(step));
      for (step &= step - 1; step != 0; step &= step - 1) {
        swap(union, HALVES[Integer.numberOfTrailingZeros(step)], Integer.lowestOneBit(step));
      }
    }
  }

  private static void addAndSwap(long[] words, long[] set, int shift, long half, int distance) {
    for (int i = 0; i < words.length; i++) {
      long word = words[i] | set[(i ^ shift) & (set.length - 1)];
      words[i] = ((word & half) << distance) | ((word >>> distance) & half);
    }
  }

  private static void swap(long[] words, long half, int distance) {
    for (int i = 0; i < words.length; i++) {
      words[i] = ((words[i] & half) << distance) | ((words[i] >>> distance) & half);
    }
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
