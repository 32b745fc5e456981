package org.covrad.cosets;

import java.util.Locale;

/**
 * The ways to weigh the cosets of a part. Each has a package that estimates its cost. The planner
 * asks them in this order, so those whose estimates are quickly made come first.
 */
public enum Method {
  SWEEP(Goal.TABLE),
  TRANSFORM(Goal.TABLE),
  SEEDED(Goal.DISTRIBUTION),
  FOLDED(Goal.DISTRIBUTION),
  FORMULA(Goal.DISTRIBUTION),
  SUMS(Goal.DISTRIBUTION),
  FARTHEST(Goal.HOLE),
  BOUNDS(Goal.HOLE),
  ORBITS(Goal.DISTRIBUTION),
  SYMMETRIC(Goal.DISTRIBUTION);

  /** The last of the goals that it reaches. */
  private final Goal most;

  Method(Goal most) {
    this.most = most;
  }

  /** Its form in slabs, or that for the whole table, which may stand in for it; or else itself. */
  public Method otherForm() {
    return switch (this) {
      case SWEEP -> SEEDED;
      case SEEDED -> SWEEP;
      case TRANSFORM -> FOLDED;
      case FOLDED -> TRANSFORM;
      default -> this;
    };
  }

  /** Whether it or its other form gives that. */
  public boolean reaches(Goal goal) {
    return goal.compareTo(most) <= 0 || goal.compareTo(otherForm().most) <= 0;
  }

  /** Whether it holds a table of all cosets, of which a checkpoint can record nothing half done. */
  public boolean holdsWholeTable() {
    return most == Goal.TABLE;
  }

  /** Why it has no plan for a goal that it reaches. */
  public String obstacle() {
    return this == BOUNDS
        ? "the bounds do not meet"
        : "the code has too many " + (this == FARTHEST ? "words" : "cosets");
  }

  /** What users call it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
