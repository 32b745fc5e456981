package org.covrad.words;

import org.covrad.core.algebra.GaloisField;

/** The nanoseconds of one warm core that the steps of a walk take, fitted on a Zen 4 core. */
public final class WordCosts {
  /** To choose the parameters of Stern's method. */
  public static final double PLANNING = 3e4;

  private WordCosts() {}

  /** To add a multiple of one long to another. */
  public static double multiply(Lanes lanes) {
    GaloisField field = lanes.field;
    if (lanes.isWide()) {
      return 4 * lanes.perLong * (field.p == 2 ? 1 : field.m);
    }
    if (field.p == 2) {
      return field.m == 1 ? 1 : 3 + 2 * field.m;
    }
    return field.m == 1 ? 3 * lanes.bits : 5 * lanes.perLong * field.m;
  }

  /** To exchange one position of an information set. */
  public static double exchange(InformationSet set) {
    int q = set.lanes.field.q;
    int planes = set.planes.length;
    if (q == 2) {
      return 45 + 0.3 * set.k * (1 + planes);
    }
    return 45 + planes * (Math.min(q, set.k) * multiply(set.lanes) + 2.0 * set.k);
  }

  /** One step of Stern's method, but for the words that it meets. */
  public static double step(InformationSet set, SternParameters step) {
    int q = set.lanes.field.q;
    int planes = set.planes.length;
    double left = step.leftSize(set);
    double right = step.rightSize(set);
    double multiples =
        (double) step.split() * Combinations.perRow(q, step.left(), !set.isCoset)
            + (double) (set.k - step.split()) * Combinations.perRow(q, step.right(), false);
    double pair = q == 2 && planes == 2 ? 0.8 : 1.3 * planes;
    return step.exchanges() * exchange(set)
        + set.k * (8 + 2.0 * step.window())
        + multiples * planes * multiply(set.lanes)
        + left * (14 + 1.5 * planes)
        + right * (4 + 2.5 * planes)
        + left * right / StrictMath.pow(q, step.window()) * pair;
  }
}
