package org.covrad.cosets.sums;

import org.covrad.core.algebra.Space;

/**
 * The syndromes of one slab, numbered by their low digits, and the inner loops on a bitmap of them.
 * The loops take vectors in an <em>encoded</em> form, in which a sum is one machine instruction.
 */
interface Cells {
  /** The most cells of a slab. */
  int LIMIT = 1 << 30;

  /** Whether a slab can have that many low digits. */
  static boolean exist(Space space, int digits) {
    return space.size(digits) <= LIMIT
        && (space.field.p == 2 || OddCells.fit(space.field.p, digits * space.field.m));
  }

  static Cells of(Space space, int digits) {
    return space.field.p == 2
        ? new XorCells()
        : new OddCells(space.field.p, digits * space.field.m);
  }

  int encode(int cell);

  /** Marks the sum of the offset with each of {@code vectors[from..to)}. */
  void mark(int[] bits, int[] vectors, int from, int to, int offset);

  /**
   * Copies {@code count} words of the bitmap, and adds the cells from which some step leads to a
   * marked one. In characteristic 2, {@code count} is a power of two that divides {@code from}.
   */
  void pull(long[] bits, int from, long[] words, int count, int[] steps);
}
