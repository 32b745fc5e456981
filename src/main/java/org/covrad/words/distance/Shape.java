package org.covrad.words.distance;

import org.covrad.core.algebra.GaloisField;
import org.covrad.words.Binomials;

/**
 * The size of some {@link Summands}, which is all that a round's cost depends on. The counts are
 * rough, and for estimates only.
 *
 * @param leads how many rows may lead a sum; a single one is the last row
 */
record Shape(GaloisField field, int rows, int width, int leads) {

  /** The ways to choose a lead and {@code others} rows before it, none among the first few. */
  double supports(int others, int skipped) {
    return leads == 1
        ? Binomials.of(rows - 1 - skipped, others)
        : Binomials.of(rows - skipped, others + 1) * leads / rows;
  }

  /** The ways to give that many rows nonzero scalars. */
  double scalings(int count) {
    return field.q == 2 ? 1 : Math.pow(field.q - 1, count);
  }
}
