package org.covrad.core.kernel;

/**
 * The Walsh-Hadamard transform for a narrow modulus, without vectors.
 *
 * <p>A fold replaces x by (x mod 2^24) + c floor(x / 2^24), where c = 2^24 mod M is below 2^14. The
 * result is congruent and below 2^24 + 2^22 in size, so six butterflies can follow before the next.
 */
final class ScalarWalsh implements Butterflies {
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
      radix2(cells, start, pitch);
    } else if (digits > 1) {
      int stride = pitch << (digits - 2);
      for (int t = 0; digits > 2 && t < 4; t++) {
        columns(cells, start + t * stride, pitch, digits - 2);
      }
      radix4(cells, start, stride);
    }
  }

  private void radix2(int[] cells, int start, int stride) {
    for (int i = start; i < start + stride; i++) {
      int a = cells[i];
      cells[i] = fold(a + cells[i + stride]);
      cells[i + stride] = fold(a - cells[i + stride]);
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
