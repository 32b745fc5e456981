package org.covrad.cosets;

import java.util.Arrays;
import org.covrad.core.runtime.Context;

/** Unions of the translates of a set of binary vectors. Bit i of a set stands for the vector i. */
public final class Translates {
  /** The digits of a bit's position in its word. */
  public static final int WORD_DIGITS = 6;

  /** For each digit of a position: the bits where it is 0. */
  private static final long[] HALVES = {
    0x5555555555555555L,
    0x3333333333333333L,
    0x0f0f0f0f0f0f0f0fL,
    0x00ff00ff00ff00ffL,
    0x0000ffff0000ffffL,
    0x00000000ffffffffL
  };

  private Translates() {}

  /** The steps in an order in which each one's position in a word differs little from the next. */
  public static int[] inGrayOrder(long[] steps) {
    int[] starts = new int[Long.SIZE + 1];
    for (long step : steps) {
      starts[grayRank(step) + 1]++;
    }
    for (int rank = 0; rank < Long.SIZE; rank++) {
      starts[rank + 1] += starts[rank];
    }
    int[] ordered = new int[steps.length];
    for (long step : steps) {
      ordered[starts[grayRank(step)]++] = (int) step;
    }
    return ordered;
  }

  private static int grayRank(long step) {
    int rank = (int) step & (Long.SIZE - 1);
    rank ^= rank >> 1;
    rank ^= rank >> 2;
    return rank ^ rank >> 4;
  }

  /**
   * Writes the words from {@code from} on of the union of the set's translates by the steps. The
   * lengths are powers of two, and the union's divides {@code from}.
   *
   * <p>It goes by Horner's rule: the union so far is kept translated within its words by the step
   * in hand, so the set itself never is.
   */
  public static void unite(long[] set, int[] steps, int from, long[] union, Context context) {
    Arrays.fill(union, 0);
    for (int j = 0; j < steps.length; j++) {
      context.checkCancelled();
      int change = (steps[j] ^ (j + 1 < steps.length ? steps[j + 1] : 0)) & (Long.SIZE - 1);
      int shift = from ^ steps[j] >> WORD_DIGITS;
      if ((change == 0 ? add(union, set, shift) : addAndSwap(union, set, shift, change)) == -1) {
        return;
      }
      for (change &= change - 1; change != 0; change &= change - 1) {
        swap(union, HALVES[Integer.numberOfTrailingZeros(change)], Integer.lowestOneBit(change));
      }
    }
  }

  /** Returns the bits that all words then have. */
  private static long add(long[] words, long[] set, int shift) {
    long common = -1;
    for (int i = 0; i < words.length; i++) {
      words[i] |= set[(i ^ shift) & (set.length - 1)];
      common &= words[i];
    }
    return common;
  }

  /** The same, and in that pass it swaps along the lowest digit of the change. */
  private static long addAndSwap(long[] words, long[] set, int shift, int change) {
    long half = HALVES[Integer.numberOfTrailingZeros(change)];
    int distance = Integer.lowestOneBit(change);
    long common = -1;
    for (int i = 0; i < words.length; i++) {
      long word = words[i] | set[(i ^ shift) & (set.length - 1)];
      words[i] = ((word & half) << distance) | ((word >>> distance) & half);
      common &= word;
    }
    return common;
  }

  private static void swap(long[] words, long half, int distance) {
    for (int i = 0; i < words.length; i++) {
      words[i] = ((words[i] & half) << distance) | ((words[i] >>> distance) & half);
    }
  }
}
