package org.covrad.cosets.bounds;

import org.covrad.core.algebra.Krawtchouk;
import org.covrad.core.algebra.SphereCovering;
import org.covrad.core.runtime.Context;

/** Bounds on the covering radius of any linear [n, k] code over GF(q), from its parameters. */
final class Formulas {
  /** A larger dual distance is taken as this, since the work grows with its square. */
  private static final int MAX_DUAL_DISTANCE = 1024;

  private Formulas() {}

  /**
   * From below. The radius of an even binary code, other than the zero code, is one more than that
   * of the code punctured.
   */
  static int sphereCovering(int q, int n, int r, boolean even) {
    int radius = SphereCovering.radius(q, n, r);
    return even ? Math.max(radius, 1 + SphereCovering.radius(q, n - 1, r - 1)) : radius;
  }

  /**
   * Tietavainen's bound, for a dual distance of at least {@code dualDistance}, which is at most n:
   * the least root of K_u, where u is half of it. The length is n - 1 if it is odd.
   */
  static int dualDistance(int q, int n, int dualDistance, Context context) {
    int distance = Math.min(dualDistance, MAX_DUAL_DISTANCE);
    int degree = distance / 2;
    if (degree == 0) {
      return n;
    }
    int length = n - distance % 2;
    int within = 0;
    for (int beyond = length + 1; beyond - within > 1; ) {
      int middle = (within + beyond) >>> 1;
      if (isUpToLeastRoot(new Krawtchouk(q, length, middle), degree, context)) {
        within = middle;
      } else {
        beyond = middle;
      }
    }
    return within;
  }

  /** The least roots fall as the degree rises, and each polynomial is positive before its own. */
  private static boolean isUpToLeastRoot(Krawtchouk values, int degree, Context context) {
    for (int j = 0; j < degree; j++) {
      context.checkCancelled();
      if (values.next().signum() <= 0) {
        return false;
      }
    }
    return values.next().signum() >= 0;
  }

  /**
   * Janwa's bound, for a minimum distance of at least {@code distance}. Outside the support of a
   * coset leader the code keeps its dimension and a q-th of its distance, and Griesmer's bound says
   * how many positions that takes.
   */
  static int janwa(int q, int n, int k, int distance) {
    int radius = n;
    for (int i = 0, part = distance; i < k; i++) {
      part = (part + q - 1) / q;
      radius -= part;
    }
    return radius;
  }
}
