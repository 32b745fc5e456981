package org.covrad.cosets.sweep;

import java.util.function.LongFunction;
import org.covrad.core.algebra.SphereCovering;
import org.covrad.core.kernel.Simd;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;
import org.covrad.core.slabs.SlabJob;
import org.covrad.core.slabs.Tally;
import org.covrad.core.slabs.TopDigits;
import org.covrad.cosets.Part;
import org.covrad.cosets.PointSet;

/**
 * The sweep in slabs. Slab i is the syndromes whose top digits are a multiple of the point of rank
 * i; it is seeded with the words on all the other columns, and swept along its own unit columns.
 *
 * <p>Seeds above a bound are left out. That leaves every weight up to the bound plus one exact, so
 * a slab with nothing heavier is proved; any other is done again with a higher bound. If that would
 * cost much more than was planned, the slab is given up.
 *
 * @param radius what the plan took R to be
 */
record SeededSlabs(Part part, int top, int radius) implements SlabJob {
  static final String KIND = "seeded";

  /** Seeds are as good as free while there are this many cells to each. */
  private static final int CELLS_PER_FREE_SEED = 256;

  @Override
  public String layout() {
    return TopDigits.layout(KIND, top);
  }

  @Override
  public long count() {
    return part.space.theta(top) + 1;
  }

  @Override
  public long bytes() {
    return (long) AffineSweep.bytes((double) part.space.size(part.r - top));
  }

  @Override
  public boolean threaded() {
    return false;
  }

  /** The bound to try first: what a random code needs, and more while that costs nothing. */
  int firstBound() {
    return highest(SphereCovering.likelyRadius(part.q, part.n(), part.r) - 1, freeSeeds());
  }

  /** The highest bound that the plan allows for. */
  int lastBound() {
    int planned = Math.max(radius - 1, firstBound());
    return highest(planned, 2 * seedsPerSlab(planned) + 4 * freeSeeds());
  }

  private double freeSeeds() {
    return Math.pow(part.q, part.r - top) / CELLS_PER_FREE_SEED;
  }

  private int highest(int from, double seeds) {
    int bound = from;
    while (bound < part.r && seedsPerSlab(bound + 1) <= seeds) {
      bound++;
    }
    return bound;
  }

  /** About how many messages the search for one slab's seeds visits. */
  double seedsPerSlab(int bound) {
    double messages = SphereCovering.volume(part.q, part.k, bound);
    double seeds = SphereCovering.volume(part.q, part.k + top, bound) / Math.pow(part.q, top);
    return Seeds.prunes(part, top) ? Math.min(messages, 2 * seeds) : messages;
  }

  private AffineSweep newSweep(Context context) {
    boolean vectors = Simd.worthSweeping(Step.WORD.seconds(part.points() * part.r));
    return new AffineSweep(part.space, part.r - top, vectors, context);
  }

  /**
   * A worker that lists the deepest cosets, when {@link #radius} is known to be right. Seeds below
   * it find every lighter coset, so the cells that they leave at R or above are the deepest.
   */
  LongFunction<Tally> newLister(PointSet points, Context context) {
    Seeds seeds = new Seeds(part, top, context);
    AffineSweep sweep = newSweep(context);
    return slab -> {
      seeds.forEach(part.space.point(slab), radius - 1, sweep::seed);
      return sweep.list(part.space.point(slab), radius, points::add);
    };
  }

  @Override
  public LongFunction<Tally> newWorker(Context context) {
    Seeds seeds = new Seeds(part, top, context);
    AffineSweep sweep = newSweep(context);
    return new LongFunction<>() {
      private final int last = lastBound();
      private int bound = firstBound();

      @Override
      public Tally apply(long slab) {
        long corner = part.space.point(slab);
        for (; ; bound++) {
          seeds.forEach(corner, bound, sweep::seed);
          Tally tally = sweep.finish(corner, corner == 0 ? 1 : part.q - 1);
          if (tally.maximum() <= bound + 1) {
            return tally;
          }
          if (bound >= last) {
            return tally.unproved();
          }
        }
      }
    };
  }
}
