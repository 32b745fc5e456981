package org.covrad.cosets.sweep;

import org.covrad.core.algebra.Space;
import org.covrad.core.kernel.ByteKernels;
import org.covrad.core.kernel.ByteKernels.Rows;
import org.covrad.core.runtime.Context;

/**
 * One thread's view of q^c rows, which it relaxes along each digit of the row number. That is done
 * in place: copying rows to a buffer and back costs three times as much in memory traffic.
 */
final class Tile {
  /** Fills rows, so that they are relaxed while they are still in the nearest cache. */
  interface Loader {
    void load(int first, int count);
  }

  final Rows rows;
  private final ByteKernels kernels;
  private final int q;

  Tile(int q, int maxDigits, ByteKernels kernels) {
    this.rows = new Rows((int) Space.power(q, maxDigits));
    this.kernels = kernels;
    this.q = q;
  }

  void set(int row, byte[] array, int start) {
    rows.arrays[row] = array;
    rows.starts[row] = start;
  }

  /** Loads and relaxes the first q^digits rows, which have that length. */
  void relax(int digits, int length, Loader loader, Context context) {
    if (digits == 0) {
      loader.load(0, 1);
    } else if (q == 2 && digits >= 3) {
      relaxBinary(0, digits, length, loader);
    } else {
      relaxLines(0, (int) Space.power(q, digits - 1), length, loader, context);
    }
  }

  /** Depth first, three digits a pass. The last may repeat a digit, which changes nothing. */
  private void relaxBinary(int first, int digits, int length, Loader loader) {
    if (digits == 3) {
      loader.load(first, 8);
    } else {
      int below = Math.max(3, digits - 3);
      for (int row = 0; row < 1 << digits; row += 1 << below) {
        relaxBinary(first + row, below, length, loader);
      }
    }
    int step = 1 << (digits - 3);
    for (int row = first; row < first + step; row++) {
      kernels.relaxEight(rows, row, step, length);
    }
  }

  private void relaxLines(int first, int step, int length, Loader loader, Context context) {
    if (step == 1) {
      loader.load(first, q);
    } else {
      context.checkCancelled();
      for (int t = 0; t < q; t++) {
        relaxLines(first + t * step, step / q, length, loader, context);
      }
    }
    for (int row = first; row < first + step; row++) {
      kernels.relaxAcross(rows, row, step, q, length);
    }
  }
}
