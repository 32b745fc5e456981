package org.covrad.words.distance;

import java.util.concurrent.atomic.AtomicLongArray;
import org.covrad.core.runtime.Context;

/** A hash table of tails, for sums that must vanish. Of equal tails it holds the first. */
final class TailIndex implements Tails {
  static final int MAX_TAILS = 1 << 28;

  private static final int TAILS_PER_TASK = 1 << 14;
  private static final long TAG = -1L << 32;

  private final SumTable table;

  /** Half of a tail's hash, and below it one more than the tail's number; 0 if empty. */
  private final AtomicLongArray slots;

  private final int mask;

  /** If all tails are wanted, the next that equals each one, or -1; and otherwise null. */
  private final int[] later;

  TailIndex(SumTable table, boolean all, Context context) {
    this.table = table;
    int tails = table.planes[0].length;
    slots = new AtomicLongArray((int) slots(tails));
    mask = slots.length() - 1;
    later = all ? new int[tails] : null;
    // On one thread the tails enter from the last, so each displaces the next that equals it.
    Context filling = all ? context.withThreads(1) : context;
    filling.forEach(
        (tails + TAILS_PER_TASK - 1) / TAILS_PER_TASK,
        () ->
            task -> {
              long[] vector = new long[table.planes.length];
              int end = tails - (int) task * TAILS_PER_TASK;
              for (int tail = end - 1; tail >= Math.max(0, end - TAILS_PER_TASK); tail--) {
                int displaced = insert(tail, vector);
                if (all) {
                  later[tail] = displaced;
                }
              }
            });
  }

  /** A power of two, of which the tails fill at most a half. */
  static double slots(double tails) {
    return Math.scalb(4.0, Math.getExponent(tails));
  }

  private static long hash(long[] vector) {
    long hash = 0;
    for (long word : vector) {
      hash = (hash ^ word) * 0x9e3779b97f4a7c15L;
      hash = (hash ^ hash >>> 32) * 0xbf58476d1ce4e5b9L;
      hash ^= hash >>> 29;
    }
    return hash;
  }

  /** Returns the equal tail that the table held, or -1. */
  private int insert(int tail, long[] vector) {
    for (int w = 0; w < vector.length; w++) {
      vector[w] = table.planes[w][tail];
    }
    long hash = hash(vector);
    long entry = (hash & TAG) | (tail + 1);
    for (int slot = (int) hash & mask; ; slot = (slot + 1) & mask) {
      long held = slots.compareAndExchange(slot, 0, entry);
      if (held == 0) {
        return -1;
      }
      if (holds(held, hash, vector)) {
        slots.accumulateAndGet(slot, entry, Math::min);
        return (int) held - 1;
      }
    }
  }

  private boolean holds(long entry, long hash, long[] vector) {
    return ((entry ^ hash) & TAG) == 0 && table.mismatches(vector, (int) entry - 1, 0) == 0;
  }

  @Override
  public long work(int tails) {
    return 32 + 4L * table.planes.length;
  }

  /** Takes the limit to be 0, and {@code from} to be 0 or to follow the tail that it last gave. */
  @Override
  public int next(long[] head, int from, int to, int limit) {
    if (from > 0) {
      return later != null && later[from - 1] < to ? later[from - 1] : -1;
    }
    long hash = hash(head);
    long entry;
    for (int slot = (int) hash & mask; (entry = slots.get(slot)) != 0; slot = (slot + 1) & mask) {
      if (holds(entry, hash, head)) {
        int tail = (int) entry - 1;
        return tail < to ? tail : -1;
      }
    }
    return -1;
  }
}
