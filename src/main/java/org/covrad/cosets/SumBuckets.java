package org.covrad.cosets;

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
   * Tabulates the sums of that many terms, in at most that many groups.
   *
   * @param multiples the q - 1 multiples of each column in a row
   * @param cells the values of the low digits
   * @param buckets the values of the top digits
   */
  public SumBuckets(
      Space space,
      long[] multiples,
      int terms,
      int cells,
      int buckets,
      int groups,
      Context context) {
    this.space = space;
    this.multiples = multiples;
    this.terms = terms;
    this.scalars = space.field.q - 1;
    this.cells = cells;
    int columns = multiples.length / scalars;
    this.width = Math.max(1, (columns + groups - 1) / groups);
    this.ends = new int[Math.max(1, (columns + width - 1) / width)][buckets];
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

  /** About how many sums that many terms from n columns have. */
  public static double sums(int q, int n, int terms) {
    double sums = 1;
    for (int j = 0; j < terms; j++) {
      sums *= (q - 1.0) * Math.max(0, n - j) / (j + 1);
    }
    return sums;
  }

  /** The groups that are worth their memory. */
  public static int groups(double sums, double buckets) {
    return (int) Math.max(1, Math.min(MAX_GROUPS, sums / buckets / GROUP_ENTRIES));
  }

  public static double bytes(double sums, double buckets) {
    return Integer.BYTES * (sums + buckets * groups(sums, buckets));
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
    int shift = Integer.numberOfTrailingZeros(cells);
    for (int i = from; i < to; i++) {
      long whole = space.add(sum, multiples[i]);
      int bucket = (int) (space.field.p == 2 ? whole >>> shift : whole / cells);
      int place = places[bucket]++;
      if (target != null) {
        target[place] = (int) (whole - (long) bucket * cells);
      }
    }
  }

  public int start(int bucket) {
    return bucket == 0 ? 0 : end(bucket - 1);
  }

  public int end(int bucket) {
    return ends[ends.length - 1][bucket];
  }

  /**
   * By bucket: the end of a front that has all the sums of columns before that one, which is not
   * the first. It may have a few sums more.
   */
  public int[] ends(int column) {
    return ends[(column - 1) / width];
  }
}
