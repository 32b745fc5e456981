package org.covrad.core.transform;

import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Space;
import org.covrad.core.kernel.Modulus;
import org.covrad.core.runtime.Step;

/** One core's seconds a cell for the transforms, from counts of their steps. */
public final class TransformSeconds {
  private static final int CELL_BYTES = 4;

  private TransformSeconds() {}

  /** A transform of p^digits adjacent cells. */
  public static double block(int p, int digits, boolean vectors) {
    if (!vectors || (p > 2 && (digits < 2 || !Modulus.hasNarrow(p)))) {
      return p == 2 ? Step.WORD.seconds(digits) : Step.LOOKUP.seconds(digits * (2 + p / 2.0));
    }
    // Each digit takes a sum of p products for each cell, or over GF(2) one sum.
    return Step.VECTOR_BYTE.seconds(CELL_BYTES * digits * (p == 2 ? 1 : p + 1))
        + Step.STREAMED_BYTE.seconds(CELL_BYTES * (p == 2 ? 1 : 4));
  }

  /** A reduced transform of s coordinates, with the passes that fill and read its table. */
  public static double reduced(GaloisField field, int s, boolean vectors) {
    if (s <= 2 && field.q > 2) {
      return Step.CALL.seconds(5);
    }
    boolean longLines = field.q > 1024 || Space.power(field.p, 2) > PlainTransform.CACHED_CELLS;
    double butterflies = block(field.p, s * field.m, vectors && (field.p == 2 || !longLines));
    if (field.q == 2) {
      return butterflies + Step.STREAMED_BYTE.seconds(3 * CELL_BYTES);
    }
    // The cells on a line are gathered by their logarithms.
    return butterflies + (field.q > 1024 ? Step.MISS.seconds(4) : Step.LOOKUP.seconds(1));
  }
}
