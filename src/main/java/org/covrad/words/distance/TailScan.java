package org.covrad.words.distance;

import java.util.Arrays;
import org.covrad.words.Lanes;

/**
 * Compares a head with every tail: the inner loop of the whole search. The first few words of a
 * tail nearly always differ too much already, so only they are read. It serves one thread.
 */
final class TailScan implements Tails {
  /** A random tail passes the first words if it is this many deviations closer than the mean. */
  private static final double DEVIATIONS = 2.8;

  private static final int BLOCK = 512;

  private final SumTable table;
  private final int words;
  private final int[] counts;

  TailScan(SumTable table, int words) {
    this.table = table;
    this.words = words;
    counts = new int[words > 2 ? BLOCK : 0];
  }

  /** How many words of each tail to read. */
  static int words(Shape shape, int limit) {
    double differs = 1 - 1.0 / shape.field().q;
    double margin = DEVIATIONS * Math.sqrt(differs * (1 - differs));
    double root = (margin + Math.sqrt(margin * margin + 4 * differs * (limit + 0.5))) / differs / 2;
    return Lanes.longs(shape.field(), (int) Math.min(shape.width(), Math.ceil(root * root)));
  }

  /** The number of nonzero lanes, with the masks in registers. */
  private static int weight(long word, long low, long high) {
    return Long.bitCount((((word & low) + low) | word) & high);
  }

  @Override
  public long work(int tails) {
    return (long) (tails + 16) * words;
  }

  @Override
  public int next(long[] head, int from, int to, int limit) {
    if (words > 2) {
      return nextInBlocks(head, from, to, limit);
    }
    for (int i = from; (i = candidate(head, i, to, limit)) < to; i++) {
      if (table.mismatches(head, i, 0) <= limit) {
        return i;
      }
    }
    return -1;
  }

  private int candidate(long[] head, int from, int to, int limit) {
    long[][] planes = table.planes;
    long low = table.lanes.bodies;
    long high = table.lanes.tops;
    if (words == 1) {
      return low == 0
          ? bits(head[0], planes[0], from, to, limit)
          : lanes(head[0], planes[0], from, to, limit, low, high);
    }
    return low == 0
        ? bits(head[0], head[1], planes[0], planes[1], from, to, limit)
        : lanes(head[0], head[1], planes[0], planes[1], from, to, limit, low, high);
  }

  private static int bits(long head, long[] tails, int from, int to, int limit) {
    for (int i = from; i < to; i++) {
      if (Long.bitCount(head ^ tails[i]) <= limit) {
        return i;
      }
    }
    return to;
  }

  private static int bits(long a, long b, long[] as, long[] bs, int from, int to, int limit) {
    for (int i = from; i < to; i++) {
      if (Long.bitCount(a ^ as[i]) + Long.bitCount(b ^ bs[i]) <= limit) {
        return i;
      }
    }
    return to;
  }

  private static int lanes(
      long head, long[] tails, int from, int to, int limit, long low, long high) {
    for (int i = from; i < to; i++) {
      if (weight(head ^ tails[i], low, high) <= limit) {
        return i;
      }
    }
    return to;
  }

  private static int lanes(
      long a, long b, long[] as, long[] bs, int from, int to, int limit, long low, long high) {
    for (int i = from; i < to; i++) {
      if (weight(a ^ as[i], low, high) + weight(b ^ bs[i], low, high) <= limit) {
        return i;
      }
    }
    return to;
  }

  private int nextInBlocks(long[] head, int from, int to, int limit) {
    for (int start = from; start < to; start += BLOCK) {
      int length = Math.min(BLOCK, to - start);
      Arrays.fill(counts, 0, length, 0);
      for (int w = 0; w < words; w++) {
        count(head[w], table.planes[w], start, length);
      }
      for (int i = 0; i < length; i++) {
        if (counts[i] <= limit && counts[i] + table.mismatches(head, start + i, words) <= limit) {
          return start + i;
        }
      }
    }
    return -1;
  }

  private void count(long head, long[] tails, int start, int length) {
    long low = table.lanes.bodies;
    long high = table.lanes.tops;
    for (int i = 0; i < length; i++) {
      counts[i] += weight(head ^ tails[start + i], low, high);
    }
  }
}
