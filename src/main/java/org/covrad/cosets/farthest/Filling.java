package org.covrad.cosets.farthest;

import java.util.Arrays;

/**
 * One set of a {@link Partition} during a search, with a limit on the word's agreement with each of
 * the set's codewords. A word on the set keeps these limits if and only if its zeros and then its
 * support keep theirs.
 */
final class Filling {
  /** For q = 2, the parity of one agreement gives those of all, and the limits are rounded down. */
  enum Rounding {
    NONE,
    /** The search tries both parities. */
    CHOSEN,
    /** The parity is that of the parent, less that of the parent's zeros. */
    IMPLIED
  }

  final Partition set;
  final Filling parent;
  final Rounding rounding;
  Filling zeros;
  Filling support;

  /** No limit is above this. */
  int ceiling;

  /** The limits as the parent gives them, and after rounding. */
  final int[] given;

  final int[] limits;

  /** The agreement with each codeword, once the set is filled. At a point these are the counts. */
  final int[] agreements;

  /** The parity of the agreement with the zero word. */
  int parity;

  /** How many choices have been tried; at a point, whether any has. */
  int tried;

  /** Whether a codeword is added to the word so as to bring this point to a standard form. */
  boolean standard;

  /** Whether scalars change none of the points before this set. */
  boolean unscaled;

  /** The number of the set's codewords. */
  final int size;

  private final int q;

  /** The least sum of the squares of all agreements, each less their mean rounded down. */
  private final long leastSquares;

  Filling(int q, Partition set, Filling parent, Rounding rounding) {
    this.q = q;
    this.set = set;
    this.parent = parent;
    this.rounding = rounding;
    size = set.isPoint() ? q : set.onSupport().length;
    ceiling = set.length();
    given = new int[size];
    limits = rounding == Rounding.CHOSEN ? new int[size] : given;
    agreements = new int[size];
    long odd = set.length() % q;
    leastSquares = (set.variance() + odd * odd) * (size / q) / q;
  }

  /**
   * The q codewords that differ by multiples of the light word are alike on its zeros, and together
   * agree once with each position of its support. So they share what their limits leave over.
   */
  void limitZeros() {
    int[] from = limits;
    int[] to = zeros.given;
    int most = zeros.ceiling;
    int length = support.set.length();
    if (q == 2) {
      for (int word = 0; word < to.length; word++) {
        int a = from[word];
        int b = from[word + to.length];
        to[word] = Math.min(Math.min(most, (a + b - length) >> 1), Math.min(a, b));
      }
      return;
    }
    for (int word = 0; word < to.length; word++) {
      long sum = -length;
      int least = most;
      for (int other = word; other < from.length; other += to.length) {
        sum += from[other];
        least = Math.min(least, from[other]);
      }
      to[word] = sum < 0 ? -1 : (int) Math.min(least, sum / q);
    }
  }

  /** The support gets what the zeros, which have just been filled, have left of the limits. */
  void limitSupport() {
    int[] used = zeros.addUp();
    int[] from = limits;
    int[] to = support.given;
    int[] onSupport = set.onSupport();
    Arrays.fill(to, support.ceiling);
    for (int start = 0; start < from.length; start += used.length) {
      for (int word = 0; word < used.length; word++) {
        int image = onSupport[start + word];
        to[image] = Math.min(to[image], from[start + word] - used[word]);
      }
    }
  }

  /** The agreements. Those of the zeros were added up before the support was begun. */
  private int[] addUp() {
    if (!set.isPoint()) {
      int[] first = zeros.agreements;
      int[] second = support.addUp();
      int[] onSupport = set.onSupport();
      for (int start = 0; start < agreements.length; start += first.length) {
        for (int word = 0; word < first.length; word++) {
          agreements[start + word] = first[word] + second[onSupport[start + word]];
        }
      }
    }
    return agreements;
  }

  void round(int ofZeroWord) {
    parity = ofZeroWord;
    for (int word = 0; word < given.length; word++) {
      limits[word] = given[word] - ((given[word] ^ ofZeroWord ^ set.parity(word)) & 1);
    }
  }

  /**
   * The test by the second moment, on an affine set. The agreements with q codewords that show
   * every symbol add up to the length. Their squares are largest if the one with the least limit
   * gives up all the excess, and all the squares together must reach what Parseval's identity
   * demands.
   */
  boolean isPossible() {
    if (!set.affine()) {
      return true;
    }
    int mean = set.length() / q;
    long missing = leastSquares;
    for (int start = 0; start < limits.length; start += q) {
      long excess = -set.length();
      long squares = 0;
      int least = Integer.MAX_VALUE;
      for (int word = start; word < start + q; word++) {
        long above = (long) limits[word] - mean;
        excess += limits[word];
        squares += above * above;
        least = Math.min(least, limits[word]);
      }
      if (least < 0 || excess < 0) {
        return false;
      }
      // The length is below 2^28, so nothing overflows unless the excess is vast, and then the test
      // is left out.
      squares += excess * (excess - 2L * (least - mean));
      missing = excess > 1 << 20 ? 0 : Math.max(0, missing - squares);
    }
    return missing == 0;
  }
}
