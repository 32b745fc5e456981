package org.covrad.plan;

import org.covrad.core.algebra.Space;
import org.covrad.core.algebra.SphereCovering;
import org.covrad.core.runtime.Context;
import org.covrad.cosets.Part;
import org.covrad.cosets.sweep.Sweep;

/**
 * Guesses a part's radius from that of its first few checks, which one small sweep finds. Products,
 * graph codes and the like lie far deeper than random codes, and so do the codes of those checks.
 */
final class Probe {
  private static final int CELLS = 1 << 14;

  /** More columns than this leave no code deep. */
  private static final int COLUMNS = 1024;

  private Probe() {}

  static int radius(Part part, int usual, Context context) {
    int rows = Space.digitsWithin(part.q, CELLS);
    if (rows < 4 || rows >= part.r) {
      return usual;
    }
    Part few = part.firstRows(rows);
    if (few.k == 0 || few.k > COLUMNS) {
      return few.k == 0 ? part.r : usual;
    }
    int excess =
        Sweep.tally(few, -1, context.step(1, Long.MAX_VALUE)).maximum()
            - SphereCovering.likelyRadius(part.q, few.n(), rows);
    // A random code is often one deeper than is likely.
    return excess < 2 ? usual : usual + excess * part.r / rows;
  }
}
