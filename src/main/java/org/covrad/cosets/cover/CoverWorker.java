package org.covrad.cosets.cover;

import java.util.concurrent.atomic.AtomicLongArray;
import org.covrad.core.runtime.Context;
import org.covrad.core.slabs.Tally;
import org.covrad.cosets.PlannedSlabs;
import org.covrad.cosets.SlabPlan;

/**
 * Shows that no coset of a slab is heavier than the deepest one known, or finds a deeper one.
 *
 * <p>A cell that a {@link Sheet} covers has a word within the radius. Every other cell is a hole,
 * which the {@link HoleDecoder} decides exactly. If a hole is deeper, the radius rises to its
 * weight and the sheet is done again; the sheets before it stay valid. So the choice of seeds
 * changes only the time. The worker takes more of them while holes are costly, and fewer while they
 * are not.
 */
final class CoverWorker implements SlabPlan.Worker {
  private final Covering job;
  private final Cut cut;
  private final SeedBins bins;
  private final Sheet sheet;
  private final HoleDecoder decoder;

  /** By weight: 1 plus the greatest witness that any worker has found, which is the earliest. */
  private final AtomicLongArray witnesses;

  /** The heaviest coset that is known up to this slab, or 0. */
  private int reached;

  /** The recipe that is followed, the radius that it is for, and the seeds that a slab lists. */
  private Recipe recipe;

  private int aim = -1;
  private double seeds;

  /** When the decoder's seconds pass this, the slab takes more seeds. */
  private double patience;

  CoverWorker(
      Covering job,
      SeedBins bins,
      HoleDecoder decoder,
      AtomicLongArray witnesses,
      boolean vectors) {
    this.job = job;
    this.cut = job.cut();
    this.bins = bins;
    this.sheet = new Sheet(cut, bins, vectors);
    this.decoder = decoder;
    this.witnesses = witnesses;
  }

  @Override
  public int reached() {
    return reached;
  }

  @Override
  public Tally tally(long top, int ceiling, Context context) {
    int sheets = (int) cut.size(cut.slab() - cut.sheet());
    for (int number = 0, radius = radius(top); number < sheets && reached <= ceiling; ) {
      if (aim < radius) {
        // Below the likely radius a deeper coset turns up soon, even with the few seeds for that.
        follow(Math.max(radius, job.likely()), 0);
      }
      double listed = bins.list(top, recipe.splits, seeds, context);
      double listing = listed * recipe.seedSeconds;
      context.spend(listing);
      boolean exhausted = aim == radius && (listed < seeds || seeds >= job.mostSeeds());
      double began = decoder.seconds;
      double balanced = recipe.marginalSeconds(seeds);
      double bearable = listing + balanced + recipe.slabSeconds / 4;
      patience = exhausted ? Double.POSITIVE_INFINITY : began + bearable;
      while (number < sheets
          && decoder.seconds <= patience
          && radius <= aim
          && reached <= ceiling) {
        int before = radius;
        long above = top * sheets + gray(number, cut.part().q);
        long corner = above * cut.size(cut.sheet());
        context.checkCancelled();
        if (sheet.forEachHole(above, before, cell -> isWithin(corner + cell, before, context))) {
          number++;
        }
        radius = radius(top);
        patience = radius > before ? decoder.seconds + bearable : patience;
      }
      if (number == sheets) {
        // The holes fall exponentially as the seeds grow, so a small correction goes far.
        double excess = Math.log(0.1 + (decoder.seconds - began) / balanced);
        seeds = Math.min(job.mostSeeds(), 1 + seeds * Math.exp(Math.min(2, excess) / 24));
      } else if (decoder.seconds > patience) {
        follow(radius, 2 * seeds + 1);
      }
    }
    return reached == 0 ? Tally.EMPTY : PlannedSlabs.single(reached, witnesses.get(reached) - 1);
  }

  /** The radius to cover with. It looks up the heaviest coset known in this slab or before it. */
  private int radius(long top) {
    long last = job.syndrome((top + 1) * cut.size(cut.slab()) - 1);
    reached = cut.part().r;
    while (reached > 0 && witnesses.get(reached) <= last) {
      reached--;
    }
    return Math.max(job.floor(), reached);
  }

  private void follow(int newAim, double leastSeeds) {
    aim = newAim;
    recipe = job.recipe(aim);
    seeds = Math.min(job.mostSeeds(), Math.max(leastSeeds, recipe.seeds));
  }

  /** Whether the coset is within the radius, with patience left for more. */
  private boolean isWithin(long syndrome, int radius, Context context) {
    // The first slab holds all the multiples of a syndrome, and one of them will do.
    if (syndrome < cut.size(cut.slab()) && cut.part().space.normal(syndrome) != syndrome) {
      return true;
    }
    int weight = decoder.weightAbove(syndrome, radius, context);
    if (weight > radius) {
      witnesses.accumulateAndGet(weight, job.syndrome(syndrome) + 1, Math::max);
    }
    return weight == radius && decoder.seconds <= patience;
  }

  /** The word of that number in the modular Gray code, where each changes one digit of the last. */
  static int gray(int number, int q) {
    int word = 0;
    for (int rest = number, place = 1; rest > 0; rest /= q, place *= q) {
      word += (rest % q + q - rest / q % q) % q * place;
    }
    return word;
  }
}
