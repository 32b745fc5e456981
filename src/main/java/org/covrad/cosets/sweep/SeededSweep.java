package org.covrad.cosets.sweep;

import java.util.function.LongConsumer;
import org.covrad.core.algebra.Space;
import org.covrad.core.kernel.ByteKernels;
import org.covrad.core.kernel.Simd;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;
import org.covrad.core.slabs.Tally;
import org.covrad.cosets.Part;
import org.covrad.cosets.SlabPlan;

/**
 * Seeds a slab, and sweeps it along its own unit columns. The seeds are the words that are zero on
 * those columns, and whose syndromes lie in the slab. Each message u gives one, as the top unit
 * columns make up what A u lacks.
 *
 * <p>Seeds above a bound are left out. That leaves every weight up to the bound plus one exact, so
 * a slab with nothing heavier is proved; any other is done again with a higher bound.
 */
final class SeededSweep implements SlabPlan.Worker {
  private static final int CHECK_EVERY = 1 << 16;

  private final Seeding seeding;
  private final Part part;
  private final Space space;
  private final int low;
  private final long cells;
  private final ByteKernels kernels;
  private final AffineSweep sweep;

  /** The table that prunes the search for seeds, or null. */
  private final byte[][] remaining;

  private int bound;
  private int reached;
  private int visits;

  SeededSweep(Seeding seeding, byte[][] remaining, Context context) {
    this.seeding = seeding;
    this.part = seeding.part();
    this.space = part.space;
    this.low = part.r - seeding.top();
    this.cells = space.size(low);
    this.kernels = ByteKernels.of(Simd.worthSweeping(Step.WORD.seconds(part.points() * part.r)));
    this.sweep = new AffineSweep(space, low, kernels, context);
    this.remaining = remaining;
    this.bound = seeding.firstBound();
  }

  @Override
  public Tally tally(long top, int ceiling, Context context) {
    while (true) {
      context.spend(seeding.seconds(bound));
      Tally tally = sweep(top, new Census(kernels), context);
      if (tally.maximum() <= bound + 1) {
        return tally;
      }
      // Only the seeds that were left out can bring its heaviest cell down.
      reached = ++bound;
      if (reached > ceiling) {
        return tally;
      }
    }
  }

  @Override
  public int reached() {
    return reached;
  }

  /** Seeds below R find every lighter coset, so the cells left at R or above are the deepest. */
  @Override
  public void list(long top, int radius, LongConsumer listener, Context context) {
    bound = radius - 1;
    sweep(top, new Census(kernels, radius, listener), context);
  }

  private Tally sweep(long top, Census census, Context context) {
    visit(space.negate(top) * cells, 0, 0, context);
    sweep.finish(top * cells, top == 0 ? 1 : part.q - 1, census);
    return census.tally();
  }

  /** {@code sum} is A u less the slab's corner; u has that weight, before column {@code next}. */
  private void visit(long sum, int next, int weight, Context context) {
    if (++visits % CHECK_EVERY == 0) {
      context.checkCancelled();
    }
    long top = part.q == 2 ? sum >>> low : sum / cells;
    int total = weight + (remaining == null ? space.weight(top) : remaining[part.k][(int) top]);
    if (total <= bound) {
      sweep.seed(sum - top * cells, total);
    }
    for (int j = next; j < part.k && weight < bound; j++) {
      if (remaining != null && weight + remaining[j][(int) top] > bound) {
        return;
      }
      for (int factor = 1; factor < part.q; factor++) {
        long child = space.add(sum, space.scale(factor, part.columns[j]));
        long childTop = part.q == 2 ? child >>> low : child / cells;
        if (remaining == null || weight + remaining[j + 1][(int) childTop] < bound) {
          visit(child, j + 1, weight + 1, context);
        }
      }
    }
  }
}
