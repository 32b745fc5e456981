package org.covrad.core.kernel;

/** Multiplies outputs of {@link Butterflies} by p-th roots of unity, for odd p. */
public class Rotation {
  private final long modulus;

  /** By exponent: the root of unity, and 2^32 times its ratio to M. */
  private final long[] roots;

  private final long[] ratios;

  Rotation(Modulus modulus) {
    this.modulus = modulus.value;
    this.roots = new long[modulus.p];
    this.ratios = new long[modulus.p];
    for (int exponent = 0; exponent < modulus.p; exponent++) {
      roots[exponent] = modulus.root(exponent);
      ratios[exponent] = (roots[exponent] << Integer.SIZE) / modulus.value;
    }
  }

  /** The fastest kernel for the modulus, with or without vectors. Threads may share it. */
  public static Rotation of(Modulus modulus, boolean vectors) {
    return vectors && modulus.isNarrow() ? VectorRotation.create(modulus) : new Rotation(modulus);
  }

  /**
   * Sets each of the first {@code count} cells to its product with zeta to its exponent, from 0 to
   * M - 1. It may go on to a multiple of {@link Butterflies#LANES}.
   */
  public void apply(int[] cells, int[] exponents, int count) {
    long m = modulus;
    for (int i = 0; i < count; i++) {
      long cell = cells[i];
      int exponent = exponents[i];
      // A cell is below 2^31 in size, so the quotient is off by under 1/2 before it is rounded
      // down.
      long rest = cell * roots[exponent] - ((cell * ratios[exponent]) >> Integer.SIZE) * m - m;
      rest += (rest >> 63) & m;
      cells[i] = (int) (rest + ((rest >> 63) & m));
    }
  }
}
