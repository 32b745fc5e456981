package org.covrad.group.search;

import org.covrad.core.algebra.SystematicCode;
import org.covrad.group.check.Basis;

/** The nanoseconds of one warm core that the steps of the search take, fitted on a Zen 4 core. */
final class SearchCosts {
  /** To bring the count of meetings up to date for one weight. */
  static final double WEIGHT = 150;

  private SearchCosts() {}

  /** To read a code of that length and rank, and set its search up. */
  static double start(int n, int rank) {
    return 30.0 * n * (rank + 10);
  }

  /** To pack the rows of one side of a code. */
  static double side(SystematicCode code) {
    return 5.0 * code.k * code.r + 30.0 * code.n;
  }

  /** To refuse a permutation. */
  static double trial(Basis basis) {
    double rank = basis.rank;
    return 100 + 5.0 * basis.n + (basis.field.q == 2 ? 0 : rank * rank * (10 + 0.5 * rank));
  }

  /** To confirm an automorphism. */
  static double check(Basis basis) {
    int perEntry = basis.field.q == 2 ? (basis.rank + 63) / 64 : 15 + basis.rank;
    return (double) basis.n * basis.rank * perEntry;
  }

  /** To write a word out and look it up. */
  static int meeting(int q, int weight) {
    return q == 2 ? 90 + 3 * weight : 100 + 12 * weight;
  }

  /** To colour that many words by their positions, and the positions by them. */
  static double colourWords(int count, int weight) {
    return 50 + count * (10 + 1.3 * weight);
  }

  /** To sort the colours of n positions. */
  static double colourPositions(int n) {
    return 200 + 40.0 * n;
  }

  /** To look for a position in that many words. */
  static double scan(int count, int weight) {
    return count * (6 + 0.6 * weight);
  }

  /** To mark the positions of that many words. */
  static double cover(int count, int weight) {
    return 1.5 * count * weight;
  }

  /** To take that many ratios of entries over a field of degree m. */
  static double ratios(int count, int m) {
    return 30 + count * (25 + 5.0 * m);
  }

  /** To see how many positions a map fixes, and to join that many with their images. */
  static double orbits(int fixed, int joined) {
    return 10 + fixed + 4.0 * joined;
  }

  /** For that many operations on sets of n positions. */
  static double bitSets(long count, int n) {
    return count * (8 + n / 100.0);
  }
}
