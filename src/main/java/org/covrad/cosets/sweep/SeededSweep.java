package org.covrad.cosets.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import org.covrad.core.algebra.Space;
import org.covrad.core.kernel.ByteKernels;
import org.covrad.core.kernel.Simd;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.SelfCheck;
import org.covrad.core.runtime.Step;
import org.covrad.core.slabs.Tally;
import org.covrad.cosets.LeaderSearch;
import org.covrad.cosets.Part;
import org.covrad.cosets.SlabPlan;
import org.covrad.cosets.SumBuckets;

/**
 * Seeds a slab, and sweeps it along its own unit columns. The seeds are the words that are zero on
 * those columns, and whose syndromes lie in the slab. They are looked up as sums of columns. Where
 * the messages u are fewer than those look-ups, each gives one, as the top unit columns make up
 * what A u lacks.
 *
 * <p>Seeds above a bound are left out. A cell that holds up to the bound plus one is still exact,
 * and every other coset is at least that heavy. If those cells are few, a search finds their
 * weights; otherwise the slab is done again with a higher bound.
 */
final class SeededSweep implements SlabPlan.Worker {
  private static final int CHECK_EVERY = 1 << 16;

  private static final int SEARCH_BYTES = 1 << 20;

  private final Seeding seeding;
  private final Part part;
  private final Space space;
  private final long cells;
  private final ByteKernels kernels;
  private final AffineSweep sweep;

  private final SumBuckets[] tables;
  private final long[] multiples;

  private int bound;
  private int reached;
  private int visits;
  private LeaderSearch search;

  SeededSweep(Seeding seeding, SumBuckets[] tables, Context context) {
    this.seeding = seeding;
    this.part = seeding.part();
    this.space = part.space;
    int low = part.r - seeding.top();
    this.cells = space.size(low);
    this.kernels = ByteKernels.of(Simd.worthSweeping(Step.WORD.seconds(part.points() * part.r)));
    this.sweep = new AffineSweep(space, low, seeding.room(), kernels, context);
    this.tables = tables;
    this.multiples = SumBuckets.multiples(space, part.columns);
    this.bound = seeding.firstBound();
  }

  @Override
  public Tally tally(long top, int ceiling, Context context) {
    while (true) {
      double few = (seeding.sweepSeconds() + seeding.seconds(bound + 1)) / Seeding.HEAVY_SECONDS;
      List<Long> heavy = new ArrayList<>();
      Census census =
          new Census(kernels, bound + 2, syndrome -> heavy.size() <= few && heavy.add(syndrome));
      Tally tally = sweep(top, census, context);
      if (heavy.size() <= few) {
        return heavy.isEmpty()
            ? tally
            : corrected(tally, heavy, top, context.prepaid(SEARCH_BYTES));
      }
      reached = ++bound;
      if (reached > ceiling) {
        return tally;
      }
    }
  }

  /** The tally with the true weights of its heavy cells. */
  private Tally corrected(Tally tally, List<Long> heavy, long top, Context context) {
    Tally sum = new Tally(Arrays.copyOf(tally.counts(), bound + 2), Tally.NO_WITNESS);
    for (long syndrome : heavy) {
      long[] counts = new long[weight(syndrome, context) + 1];
      counts[counts.length - 1] = top == 0 ? 1 : part.q - 1;
      sum = sum.plus(new Tally(counts, syndrome));
    }
    return sum;
  }

  private int weight(long syndrome, Context context) {
    search = search == null ? new LeaderSearch(part, 16, context) : search;
    int weight = search.distance(syndrome, context).solve(context);
    SelfCheck.require(weight > bound, "a light coset was missed by its seeds");
    return weight;
  }

  @Override
  public int reached() {
    return reached;
  }

  /** Seeds below R find every lighter coset, so the cells left at R or above are the deepest. */
  @Override
  public void list(long top, int radius, LongConsumer listener, Context context) {
    bound = radius - 1;
    sweep(
        top,
        new Census(
            kernels,
            radius,
            syndrome -> {
              listener.accept(syndrome);
              return true;
            }),
        context);
  }

  private Tally sweep(long top, Census census, Context context) {
    if (tables.length == 0) {
      visit(space.negate(top) * cells, 0, 0, context);
    } else if (top == 0) {
      sweep.seed(0, 0);
    }
    for (int weight = 1; tables.length > 0 && weight <= bound; weight++) {
      seedSums(top * cells, weight, context);
    }
    sweep.finish(top * cells, top == 0 ? 1 : part.q - 1, census);
    return census.tally();
  }

  private void seedSums(long corner, int weight, Context context) {
    SumBuckets.Sink seeder =
        (entries, from, to, low) -> {
          long back = space.negate(low);
          for (int i = from; i < to; i++) {
            sweep.seed(space.add(entries[i], back), weight);
          }
          return true;
        };
    SumBuckets.search(
        tables, corner, weight, seeder, seeding.lookUpSeconds(), seeding.seedSeconds(), context);
  }

  /** {@code sum} is A u less the slab's corner; u has that weight, before column {@code next}. */
  private void visit(long sum, int next, int weight, Context context) {
    if (++visits % CHECK_EVERY == 0) {
      context.spend(CHECK_EVERY * seeding.lookUpSeconds());
    }
    long top = part.q == 2 ? sum >>> Long.numberOfTrailingZeros(cells) : sum / cells;
    int total = weight + space.weight(top);
    if (total <= bound) {
      sweep.seed(sum - top * cells, total);
    }
    for (int j = next; j < part.k && weight < bound; j++) {
      for (int i = j * (part.q - 1); i < (j + 1) * (part.q - 1); i++) {
        visit(space.add(sum, multiples[i]), j + 1, weight + 1, context);
      }
    }
  }
}
