package org.covrad.core.kernel;

import static org.covrad.core.kernel.Shapes.BYTE;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorSpecies;
import org.covrad.core.kernel.ByteKernels.Rows;

/**
 * The sweep's passes. Relaxing a line twice changes nothing, so the last vector of a row may
 * overlap the one before it. Stored vectors are cast, since late in a long kernel the compiler no
 * longer knows their class.
 */
final class VectorRows {
  private static final VectorSpecies<Byte> S = Shapes.BYTES;
  private static final int V = S.length();
  private static final ByteVector ONE = ByteVector.broadcast(S, (byte) 1);

  private VectorRows() {}

  /** Three binary digits. The length is a multiple of the vector's. */
  static void eight(Rows rows, int first, int step, int length) {
    byte[] row0 = rows.arrays[first];
    int start0 = rows.starts[first];
    byte[] row1 = rows.arrays[first + step];
    int start1 = rows.starts[first + step];
    byte[] row2 = rows.arrays[first + 2 * step];
    int start2 = rows.starts[first + 2 * step];
    byte[] row3 = rows.arrays[first + 3 * step];
    int start3 = rows.starts[first + 3 * step];
    byte[] row4 = rows.arrays[first + 4 * step];
    int start4 = rows.starts[first + 4 * step];
    byte[] row5 = rows.arrays[first + 5 * step];
    int start5 = rows.starts[first + 5 * step];
    byte[] row6 = rows.arrays[first + 6 * step];
    int start6 = rows.starts[first + 6 * step];
    byte[] row7 = rows.arrays[first + 7 * step];
    int start7 = rows.starts[first + 7 * step];
    for (int i = 0; i < length; i += V) {
      ByteVector a0 = ByteVector.fromArray(S, row0, start0 + i);
      ByteVector a1 = ByteVector.fromArray(S, row1, start1 + i);
      ByteVector a2 = ByteVector.fromArray(S, row2, start2 + i);
      ByteVector a3 = ByteVector.fromArray(S, row3, start3 + i);
      ByteVector a4 = ByteVector.fromArray(S, row4, start4 + i);
      ByteVector a5 = ByteVector.fromArray(S, row5, start5 + i);
      ByteVector a6 = ByteVector.fromArray(S, row6, start6 + i);
      ByteVector a7 = ByteVector.fromArray(S, row7, start7 + i);
      ByteVector b0 = a0.min(a1.add(ONE));
      ByteVector b1 = a1.min(a0.add(ONE));
      ByteVector b2 = a2.min(a3.add(ONE));
      ByteVector b3 = a3.min(a2.add(ONE));
      ByteVector b4 = a4.min(a5.add(ONE));
      ByteVector b5 = a5.min(a4.add(ONE));
      ByteVector b6 = a6.min(a7.add(ONE));
      ByteVector b7 = a7.min(a6.add(ONE));
      ByteVector c0 = b0.min(b2.add(ONE));
      ByteVector c1 = b1.min(b3.add(ONE));
      ByteVector c2 = b2.min(b0.add(ONE));
      ByteVector c3 = b3.min(b1.add(ONE));
      ByteVector c4 = b4.min(b6.add(ONE));
      ByteVector c5 = b5.min(b7.add(ONE));
      ByteVector c6 = b6.min(b4.add(ONE));
      ByteVector c7 = b7.min(b5.add(ONE));
      BYTE.cast(c0.min(c4.add(ONE))).intoArray(row0, start0 + i);
      BYTE.cast(c1.min(c5.add(ONE))).intoArray(row1, start1 + i);
      BYTE.cast(c2.min(c6.add(ONE))).intoArray(row2, start2 + i);
      BYTE.cast(c3.min(c7.add(ONE))).intoArray(row3, start3 + i);
      BYTE.cast(c4.min(c0.add(ONE))).intoArray(row4, start4 + i);
      BYTE.cast(c5.min(c1.add(ONE))).intoArray(row5, start5 + i);
      BYTE.cast(c6.min(c2.add(ONE))).intoArray(row6, start6 + i);
      BYTE.cast(c7.min(c3.add(ONE))).intoArray(row7, start7 + i);
    }
  }

