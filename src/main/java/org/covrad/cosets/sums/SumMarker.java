package org.covrad.cosets.sums;

import java.util.function.LongConsumer;
import org.covrad.core.algebra.Space;
import org.covrad.core.kernel.Buffers;
import org.covrad.core.runtime.Context;
import org.covrad.core.slabs.Tally;
import org.covrad.cosets.SumBuckets;

/**
 * One thread's slab: a bitmap of the syndromes that have given top digits, filled level by level.
 *
 * <p>A syndrome of weight w is either a sum of w outer columns, or one step along an inner column
 * from a syndrome of the same slab that has weight w - 1. Level w marks both kinds, and never marks
 * a heavier syndrome, so the newly marked ones are those of weight w.
 *
 * <p>The steps come first, and a level ends as soon as the bitmap is full. If the level before left
 * only a few syndromes, the steps nearly always reach them, and no sum is listed.
 */
final class SumMarker {
  /** Buckets are looked up this many at a time, so that their cache misses overlap. */
  private static final int BATCH = 32;

  /** So many entries of each front are fetched ahead; the processor foresees the rest. */
  private static final int FETCHED = 256;

  private final SlabColumns columns;
  private final Space space;
  private final int redundancy;

  /** Table i has the sums of i + 1 terms. */
  private final SumBuckets[] tables;

  private final Context context;

  private final SlabBitmap bitmap;

  /** The fronts of buckets that wait to be marked, and what is added to each. */
  private final int[] starts = new int[BATCH];

  private final int[] ends = new int[BATCH];
  private final int[] offsets = new int[BATCH];
  private int waiting;

  /** What the slab may still spend on sums, in the units of {@link SumsCosts#work}. */
  private long allowance;

  private long listed;

  /** Keeps the reads that only fetch a bucket into the cache from being optimised away. */
  @SuppressWarnings("unused")
  private int fetched;

  SumMarker(SlabColumns columns, int redundancy, SumBuckets[] tables, Context context) {
    this.columns = columns;
    this.space = columns.space;
    this.redundancy = redundancy;
    this.tables = tables;
    this.context = context;
    this.bitmap = new SlabBitmap(columns, context);
  }

  /**
   * The slab's cosets by weight. The slab is given up if it has a coset above {@code limit}, or its
   * sums take more work than allowed. The unproved tally then ends at a weight that R is known to
   * reach.
   */
  Tally tally(long slab, int limit, long work) {
    long top = space.point(slab);
    long times = top == 0 ? 1 : space.field.q - 1;
    bitmap.clear(top == 0);
    allowance = work;
    long[] counts = new long[redundancy + 1];
    counts[0] = top == 0 ? 1 : 0;
    long witness = 0;
    for (int level = 1; !bitmap.isFull(); level++) {
      long open = bitmap.beginLevel() * times;
      witness = bitmap.firstOpen();
      counts[level] = open;
      counts[level - 1] -= level == 1 ? 0 : open;
      if (level > limit) {
        return new Tally(counts, Tally.NO_WITNESS).unproved();
      }
      if (level == redundancy) {
        // No coset is heavier than the redundancy.
        break;
      }
      bitmap.step();
      markSums(top, level);
      if (allowance < 0 && !bitmap.isFull()) {
        return new Tally(counts, Tally.NO_WITNESS).unproved();
      }
    }
    return new Tally(counts, columns.basis.syndrome(top * columns.size + witness));
  }

  /** Gives the listener the slab's syndromes that are heavier than the limit, which is below r. */
  Tally list(long slab, int limit, LongConsumer listener) {
    Tally tally = tally(slab, limit, Long.MAX_VALUE);
    long corner = space.point(slab) * columns.size;
    bitmap.forEachOpen(cell -> listener.accept(columns.basis.syndrome(corner + cell)));
    return tally;
  }

  /** How many sums it has marked, in all its slabs. */
  long listed() {
    return listed;
  }

  /** Marks the sums of that many outer columns. The earliest terms of each come from a table. */
  private void markSums(long top, int level) {
    if (level > columns.outer || bitmap.isFull()) {
      return;
    }
    SumBuckets table = tables[Math.min(level, tables.length) - 1];
    if (level <= tables.length) {
      enqueue(table, table.ends(columns.outer), top * columns.size);
    } else {
      visit(table, top * columns.size, columns.outer, level - tables.length);
    }
    flush(table);
  }

  /**
   * Adds that many more terms from the columns before {@code end}, and says whether to go on. The
   * low digits of {@code sum} are those of the terms so far. Its top digits are what those terms
   * lack to lie in the slab, and so name the bucket that completes them.
   */
  private boolean visit(SumBuckets table, long sum, int end, int count) {
    int scalars = space.field.q - 1;
    for (int column = end - 1; column >= tables.length + count - 1; column--) {
      int[] fronts = table.ends(column);
      for (int i = column * scalars; i < (column + 1) * scalars; i++) {
        long longer = space.add(sum, columns.reflected[i]);
        if (!(count == 1
            ? enqueue(table, fronts, longer)
            : visit(table, longer, column, count - 1))) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean enqueue(SumBuckets table, int[] fronts, long sum) {
    int bucket = columns.top(sum);
    starts[waiting] = table.start(bucket);
    ends[waiting] = fronts[bucket];
    offsets[waiting] = columns.low(sum, bucket);
    return ++waiting < BATCH || flush(table);
  }

  /** Marks the waiting fronts, and says whether the level should go on. */
  private boolean flush(SumBuckets table) {
    context.checkCancelled();
    int count = waiting;
    waiting = 0;
    int[] entries = table.entries;
    for (int i = 0; i < count; i++) {
      int end = Math.min(ends[i], starts[i] + FETCHED);
      for (int entry = starts[i]; entry < end; entry += Buffers.LINE / Integer.BYTES) {
        fetched += entries[entry];
      }
    }
    long marks = 0;
    for (int i = 0; i < count && !bitmap.isFull(); i++) {
      bitmap.mark(entries, starts[i], ends[i], offsets[i]);
      marks += ends[i] - starts[i];
    }
    listed += marks;
    allowance -= (long) SumsCosts.work((double) marks, count);
    return allowance >= 0 && !bitmap.isFull();
  }
}
