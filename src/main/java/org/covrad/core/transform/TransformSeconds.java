package org.covrad.core.transform;

import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Space;
import org.covrad.core.kernel.Modulus;

/**
 * One core's seconds a cell for the transforms, fitted to the kernel benchmarks. They only choose
 * between exact methods, and give rough times.
 */
public final class TransformSeconds {
  private static final int L2_CELLS = 1 << 17;

  private TransformSeconds() {}

  /** A transform of p^digits adjacent cells. */
  public static double block(int p, int digits, boolean vectors) {
    double spill = Math.pow(p, digits) > L2_CELLS ? 1.4 : 1;
    if (p == 2) {
      return spill * (vectors ? 0.15e-9 + 0.025e-9 * digits : 0.5e-9 * digits);
    }
    if (!vectors || digits < 2 || !Modulus.hasNarrow(p)) {
      return digits * (2.5e-9 + 0.7e-9 * p);
    }
    return spill * (0.9e-9 + digits * 0.04e-9 * p);
  }

  /** A reduced transform of s coordinates, with the passes that fill and read its table. */
  public static double reduced(GaloisField field, int s, boolean vectors) {
    if (s <= 2 && field.q > 2) {
      return 1e-7;
    }
    boolean longLines = field.q > 1024 || Space.power(field.p, 2) > PlainTransform.CACHED_CELLS;
    double butterflies = block(field.p, s * field.m, vectors && (field.p == 2 || !longLines));
    return butterflies + (field.q == 2 ? 0.7e-9 : field.q > 1024 ? 4e-8 : 1.6e-9);
  }
}
