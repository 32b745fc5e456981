package org.covrad.core.kernel;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** The byte kernels without vectors. */
final class ScalarBytes implements ByteKernels {
  static final ByteKernels INSTANCE = new ScalarBytes();

  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.nativeOrder());
  private static final long ONES = 0x0101010101010101L;
  private static final long TOPS = ONES << 7;
  private static final int STRIP = 4096;

  private ScalarBytes() {}

  @Override
  public void stamp(
      byte[] cells, int start, int[] seeds, int from, int to, byte[] distances, int length) {
    for (int i = from; i < to; i++) {
      int cell = seeds[i] >>> Byte.SIZE;
      int centre = cell % length;
      lower(cells, start + cell - centre, distances, centre * length, length, (byte) seeds[i]);
    }
  }

  @Override
  public void relaxAdjacent(byte[] cells, int start, int end, int length) {
    for (int stride = length; stride < 8 * length; stride *= 2) {
      for (int i = start; i < end; i += 2 * stride) {
        lower(cells, i, cells, i + stride, stride, 1);
        lower(cells, i + stride, cells, i, stride, 1);
      }
    }
  }

  @Override
  public int histogram(byte[] cells, int start, int length, long[] counts, int bias, long times) {
    int largest = Byte.MIN_VALUE;
    for (int i = start; i < start + length; i++) {
      counts[cells[i] + bias] += times;
      largest = Math.max(largest, cells[i]);
    }
    return largest;
  }

  @Override
  public void sumRows(
      byte[] sums, int rows, int pitch, byte[] table, int[] offsets, char[] symbols, int base) {
    int terms = symbols.length / rows;
    for (int row = 0; row < rows; row++) {
      int to = Buffers.BYTE_START + row * pitch;
      Arrays.fill(sums, to, to + pitch, (byte) base);
      for (int j = 0; j < terms; j++) {
        int from = offsets[symbols[row * terms + j]];
        for (int i = 0; i < pitch; i++) {
          sums[to + i] = (byte) (sums[to + i] + table[from + i]);
        }
      }
    }
  }

  @Override
  public int maxBlock() {
    return 2 * Buffers.LINE;
  }

  @Override
  public void relaxAcross(Rows rows, int first, int step, int q, int length) {
    byte[] least = new byte[Math.min(length, STRIP)];
    for (int from = 0; from < length; from += STRIP) {
      int count = Math.min(STRIP, length - from);
      System.arraycopy(rows.arrays[first], rows.starts[first] + from, least, 0, count);
      for (int row = first + step; row < first + q * step; row += step) {
        lower(least, 0, rows.arrays[row], rows.starts[row] + from, count, 0);
      }
      for (int row = first; row < first + q * step; row += step) {
        lower(rows.arrays[row], rows.starts[row] + from, least, 0, count, 1);
      }
    }
  }

  @Override
  public void relaxEight(Rows rows, int first, int step, int length) {
    for (int bit = 1; bit < 8; bit *= 2) {
      for (int t = 0; t < 8; t++) {
        int u = first + t * step;
        int v = first + (t ^ bit) * step;
        lower(rows.arrays[u], rows.starts[u], rows.arrays[v], rows.starts[v], length, 1);
      }
    }
  }

  /**
   * Lowers cells to others plus a weight, eight at a time in a long. All are below 128, so with the
   * top bit set a byte's subtraction borrows nothing, and keeps that bit unless it is negative.
   */
  private static void lower(
      byte[] cells, int start, byte[] others, int from, int length, int weight) {
    int i = 0;
    for (long raise = ONES * weight; i + Long.BYTES <= length; i += Long.BYTES) {
      long mine = (long) WORDS.get(cells, start + i);
      long excess = (mine | TOPS) - ((long) WORDS.get(others, from + i) + raise);
      long kept = excess & TOPS;
      WORDS.set(cells, start + i, mine - (excess & (kept - (kept >>> 7))));
    }
    for (; i < length; i++) {
      cells[start + i] = (byte) Math.min(cells[start + i], others[from + i] + weight);
    }
  }

  @Override
  public Shuffle shuffle(int[] sources) {
    return new Shuffle() {
      @Override
      public int overrun() {
        return 0;
      }

      @Override
      public void copy(byte[] source, int from, int[] order, byte[] target, int to) {
        for (int i = 0; i < order.length; i++) {
          int block = from + order[i];
          int out = to + i * sources.length;
          for (int b = 0; b < sources.length; b++) {
            target[out + b] = source[block + sources[b]];
          }
        }
      }
    };
  }
}
