package org.covrad.cosets.sums;

import org.covrad.core.runtime.Context;

/**
 * All sums of nonzero multiples of a fixed number of outer columns, sorted into buckets by their
 * top digits. The columns fall into consecutive groups, and a bucket is in the order of the groups
 * of its sums' last columns. So the sums that end before a column are at the front of each bucket.
 */
final class SumBuckets {
  /** The most entries, and the most buckets. */
  static final int LIMIT = Integer.MAX_VALUE - 16;

  private static final int MAX_GROUPS = 128;

  /** A bucket has at least about this many entries from each group. */
  private static final int GROUP_ENTRIES = 4;

  /** The low digits of the sums, encoded. */
  final int[] entries;

  private final SlabColumns columns;
  private final int terms;
  private final int scalars;

  /** The columns of a group. */
  private final int width;

  /** By group and bucket: where the bucket's entries from that group end. */
  private final int[][] ends;

  SumBuckets(SlabColumns columns, int terms, Context context) {
    this.columns = columns;
    this.terms = terms;
    this.scalars = columns.space.field.q - 1;
    int most = groups(sums(scalars + 1, columns.outer, terms), columns.tops);
    this.width = Math.max(1, (columns.outer + most - 1) / most);
    this.ends = new int[Math.max(1, (columns.outer + width - 1) / width)][columns.tops];
    // This is a counting sort: the first pass counts, and the second puts each sum in its place.
    pass(null, context.part(0));
    int total = 0;
    for (int bucket = 0; bucket < columns.tops; bucket++) {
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
  static double sums(int q, int n, int terms) {
    double sums = 1;
    for (int j = 0; j < terms; j++) {
      sums *= (q - 1.0) * Math.max(0, n - j) / (j + 1);
    }
    return sums;
  }

  static int groups(double sums, double buckets) {
    return (int) Math.max(1, Math.min(MAX_GROUPS, sums / buckets / GROUP_ENTRIES));
  }

  static double bytes(double sums, double buckets) {
    return Integer.BYTES * (sums + buckets * groups(sums, buckets));
  }

  /** Counts the sums if there is no target yet. The largest groups go first. */
  private void pass(int[] target, Context context) {
    context.forEach(
        ends.length,
        () ->
            task -> {
              int group = ends.length - 1 - (int) task;
              int end = Math.min(columns.outer, (group + 1) * width);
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
      long longer = columns.space.add(sum, columns.multiples[i]);
      visit(longer, 0, i / scalars, count - 1, places, target, context);
    }
  }

  private void place(long sum, int from, int to, int[] places, int[] target) {
    for (int i = from; i < to; i++) {
      long whole = columns.space.add(sum, columns.multiples[i]);
      int bucket = columns.top(whole);
      int place = places[bucket]++;
      if (target != null) {
        target[place] = columns.low(whole, bucket);
      }
    }
  }

  int start(int bucket) {
    return bucket == 0 ? 0 : ends[ends.length - 1][bucket - 1];
  }

  /**
   * By bucket: the end of a front that has all the sums of columns before that one, which is not
   * the first. It may have a few sums more.
   */
  int[] ends(int column) {
    return ends[(column - 1) / width];
  }
}
