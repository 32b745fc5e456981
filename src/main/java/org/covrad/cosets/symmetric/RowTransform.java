package org.covrad.cosets.symmetric;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.covrad.core.algebra.Encoding;
import org.covrad.core.algebra.Space;
import org.covrad.core.kernel.Buffers;
import org.covrad.core.runtime.Context;
import org.covrad.core.transform.IntTable;
import org.covrad.core.transform.PlainTransform;
import org.covrad.cosets.Part;
import org.covrad.words.weights.WeightTiles;

/** The first step of a level: for one x, the transform along the inner digits of a dual word. */
final class RowTransform {
  /** A tile of weights stays in the L2 cache up to this many cells, unless n calls for more. */
  private static final int TILE_CELLS = 1 << 16;

  final Split split;
  final boolean vectors;
  private final Encoding dual;
  private final WeightTiles tiles;

  /** Listers that no thread is using. */
  private final Queue<WeightTiles.Lister> idle = new ConcurrentLinkedQueue<>();

  RowTransform(Split split, boolean vectors, Context context) {
    Part part = split.part;
    this.split = split;
    this.vectors = vectors;
    this.dual = Encoding.dual(part.space);
    this.tiles =
        tiles(part, split.inner, true).create(part.space, split.columns(context), part.r, vectors);
  }

  static WeightTiles.Choice tiles(Part part, int inner, boolean listing) {
    int most = Math.min(inner, Space.digitsWithin(part.q, Math.max(TILE_CELLS, 4L * part.n())));
    return WeightTiles.Choice.best(part.space.field, part.n(), most, listing, Double.MAX_VALUE);
  }

  /** Sets cell c of the row to g(x, c), for a function of the weight with those values. */
  void apply(int x, int[] values, PlainTransform plain, IntTable row, Context context) {
    int size = (int) split.part.space.size(tiles.digits());
    long across = row.length() / size;
    context
        .part(0.5)
        .forEach(
            across,
            () ->
                tile -> {
                  WeightTiles.Lister lister = idle.poll();
                  lister = lister == null ? tiles.newLister() : lister;
                  int[] weights = lister.weights(dual.vector(x * across + tile));
                  row.writeThrough(tile * size, values, weights, Buffers.INT_START, size);
                  idle.add(lister);
                });
    plain.apply(row, split.innerDigits, context.part(0.5));
  }
}
