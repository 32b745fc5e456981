package org.covrad.cosets.sweep;

import java.util.stream.IntStream;
import org.covrad.core.algebra.Space;
import org.covrad.core.kernel.Buffers;
import org.covrad.core.kernel.ByteKernels;
import org.covrad.core.runtime.Context;
import org.covrad.cosets.ByteTable;
import org.covrad.cosets.SumBuckets;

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

  /** Block i has its seeds from i times the capacity up to {@code ends[i]}. */
  private final int[] seeds;

  private final int[] ends;
  private final int capacity;

  /** The blocks that have been filled for this slab. */
  private final boolean[] filled;

  /** The buckets have room for that many seeds for each cell. */
  AffineSweep(Space space, int digits, double room, ByteKernels kernels, Context context) {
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
    this.capacity =
        Math.min((int) (room * length), 1 + SumBuckets.LIMIT / 2 / (int) table.rows) | 16;
    this.seeds = new int[(int) table.rows * capacity];
    this.ends = IntStream.range(0, (int) table.rows).map(block -> block * capacity).toArray();
    this.filled = new boolean[ends.length];
  }

  /** The memory for that many cells, with the buckets and the gaps between blocks. */
  static double bytes(double cells, double room) {
    return cells + Buffers.charge(cells / 32 + Integer.BYTES * room * cells);
  }

  void seed(long cell, int weight) {
    int block = (int) (space.field.q == 2 ? cell >>> blockDigits : cell / table.length);
    int end = ends[block]++;
    seeds[end] = (int) (cell - (long) block * table.length) << 8 | weight;
    if (end + 1 == (block + 1) * capacity) {
      flush(block);
    }
  }

  private void flush(int block) {
    if (!filled[block]) {
      blocks.clear(table.page(block), table.offset(block));
      filled[block] = true;
    }
    blocks.stamp(table.page(block), table.offset(block), seeds, block * capacity, ends[block]);
    ends[block] = block * capacity;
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
