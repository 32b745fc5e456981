package org.covrad.cosets.sweep;

import java.util.Arrays;
import org.covrad.core.algebra.Space;
import org.covrad.core.kernel.Buffers;
import org.covrad.core.kernel.ByteKernels;
import org.covrad.core.runtime.Context;

/**
 * One thread's means to give each cell of a block the least of a seed's weight plus its distance. A
 * seed stamps its distances on a vector's worth of cells, and a sweep does the other digits.
 */
final class Blocks {
  /** Above every real weight, and far enough below 127. */
  private static final byte UNREACHED = 100;

  /** So many binary digits stay in L1, and are swept a pass at a time, not depth first. */
  private static final int NEAR_DIGITS = 15;

  private static final int MAX_STAMP = 1024;

  private final Space space;
  private final int digits;
  private final int stampDigits;
  private final int stamp;
  private final ByteKernels kernels;
  private final byte[] distances;
  private final Tile tile;

  Blocks(Space space, int digits, ByteKernels kernels, Context context) {
    int q = space.field.q;
    this.space = space;
    this.digits = digits;
    this.kernels = kernels;
    this.stampDigits = Math.min(digits, stampDigits(q));
    this.stamp = (int) space.size(stampDigits);
    this.tile = new Tile(q, q == 2 ? 3 : 1, kernels, context);
    this.distances = new byte[stamp * stamp];
    for (int from = 0; from < stamp; from++) {
      long back = space.negate(from);
      for (int to = 0; to < stamp; to++) {
        distances[from * stamp + to] = (byte) space.weight(space.add(to, back));
      }
    }
  }

  /** Those of the cells that a seed is stamped on. */
  static int stampDigits(int q) {
    return Math.min(Space.digitsWithin(q, Buffers.LINE - 1) + 1, Space.digitsWithin(q, MAX_STAMP));
  }

  void clear(byte[] page, int start) {
    Arrays.fill(page, start, start + (int) space.size(digits), UNREACHED);
  }

  /** A seed is its cell times 256, plus its weight. */
  void stamp(byte[] page, int start, int[] seeds, int from, int to) {
    kernels.stamp(page, start, seeds, from, to, distances, stamp);
  }

  void sweep(byte[] page, int start) {
    sweep(page, start, digits);
  }

  /** Sweeps q^size adjacent cells along all digits above the stamp's. */
  private void sweep(byte[] page, int start, int size) {
    boolean binary = space.field.q == 2;
    if (binary && size >= stampDigits + 3 && size <= NEAR_DIGITS) {
      // The last pass may repeat a digit, which changes nothing.
      for (int done = stampDigits; done < size; done += 3) {
        kernels.relaxAdjacent(page, start, start + (1 << size), 1 << Math.min(done, size - 3));
      }
    } else if (size > stampDigits) {
      // The odd binary digits go last, where the rows are long.
      int step = binary ? (size - stampDigits + 2) % 3 + 1 : 1;
      int rows = (int) space.size(step);
      int length = (int) space.size(size - step);
      for (int row = 0; row < rows; row++) {
        sweep(page, start + row * length, size - step);
      }
      tile.relax(step, length, row -> tile.set(row, page, start + row * length));
    }
  }
}
