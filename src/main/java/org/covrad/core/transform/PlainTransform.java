package org.covrad.core.transform;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.covrad.core.algebra.Space;
import org.covrad.core.kernel.Buffers;
import org.covrad.core.kernel.Butterflies;
import org.covrad.core.kernel.Modulus;
import org.covrad.core.runtime.Context;

/**
 * The radix-p transform of all the cells of a table, in a few passes over memory: first in blocks
 * of adjacent cells, then in tiles of distant rows. Both are sized for the caches.
 */
public final class PlainTransform {
  /** The most cells in a block or a tile. Spilling from L2 to L3 costs less than another pass. */
  static final int CACHED_CELLS = 900_000;

  /** The fewest cells in a row of a tile; memory serves shorter runs slowly. */
  private static final int MIN_ROW = 256;

  /** The binary digits of a pass in place, and the most cells of its tiles and of their rows. */
  private static final int IN_PLACE_DIGITS = 9;

  private static final int IN_PLACE_CELLS = 1 << 19;
  private static final int IN_PLACE_ROW = 1 << 13;

  private final Modulus modulus;
  private final boolean vectors;
  private final int p;

  /** Kernels that no thread is using. Their scratch space would cost a small table dearly. */
  private final Queue<Butterflies> idle = new ConcurrentLinkedQueue<>();

  public PlainTransform(Modulus modulus, boolean vectors) {
    this.modulus = modulus;
    this.vectors = vectors;
    this.p = modulus.p;
  }

  /** The base-p digits in a block. */
  static int blockDigits(int p) {
    return Math.max(1, Space.digitsWithin(p, CACHED_CELLS));
  }

  /** The most scratch space that one thread takes, for a table of that many cells. */
  public static double scratchBytes(int p, double cells) {
    return 4 * Math.min(3 * cells, Math.max(3.0 * CACHED_CELLS, (double) p * Butterflies.LANES));
  }

  /** Transforms the table, whose length is p^digits. */
  public void apply(IntTable table, int digits, Context context) {
    apply(table, table::read, 0, 1, digits, context);
  }

  /** Sets the table, whose length is p^digits, to the transform of the source's cells. */
  public void apply(IntTable table, IntTable.Run source, int digits, Context context) {
    apply(table, source, 0, 1, digits, context);
  }

  /** Sets {@code count} adjacent arrays of p^digits cells to the transforms of the source's. */
  void apply(
      IntTable table, IntTable.Run source, long first, long count, int digits, Context context) {
    if (p == 2 && vectors && first == 0 && table.gappedBlockBits() > 0 && modulus.isNarrow()) {
      inPlace(table, source, digits, context);
      return;
    }
    int done = Math.min(digits, blockDigits(p));
    int most = Math.max(1, Space.digitsWithin(p, CACHED_CELLS / MIN_ROW));
    int phases = (digits - done + most - 1) / most;
    long cells = count * Space.power(p, digits);
    Context phase = context.part(1.0 / (phases + 1));
    blocks(table, source, first, cells, done, phase);
    for (int left = phases; left > 0; left--) {
      int step = (digits - done + left - 1) / left;
      tiles(table, first, cells, Space.power(p, done), step, phase);
      done += step;
    }
  }

  private void blocks(
      IntTable table, IntTable.Run source, long first, long cells, int digits, Context context) {
    int size = (int) Space.power(p, digits);
    context.forEach(
        cells / size,
        () ->
            task -> {
              Butterflies butterflies = idle.poll();
              butterflies = butterflies == null ? Butterflies.of(modulus, vectors) : butterflies;
              long index = first + task * size;
              // Binary butterflies make several passes over a block, and need it on a cache line.
              boolean inPlace =
                  table.room(index) >= size && (p > 2 || index % Butterflies.LANES == 0);
              int[] block = inPlace ? table.page(index) : Buffers.usedInts(size);
              int start = inPlace ? table.offset(index) : Buffers.INT_START;
              source.accept(index, block, start, size);
              butterflies.block(block, start, digits);
              idle.add(butterflies);
              if (!inPlace) {
                table.write(index, block, start, size);
                Buffers.recycle(block);
              }
            });
  }

  /** A whole binary table, with no copying: that would cost three times the memory traffic. */
  private void inPlace(IntTable table, IntTable.Run source, int digits, Context context) {
    int done = table.gappedBlockBits();
    int phases = (digits - done + IN_PLACE_DIGITS - 1) / IN_PLACE_DIGITS;
    blocks(table, source, 0, table.length(), done, context.part(0.6));
    for (int left = phases; left > 0; left--) {
      int step = Buffers.roundUp((digits - done) / left, 3);
      long stride = 1L << done;
      int length = Math.min(IN_PLACE_ROW, IN_PLACE_CELLS >> step);
      long across = stride / length;
      context
          .part(0.4 / phases)
          .forEach(
              (table.length() >> step) / length,
              () -> {
                Butterflies.Binary kernel = (Butterflies.Binary) Butterflies.of(modulus, vectors);
                int[][] arrays = new int[1 << step][];
                int[] starts = new int[1 << step];
                return task -> {
                  long corner = ((task / across * stride) << step) + task % across * length;
                  for (int row = 0; row < arrays.length; row++) {
                    arrays[row] = table.page(corner + row * stride);
                    starts[row] = table.offset(corner + row * stride);
                  }
                  rows(kernel, arrays, starts, 0, arrays.length / 8, length);
                };
              });
      done += step;
    }
  }

  private static void rows(
      Butterflies.Binary kernel, int[][] arrays, int[] starts, int first, int step, int length) {
    for (int t = 0; step > 1 && t < 8; t++) {
      rows(kernel, arrays, starts, first + t * step, step / 8, length);
    }
    for (int row = first; row < first + step; row++) {
      kernel.eight(arrays, starts, row, step, length);
    }
  }

  /** Transforms the digits whose lowest has that stride. */
  private void tiles(
      IntTable table, long first, long cells, long stride, int digits, Context context) {
    int rows = (int) Space.power(p, digits);
    int widest = Math.max(Butterflies.LANES, Integer.highestOneBit(CACHED_CELLS / rows));
    int width = (int) Math.min(stride, widest);
    int pitch = Buffers.roundUp(width, Butterflies.LANES);
    long across = (stride + width - 1) / width;
    context.forEach(
        cells / stride / rows * across,
        () -> {
          Butterflies butterflies = Butterflies.of(modulus, vectors);
          int[] tile = Buffers.ints(rows * pitch);
          return task -> {
            long column = task % across * width;
            long corner = first + task / across * stride * rows + column;
            int length = (int) Math.min(width, stride - column);
            for (int row = 0; row < rows; row++) {
              table.read(corner + row * stride, tile, Buffers.INT_START + row * pitch, length);
            }
            butterflies.columns(tile, Buffers.INT_START, pitch, digits);
            for (int row = 0; row < rows; row++) {
              table.write(corner + row * stride, tile, Buffers.INT_START + row * pitch, length);
            }
          };
        });
  }
}
