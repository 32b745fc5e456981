package org.covrad.words;

/** Binomial coefficients for estimates: rough, but the same on every machine. */
public final class Binomials {
  private static final int DIRECT_FACTORS = 12;

  private Binomials() {}

  /** The ways to choose k among n; 0 if there are none. */
  public static double of(int n, int k) {
    int factors = Math.min(k, n - k);
    if (factors > DIRECT_FACTORS) {
      return StrictMath.exp(log(n, k));
    }
    double value = factors < 0 ? 0 : 1;
    for (int i = 0; i < factors; i++) {
      value = value * (n - i) / (i + 1);
    }
    return value;
  }

  /** The logarithm of that number, for k from 0 to n. */
  public static double log(int n, int k) {
    return logFactorial(n) - logFactorial(k) - logFactorial(n - k);
  }

  /** Stirling's formula. */
  private static double logFactorial(double n) {
    return n < 2 ? 0 : (n + 0.5) * StrictMath.log(n) - n + 0.9189385332046727 + 1 / (12 * n);
  }
}
