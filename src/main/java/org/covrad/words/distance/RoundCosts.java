package org.covrad.words.distance;

/** The seconds of one warm core that the steps of a round take, fitted on a Zen 4 core. */
final class RoundCosts {
  /** To set a round up. */
  static final double START = 2e-6;

  /** To pack or unpack an entry. */
  static final double PACK = 1.5e-9;

  /** For a long of a table of tails. */
  static final double WORD = 2e-9;

  /** For a head of a listing, but for its tails. */
  static final double HEAD = 1.5e-8;

  /** For a product and a sum of two elements. */
  static final double ENTRY = 2.5e-9;

  /** For each position of a new information set, but for the exchanges. */
  static final double POSITION = 1.5e-7;

  private RoundCosts() {}

  /** To compare a head with that many longs of one tail. */
  static double scan(int q, int words) {
    return words * (words > 2 ? 1.3e-9 : q == 2 ? 5e-10 : 1e-9);
  }

  /** To enter or to look for one tail among so many, in cache and out of it. */
  static double lookUp(double tails) {
    return tails < 1e5 ? 2e-8 : tails < 1e6 ? 6e-8 : 1.2e-7;
  }
}
