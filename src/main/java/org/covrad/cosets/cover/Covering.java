package org.covrad.cosets.cover;

import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.Function;
import org.covrad.core.kernel.Simd;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;
import org.covrad.cosets.Part;
import org.covrad.cosets.SlabPlan;

/**
 * The search for the deepest coset above a floor.
 *
 * <p>A slab's tally is empty if it has no coset above the floor. Otherwise it counts 1 at a weight
 * that no coset of the slab exceeds, and its witness stands for a coset of that weight in this slab
 * or an earlier one. The witness is the syndrome's distance from the last syndrome, so that a sum
 * of tallies keeps the first deepest coset, in whatever order the slabs were done.
 *
 * @param likely the radius that the first seeds are chosen for
 * @param mostSeeds those that a slab has room for
 */
record Covering(Cut cut, Decoding decoding, int floor, int likely, double mostSeeds)
    implements SlabPlan.Work {

  /** It also gives the witness of a syndrome. */
  @Override
  public long syndrome(long witness) {
    return cut.size(cut.part().r) - 1 - witness;
  }

  /** Makes the decoder's tables, and those that the likely radius needs, the largest first. */
  @Override
  public Function<Context, SlabPlan.Worker> prepare(Context context) {
    Part part = cut.part();
    Halves halves = new Halves(cut);
    HoleDecoder.Tables[] tables = new HoleDecoder.Tables[1];
    int terms = recipe(Math.max(floor, likely)).terms;
    Context each = context.withThreads(1);
    context.forEach(
        1 + 2L * terms,
        () ->
            i -> {
              if (i == 0) {
                tables[0] = new HoleDecoder.Tables(decoding, each);
              } else {
                halves.table((int) i % 2, terms - (int) (i - 1) / 2, each);
              }
            });
    AtomicLongArray witnesses = new AtomicLongArray(part.r + 1);
    boolean vectors = Simd.worthSweeping(Step.WORD.seconds(part.points() / 4));
    return worker ->
        new CoverWorker(
            this, new SeedBins(cut, halves), new HoleDecoder(tables[0]), witnesses, vectors);
  }

  Recipe recipe(int radius) {
    return new Recipe(cut, radius, decoding.holeSeconds(radius));
  }
}
