package org.covrad.core.kernel;

/** Transposes matrices of one shape. It owns scratch space, and belongs to one thread. */
public class Transposer {
  /** The matrix goes here, row after row, from {@link Buffers#INT_START}. */
  public final int[] source;

  /** Column j comes out here, from {@link #start start(j)}. */
  public final int[] target;

  final int rows;
  final int length;
  final int pitch;

  Transposer(int rows, int length) {
    this.rows = rows;
    this.length = length;
    this.pitch = Buffers.roundUp(rows, Butterflies.LANES);
    this.source = Buffers.ints(rows * length);
    this.target =
        Buffers.ints((pitch + Butterflies.LANES) * Buffers.roundUp(length, Butterflies.LANES));
  }

  /** For that many rows of that length. */
  public static Transposer of(int rows, int length, boolean vectors) {
    return vectors ? VectorTranspose.transposer(rows, length) : new Transposer(rows, length);
  }

  public final int start(int column) {
    return Buffers.INT_START + column * pitch;
  }

  public void transpose() {
    for (int column = 0; column < length; column++) {
      for (int row = 0, to = start(column); row < rows; row++) {
        target[to + row] = source[Buffers.INT_START + row * length + column];
      }
    }
  }
}
