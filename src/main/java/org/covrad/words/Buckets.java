package org.covrad.words;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import org.covrad.core.algebra.Lanes;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;

/**
 * Combinations of rows, sorted by their entries in a window of columns, to be compared with heads.
 * A head meets all that agree with it on the window, and a few others. This is the inner loop of
 * every search for light words. Threads may share it between two sorts.
 */
public final class Buckets {
  /** A random difference passes the first longs if it is this many deviations below the mean. */
  private static final double DEVIATIONS = 2.8;

  private static final long GOLDEN = 0x9e3779b97f4a7c15L;

  public final Combinations list;
  private final Lanes lanes;
  private final int first;
  private final boolean windowed;
  private final boolean fixedTerms;
  private final int buckets;
  private final int shift;

  /** The first longs of a difference nearly always weigh too much, so only so many are read. */
  private final int read;

  private final int[] keys;
  private final int[] starts;

  /** By place: the combinations' numbers, which rise within a bucket, and their entries. */
  private final int[] numbers;

  private final long[][] planes;
  private long[] window;

  /** For the combinations from {@code first} on, windows of so many columns, and such a limit. */
  public Buckets(Combinations list, int first, int columns, int limit) {
    this.list = list;
    this.first = first;
    lanes = list.set.lanes;
    windowed = columns > 0;
    fixedTerms = list.weights[first] == list.weights[list.size - 1];
    read = longsRead(list.set, limit);
    int size = list.size - first;
    int bits =
        Math.min(33 - Integer.numberOfLeadingZeros(size), Math.min(28, 3 + columns * lanes.bits));
    shift = Integer.SIZE - bits;
    buckets = 1 << bits;
    starts = new int[buckets + 1];
    keys = new int[size];
    numbers = new int[size];
    planes = new long[list.planes.length][size];
  }

  private static int longsRead(InformationSet set, int limit) {
    double differs = 1 - 1.0 / set.field.q;
    double margin = DEVIATIONS * Math.sqrt(differs * (1 - differs));
    double root = (margin + Math.sqrt(margin * margin + 4 * differs * (limit + 0.5))) / differs / 2;
    return set.lanes.longs((int) Math.min(set.r, Math.ceil(root * root)));
  }

  /** The seconds to compare a head with one combination. */
  public static double pairSeconds(InformationSet set, int limit) {
    int longs = longsRead(set, limit);
    return Step.WORD.seconds(0.5 + longs * (set.lanes.bits == 1 && longs <= 3 ? 1 : 2.5));
  }

  /** Sorts the list as it is now. The window has the bits of its columns, in each long of a row. */
  public void sort(long[] window, Context context) {
    this.window = window;
    // Each thread counts a share of the list, unless the counts would outnumber it.
    int shares = Math.max(1, Math.min(context.threads(), keys.length / (4096 + 4 * buckets)));
    int[][] places = new int[shares][];
    Arrays.setAll(places, share -> share == 0 ? starts : new int[buckets]);
    Arrays.fill(starts, 0);
    Context silent = context.part(0);
    silent.forEach(
        shares, () -> i -> count(end(i, shares), end(i + 1, shares), places[(int) i], silent));
    for (int bucket = 0, end = 0; bucket < buckets; bucket++) {
      for (int[] counts : places) {
        end += counts[bucket];
        counts[bucket] = end;
      }
    }
    starts[buckets] = keys.length;
    silent.forEach(
        shares, () -> i -> move(end(i, shares), end(i + 1, shares), places[(int) i], silent));
  }

  private int end(long shares, int all) {
    return (int) (keys.length * shares / all);
  }

  private void count(int from, int to, int[] counts, Context context) {
    Arrays.fill(keys, from, to, 0);
    long factor = GOLDEN;
    for (int w = 0; w < planes.length; w++, factor *= GOLDEN) {
      long[] plane = list.planes[w];
      long mask = window[w];
      for (int i = from; mask != 0 && i < to; i++) {
        keys[i] += (int) (((plane[first + i] & mask) * factor) >>> Integer.SIZE);
      }
    }
    for (int i = from; i < to; i++) {
      Combinations.poll(i, context);
      counts[keys[i] >>> shift]++;
    }
  }

