package org.covrad.cosets.symmetric;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.LongFunction;
import org.covrad.core.algebra.Encoding;
import org.covrad.core.algebra.Space;
import org.covrad.core.kernel.Simd;
import org.covrad.core.runtime.Context;
import org.covrad.core.slabs.SlabJob;
import org.covrad.core.slabs.Tally;
import org.covrad.cosets.Part;
import org.covrad.words.weights.WeightTiles;

/**
 * Counts the dual words by weight, from one x of each orbit. Slab i takes every orbit whose place
 * is i modulo the number of slabs. A binary part's words are counted with their complements, as
 * those of its extension: the group keeps only that pair of weights.
 */
record WeightRows(Split split, long count, long bytes) implements SlabJob {
  static final String SLABS = " slabs=";

  /** The words in one thread's task, at least. */
  private static final int TASK_WORDS = 1 << 18;

  @Override
  public String layout() {
    return split.layout() + SLABS + count;
  }

  /** The number of slabs in a layout. */
  static long count(String layout) {
    return Long.parseLong(layout.substring(layout.lastIndexOf(SLABS) + SLABS.length()));
  }

  @Override
  public boolean threaded() {
    return true;
  }

  @Override
  public LongFunction<Tally> newWorker(Context context) {
    Part part = split.part;
    List<RowOrbits.Orbit> orbits = split.rows(context).orbits;
    boolean vectors =
        Simd.worthUsing(Work.scalarWeightSeconds((double) orbits.size() * split.innerSize()));
    WeightTiles tiles =
        RowTransform.tiles(part, split.inner(), false)
            .create(part.space, split.columns, part.r, vectors);
    return slab -> compute((int) slab, orbits, tiles, context);
  }

  private Tally compute(
      int slab, List<RowOrbits.Orbit> orbits, WeightTiles tiles, Context context) {
    Space space = split.part.space;
    int n = split.part.n();
    Encoding dual = Encoding.dual(space);
    long across = space.size(split.inner() - tiles.digits());
    long all = (orbits.size() - slab + count - 1) / count * across;
    long run = Math.max(1, TASK_WORDS / (space.size(tiles.digits()) + n));
    Queue<long[]> partial = new ConcurrentLinkedQueue<>();
    context.forEach(
        (all + run - 1) / run,
        () -> {
          WeightTiles.Counter counter = tiles.newCounter();
          // The spare cells keep two threads' counts off one cache line.
          long[] seen = new long[n + 17];
          partial.add(seen);
          return task -> {
            for (long i = task * run; i < Math.min(all, (task + 1) * run); i++) {
              RowOrbits.Orbit orbit = orbits.get((int) (slab + i / across * count));
              counter.count(dual.vector(orbit.least() * across + i % across), seen, orbit.size());
            }
          };
        });
    long[] counts = new long[n + 2];
    for (long[] seen : partial) {
      for (int w = 0; w <= n; w++) {
        counts[w] += seen[w];
        counts[n + 1 - w] += Action.isExtended(split.part) ? seen[w] : 0;
      }
    }
    return new Tally(counts, Tally.NO_WITNESS);
  }
}
