package org.covrad.cosets;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.covrad.core.algebra.Space;
import org.covrad.core.runtime.Context;

/**
 * All sums of nonzero multiples of a fixed number of columns, sorted into buckets by their top
 * digits. The columns fall into consecutive groups, and a bucket is in the order of the groups of
 * its sums' last columns. So the sums that end before a column are at the front of each bucket.
 */
public final class SumBuckets {
  /** The most entries, and the most buckets. */
  public static final int LIMIT = Integer.MAX_VALUE - 16;

  private static final int MAX_GROUPS = 128;

  /** A bucket has at least about this many entries from each group. */
  private static final int GROUP_ENTRIES = 4;

  /** The low digits of the sums. */
  public final int[] entries;

  private final Space space;
  private final long[] multiples;
  private final int terms;
  private final int scalars;
  private final int cells;

  /** The columns of a group. */
  private final int width;

  /** By group and bucket: where the bucket's entries from that group end. */
  private final int[][] ends;

  /**
   * Tabulates the sums of that many terms, which have r digits.
   *
   * @param grouped whether the columns fall into as many groups as are worth their memory, or one
   */
  public SumBuckets(
      Space space, long[] columns, int terms, int r, int top, boolean grouped, Context context) {
    this.space = space;
    this.terms = terms;
    this.scalars = space.field.q - 1;
    this.multiples = multiples(space, columns);
    this.cells = (int) space.size(r - top);
    int buckets = (int) space.size(top);
    int groups = grouped ? groups(sums(space.field.q, columns.length, terms), buckets) : 1;
    this.width = Math.max(1, (columns.length + groups - 1) / groups);
    this.ends = new int[Math.max(1, (columns.length + width - 1) / width)][buckets];
    // This is a counting sort: the first pass counts, and the second puts each sum in its place.
    pass(null, context.part(0));
    int total = 0;
    for (int bucket = 0; bucket < buckets; bucket++) {
      for (int[] group : ends) {
        int count = group[bucket];
        group[bucket] = total;
        total = Math.addExact(total, count);
      }
    }
    this.entries = new int[total];
    pass(entries, context.part(0));
  }

  /** Table i has the sums of i + 1 terms, in groups. */
  public static SumBuckets[] upTo(
      Space space, long[] columns, int terms, int r, int top, Context context) {
    return IntStream.rangeClosed(1, terms)
        .mapToObj(t -> new SumBuckets(space, columns, t, r, top, true, context))
        .toArray(SumBuckets[]::new);
  }

  /** Whether those tables can be indexed. */
  public static boolean exist(int q, int n, int terms, double buckets) {
    // No table has more sums than the one with this many terms.
    int largest = (int) Math.min(terms, (n + 1L) * (q - 1) / q);
    return Math.max(buckets, sums(q, n, largest)) <= LIMIT;
  }

  /** A bound on their bytes. */
  public static double bytesUpTo(int q, int n, int terms, double buckets) {
    return terms == 0 ? 0 : bytes(q, n, terms, buckets) + bytesUpTo(q, n, terms - 1, buckets);
  }

  /** The q - 1 nonzero multiples of each column in a row. */
  public static long[] multiples(Space space, long[] columns) {
    int scalars = space.field.q - 1;
    long[] multiples = new long[columns.length * scalars];
    Arrays.setAll(multiples, i -> space.scale(1 + i % scalars, columns[i / scalars]));
    return multiples;
  }

  /** About how many sums that many terms from n columns have. */
  public static double sums(int q, int n, int terms) {
    double sums = 1;
    for (int j = 0; j < terms; j++) {
      sums *= (q - 1.0) * Math.max(0, n - j) / (j + 1);
    }
    return sums;
  }

  private static int groups(double sums, double buckets) {
    return (int) Math.max(1, Math.min(MAX_GROUPS, sums / buckets / GROUP_ENTRIES));
  }

  /** A bound on the bytes of a table. */
  public static double bytes(int q, int n, int terms, double buckets) {
    double sums = sums(q, n, terms);
    return Integer.BYTES * (sums + buckets * groups(sums, buckets)) + Long.BYTES * sums(q, n, 1);
  }

  /** Counts the sums if there is no target yet. The largest groups go first. */
  private void pass(int[] target, Context context) {
    if (terms == 0) {
      ends[0][0]++;
      return;
    }
    context.forEach(
        ends.length,
        () ->
            task -> {
              int group = ends.length - 1 - (int) task;
              int end = Math.min(multiples.length / scalars, (group + 1) * width);
              visit(0, group * width, end, terms, ends[group], target, context);
            });
  }

