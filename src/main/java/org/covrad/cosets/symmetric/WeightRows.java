package org.covrad.cosets.symmetric;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import org.covrad.core.algebra.Encoding;
import org.covrad.core.algebra.Space;
import org.covrad.core.kernel.Simd;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;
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

  @Override
  public String layout() {
    return split.layout() + SLABS + count;
  }

  /** The number of slabs in a layout. */
  static long count(String layout) {
    return Long.parseLong(layout.substring(layout.lastIndexOf(SLABS) + SLABS.length()));
  }

  @Override
  public LongFunction<Tally> newWorker(Context context) {
    Part part = split.part;
    List<RowOrbits.Orbit> orbits = split.rows(context).orbits;
    boolean vectors = Simd.worthUsing(Step.LOOKUP.seconds(64.0 * orbits.size() * split.innerSize));
    WeightTiles tiles =
        RowTransform.tiles(part, split.inner, false)
            .create(part.space, split.columns(context), part.r, vectors);
    return slab -> compute((int) slab, orbits, tiles, context);
  }

  private Tally compute(
      int slab, List<RowOrbits.Orbit> orbits, WeightTiles tiles, Context context) {
    Space space = split.part.space;
    int n = split.part.n();
    Encoding dual = Encoding.dual(space);
    long across = space.size(split.inner - tiles.digits());
    long all = (orbits.size() - slab + count - 1) / count * across;
    LongFunction<RowOrbits.Orbit> orbit = i -> orbits.get((int) (slab + i / across * count));
    long[] seen =
        tiles.count(
            all,
            words -> i -> words.of(dual.vector(orbit.apply(i).least() * across + i % across)),
            i -> orbit.apply(i).size(),
            context);
    long[] counts = Arrays.copyOf(seen, n + 2);
    for (int w = 0; split.part.q == 2 && w <= n; w++) {
      counts[n + 1 - w] += seen[w];
    }
    return new Tally(counts, Tally.NO_WITNESS);
  }
}
