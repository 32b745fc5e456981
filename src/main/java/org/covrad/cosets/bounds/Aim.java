package org.covrad.cosets.bounds;

import java.util.OptionalInt;

/**
 * What the bounds are wanted for.
 *
 * @param patient whether better bounds are of use even if they settle nothing
 * @param witnessed whether a witness is sought even after the bounds have met
 * @param radius the one radius that they need to decide
 */
record Aim(boolean patient, boolean witnessed, OptionalInt radius) {
  /** The lower bound that would settle the question. */
  long needed(int upper) {
    return radius.isPresent() ? radius.getAsInt() + 1L : upper;
  }

  boolean isSettled(int lower, int upper) {
    return lower >= needed(upper) || upper < needed(upper);
  }
}
