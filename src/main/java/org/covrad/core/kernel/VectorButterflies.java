package org.covrad.core.kernel;

import org.covrad.core.algebra.Space;
import org.covrad.core.kernel.VectorTranspose.Place;

/** The transform for odd p on vectors: the order of its passes, and the layout that they need. */
final class VectorButterflies implements Butterflies {
  /** The most rows that are turned on their side at once; with a short row they stay in L1. */
  private static final int BATCH = 64;

  /** The longest row of a block, unless p itself is longer. */
  private static final int MAX_ROW = 400;

  /** Up to this many cells stay in L1, and are done a digit at a time, not depth first. */
  private static final int NEAR_CELLS = 7000;

  private final int p;
  private final VectorRadix radix;
  private final VectorTranspose transpose = new VectorTranspose();
  private final Butterflies scalar;
  private int[] scratch = new int[0];

  private VectorButterflies(Modulus modulus) {
    this.p = modulus.p;
    this.radix =
        p <= Modulus.MAX_FOLDING_P ? new VectorSmallRadix(modulus) : new VectorRadix(modulus);
    this.scalar = new ScalarButterflies(modulus);
  }

  static Butterflies of(Modulus modulus) {
    return Simd.hasFma() ? new VectorButterflies(modulus) : new ScalarButterflies(modulus);
  }

  /**
   * Powers of p never fill a vector. So the block is taken as a matrix: its rows are transformed as
   * the columns of their transpose, and come back padded to whole vectors.
   */
  @Override
  public void block(int[] cells, int start, int digits) {
    if (digits < 2) {
      scalar.block(cells, start, digits);
      return;
    }
    int rowDigits = Math.max(1, Math.min(digits / 2, Space.digitsWithin(p, MAX_ROW)));
    int length = (int) Space.power(p, rowDigits);
    int rows = (int) Space.power(p, digits - rowDigits);
    int pitch = Buffers.roundUp(length, LANES);
    int spare = Buffers.INT_START;
    int sideways = spare + LANES * Math.max(pitch, BATCH + LANES);
    int padded = sideways + pitch * (BATCH + LANES);
    int size = padded + (rows + LANES) * pitch;
    if (scratch.length < size) {
      scratch = Buffers.ints(size);
    }
    for (int row = 0; row < rows; ) {
      // An odd number of cache lines between the transposed rows spreads them over the cache.
      int count = rows - row <= BATCH + LANES ? rows - row : BATCH - LANES;
      Place turned = new Place(sideways, Buffers.roundUp(count, LANES));
      transpose.apply(
          cells, new Place(start + row * length, length), count, length, scratch, turned, spare);
      columns(scratch, sideways, turned.pitch(), rowDigits);
      transpose.apply(
          scratch, turned, length, count, scratch, new Place(padded + row * pitch, pitch), spare);
      row += count;
    }
    columns(scratch, padded, pitch, digits - rowDigits);
    for (int row = 0; row < rows; row++) {
      System.arraycopy(scratch, padded + row * pitch, cells, start + row * length, length);
    }
  }

  @Override
  public void columns(int[] cells, int start, int pitch, int digits) {
    int rows = (int) Space.power(p, digits);
    if (digits <= 1 || rows * pitch <= NEAR_CELLS) {
      for (int digit = 0, stride = pitch; digit < digits; digit++, stride *= p) {
        rows /= p;
        radix.pass(cells, start, stride, rows, digit);
      }
      return;
    }
    int stride = rows / p * pitch;
    for (int t = 0; t < p; t++) {
      columns(cells, start + t * stride, pitch, digits - 1);
    }
    radix.pass(cells, start, stride, 1, digits - 1);
  }
}
