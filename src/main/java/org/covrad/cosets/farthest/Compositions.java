package org.covrad.cosets.farthest;

/** The ways to share the positions of one point among the symbols, with a limit for each symbol. */
final class Compositions {
  private Compositions() {}

  /** Gives the symbols from {@code from} on their first share, in falling lexicographic order. */
  static void fill(int[] counts, int[] limits, int from, int total) {
    for (int symbol = from, left = total; symbol < counts.length; symbol++) {
      counts[symbol] = Math.min(left, limits[symbol]);
      left -= counts[symbol];
    }
  }

  /** Moves to the next, if there is one. */
  static boolean next(int[] counts, int[] limits) {
    int behind = 0;
    int room = 0;
    for (int symbol = counts.length - 1; symbol >= 0; symbol--) {
      if (counts[symbol] > 0 && room > behind) {
        counts[symbol]--;
        fill(counts, limits, symbol + 1, behind + 1);
        return true;
      }
      behind += counts[symbol];
      room += limits[symbol];
    }
    return false;
  }

  /** How many there are. They are counted by what they leave of the limits, if that is less. */
  static double count(int[] limits, int total) {
    long excess = -total;
    for (int limit : limits) {
      excess += limit;
    }
    double[] ways = new double[(int) Math.min(total, excess) + 1];
    ways[0] = 1;
    for (int limit : limits) {
      for (int sum = 1; sum < ways.length; sum++) {
        ways[sum] = Math.min(1e100, ways[sum] + ways[sum - 1]);
      }
      for (int sum = ways.length - 1; sum > limit; sum--) {
        ways[sum] -= ways[sum - limit - 1];
      }
    }
    return ways[ways.length - 1];
  }
}
