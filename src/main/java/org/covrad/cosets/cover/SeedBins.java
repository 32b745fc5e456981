package org.covrad.cosets.cover;

import java.util.List;
import org.covrad.core.algebra.Space;
import org.covrad.core.kernel.BitKernels;
import org.covrad.core.runtime.Context;
import org.covrad.cosets.SumBuckets;
import org.covrad.cosets.cover.Halves.Table;
import org.covrad.cosets.cover.Recipe.Split;

/**
 * Some of the seeds of one slab, with a bin for each block. A seed is a sum from each half, whose
 * top digits add up to the slab's. Any seed may be left out, so a full bin takes no more.
 */
final class SeedBins {
  /** Cancellation is checked after this many seeds and buckets. */
  private static final int CHECK_EVERY = 1 << 18;

  int[] seeds = new int[0];

  /** Bin i begins at i times this. */
  int pitch;

  final int[] ends;

  private final Cut cut;
  private final Space space;
  private final Halves halves;

  SeedBins(Cut cut, Halves halves) {
    this.cut = cut;
    this.space = cut.part().space;
    this.halves = halves;
    this.ends = new int[cut.bins()];
  }

  /** The room of a bin, if that many seeds fall evenly into them all. */
  static int pitch(Cut cut, double seeds) {
    double mean = seeds / cut.bins();
    // An odd number of cache lines keeps the bins' ends off each other's sets.
    return 16 * ((int) (mean + 3 * Math.sqrt(mean) + 16) / 16 | 1);
  }

  /**
   * Lists the seeds with those top digits, split by split, until it has about that many.
   *
   * @return the count, which is less if there are no more
   */
  double list(long top, List<Split> splits, double wanted, Context context) {
    pitch = pitch(cut, wanted);
    if (seeds.length < pitch * ends.length) {
      // It has a tenth to spare, since the seeds wander from slab to slab.
      seeds = new int[(int) Math.min(SumBuckets.LIMIT, 1.1 * pitch * ends.length)];
    }
    for (int bin = 0; bin < ends.length; bin++) {
      ends[bin] = bin * pitch;
    }
    long left = (long) wanted;
    for (int i = 0; i < splits.size() && left > 0; i++) {
      Split split = splits.get(i);
      Table first = halves.table(0, split.first(), context);
      Table second = halves.table(1, split.second(), context);
      int weight = (split.first() + split.second()) << BitKernels.WEIGHT_SHIFT;
      left =
          first.sums.length < second.sums.length
              ? join(top, first, second, weight, left, context)
              : join(top, second, first, weight, left, context);
    }
    return wanted - left;
  }

  private long join(long top, Table few, Table many, int weight, long wanted, Context context) {
    long left = wanted;
    long check = left;
    for (int i = 0; i < few.tops.length && left > 0; i++) {
      int other = (int) space.add(top, few.negated[i]);
      int from = many.starts[other];
      int to = many.starts[other + 1];
      int end = from == to ? 0 : few.starts[few.tops[i] + 1];
      for (int j = few.starts[few.tops[i]]; j < end && left > 0; j++) {
        if (halves.fields == null) {
          scatter(few.sums[j] | weight, many.sums, from, to);
        } else {
          scatterOdd(few.sums[j], weight, many.sums, from, to);
        }
        left -= to - from + Recipe.RUN_SEEDS;
      }
      left -= Recipe.BUCKET_SEEDS;
      if (left < check) {
        context.checkCancelled();
        check = left - CHECK_EVERY;
      }
    }
    return left;
  }

  private void scatter(long term, long[] sums, int from, int to) {
    for (int i = from; i < to; i++) {
      long sum = term ^ sums[i];
      put((int) (sum >>> Integer.SIZE), (int) sum);
    }
  }

  private void scatterOdd(long term, int weight, long[] sums, int from, int to) {
    char[] reduced = halves.fields.reduced;
    int lowBins = halves.lowBins;
    for (int i = from; i < to; i++) {
      long sum = term + sums[i];
      put(
          reduced[(char) (sum >>> 32)] + lowBins * reduced[(char) (sum >>> 48)],
          reduced[(char) sum] | reduced[(char) (sum >>> 16)] << BitKernels.CENTRE_BITS | weight);
    }
  }

  private void put(int bin, int seed) {
    int end = ends[bin];
    if (end < (bin + 1) * pitch) {
      seeds[end] = seed;
      ends[bin] = end + 1;
    }
  }
}
