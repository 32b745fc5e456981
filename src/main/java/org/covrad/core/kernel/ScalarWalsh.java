package org.covrad.core.kernel;

/**
 * The Walsh-Hadamard transform for a narrow modulus, without vectors.
 *
 * <p>A fold replaces x by (x mod 2^24) + c floor(x / 2^24), where c = 2^24 mod M is below 2^14. The
 * result is congruent and below 2^24 + 2^22 in size, so six butterflies can follow before the next.
 */
final class ScalarWalsh implements Butterflies.Binary {
  static final int MASK = (1 << Modulus.FOLD_BIT) - 1;

  private final int factor;

  ScalarWalsh(Modulus modulus) {
    this.factor = modulus.foldFactor();
  }

  @Override
  public void block(int[] cells, int start, int digits) {
    columns(cells, start, 1, digits);
  }

  @Override
  public void columns(int[] cells, int start, int pitch, int digits) {
    if (digits == 1) {
      radix2(cells, start, cells, start + pitch, pitch);
    } else if (digits > 1) {
      int stride = pitch << (digits - 2);
      for (int t = 0; digits > 2 && t < 4; t++) {
        columns(cells, start + t * stride, pitch, digits - 2);
      }
      radix4(cells, start, stride);
    }
  }

  @Override
  public void eight(int[][] arrays, int[] starts, int first, int step, int length) {
    for (int bit = 1; bit < 8; bit *= 2) {
      for (int t = 0; t < 8; t++) {
        int u = first + t * step;
        int v = u + bit * step;
        if ((t & bit) == 0) {
          radix2(arrays[u], starts[u], arrays[v], starts[v], length);
        }
      }
    }
  }

  private void radix2(int[] x, int xStart, int[] y, int yStart, int length) {
    for (int i = 0; i < length; i++) {
      int a = x[xStart + i];
      int b = y[yStart + i];
      x[xStart + i] = fold(a + b);
      y[yStart + i] = fold(a - b);
    }
  }

  private void radix4(int[] cells, int start, int stride) {
    for (int i = start; i < start + stride; i++) {
      int a = cells[i] + cells[i + stride];
      int b = cells[i] - cells[i + stride];
      int c = cells[i + 2 * stride] + cells[i + 3 * stride];
      int d = cells[i + 2 * stride] - cells[i + 3 * stride];
      cells[i] = fold(a + c);
      cells[i + stride] = fold(b + d);
      cells[i + 2 * stride] = fold(a - c);
      cells[i + 3 * stride] = fold(b - d);
    }
  }

  private int fold(int x) {
    return (x & MASK) + factor * (x >> Modulus.FOLD_BIT);
  }
}
