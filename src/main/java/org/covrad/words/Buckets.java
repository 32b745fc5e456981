package org.covrad.words;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import org.covrad.core.runtime.Step;

/**
 * Combinations of rows, sorted by their entries in a window of columns, to be compared with heads.
 * A head meets all that agree with it on the window, and a few others. This is the inner loop of
 * every search for light words. Threads may share it between two sorts.
 */
public final class Buckets {
  /** A random difference passes the first longs if it is this many deviations below the mean. */
  private static final double DEVIATIONS = 2.8;

  /** The most longs that a loop keeps in registers. */
  private static final int HELD = 4;

  private static final long GOLDEN = 0x9e3779b97f4a7c15L;

  private final Combinations list;
  private final Lanes lanes;
  private final int first;
  private final boolean windowed;
  private final int shift;

  /** The first longs of a difference nearly always weigh too much, so only so many are read. */
  private final int read;

  private final int[] keys;
  private final int[] starts;

  /** By place: the combinations' numbers, which rise within a bucket, their terms and entries. */
  private final int[] numbers;

  private final byte[] terms;
  private final long[][] planes;
  private long[] window;

  /** For the combinations from {@code first} on, windows of so many columns, and such a limit. */
  public Buckets(Combinations list, int first, int columns, int limit) {
    this.list = list;
    this.first = first;
    lanes = list.set.lanes;
    windowed = columns > 0;
    read = longsRead(list.set, limit);
    int size = list.size - first;
    int bits = Math.min(33 - Integer.numberOfLeadingZeros(size), 3 + columns * lanes.bits);
    shift = Integer.SIZE - bits;
    starts = new int[(1 << bits) + 1];
    keys = new int[size];
    numbers = new int[size];
    terms = new byte[size];
    planes = new long[list.planes.length][size];
  }

  private static int longsRead(InformationSet set, int limit) {
    double differs = 1 - 1.0 / set.lanes.field.q;
    double margin = DEVIATIONS * Math.sqrt(differs * (1 - differs));
    double root = (margin + Math.sqrt(margin * margin + 4 * differs * (limit + 0.5))) / differs / 2;
    return set.lanes.longs((int) Math.min(set.r, Math.ceil(root * root)));
  }

  /** The seconds to compare a head with one combination. */
  public static double pairSeconds(InformationSet set, int limit) {
    int longs = longsRead(set, limit);
    return Step.WORD.seconds(0.5 + longs * (set.lanes.field.q == 2 && longs <= HELD ? 0.75 : 2));
  }

  /** Sorts the list as it is now. The window has the bits of its columns, in each long of a row. */
  public void sort(long[] window, Runnable poll) {
    this.window = window;
    Arrays.fill(keys, 0);
    Arrays.fill(starts, 0);
    long factor = GOLDEN;
    for (int w = 0; w < planes.length; w++, factor *= GOLDEN) {
      long[] plane = list.planes[w];
      for (int i = 0; window[w] != 0 && i < keys.length; i++) {
        keys[i] += (int) ((plane[first + i] & window[w]) * factor >>> Integer.SIZE);
      }
    }
    for (int i = 0; i < keys.length; i++) {
      Combinations.poll(i, poll);
      starts[keys[i] >>> shift]++;
    }
    for (int bucket = 1; bucket < starts.length; bucket++) {
      starts[bucket] += starts[bucket - 1];
    }
    for (int i = keys.length - 1; i >= 0; i--) {
      Combinations.poll(i, poll);
      int place = --starts[keys[i] >>> shift];
      numbers[place] = first + i;
      terms[place] = list.weights[first + i];
    }
    for (int w = 0; w < planes.length; w++) {
      gather(list.planes[w], planes[w], poll);
    }
  }

  private void gather(long[] from, long[] to, Runnable poll) {
    for (int i = 0; i < to.length; i++) {
      Combinations.poll(i, poll);
      to[i] = from[numbers[i]];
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
      key += (int) ((head[w] & window[w]) * factor >>> Integer.SIZE);
    }
    int to = starts[(key >>> shift) + 1];
    int from = windowed ? place(starts[key >>> shift], to, least) : least - first;
    for (int i = from, most = limit; most >= 0 && (i = next(head, i, to, most)) < to; i++) {
      int weight = weight(head, i, head.length);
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

  private int weight(long[] head, int place, int longs) {
    int weight = terms[place];
    for (int w = 0; w < longs; w++) {
      weight += Long.bitCount(lanes.nonzero(head[w] ^ planes[w][place]));
    }
    return weight;
  }

  /** The first place whose first longs are within the limit, or {@code to}. */
  private int next(long[] head, int from, int to, int limit) {
    if (read <= HELD && from < to) {
      return lanes.bits == 1 ? nextBits(head, from, to, limit) : nextLanes(head, from, to, limit);
    }
    int place = from;
    while (place < to && weight(head, place, read) > limit) {
      place++;
    }
    return place;
  }

  /** The compiler makes a loop of this for each number of longs, as that is fixed. */
  private int nextBits(long[] head, int from, int to, int limit) {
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
      int weight = terms[i] + Long.bitCount(a ^ as[i]);
      weight += last < 1 ? 0 : Long.bitCount(b ^ bs[i]);
      weight += last < 2 ? 0 : Long.bitCount(c ^ cs[i]);
      weight += last < 3 ? 0 : Long.bitCount(d ^ ds[i]);
      if (weight <= limit) {
        return i;
      }
    }
    return to;
  }

  private int nextLanes(long[] head, int from, int to, int limit) {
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
      int weight = terms[i] + Long.bitCount(lanes.nonzero(a ^ as[i]));
      weight += last < 1 ? 0 : Long.bitCount(lanes.nonzero(b ^ bs[i]));
      weight += last < 2 ? 0 : Long.bitCount(lanes.nonzero(c ^ cs[i]));
      weight += last < 3 ? 0 : Long.bitCount(lanes.nonzero(d ^ ds[i]));
      if (weight <= limit) {
        return i;
      }
    }
    return to;
  }
}
