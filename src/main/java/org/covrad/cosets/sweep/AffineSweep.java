package org.covrad.cosets.sweep;

import org.covrad.core.algebra.Space;
import org.covrad.core.kernel.Buffers;
import org.covrad.core.kernel.ByteKernels;
import org.covrad.core.runtime.Context;
import org.covrad.cosets.ByteTable;

/**
 * One thread's slab: for each vector of GF(q)^s, the least of a seed's weight plus its distance.
 *
 * <p>Seeds wait in a bucket for each block, so that a block is filled, stamped and swept along its
 * own digits while it is in the cache. The other digits are swept in tiles.
 */
final class AffineSweep {
  /** The rows of a tile, and their length, for the digits above a block. */
  private static final int TILE_ROWS = 125;

  private static final int ROW = 8192;

  /** A bucket has one entry of four bytes for this many cells. */
  private static final int CELLS_PER_ENTRY = 128;

  private static final int BLOCK_BYTES = 400_000;

  /** Long blocks of 2^i cells lie this much further apart, or their rows would share cache sets. */
  private static final int SKEW = 4096 + Buffers.LINE;

  private final Space space;
  private final int digits;
  private final int blockDigits;
  private final Context context;
  private final Blocks blocks;
  private final ByteTable table;
  private final int group;
  private final Tile tile;
  private final int[][] buckets;
  private final int[] waiting;

  /** The blocks that have been filled for this slab. */
  private final boolean[] filled;

  AffineSweep(Space space, int digits, ByteKernels kernels, Context context) {
    int q = space.field.q;
    this.space = space;
    this.digits = digits;
    this.context = context;
    this.blockDigits = Math.min(digits, Space.digitsWithin(q, BLOCK_BYTES));
    this.blocks = new Blocks(space, blockDigits, kernels, context);
    int length = (int) space.size(blockDigits);
    int pitch = space.field.p == 2 && length >= 32 * SKEW ? length + SKEW : length;
    this.table = new ByteTable(space.size(digits - blockDigits), length, pitch, context);
    this.group = Math.max(1, Space.digitsWithin(q, TILE_ROWS));
    this.tile = new Tile(q, group, kernels, context);
    this.buckets = new int[(int) table.rows][length / CELLS_PER_ENTRY + 1];
    this.waiting = new int[buckets.length];
    this.filled = new boolean[buckets.length];
  }

  /** The memory for that many cells, with the buckets and the gaps between blocks. */
  static double bytes(double cells) {
    return cells + Buffers.charge(cells / 16);
  }

  void seed(long cell, int weight) {
    int block = (int) (space.field.q == 2 ? cell >>> blockDigits : cell / table.length);
    buckets[block][waiting[block]++] = (int) (cell - (long) block * table.length) << 8 | weight;
    if (waiting[block] == buckets[block].length) {
      flush(block);
    }
  }

  private void flush(int block) {
    if (!filled[block]) {
      blocks.clear(table.page(block), table.offset(block));
      filled[block] = true;
    }
    blocks.stamp(table.page(block), table.offset(block), buckets[block], waiting[block]);
    waiting[block] = 0;
  }

  /**
   * Sweeps and counts the slab that begins at that corner; each cell stands for {@code times}
   * cosets. The next seed begins a new slab.
   */
  void finish(long corner, long times, Census census) {
    for (int block = 0; block < table.rows; block++) {
      context.checkCancelled();
      flush(block);
      filled[block] = false;
      blocks.sweep(table.page(block), table.offset(block));
    }
    int done = blockDigits;
    for (; done + group < digits; done += group) {
      sweepTiles(done, group, null, corner, times);
    }
    sweepTiles(done, digits - done, census, corner, times);
  }

  /** Sweeps {@code step} digits of the block number, after those done. The last pass counts. */
  private void sweepTiles(int done, int step, Census census, long corner, long times) {
    long stride = space.size(done - blockDigits);
    int rows = (int) space.size(step);
    for (long i = 0; i < table.rows / rows; i++) {
      long first = i / stride * stride * rows + i % stride;
      for (int next = 0; next < table.length; next += ROW) {
        context.checkCancelled();
        int column = next;
        int length = Math.min(ROW, table.length - column);
        tile.relax(
            step,
            length,
            row ->
                tile.set(
                    row,
                    table.page(first + row * stride),
                    table.offset(first + row * stride) + column));
        for (int row = 0; census != null && row < rows; row++) {
          long origin = corner + (first + row * stride) * table.length + column;
          census.count(tile.rows, row, length, times, b -> origin + b);
        }
      }
    }
  }
}
