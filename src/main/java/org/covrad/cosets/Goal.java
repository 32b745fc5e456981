package org.covrad.cosets;

/** What is wanted of a part, in rising order. */
public enum Goal {
  /** The radius, or a test against it. */
  RADIUS,
  /** The radius, and one coset of that weight. */
  HOLE,
  /** The radius, and all the cosets of that weight. */
  HOLES,
  DISTRIBUTION,
  TABLE;

  /** Whether only the deepest cosets matter. */
  public boolean isRadius() {
    return this != DISTRIBUTION && this != TABLE;
  }
}
