package org.covrad.cosets.sweep;

import org.covrad.core.runtime.Context;
import org.covrad.core.slabs.Tally;
import org.covrad.cosets.Part;

/**
 * The binary sweep on bit sets, one for each ball. It needs no set-up and no warm compiler, so it
 * answers small codes, and a search's millions of them, sooner than the vector sweep could.
 */
final class BitSweep {
  /** Larger tables have too many balls for the cache. */
  static final int MAX_DIGITS = 23;

  private static final int WORD_DIGITS = 6;

  /** For each digit of a bit's position: the bits where it is 0. */
  private static final long[] HALVES = {
    0x5555555555555555L, 0x3333333333333333L, 0x0f0f0f0f0f0f0f0fL,
    0x00ff00ff00ff00ffL, 0x0000ffff0000ffffL, 0x00000000ffffffffL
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
    return part.points() / Long.SIZE * (part.k + 2) * part.r * 0.5e-9;
  }

  static double bytes(Part part) {
    return part.points() / Byte.SIZE * (part.r + 1);
  }

  /** The cosets by weight. */
  static Tally tally(Part part, Context context) {
    int words = 1 << Math.max(0, part.r - WORD_DIGITS);
    long full = part.r < WORD_DIGITS ? (1L << (1 << part.r)) - 1 : -1;
    long[][] balls = new long[part.r][words];
    for (int w = 0; w < part.r; w++) {
      start(balls[w], w, full);
    }
    long[] moved = new long[words];
    int radius = part.r;
    for (long column : part.columns) {
      context.checkCancelled();
      context.advance(1.0 / part.k);
      for (int w = radius - 1; w > 0; w--) {
        translate(balls[w - 1], (int) column, moved);
        if (addTo(balls[w], moved) == full) {
          radius = w;
        }
      }
    }
    long[] counts = new long[radius + 1];
    long inner = 0;
    for (int w = 0; w <= radius; w++) {
      counts[w] = (w == radius ? 1L << part.r : size(balls[w])) - inner;
      inner += counts[w];
    }
    int word = 0;
    while (balls[radius - 1][word] == full) {
      word++;
    }
    return new Tally(
        counts, (long) word * Long.SIZE + Long.numberOfTrailingZeros(~balls[radius - 1][word]));
  }

  private static void start(long[] ball, int radius, long full) {
    for (int i = 0; i < ball.length; i++) {
      int left = radius - Integer.bitCount(i);
      ball[i] = left < 0 ? 0 : BALLS[Math.min(left, WORD_DIGITS)] & full;
    }
  }

  private static void translate(long[] set, int column, long[] moved) {
    for (int i = 0; i < moved.length; i++) {
      moved[i] = set[i ^ (column >> WORD_DIGITS)];
    }
    for (int digit = 0; digit < WORD_DIGITS; digit++) {
      if ((column >> digit & 1) != 0) {
        swap(moved, HALVES[digit], 1 << digit);
      }
    }
  }

  private static void swap(long[] words, long half, int distance) {
    for (int i = 0; i < words.length; i++) {
      words[i] = ((words[i] & half) << distance) | ((words[i] >>> distance) & half);
    }
  }

  /** Adds one set to another, and returns the bits that all its words then have. */
  private static long addTo(long[] set, long[] other) {
    long common = -1;
    for (int i = 0; i < set.length; i++) {
      set[i] |= other[i];
      common &= set[i];
    }
    return common;
  }

  private static long size(long[] set) {
    long size = 0;
    for (long word : set) {
      size += Long.bitCount(word);
    }
    return size;
  }
}
