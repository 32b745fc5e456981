package org.covrad.cosets.sums;

import java.util.function.LongConsumer;
import org.covrad.core.runtime.Context;
import org.covrad.core.slabs.Tally;
import org.covrad.cosets.Part;
import org.covrad.cosets.SlabPlan;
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
final class SumMarker implements SlabPlan.Worker {
  private final Part part;
  private final long[] basis;
  private final Cells cells;
  private final int[] steps;

  /** Table i has the sums of i + 1 outer columns. */
  private final SumBuckets[] tables;

  private final SlabBitmap bitmap;
  private final double markSeconds;
  private int reached;

  SumMarker(SumsCut cut, long[] basis, Cells cells, int[] steps, SumBuckets[] tables) {
    this.part = cut.part();
    this.basis = basis;
    this.cells = cells;
    this.steps = steps;
    this.tables = tables;
    this.bitmap = new SlabBitmap(cells);
    this.markSeconds = SumsPlanner.markSeconds(cells.odd, cells.size);
  }

  @Override
  public Tally tally(long top, int ceiling, Context context) {
    long times = top == 0 ? 1 : part.q - 1;
    bitmap.clear(top == 0);
    long[] counts = new long[part.r + 1];
    counts[0] = top == 0 ? 1 : 0;
    long witness = 0;
    for (int level = 1; !bitmap.isFull(); level++) {
      reached = Math.max(reached, level);
      witness = bitmap.firstOpen();
      counts[level] = bitmap.beginLevel() * times;
      counts[level - 1] -= level == 1 ? 0 : counts[level];
      // No coset is heavier than the redundancy.
      if (level > ceiling || level == part.r) {
        break;
      }
      bitmap.step(steps, context);
      if (!bitmap.isFull()) {
        markSums(top * cells.size, level, context);
      }
    }
    return new Tally(counts, part.space.combine(basis, top * cells.size + witness));
  }

  @Override
  public int reached() {
    return reached;
  }

  @Override
  public void list(long top, int radius, LongConsumer listener, Context context) {
    tally(top, radius - 1, context);
    bitmap.forEachOpen(cell -> listener.accept(part.space.combine(basis, top * cells.size + cell)));
  }

  /** Marks the sums of that many outer columns. The earliest terms of each come from a table. */
  private void markSums(long corner, int level, Context context) {
    SumBuckets.Sink marker =
        (entries, from, to, low) -> {
          cells.mark(bitmap.bits, entries, from, to, cells.encodeNegative(low));
          return !bitmap.isFull();
        };
    double lookUp = SumsPlanner.LOOK_UP_MARKS * markSeconds;
    SumBuckets.search(tables, corner, level, marker, lookUp, markSeconds, context);
  }
}
