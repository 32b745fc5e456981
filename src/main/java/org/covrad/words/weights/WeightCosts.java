package org.covrad.words.weights;

/** The old place of {@link Weights#productSeconds}. */
public final class WeightCosts {
  private WeightCosts() {}

  public static double product(double bits, double otherBits) {
    return Weights.productSeconds(bits, otherBits);
  }
}