  /** Adds that many more terms to the sum, of which the last is from the given range of columns. */
  private void visit(
      long sum, int from, int to, int count, int[] places, int[] target, Context context) {
    if (count == 1) {
      place(sum, from * scalars, to * scalars, places, target);
      return;
    }
    context.checkCancelled();
    for (int i = Math.max(from, count - 1) * scalars; i < to * scalars; i++) {
      visit(space.add(sum, multiples[i]), 0, i / scalars, count - 1, places, target, context);
    }
  }

  private void place(long sum, int from, int to, int[] places, int[] target) {
    for (int i = from; i < to; i++) {
      long whole = space.add(sum, multiples[i]);
      int bucket = bucket(whole);
      int place = places[bucket]++;
      if (target != null) {
        target[place] = (int) (whole - (long) bucket * cells);
      }
    }
  }

  private int bucket(long sum) {
    return (int) (space.field.p == 2 ? sum >>> Integer.numberOfTrailingZeros(cells) : sum / cells);
  }

  /** Where a bucket begins, or the one before it ends. */
  public int start(int bucket) {
    return bucket == 0 ? 0 : ends[ends.length - 1][bucket - 1];
  }

  /** Takes the entries whose top digits are those of a vector, and that vector's low digits. */
  public interface Sink {
    /** Says whether it wants more. */
    boolean accept(int[] entries, int from, int to, int low);
  }

  /**
   * Finds the sums of {@code weight} columns that have a vector's top digits, and says whether the
   * sink took them all. Each is an entry less some later columns. The sink gets the entries, and
   * the low digits of the vector plus those columns. Sums with fewer terms may come too. It spends
   * the time of its look-ups and of their entries.
   *
   * @param tables table i has the sums of i + 1 terms
   */
  public static boolean search(
      SumBuckets[] tables,
      long vector,
      int weight,
      Sink sink,
      double lookUpSeconds,
      double entrySeconds,
      Context context) {
    SumBuckets table = tables[Math.min(weight, tables.length) - 1];
    return table.new Search(sink, lookUpSeconds, entrySeconds, context).run(vector, weight);
  }

  private final class Search {
    /** Buckets are looked up this many at a time, so that their cache misses overlap. */
    private static final int BATCH = 32;

    private final Sink sink;
    private final double lookUpSeconds;
    private final double entrySeconds;
    private final Context context;

    /** The fronts of buckets that wait for the sink, and their vectors' low digits. */
    private final int[] starts = new int[BATCH];

    private final int[] stops = new int[BATCH];
    private final int[] lows = new int[BATCH];
    private int waiting;

    Search(Sink sink, double lookUpSeconds, double entrySeconds, Context context) {
      this.sink = sink;
      this.lookUpSeconds = lookUpSeconds;
      this.entrySeconds = entrySeconds;
      this.context = context;
    }

    boolean run(long vector, int weight) {
      return (weight == terms
              ? enqueue(vector, ends[ends.length - 1])
              : extend(vector, multiples.length / scalars, weight - terms))
          && flush();
    }

    /** Adds that many more terms, from the columns before {@code end}. */
    private boolean extend(long sum, int end, int count) {
      for (int column = end - 1; column >= terms + count - 1; column--) {
        int[] fronts = ends[ends.length == 1 ? 0 : (column - 1) / width];
        for (int i = column * scalars; i < (column + 1) * scalars; i++) {
          long longer = space.add(sum, multiples[i]);
          if (!(count == 1 ? enqueue(longer, fronts) : extend(longer, column, count - 1))) {
            return false;
          }
        }
      }
      return true;
    }

    private boolean enqueue(long sum, int[] fronts) {
      int bucket = bucket(sum);
      starts[waiting] = start(bucket);
      stops[waiting] = fronts[bucket];
      lows[waiting] = (int) (sum - (long) bucket * cells);
      return ++waiting < BATCH || flush();
    }

    private boolean flush() {
      boolean wanted = true;
      long read = 0;
      for (int i = 0; i < waiting && wanted; i++) {
        wanted = sink.accept(entries, starts[i], stops[i], lows[i]);
        read += stops[i] - starts[i];
      }
      context.spend(waiting * lookUpSeconds + read * entrySeconds);
      waiting = 0;
      return wanted;
    }
  }
}
