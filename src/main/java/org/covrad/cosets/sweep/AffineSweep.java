package org.covrad.cosets.sweep;

import java.util.Arrays;
import java.util.function.LongConsumer;
import org.covrad.core.algebra.Space;
import org.covrad.core.kernel.Buffers;
import org.covrad.core.kernel.ByteKernels;
import org.covrad.core.runtime.Context;
import org.covrad.core.slabs.Tally;
import org.covrad.cosets.ByteTable;

/**
 * One thread's slab: for each vector of GF(q)^s, the least of a seed's weight plus its distance.
 *
 * <p>A seed stamps its distances on a vector's worth of cells, which does the lowest digits. Seeds
 * wait in a bucket for each block, so that a block is filled, stamped and swept along its own
 * digits while it is in the cache. The other digits are swept in tiles.
 */
final class AffineSweep {
  /** Above every real weight, and far enough below 127. */
  static final byte UNREACHED = 100;

  /** The rows of a tile, and their length, for the digits above a block. */
  private static final int TILE_ROWS = 125;

  private static final int ROW = 8192;

  /** A bucket has one entry of four bytes for this many cells. */
  private static final int CELLS_PER_ENTRY = 128;

  /** Up to this many cells stay in L1, and are swept a pass at a time, not depth first. */
  private static final int NEAR_CELLS = 1 << 15;

  private static final int MAX_STAMP = 1024;
  private static final int BLOCK_BYTES = 400_000;

  /**
   * Long blocks of 2^i cells lie this much further apart, or a tile's rows would share cache sets.
   */
  private static final int SKEW = 4096 + Buffers.LINE;

  private final Space space;
  private final int q;
  private final int digits;
  private final int blockDigits;
  private final int stampDigits;
  private final int stamp;
  private final ByteKernels kernels;
  private final Context context;
  private final ByteTable blocks;
  private final byte[] distances;
  private final int group;
  private final Tile tile;
  private final int[][] buckets;
  private final int[] waiting;

  /** The blocks that have been filled for this slab. */
  private final boolean[] filled;

  AffineSweep(Space space, int digits, boolean vectors, Context context) {
    this.space = space;
    this.q = space.field.q;
    this.digits = digits;
    this.kernels = ByteKernels.of(vectors);
    this.context = context;
    this.blockDigits = Math.min(digits, Space.digitsWithin(q, BLOCK_BYTES));
    int fillsVector = Space.digitsWithin(q, Buffers.LINE - 1) + 1;
    int most = Math.min(fillsVector, Space.digitsWithin(q, MAX_STAMP));
    this.stampDigits = Math.min(blockDigits, most);
    this.stamp = (int) space.size(stampDigits);
    int length = (int) space.size(blockDigits);
    int pitch = space.field.p == 2 && length >= 32 * SKEW ? length + SKEW : length;
    this.blocks = new ByteTable(space.size(digits - blockDigits), length, pitch, context);
    this.group = q == 2 ? 6 : Math.max(1, Space.digitsWithin(q, TILE_ROWS));
    this.tile = new Tile(q, Math.min(group, digits), kernels);
    this.buckets = new int[(int) blocks.rows][length / CELLS_PER_ENTRY + 1];
    this.waiting = new int[buckets.length];
    this.filled = new boolean[buckets.length];
    this.distances = new byte[stamp * stamp];
    for (int from = 0; from < stamp; from++) {
      long back = space.negate(from);
      for (int to = 0; to < stamp; to++) {
        distances[from * stamp + to] = (byte) space.weight(space.add(to, back));
      }
    }
  }

  /** The memory for that many cells, with the buckets and the gaps between blocks. */
  static double bytes(double cells) {
    return cells + Buffers.charge(cells / 16);
  }

  /** Takes a seed as {@link Seeds} packs it. */
  void seed(long seed) {
    long cell = seed >>> Byte.SIZE;
    int block = (int) (q == 2 ? cell >>> blockDigits : cell / blocks.length);
    buckets[block][waiting[block]++] = (int) (seed - (((long) block * blocks.length) << Byte.SIZE));
    if (waiting[block] == buckets[block].length) {
      flush(block);
    }
  }

  private void flush(int block) {
    byte[] page = blocks.page(block);
    int start = blocks.offset(block);
    if (!filled[block]) {
      Arrays.fill(page, start, start + blocks.length, UNREACHED);
      filled[block] = true;
    }
    kernels.stamp(page, start, buckets[block], waiting[block], distances, stamp);
    waiting[block] = 0;
  }

  /**
   * Sweeps and counts the slab with those top digits; each cell stands for {@code times} cosets.
   * The next seed begins a new slab.
   */
  Tally finish(long top, long times) {
    return finish(top, times, new Census(kernels));
  }

  /** Sweeps the slab, and gives the listener each syndrome of the code's largest weight. */
  Tally list(long top, int radius, LongConsumer listener) {
    return finish(top, 1, new Census(kernels, radius, listener));
  }

  private Tally finish(long top, long times, Census census) {
    long corner = top * space.size(digits);
    for (int block = 0; block < blocks.rows; block++) {
      context.checkCancelled();
      flush(block);
      filled[block] = false;
      sweepBlock(blocks.page(block), blocks.offset(block), blockDigits);
    }
    if (digits == blockDigits) {
      census.count(blocks.page(0), blocks.offset(0), blocks.length, times, b -> corner + b);
    }
    for (int done = blockDigits; done < digits; done += group) {
      int step = Math.min(group, digits - done);
      sweepTiles(
          space.size(done - blockDigits),
          step,
          done + step == digits ? census : null,
          corner,
          times);
    }
    return census.tally();
  }

  /** Sweeps q^size adjacent cells along all digits above the stamp's, depth first. */
  private void sweepBlock(byte[] page, int start, int size) {
    if (q == 2 && (size - stampDigits) % 3 == 0 && 1 << size <= NEAR_CELLS) {
      for (int done = stampDigits; done < size; done += 3) {
        kernels.relaxAdjacent(page, start, start + (1 << size), 1 << done);
      }
      return;
    }
    // The odd binary digits go last, where the rows are long.
    int step = Math.min(size - stampDigits, q == 2 ? (size - stampDigits + 2) % 3 + 1 : 1);
    if (step == 0) {
      return;
    }
    int rows = (int) space.size(step);
    int length = (int) space.size(size - step);
    for (int row = 0; size - step > stampDigits && row < rows; row++) {
      sweepBlock(page, start + row * length, size - step);
    }
    for (int row = 0; row < rows; row++) {
      tile.set(row, page, start + row * length);
    }
    tile.relax(step, length, (first, count) -> {}, context);
  }

  /** Sweeps {@code step} digits of the block number, from that stride up. The last pass counts. */
  private void sweepTiles(long stride, int step, Census census, long corner, long times) {
    int rows = (int) space.size(step);
    for (long i = 0; i < blocks.rows / rows; i++) {
      long first = i / stride * stride * rows + i % stride;
      for (int column = 0; column < blocks.length; column += ROW) {
        context.checkCancelled();
        int length = Math.min(ROW, blocks.length - column);
        for (int row = 0; row < rows; row++) {
          long block = first + row * stride;
          tile.set(row, blocks.page(block), blocks.offset(block) + column);
        }
        tile.relax(step, length, (from, count) -> {}, context);
        for (int row = 0; census != null && row < rows; row++) {
          long origin = corner + (first + row * stride) * blocks.length + column;
          census.count(
              tile.rows.arrays[row], tile.rows.starts[row], length, times, b -> origin + b);
        }
      }
    }
  }
}
