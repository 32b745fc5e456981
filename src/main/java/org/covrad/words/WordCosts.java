package org.covrad.words;

/** The nanoseconds of one warm core that the steps of a walk take, fitted on a Zen 4 core. */
public final class WordCosts {
  /** To choose the parameters of Stern's method. */
  public static final double PLANNING = 3e4;

  private WordCosts() {}

  public static double multiply(Lanes lanes) {
    return 1e9 * lanes.multiplySeconds();
  }

  public static double exchange(InformationSet set) {
    return 1e9 * set.exchangeSeconds();
  }
}
