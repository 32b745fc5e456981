package org.covrad.words;

import org.covrad.core.runtime.Step;

/**
 * What one step of Stern's method lists: the words with at most {@code left} entries at the first
 * {@code split} pivots, at most {@code right} at the others, and none in {@code window} further
 * columns. Before it, {@code exchanges} positions of the information set are exchanged.
 */
public record SternParameters(int split, int left, int right, int window, int exchanges) {
  /** The most combinations in a list, which keeps both lists near the cache. */
  private static final double MAX_LIST = 1 << 17;

  private static final int MAX_ROWS = 5;

  /** A step that lists the whole code is worth this many meetings with each word. */
  private static final double EXHAUSTIVE = 20;

  /** Above this chance a step would too often repeat the last, so the walk is made longer. */
  private static final double LIKELY = 0.02;

  /** The seconds of {@link #cheapest}. */
  public static final double PLANNING_SECONDS = Step.CALL.seconds(1500);

  /** The step that meets words of that weight most cheaply, and takes at most so many seconds. */
  public static SternParameters cheapest(
      InformationSet set, int weight, int exchanges, double cap) {
    // Prange's method looks at single rows, and needs no multiples.
    SternParameters best = new SternParameters(set.k, set.leastWeight(), 0, 0, exchanges);
    double bestRate = best.chance(set, weight) / best.seconds(set);
    for (int left = 1; left <= Math.min(MAX_ROWS, weight); left++) {
      for (int right = Math.max(1, left - 1); right <= left + 1; right++) {
        int split = set.k * left / (left + right);
        SternParameters plain = new SternParameters(split, left, right, 0, exchanges);
        if (left + right > set.k || !plain.fits(set)) {
          continue;
        }
        // The widest window leaves about one combination in a bucket.
        double digits = StrictMath.log(plain.rightSize(set)) / StrictMath.log(set.field.q);
        int widest = (int) Math.min(Math.round(digits), set.r - 1);
        for (int window = 0; window <= widest; window = Math.max(window + 1, widest - 5)) {
          SternParameters step = new SternParameters(split, left, right, window, exchanges);
          double cost = step.seconds(set);
          double rate = cost > cap ? 0 : step.chance(set, weight) / cost;
          if (rate > bestRate) {
            best = step;
            bestRate = rate;
          }
        }
      }
    }
    SternParameters whole =
        new SternParameters(set.k - set.k / 2, set.k - set.k / 2, set.k / 2, 0, 0);
    if (whole.fits(set) && whole.seconds(set) <= Math.min(cap, 2 * EXHAUSTIVE / bestRate)) {
      return whole;
    }
    int more = best.chance(set, weight) > LIKELY ? 2 * exchanges : exchanges;
    return new SternParameters(best.split, best.left, best.right, best.window, more);
  }

  /** A record's own {@code equals} costs a cold JVM tens of milliseconds to link. */
  public boolean isSameAs(SternParameters other) {
    return left == other.left
        && right == other.right
        && window == other.window
        && exchanges == other.exchanges;
  }

  public boolean isExhaustive(InformationSet set) {
    return left + right == set.k && window == 0;
  }

  /** The chance that a step meets a given word of that weight, were all k positions independent. */
  public double chance(InformationSet set, int weight) {
    int n = set.k + set.r;
    int free = set.r - window;
    int most = Math.min(weight, left + right);
    int least = Math.max(set.leastWeight(), weight - free);
    // C(free, weight - t) / C(n, weight): the chance of each choice of t pivots.
    double share = StrictMath.exp(Binomials.log(free, weight - least) - Binomials.log(n, weight));
    double chance = 0;
    for (int t = least; t <= most; t++) {
      for (int i = Math.max(0, t - right); i <= Math.min(t, left); i++) {
        chance += share * Binomials.of(split, i) * Binomials.of(set.k - split, t - i);
      }
      share *= (double) (weight - t) / (free - weight + t + 1);
    }
    return chance;
  }

  /** The seconds of a step, but for the words that it meets. */
  public double seconds(InformationSet set) {
    int q = set.field.q;
    double multiples =
        (double) split * Combinations.perRow(q, left, !set.isCoset)
            + (double) (set.k - split) * Combinations.perRow(q, right, false);
    double heads = leftSize(set);
    double tails = rightSize(set);
    return exchanges * set.exchangeSeconds()
        + Step.LOOKUP.seconds(set.k * 5.0 + heads * (10 + set.longs) + tails * (3 + 2 * set.longs))
        + multiples * set.longs * set.lanes.multiplySeconds()
        + heads * tails / StrictMath.pow(q, window) * Buckets.pairSeconds(set, set.r);
  }

  private boolean fits(InformationSet set) {
    double longest = Math.min(MAX_LIST, 4 * MAX_LIST / set.longs);
    return leftSize(set) <= longest && rightSize(set) <= longest;
  }

  private double leftSize(InformationSet set) {
    return Combinations.size(set.field.q, split, left, !set.isCoset);
  }

  private double rightSize(InformationSet set) {
    return Combinations.size(set.field.q, set.k - split, right, false);
  }
}