  /** The same within one array, where rows are too short to pay for a call each. */
  static void adjacent(byte[] cells, int start, int end, int length) {
    for (int i = start, stop = start + length; i < end; ) {
      ByteVector a0 = ByteVector.fromArray(S, cells, i);
      ByteVector a1 = ByteVector.fromArray(S, cells, i + length);
      ByteVector a2 = ByteVector.fromArray(S, cells, i + 2 * length);
      ByteVector a3 = ByteVector.fromArray(S, cells, i + 3 * length);
      ByteVector a4 = ByteVector.fromArray(S, cells, i + 4 * length);
      ByteVector a5 = ByteVector.fromArray(S, cells, i + 5 * length);
      ByteVector a6 = ByteVector.fromArray(S, cells, i + 6 * length);
      ByteVector a7 = ByteVector.fromArray(S, cells, i + 7 * length);
      ByteVector b0 = a0.min(a1.add(ONE));
      ByteVector b1 = a1.min(a0.add(ONE));
      ByteVector b2 = a2.min(a3.add(ONE));
      ByteVector b3 = a3.min(a2.add(ONE));
      ByteVector b4 = a4.min(a5.add(ONE));
      ByteVector b5 = a5.min(a4.add(ONE));
      ByteVector b6 = a6.min(a7.add(ONE));
      ByteVector b7 = a7.min(a6.add(ONE));
      ByteVector c0 = b0.min(b2.add(ONE));
      ByteVector c1 = b1.min(b3.add(ONE));
      ByteVector c2 = b2.min(b0.add(ONE));
      ByteVector c3 = b3.min(b1.add(ONE));
      ByteVector c4 = b4.min(b6.add(ONE));
      ByteVector c5 = b5.min(b7.add(ONE));
      ByteVector c6 = b6.min(b4.add(ONE));
      ByteVector c7 = b7.min(b5.add(ONE));
      BYTE.cast(c0.min(c4.add(ONE))).intoArray(cells, i);
      BYTE.cast(c1.min(c5.add(ONE))).intoArray(cells, i + length);
      BYTE.cast(c2.min(c6.add(ONE))).intoArray(cells, i + 2 * length);
      BYTE.cast(c3.min(c7.add(ONE))).intoArray(cells, i + 3 * length);
      BYTE.cast(c4.min(c0.add(ONE))).intoArray(cells, i + 4 * length);
      BYTE.cast(c5.min(c1.add(ONE))).intoArray(cells, i + 5 * length);
      BYTE.cast(c6.min(c2.add(ONE))).intoArray(cells, i + 6 * length);
      BYTE.cast(c7.min(c3.add(ONE))).intoArray(cells, i + 7 * length);
      i += V;
      if (i == stop) {
        i += 7 * length;
        stop = i + length;
      }
    }
  }

  /** Four vectors abreast, which pays for the short loops over the q rows. */
  static void wide(Rows rows, int first, int step, int q, int length) {
    byte[][] arrays = rows.arrays;
    int[] starts = rows.starts;
    int end = first + q * step;
    for (int next = 0; next < length; next += 4 * V) {
      int i = Math.min(next, length - 4 * V);
      ByteVector a = ByteVector.fromArray(S, arrays[first], starts[first] + i);
      ByteVector b = ByteVector.fromArray(S, arrays[first], starts[first] + i + V);
      ByteVector c = ByteVector.fromArray(S, arrays[first], starts[first] + i + 2 * V);
      ByteVector d = ByteVector.fromArray(S, arrays[first], starts[first] + i + 3 * V);
      for (int row = first + step; row < end; row += step) {
        byte[] cells = arrays[row];
        int j = starts[row] + i;
        a = BYTE.cast(a).min(ByteVector.fromArray(S, cells, j));
        b = BYTE.cast(b).min(ByteVector.fromArray(S, cells, j + V));
        c = BYTE.cast(c).min(ByteVector.fromArray(S, cells, j + 2 * V));
        d = BYTE.cast(d).min(ByteVector.fromArray(S, cells, j + 3 * V));
      }
      a = BYTE.cast(a).add(ONE);
      b = BYTE.cast(b).add(ONE);
      c = BYTE.cast(c).add(ONE);
      d = BYTE.cast(d).add(ONE);
      for (int row = first; row < end; row += step) {
        byte[] cells = arrays[row];
        int j = starts[row] + i;
        BYTE.cast(a).min(ByteVector.fromArray(S, cells, j)).intoArray(cells, j);
        BYTE.cast(b).min(ByteVector.fromArray(S, cells, j + V)).intoArray(cells, j + V);
        BYTE.cast(c).min(ByteVector.fromArray(S, cells, j + 2 * V)).intoArray(cells, j + 2 * V);
        BYTE.cast(d).min(ByteVector.fromArray(S, cells, j + 3 * V)).intoArray(cells, j + 3 * V);
      }
    }
  }

  static void narrow(Rows rows, int first, int step, int q, int length) {
    byte[][] arrays = rows.arrays;
    int[] starts = rows.starts;
    int end = first + q * step;
    for (int next = 0; next < length; next += V) {
      int i = Math.min(next, length - V);
      ByteVector least = ByteVector.fromArray(S, arrays[first], starts[first] + i);
      for (int row = first + step; row < end; row += step) {
        least = BYTE.cast(least).min(ByteVector.fromArray(S, arrays[row], starts[row] + i));
      }
      least = BYTE.cast(least).add(ONE);
      for (int row = first; row < end; row += step) {
        int j = starts[row] + i;
        BYTE.cast(least).min(ByteVector.fromArray(S, arrays[row], j)).intoArray(arrays[row], j);
      }
    }
  }
}
