package org.covrad.cosets.symmetric;

import org.covrad.cosets.Part;

/**
 * What the steps of the search for a split take, in seconds of one warm core. The search adds these
 * up and reads no clock, so it ends at the same place however busy the machine is.
 */
final class SearchCost {
  /** One step of a random walk in an orbit. */
  static final double STEP = 1e-7;

  private SearchCost() {}

  /** Proposing a subgroup, which permutes positions, and finding its invariant subspaces. */
  static double subgroup(Part part) {
    double digits = part.r * part.space.field.m;
    return 1e-4 + 4e-7 * part.n() + (part.space.field.p == 2 ? 3e-7 : 2e-6) * digits * digits;
  }

  /** Changing the basis for one subspace and estimating its cost, apart from the walks. */
  static double subspace(Part part) {
    return part.space.field.p == 2 ? 4e-4 : 7e-4;
  }
}
