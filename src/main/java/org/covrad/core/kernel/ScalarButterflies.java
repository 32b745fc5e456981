package org.covrad.core.kernel;

/** The transform by its definition, a digit at a time, for every p and every modulus. */
final class ScalarButterflies implements Butterflies {
  private final int p;
  private final int modulus;
  private final int[] roots;
  private final long[] line;

  /** Whether p products of a cell and a root can be added before reducing. */
  private final boolean lazy;

  ScalarButterflies(Modulus modulus) {
    this.p = modulus.p;
    this.modulus = modulus.value;
    this.roots = new int[p];
    this.line = new long[p];
    this.lazy = (double) p * modulus.value * modulus.value < 0x1p62;
    for (int i = 0; i < p; i++) {
      roots[i] = modulus.root(i);
    }
  }

  @Override
  public void block(int[] cells, int start, int digits) {
    columns(cells, start, 1, digits);
  }

  @Override
  public void columns(int[] cells, int start, int pitch, int digits) {
    if (digits == 0) {
      return;
    }
    int stride = pitch;
    for (int i = 1; i < digits; i++) {
      stride *= p;
    }
    for (int t = 0; digits > 1 && t < p; t++) {
      columns(cells, start + t * stride, pitch, digits - 1);
    }
    for (int i = start; i < start + stride; i++) {
      transformLine(cells, i, stride);
    }
  }

  private void transformLine(int[] cells, int start, int stride) {
    for (int j = 0; j < p; j++) {
      line[j] = cells[start + j * stride];
    }
    for (int k = 0; k < p; k++) {
      long sum = line[0];
      for (int j = 1, exponent = k; j < p; j++) {
        sum = (lazy ? sum : sum % modulus) + line[j] * roots[exponent];
        exponent += k - p;
        exponent += exponent >> 31 & p;
      }
      cells[start + k * stride] = (int) (sum % modulus);
    }
  }
}
