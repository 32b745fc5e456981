package org.covrad.code.families;

import java.util.List;
import java.util.SplittableRandom;
import org.covrad.code.GivenMatrix;
import org.covrad.core.algebra.Echelon;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.Lanes;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limits;
import org.covrad.core.runtime.SelfCheck;
import org.covrad.group.Automorphisms;

/** A code as a matrix, with some of its automorphisms. */
public record Presentation(GivenMatrix matrix, List<Isometry> automorphisms) {
  /** The rows, their reduced copy, the echelon form and the systematic form, for each entry. */
  private static final int BYTES_PER_ENTRY = 12;

  /** A few automorphisms, and their copies, take as much room as this many rows. */
  private static final int SPARE_ROWS = 8;

  /** A wrong map passes the check on random words with a chance of 2 to minus this. */
  private static final int CERTAINTY = 24;

  /** It leaves out repeated maps, and those that only multiply whole words by a scalar. */
  public Presentation {
    automorphisms =
        automorphisms.stream()
            .filter(map -> !map.equals(Isometry.scaling(map.field, map.length(), map.scalar(0))))
            .distinct()
            .toList();
  }

  /**
   * Checks the maps, which the definition proves right. On a large code a whole basis would take
   * far longer than the code did, so random words of it or of its dual stand in.
   */
  public void check(Context context) {
    SystematicCode code = matrix.code;
    SystematicCode checked = code.k <= code.r ? code.dual() : code;
    Lanes lanes = new Lanes(code.field);
    int words = (int) Math.ceil(CERTAINTY * Math.log(2) / Math.log(code.field.q));
    if (checked.r <= 8 * words) {
      automorphisms.forEach(map -> require(Automorphisms.preserves(code, map)));
      return;
    }
    Echelon span = new Echelon(lanes, code.n);
    for (int i = 0; i < checked.r && !automorphisms.isEmpty(); i++) {
      span.add(checked.checkRow(i), context);
    }
    SplittableRandom random = new SplittableRandom(0);
    for (int trial = 0; trial < words; trial++) {
      context.checkCancelled();
      long[] sum = new long[lanes.longs(code.n)];
      for (int i = 0; i < span.rank(); i++) {
        lanes.addMultiple(sum, random.nextInt(code.field.q), span.vector(i), 0);
      }
      int[] word = GivenMatrix.widen(lanes.unpack(sum, code.n));
      for (Isometry map : automorphisms) {
        int[] image = (checked == code ? map.dual() : map).apply(word);
        require(!span.add(GivenMatrix.narrow(image), context));
      }
    }
  }

  private static void require(boolean kept) {
    SelfCheck.require(kept, "a map of the definition does not take the code to itself");
  }

  /** Whether an [n, k] code is written as its generator matrix, which is then the smaller one. */
  static boolean byGenerator(long n, long k) {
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
