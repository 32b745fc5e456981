package org.covrad.cosets.levels;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.covrad.core.algebra.Encoding;
import org.covrad.core.algebra.Space;
import org.covrad.core.kernel.Buffers;
import org.covrad.core.kernel.Modulus;
import org.covrad.core.kernel.Simd;
import org.covrad.core.runtime.Context;
import org.covrad.core.slabs.SlabJob;
import org.covrad.core.slabs.Tally;
import org.covrad.core.slabs.TopDigits;
import org.covrad.core.transform.IntTable;
import org.covrad.core.transform.PlainTransform;
import org.covrad.cosets.Part;
import org.covrad.cosets.PointSet;
import org.covrad.words.weights.WeightTiles;

/**
 * One level of the transform in slabs. Slab i is the syndromes whose top digits are a multiple of
 * the point c of rank i. The level's function of the dual weight is summed over the top digits x
 * against chi(c . x), and what is left is transformed. A tally counts the covered syndromes at 0
 * and the others at 1.
 */
record FoldedSlabs(Part part, Ball ball, int top) implements SlabJob {
  static final String KIND = "folded";

  /** Four bytes for a count, a bit for a suspected zero, and the table's gaps. */
  static final double BYTES_PER_CELL = 4.25;

  /** A tile and its sums stay in the L2 cache up to this many cells, unless n calls for more. */
  private static final int TILE_CELLS = 1 << 16;

  static WeightTiles.Choice tiles(Part part, int top) {
    int most = Math.min(part.r - top, Space.digitsWithin(part.q, Math.max(TILE_CELLS, part.n())));
    return WeightTiles.Choice.best(part.space.field, part.n(), most, true, 0);
  }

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
    return (long) (BYTES_PER_CELL * (double) part.space.size(part.r - top));
  }

  @Override
  public LongFunction<Tally> newWorker(Context context) {
    return newWorker(Optional.empty(), context);
  }

  /** A worker that also adds the uncovered syndromes to the set, if there is one. */
  LongFunction<Tally> newWorker(Optional<PointSet> points, Context context) {
    boolean vectors = Simd.worthUsing(Math.pow(part.q, part.r + top) * 1e-8);
    return newWorker(Modulus.sequence(part.space.field.p), vectors, points, context);
  }

  LongFunction<Tally> newWorker(
      Iterable<Modulus> moduli, boolean vectors, Optional<PointSet> points, Context context) {
    Worker worker = new Worker(vectors, context);
    return slab -> worker.compute(part.space.point(slab), moduli, points, context);
  }

  private final class Worker {
    private final Space space = part.space;
    private final int low = part.r - top;
    private final long[] columns = part.allColumns();
    private final int[] weights =
        IntStream.rangeClosed(0, part.n()).filter(w -> ball.value(w) != null).toArray();
    private final Encoding dual = Encoding.dual(space);
    private final boolean vectors;
    private final WeightTiles tiles;
    private final IntTable table;

    Worker(boolean vectors, Context context) {
      this.vectors = vectors;
      this.tiles = tiles(part, top).create(space, columns, part.r, vectors);
      this.table = new IntTable(space.size(low), context);
    }

    Tally compute(
        long corner, Iterable<Modulus> moduli, Optional<PointSet> points, Context context) {
      Uncovered uncovered =
          new ZeroProof(ball, wordsInSlab(corner, context), 1)
              .complete(
                  table,
                  (modulus, step) -> {
                    double transformShare = 1.0 / (double) (1 + space.size(top));
                    fold(corner, modulus, step.part(1 - transformShare));
                    new PlainTransform(modulus, vectors)
                        .apply(table, low * space.field.m, step.part(transformShare));
                  },
                  moduli,
                  vectors,
                  context);
      if (points.isPresent() && uncovered.cells() > 0) {
        uncovered.forEach(y -> points.get().add(corner * table.length() + y), context.part(0));
      }
      long times = corner == 0 ? 1 : part.q - 1;
      long beyond = uncovered.cells();
      return new Tally(
          new long[] {times * (table.length() - beyond), times * beyond},
          beyond == 0 ? Tally.NO_WITNESS : corner * table.length() + uncovered.last());
    }

    /** The ball's words with that top syndrome: the same transform, for the top rows of H alone. */
    private BigInteger wordsInSlab(long corner, Context context) {
      long[] times = new long[part.n() + 1];
      times[0] = 1;
      for (long rank = 1; rank <= space.theta(top); rank++) {
        context.checkCancelled();
        long x = space.point(rank);
        int weight = 0;
        for (long column : columns) {
          weight += space.dot(x, column / table.length()) == 0 ? 0 : 1;
        }
        times[weight] += space.dot(x, corner) == 0 ? part.q - 1 : -1;
      }
      BigInteger sum = BigInteger.ZERO;
      for (int w : weights) {
        sum = sum.add(ball.value(w).multiply(BigInteger.valueOf(times[w])));
      }
      return sum.divide(BigInteger.valueOf(space.size(top)));
    }

    private void fold(long corner, Modulus modulus, Context context) {
      int[] values = ball.residues(modulus);
      int size = (int) space.size(tiles.digits());
      long across = table.length() / size;
      context.forEach(
          across,
          () -> {
            WeightTiles.Lister lister = tiles.newLister();
            int[] twisted = new int[values.length];
            int[] sums = new int[size];
            return tile -> {
              Arrays.fill(sums, 0);
              long middle = dual.vector(tile);
              for (long x = 0; x < space.size(top); x++) {
                context.checkCancelled();
                int root = modulus.root(space.field.trace(space.dot(x, corner)));
                for (int w : weights) {
                  twisted[w] = modulus.multiply(values[w], root) - modulus.value;
                }
                accumulate(sums, lister.weights(x * across + middle), twisted, modulus.value);
              }
              table.write(tile * size, sums, 0, size);
            };
          });
    }
  }

  /** The values are held M too low, so that one conditional addition reduces each sum. */
  private static void accumulate(int[] sums, int[] weights, int[] values, int modulus) {
    for (int i = 0; i < sums.length; i++) {
      int sum = sums[i] + values[weights[Buffers.INT_START + i]];
      sums[i] = sum + (sum >> 31 & modulus);
    }
  }
}
