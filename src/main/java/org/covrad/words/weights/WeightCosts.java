package org.covrad.words.weights;

/** One core's seconds for the steps of this package, as measured. No result depends on them. */
public final class WeightCosts {
  /** One independent set of columns in the walk over them all. */
  static final double SUBSET_SECONDS = 1.5e-8;

  /** One point and one generator in a walk over orbits. */
  static final double WALK_SECONDS = 6e-9;

  /** The search for an invariant subcode, for each cube of the dimension over the prime field. */
  static final double SPLIT_SECONDS = 3e-8;

  private WeightCosts() {}

  /** One step of the Krawtchouk recurrence, on numbers of so many bits. */
  static double recurrence(double bits) {
    return 2e-7 + 1e-10 * bits;
  }

  /** To add the product of two numbers of so many bits to a third. */
  public static double product(double bits, double otherBits) {
    return 5e-8 + 2e-11 * (bits + otherBits) + 3e-13 * bits * otherBits;
  }
}
