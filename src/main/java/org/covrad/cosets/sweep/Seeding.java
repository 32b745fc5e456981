package org.covrad.cosets.sweep;

import java.util.Arrays;
import java.util.function.Function;
import org.covrad.core.algebra.SphereCovering;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;
import org.covrad.cosets.Part;
import org.covrad.cosets.SlabPlan;
import org.covrad.cosets.SumBuckets;

/**
 * The sweep in slabs, and what the seeds of one cost if the code is random.
 *
 * @param top the digits that a slab fixes
 * @param terms the most terms of a tabulated sum of columns; or 0, to go through the messages
 *     instead
 */
record Seeding(Part part, int top, int terms) implements SlabPlan.Work {
  /** Seeds are as good as free while the cells take this many times as long. */
  private static final int FREE_SEEDS = 16;

  /** To find the weight of one coset by a search. */
  static final double HEAVY_SECONDS = Step.CALL.seconds(25_000);

  private static final int CACHED_CELLS = 1 << 22;

  /** The columns other than the slab's own unit columns. */
  private int outer() {
    return part.k + top;
  }

  boolean exists() {
    return terms == 0
        || (part.space.size(part.r - top) <= SumBuckets.LIMIT
            && SumBuckets.exist(part.q, outer(), terms, Math.pow(part.q, top)));
  }

  double bytes() {
    return SumBuckets.bytesUpTo(part.q, outer(), terms, Math.pow(part.q, top));
  }

  /** The seeds for each cell that may wait for their block. If all can, it is read only once. */
  double room() {
    double seeds = SphereCovering.volume(part.q, outer(), firstBound()) / Math.pow(part.q, part.r);
    return terms == 0 ? 1.0 / 128 : Math.min(1.0 / 8, 1.1 * seeds);
  }

  /** The bound to try first: the cheapest for a random code, and more while that costs nothing. */
  int firstBound() {
    int bound = Math.max(0, SphereCovering.likelyRadius(part.q, part.n(), part.r) - 2);
    while (bound < part.r
        && (seconds(bound + 1) < seconds(bound)
            || FREE_SEEDS * seconds(bound + 1) <= sweepSeconds())) {
      bound++;
    }
    return bound;
  }

  /** One core's seconds for a slab, but for its seeds. Most digits are swept within the cache. */
  double sweepSeconds() {
    double cells = Math.pow(part.q, part.r - top);
    double doublings = Math.max(0, Math.log(cells / CACHED_CELLS) / Math.log(2));
    return SweepMethod.seconds(part.q, cells, (part.r - top) * (part.q == 2 ? 1 : 3) / 5)
        + Step.STREAMED_BYTE.seconds(cells * doublings * doublings / 6)
        + Step.CALL.seconds(100);
  }

  /** The same for its seeds up to that weight, and for the heavy cells that they leave. */
  double seconds(int bound) {
    double seeds = SphereCovering.volume(part.q, outer(), bound) / Math.pow(part.q, top);
    double lookUps =
        SphereCovering.volume(part.q, terms == 0 ? part.k : outer() - terms, bound - terms);
    // If the seeds lead to m words of a syndrome on average, the share exp(-m) has none.
    double words =
        (SphereCovering.volume(part.q, part.n(), bound + 1)
                - SumBuckets.sums(part.q, outer(), bound + 1))
            / Math.pow(part.q, part.r);
    return seeds * seedSeconds()
        + lookUps * lookUpSeconds()
        + Math.pow(part.q, part.r - top) * Math.exp(-words) * HEAVY_SECONDS;
  }

  double seedSeconds() {
    return Step.LOOKUP.seconds(part.space.field.p == 2 ? 4 : 18)
        + Step.VECTOR_BYTE.seconds(3.0 * part.space.size(Blocks.stampDigits(part.q)));
  }

  /** For one message, or for one bucket of a table. */
  double lookUpSeconds() {
    return Step.MISS.seconds((terms == 0 ? 1 : 2) + (part.q == 2 ? 0 : 3));
  }

  @Override
  public Function<Context, SlabPlan.Worker> prepare(Context context) {
    long[] columns = Arrays.copyOfRange(part.allColumns(), part.r - top, part.n());
    SumBuckets[] tables = SumBuckets.upTo(part.space, columns, terms, part.r, top, context);
    return worker -> new SeededSweep(this, tables, worker);
  }
}