  private void move(int from, int to, int[] ends, Context context) {
    for (int i = to - 1; i >= from; i--) {
      Combinations.poll(i, context);
      int place = --ends[keys[i] >>> shift];
      numbers[place] = first + i;
      for (int w = 0; w < planes.length; w++) {
        planes[w][place] = list.planes[w][first + i];
      }
    }
  }

  /**
   * Meets the combinations whose numbers are {@code least} or more, and returns how many they are.
   * A meeting weighs the combination's terms plus the entries in which it differs from the head.
   *
   * @param near takes the number and the weight of each within the limit, and returns the next
   *     limit
   */
  public int meet(long[] head, int least, int limit, IntBinaryOperator near) {
    int key = 0;
    long factor = GOLDEN;
    for (int w = 0; w < head.length; w++, factor *= GOLDEN) {
      key += (int) (((head[w] & window[w]) * factor) >>> Integer.SIZE);
    }
    int to = starts[(key >>> shift) + 1];
    int from = windowed ? place(starts[key >>> shift], to, least) : least - first;
    for (int i = from, most = limit; most >= 0 && i < to; i++) {
      // No later combination has fewer terms than this one.
      i = next(head, i, to, most - list.weights[fixedTerms ? first : numbers[i]]);
      int weight =
          i == to ? Integer.MAX_VALUE : list.weights[numbers[i]] + apart(head, i, head.length);
      most = weight <= most ? near.applyAsInt(numbers[i], weight) : most;
    }
    return to - from;
  }

  /** The first place with that number or more, by a bisection that has no branch to guess. */
  private int place(int from, int to, int number) {
    int place = from;
    for (int left = number == first ? 0 : to - from; left > 0; left >>= 1) {
      place += (numbers[place + (left >> 1)] - number) >> 31 & ((left + 1) >> 1);
    }
    return place;
  }

  private int apart(long[] head, int place, int longs) {
    int entries = 0;
    for (int w = 0; w < longs; w++) {
      entries += Long.bitCount(lanes.nonzero(head[w] ^ planes[w][place]));
    }
    return entries;
  }

  /** The first place whose first longs differ in at most that many entries, or {@code to}. */
  private int next(long[] head, int from, int to, int limit) {
    if (lanes.bits == 1 && read <= 3) {
      return switch (read) {
        case 1 -> bits(head[0], planes[0], from, to, limit);
        case 2 -> bits(head[0], head[1], planes[0], planes[1], from, to, limit);
        default -> bits(head[0], head[1], head[2], from, to, limit);
      };
    }
    if (read <= 4) {
      return lanes(head, from, to, limit);
    }
    int place = from;
    while (place < to && apart(head, place, read) > limit) {
      place++;
    }
    return place;
  }

  private static int bits(long a, long[] as, int from, int to, int limit) {
    for (int i = from; i < to; i++) {
      if (Long.bitCount(a ^ as[i]) <= limit) {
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

  private int bits(long a, long b, long c, int from, int to, int limit) {
    long[] as = planes[0];
    long[] bs = planes[1];
    long[] cs = planes[2];
    for (int i = from; i < to; i++) {
      if (Long.bitCount(a ^ as[i]) + Long.bitCount(b ^ bs[i]) + Long.bitCount(c ^ cs[i]) <= limit) {
        return i;
      }
    }
    return to;
  }

  /** The compiler moves the tests of the number of longs out of the loop. */
  private int lanes(long[] head, int from, int to, int limit) {
    int last = read - 1;
    long a = head[0];
    long b = head[Math.min(1, last)];
    long c = head[Math.min(2, last)];
    long d = head[last];
    long[] as = planes[0];
    long[] bs = planes[Math.min(1, last)];
    long[] cs = planes[Math.min(2, last)];
    long[] ds = planes[last];
    for (int i = from; i < to; i++) {
      int entries = Long.bitCount(lanes.nonzero(a ^ as[i]));
      entries += last < 1 ? 0 : Long.bitCount(lanes.nonzero(b ^ bs[i]));
      entries += last < 2 ? 0 : Long.bitCount(lanes.nonzero(c ^ cs[i]));
      entries += last < 3 ? 0 : Long.bitCount(lanes.nonzero(d ^ ds[i]));
      if (entries <= limit) {
        return i;
      }
    }
    return to;
  }
}
