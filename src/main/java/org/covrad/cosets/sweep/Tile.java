package org.covrad.cosets.sweep;

import java.util.function.IntConsumer;
import org.covrad.core.algebra.Space;
import org.covrad.core.kernel.ByteKernels;
import org.covrad.core.kernel.ByteKernels.Rows;
import org.covrad.core.runtime.Context;

/**
 * One thread's view of q^c rows, which it relaxes along each digit of the row number. That is done
 * in place: copying rows to a buffer and back costs three times as much in memory traffic.
 */
final class Tile {
  final Rows rows;
  private final ByteKernels kernels;
  private final int q;
  private final Context context;

  Tile(int q, int maxDigits, ByteKernels kernels, Context context) {
    this.rows = new Rows((int) Space.power(q, maxDigits));
    this.kernels = kernels;
    this.q = q;
    this.context = context;
  }

  void set(int row, byte[] array, int start) {
    rows.arrays[row] = array;
    rows.starts[row] = start;
  }

  /**
   * Relaxes the first q^digits rows, which have that length. The loader sets each just before, so
   * that it is still in the nearest cache.
   */
  void relax(int digits, int length, IntConsumer loader) {
    relaxRows(0, (int) Space.power(q, digits), length, loader);
  }

  /** Depth first. A binary pass takes three digits, and may repeat one, which changes nothing. */
  private void relaxRows(int first, int count, int length, IntConsumer loader) {
    if (count == 1) {
      loader.accept(first);
      return;
    }
    context.checkCancelled();
    boolean eight = q == 2 && count >= 8;
    int step = count / (eight ? 8 : q);
    int below = eight && step > 1 ? Math.max(8, step) : step;
    for (int row = first; row < first + count; row += below) {
      relaxRows(row, below, length, loader);
    }
    for (int row = first; row < first + step; row++) {
      if (eight) {
        kernels.relaxEight(rows, row, step, length);
      } else {
        kernels.relaxAcross(rows, row, step, q, length);
      }
    }
  }
}
