package org.covrad.plan;

import org.covrad.core.runtime.Limits;

/** What the planner spends on looking for a better way. No result depends on these numbers. */
final class PlanCosts {
  /** Work that takes no longer than this is not worth a second thought. */
  static final double TINY_SECONDS = 1e-3;

  /** The share of the best time so far that may go into each attempt to beat it. */
  static final double LOOKING_SHARE = 0.02;

  /** No such attempt takes longer than this, unless the work is in reach and lasts for hours. */
  private static final double LOOKING_SECONDS = 0.5;

  private static final double LONG_LOOKING_SHARE = 1e-4;
  private static final double LONG_LOOKING_SECONDS = 10;

  /** Beyond this time no group could help, so a search for one would only delay the refusal. */
  static final double HOPELESS_SECONDS = 1e25;

  /** Work that a checkpoint can record as it goes, or already holds in part, is worth this much. */
  static final double CHECKPOINT_WORTH = 4;

  /** Slabs rest on a guess at the radius, so they must promise this gain over a whole table. */
  static final double SLAB_HANDICAP = 1.5;

  /** A plan that takes the code for random counts this many times, against one that has a group. */
  static final double STRUCTURE_DOUBT = 3;

  private PlanCosts() {}

  /** The seconds for one attempt to beat work that takes that long. */
  static double looking(double timeToBeat) {
    double patient = timeToBeat > Limits.MAX_SECONDS ? 0 : LONG_LOOKING_SHARE * timeToBeat;
    double most = Math.max(LOOKING_SECONDS, Math.min(LONG_LOOKING_SECONDS, patient));
    return Math.min(most, LOOKING_SHARE * timeToBeat);
  }

  /** The same for a search for automorphisms. */
  static double groupSearch(double timeToBeat) {
    return timeToBeat > HOPELESS_SECONDS ? 0 : looking(timeToBeat);
  }
}
