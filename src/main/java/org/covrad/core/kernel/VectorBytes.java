package org.covrad.core.kernel;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The byte kernels on vectors. Here and in the other vector kernels no vector crosses a call: if
 * the compiler chose not to inline it, the vector would be boxed on the heap.
 */
final class VectorBytes implements ByteKernels {
  static final ByteKernels INSTANCE = new VectorBytes();

  private static final VectorSpecies<Byte> S = Shapes.BYTES;
  private static final int V = S.length();

  private VectorBytes() {}

  @Override
  public void stamp(
      byte[] cells, int start, int[] seeds, int from, int to, byte[] distances, int length) {
    if (length < V) {
      ScalarBytes.INSTANCE.stamp(cells, start, seeds, from, to, distances, length);
      return;
    }
    boolean binary = Integer.bitCount(length) == 1;
    for (int next = 0; next < length; next += V) {
      int at = Math.min(next, length - V);
      for (int i = from; i < to; i++) {
        int cell = seeds[i] >>> Byte.SIZE;
        int centre = binary ? cell & (length - 1) : cell % length;
        ByteVector.fromArray(S, distances, centre * length + at)
            .add(ByteVector.broadcast(S, (byte) seeds[i]))
            .min(ByteVector.fromArray(S, cells, start + cell - centre + at))
            .intoArray(cells, start + cell - centre + at);
      }
    }
  }

  @Override
  public void relaxAdjacent(byte[] cells, int start, int end, int length) {
    VectorRows.adjacent(cells, start, end, length);
  }

  @Override
  public int histogram(byte[] cells, int start, int length, long[] counts, int bias, long times) {
    int whole = length - length % V;
    return Math.max(
        VectorHistogram.count(cells, start, whole, counts, bias, times),
        ScalarBytes.INSTANCE.histogram(cells, start + whole, length - whole, counts, bias, times));
  }

  @Override
  public void sumRows(
      byte[] sums, int rows, int pitch, byte[] table, int[] offsets, char[] symbols, int base) {
    int terms = symbols.length / rows;
    for (int row = 0; row < rows; row++) {
      for (int i = 0; i < pitch; i += 4 * V) {
        ByteVector a = ByteVector.broadcast(S, (byte) base);
        ByteVector b = a;
        ByteVector c = a;
        ByteVector d = a;
        for (int j = row * terms; j < (row + 1) * terms; j++) {
          int from = offsets[symbols[j]] + i;
          a = a.add(ByteVector.fromArray(S, table, from));
          b = b.add(ByteVector.fromArray(S, table, from + V));
          c = c.add(ByteVector.fromArray(S, table, from + 2 * V));
          d = d.add(ByteVector.fromArray(S, table, from + 3 * V));
        }
        int to = Buffers.BYTE_START + row * pitch + i;
        a.intoArray(sums, to);
        b.intoArray(sums, to + V);
        c.intoArray(sums, to + 2 * V);
        d.intoArray(sums, to + 3 * V);
      }
    }
  }

  @Override
  public int maxBlock() {
    return 2 * V;
  }

  @Override
  public void relaxAcross(Rows rows, int first, int step, int q, int length) {
    if (length >= 4 * V) {
      VectorRows.wide(rows, first, step, q, length);
    } else if (length >= V) {
      VectorRows.narrow(rows, first, step, q, length);
    } else {
      ScalarBytes.INSTANCE.relaxAcross(rows, first, step, q, length);
    }
  }

  @Override
  public void relaxEight(Rows rows, int first, int step, int length) {
    if (length < V) {
      ScalarBytes.INSTANCE.relaxEight(rows, first, step, length);
    } else {
      VectorRows.eight(rows, first, step, length);
    }
  }

  @Override
  public Shuffle shuffle(int[] sources) {
    return VectorShuffles.of(sources);
  }
}
