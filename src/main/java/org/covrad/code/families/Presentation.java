package org.covrad.code.families;

import java.util.List;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.runtime.Limits;

/** A code as a matrix, with some of its automorphisms. Nobody changes the rows once it is made. */
public final class Presentation {
  /** The rows, their checked copy, the echelon form and the systematic form, for each entry. */
  private static final int BYTES_PER_ENTRY = 12;

  /** A few automorphisms, and their copies, take as much room as this many rows. */
  private static final int SPARE_ROWS = 8;

  public final int n;
  public final int[][] rows;

  /** Whether the rows span the code. Otherwise they are its parity checks. */
  public final boolean generates;

  public final List<Isometry> automorphisms;

  /** It leaves out repeated maps, and those that only multiply whole words by a scalar. */
  public Presentation(int n, int[][] rows, boolean generates, List<Isometry> automorphisms) {
    this.n = n;
    this.rows = rows;
    this.generates = generates;
    this.automorphisms =
        automorphisms.stream()
            .filter(map -> !map.equals(Isometry.scaling(map.field, n, map.scalar(0))))
            .distinct()
            .toList();
  }

  /** Whether an [n, k] code is written as its generator matrix, which is then the smaller one. */
  public static boolean byGenerator(long n, long k) {
    return k <= n - k;
  }

  /** Refuses a code that has no positions, or whose matrix of that many rows cannot be held. */
  static void requireRoom(long rows, long n) {
    if (n < 1) {
      throw new IllegalArgumentException("the length must be at least 1, not " + n);
    }
    Limits.requireHeap(
        rows == 0 ? "a code of length " + n : "the code's " + rows + " x " + n + " matrix",
        (double) BYTES_PER_ENTRY * (rows + SPARE_ROWS) * n);
    if (Math.max(rows, n) >= Integer.MAX_VALUE) {
      throw new IllegalArgumentException("a matrix of " + rows + " x " + n + " is too large");
    }
  }
}
