package org.covrad.core.transform;

import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.covrad.core.algebra.Encoding;
import org.covrad.core.algebra.Space;
import org.covrad.core.kernel.Buffers;
import org.covrad.core.kernel.Butterflies;
import org.covrad.core.runtime.Context;

/**
 * The last step of the reduced transform: along the top coordinates a, once the rest, w, are done.
 *
 * <p>The table holds g(a, w) for normal a only, but g(u a, w) = g(a, u w). So for one point w, the
 * cells at its multiples give g at every a. Their transform F(b, w) goes back into the same cells,
 * as F(b, w) = F(u b, u w). A tile does this for all the w that differ in their low digits.
 */
final class Combination {
  private final Space space;
  private final Encoding output;
  private final int q;
  private final int top;
  private final int rest;
  private final int low;
  private final int width;
  private final int pitch;

  /** The cells at {@code factor} times w, in the array that has that start. */
  private record Run(long start, int factor) {}

  /** By row of the tile: where it comes from, and where it goes. */
  private final Run[] rowsIn;

  private final Run[] rowsOut;

  /** By factor u: puts the cells at u w in the order of w. */
  private final Butterflies.Permutation[] scalings;

  Combination(
      Space space, Encoding input, Encoding output, int top, int rest, int low, boolean vectors) {
    this.space = space;
    this.output = output;
    this.q = space.field.q;
    this.top = top;
    this.rest = rest;
    this.low = low;
    this.width = (int) space.size(low);
    this.pitch = low == 0 ? 1 : Buffers.roundUp(width, Butterflies.LANES);
    rowsIn = new Run[(int) space.size(top)];
    rowsOut = new Run[rowsIn.length];
    scalings = new Butterflies.Permutation[q];
    for (int u = 1; u < q; u++) {
      for (int rank = 1; rank <= space.theta(top); rank++) {
        long a = space.point(rank);
        long b = space.scale(space.field.inverse(u), a);
        rowsIn[(int) input.index(space.scale(u, a))] =
            new Run((input.cell(a) - 1) * space.size(rest), u);
        rowsOut[(int) output.index(b)] = new Run((output.cell(a) - 1) * space.size(rest), u);
      }
      int[] sources = new int[width];
      for (int column = 0; column < width; column++) {
        sources[column] = (int) output.index(space.scale(u, output.vector(column)));
      }
      scalings[u] = Butterflies.permutation(sources, q, vectors);
    }
  }

  void apply(IntTable table, Supplier<Butterflies> kernels, Context context) {
    context.forEach(space.theta(rest - low) + 1, () -> new Worker(table, kernels.get()));
  }

  private final class Worker implements LongConsumer {
    private final IntTable table;
    private final Butterflies butterflies;
    private final int[] tile = Buffers.ints((int) space.size(top) * pitch);
    private final int[] run = Buffers.ints(width);
    private final long[] starts = new long[q];

    Worker(IntTable table, Butterflies butterflies) {
      this.table = table;
      this.butterflies = butterflies;
    }

    /** The tile of high digits 0 holds each of its cells q - 1 times, and writes equal values. */
    @Override
    public void accept(long rank) {
      long high = space.point(rank);
      for (int u = 1; u < q; u++) {
        starts[u] = space.theta(rest) + 1 + output.index(space.scale(u, high)) * width;
      }
      moveZeroRow(high, true);
      for (int row = 1; row < rowsIn.length; row++) {
        gather(row);
      }
      if (pitch == 1) {
        butterflies.block(tile, Buffers.INT_START, top * space.field.m);
      } else {
        butterflies.columns(tile, Buffers.INT_START, pitch, top * space.field.m);
      }
      moveZeroRow(high, false);
      for (int row = 1; row < rowsOut.length; row++) {
        scatter(row);
      }
    }

    /** The row a = 0 lies in the smaller projective table. */
    private void moveZeroRow(long high, boolean in) {
      if (high == 0) {
        for (int column = 0; column < width; column++) {
          long cell = output.cell(space.normal(output.vector(column)));
          if (in) {
            tile[Buffers.INT_START + column] = table.get(cell);
          } else {
            table.set(cell, tile[Buffers.INT_START + column]);
          }
        }
      } else if (in) {
        table.read(output.cell(high * width), tile, Buffers.INT_START, width);
      } else {
        table.write(output.cell(high * width), tile, Buffers.INT_START, width);
      }
    }

    private long index(Run source) {
      return starts[source.factor] + source.start;
    }

    /** Rows go in ascending order, so what one writes past its end the next puts right. */
    private void gather(int row) {
      long index = index(rowsIn[row]);
      Butterflies.Permutation scaling = scalings[rowsIn[row].factor];
      if (table.room(index) >= width) {
        scaling.copy(table.page(index), table.offset(index), tile, Buffers.INT_START + row * pitch);
      } else {
        table.read(index, run, Buffers.INT_START, width);
        scaling.copy(run, Buffers.INT_START, tile, Buffers.INT_START + row * pitch);
      }
    }

    /** The tile's row is F(b, w), and goes to the cells at u w, where u b is normal. */
    private void scatter(int row) {
      int factor = rowsOut[row].factor;
      int start = Buffers.INT_START + row * pitch;
      if (factor == 1) {
        table.write(index(rowsOut[row]), tile, start, width);
      } else {
        scalings[space.field.inverse(factor)].copy(tile, start, run, Buffers.INT_START);
        table.write(index(rowsOut[row]), run, Buffers.INT_START, width);
      }
    }
  }
}
