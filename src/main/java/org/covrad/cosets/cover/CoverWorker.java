package org.covrad.cosets.cover;

import java.util.function.LongFunction;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limit;
import org.covrad.core.slabs.Tally;
import org.covrad.cosets.cover.CoverSlabs.Shared;

/**
 * Shows that no coset of a slab is heavier than the deepest one known, or finds a deeper one.
 *
 * <p>A cell that a {@link Sheet} covers has a word within the radius. Every other cell is a hole,
 * which the {@link HoleDecoder} decides exactly. If a hole is deeper, the radius rises to its
 * weight and the sheet is done again; the sheets before it stay valid. So the choice of seeds
 * changes only the time. The worker takes more of them while holes are costly, and fewer while they
 * are not.
 */
final class CoverWorker implements LongFunction<Tally> {
  /** The seeds cost about this many times the holes when their sum is least. */
  private static final double BALANCE = 7;

  private final CoverSlabs job;
  private final Cut cut;
  private final Shared shared;
  private final Context context;
  private final SeedBins bins;
  private final Sheet sheet;
  private final HoleDecoder decoder;

  /** No coset so far is heavier than this. */
  private int radius;

  /** The recipe that is followed, the radius that it is for, and the seeds that a slab lists. */
  private Recipe recipe;

  private int aim = -1;
  private double seeds;

  /** When the decoder's seconds pass this, the slab takes more seeds. */
  private double patience;

  /** The counted seconds that earlier slabs have left over. */
  private double credit;

  CoverWorker(CoverSlabs job, Shared shared, boolean vectors, Context context) {
    this.job = job;
    this.cut = job.cut;
    this.shared = shared;
    this.context = context;
    this.bins = new SeedBins(cut, shared.halves);
    this.sheet = new Sheet(cut, bins, vectors);
    this.decoder = new HoleDecoder(job.means.bases(), job.means.decoderBytes(), context);
    this.credit = job.credit;
  }

  @Override
  public Tally apply(long slab) {
    Limit limit = Limit.counted(credit + job.allowance);
    boolean done = context.attempt(limit, limited -> cover(slab, limited)).orElse(false);
    credit = Math.min(job.credit, limit.left());
    Tally deepest = shared.deepestUpTo(slab);
    return done ? deepest : deepest.unproved();
  }

  /** Says whether the slab is done, and not given up for its depth. */
  private boolean cover(long slab, Context limited) {
    radius = Math.max(job.floor, shared.deepestUpTo(slab).maximum());
    if (aim < radius) {
      // Below the likely radius a deeper coset turns up soon, even with the few seeds for that one.
      follow(Math.max(radius, job.means.likely()), 0);
    }
    long top = cut.part().space.point(slab);
    int sheets = (int) cut.size(cut.slab() - cut.sheet());
    for (int number = 0; ; ) {
      double listed = bins.list(top, recipe.splits, seeds, SeedBins.pitch(cut, seeds), limited);
      double listing = listed * recipe.seedSeconds;
      limited.spend(listing);
      boolean exhausted = aim == radius && (listed < seeds || seeds >= job.means.mostSeeds());
      double began = decoder.seconds;
      double bearable = listing + recipe.slabSeconds / BALANCE;
      patience = exhausted ? Double.POSITIVE_INFINITY : began + bearable;
      while (number < sheets && decoder.seconds <= patience) {
        int before = radius;
        long above = top * sheets + gray(number, cut.part().q);
        long corner = above * cut.size(cut.sheet());
        limited.checkCancelled();
        if (sheet.forEachHole(above, radius, cell -> isWithin(slab, corner + cell, limited))) {
          number++;
        } else if (radius > job.ceiling) {
          return false;
        } else if (radius > before) {
          patience = decoder.seconds + bearable;
        }
      }
      if (number == sheets) {
        // The holes fall exponentially as the seeds grow, so a small correction goes far.
        double excess = Math.log(0.1 + BALANCE * (decoder.seconds - began) / (listing + 1e-9));
        seeds = Math.min(job.means.mostSeeds(), 1 + seeds * Math.exp(Math.min(2, excess) / 24));
        return true;
      }
      follow(radius, 2 * seeds + 1);
    }
  }

  private void follow(int newAim, double leastSeeds) {
    aim = newAim;
    recipe = new Recipe(cut, aim);
    seeds = Math.min(job.means.mostSeeds(), Math.max(leastSeeds, recipe.seeds));
  }

  /**
   * Whether the coset is within the radius, with patience left for more. If not, the radius rises.
   */
  private boolean isWithin(long slab, long syndrome, Context limited) {
    int weight = decoder.weightAbove(syndrome, radius, limited);
    if (weight == radius) {
      return decoder.seconds <= patience;
    }
    radius = weight;
    shared.found(slab, syndrome, weight);
    return false;
  }

  /**
   * The word of that number in the modular Gray code, in which each changes one digit of the last.
   */
  static int gray(int number, int q) {
    int word = 0;
    for (int rest = number, place = 1; rest > 0; rest /= q, place *= q) {
      word += (rest % q + q - rest / q % q) % q * place;
    }
    return word;
  }
}
