package org.covrad.covering;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.covrad.core.runtime.Context;

/**
 * A local search for a short union of orbits that covers all points. Each step adds the orbit that
 * gains most for its size, and then drops those that lose least until the union is short enough.
 * Gains and losses are sums of weights, and an orbit's weight grows for as long as it is uncovered,
 * which drives the walk out of local minima.
 */
final class CoverWalk {
  private final PointOrbits orbits;
  private final OrbitSums sums;
  private final SplittableRandom random;

  /** The orbits that are short enough to be chosen. */
  private final int[] candidates;

  private final int[] weights;
  private final long[] gains;
  private final int[] scratch;

  /** The step until which an orbit stays in, or stays out. */
  private final int[] tabu;

  private final boolean[] isChosen;
  private final int[] chosen;
  private int chosenCount;

  /** So many of the chosen orbits come first, and are never dropped. */
  private int fixed;

  private final long bottom;
  private int length;

  private final int[] uncovered;
  private int uncoveredCount;

  private int limit;
  private int step;
  private int fewestUncovered = Integer.MAX_VALUE;
  private Cover best;

  /**
   * A walk among unions of at most {@code limit} points, from the orbits of some points. If {@code
   * bottom} is not 0, it adds and drops only points up to that rank.
   */
  CoverWalk(
      PointOrbits orbits,
      int radius,
      long[] start,
      long bottom,
      int limit,
      SplittableRandom random,
      Context context) {
    this.orbits = orbits;
    this.sums = new OrbitSums(orbits, radius, context);
    this.random = random;
    this.limit = limit;
    this.bottom = bottom;
    weights = new int[orbits.count];
    gains = new long[orbits.count];
    scratch = new int[orbits.count];
    tabu = new int[orbits.count];
    isChosen = new boolean[orbits.count];
    uncovered = new int[orbits.count];
    chosen = new int[Math.max(start.length, limit) + 1];
    Arrays.fill(weights, 1);
    int[] fitting = new int[orbits.count];
    int count = 0;
    long last = bottom == 0 ? orbits.points.count : bottom;
    for (int orbit = 1; orbit < orbits.count && orbits.member(orbit, 0) <= last; orbit++) {
      fitting[count] = orbit;
      count += orbits.size(orbit) <= limit ? 1 : 0;
    }
    candidates = Arrays.copyOf(fitting, count);
    Arrays.stream(start).filter(point -> point > last).forEach(this::include);
    fixed = chosenCount;
    Arrays.stream(start).forEach(this::include);
    settle();
  }

  private void include(long point) {
    if (!isChosen[orbits.orbitOf[(int) point]]) {
      add(orbits.orbitOf[(int) point]);
    }
  }

  /** The shortest cover so far, or null. The walk then looks only for shorter ones. */
  Cover best() {
    return best;
  }

  /** The fewest orbits that were uncovered since the last cover. */
  int fewestUncovered() {
    return fewestUncovered;
  }

  int candidateCount() {
    return candidates.length;
  }

  /** Takes a step, and says whether it came closer than any before. */
  boolean step() {
    step++;
    if (chosenCount > fixed && length == limit) {
      remove(
          random.nextDouble() < Tuning.RANDOM_DROP_CHANCE
              ? random.nextInt(fixed, chosenCount)
              : placeToDrop());
      uncoveredCount = sums.listUncovered(uncovered);
    }
    int orbit = orbitToAdd();
    if (orbit > 0) {
      add(orbit);
      tabu[orbit] = step + Tuning.TENURE;
    }
    return settle();
  }

  /** Drops orbits until the union is short enough and covers no more, and notes each cover. */
  private boolean settle() {
    while (true) {
      while (length > limit && chosenCount > fixed) {
        remove(placeToDrop());
      }
      uncoveredCount = sums.listUncovered(uncovered);
      if (uncoveredCount > 0) {
        break;
      }
      best = cover();
      if (chosenCount == fixed) {
        return false;
      }
      limit = length - 1;
      fewestUncovered = Integer.MAX_VALUE;
    }
    for (int i = 0; i < uncoveredCount; i++) {
      weights[uncovered[i]]++;
    }
    boolean closer = uncoveredCount < fewestUncovered;
    fewestUncovered = Math.min(fewestUncovered, uncoveredCount);
    return closer;
  }

  private boolean mayAdd(int orbit) {
    return !isChosen[orbit] && tabu[orbit] <= step && orbits.size(orbit) <= limit;
  }

  /** Estimates each orbit's gain, from a sample of the uncovered ones. */
  private void estimateGains() {
    Arrays.fill(gains, 0);
    for (int i = 0; i < Math.min(Tuning.SAMPLE, uncoveredCount); i++) {
      int place = i + random.nextInt(uncoveredCount - i);
      int target = uncovered[place];
      uncovered[place] = uncovered[i];
      uncovered[i] = target;
      sums.credit(target, weights[target], gains, scratch);
    }
    Arrays.fill(scratch, 0);
    sums.spend(orbits.count);
  }

  /**
   * The orbits that seem to gain most for their size, the best first; 0 where there are too few.
   */
  private int[] shortlist() {
    int last = Tuning.SHORTLIST - 1;
    int[] top = new int[last + 1];
    double[] rates = new double[last + 1];
    Arrays.fill(rates, -1);
    int first = random.nextInt(candidates.length);
    for (int i = 0; i < candidates.length; i++) {
      int orbit = candidates[i < first ? i - first + candidates.length : i - first];
      double rate = (double) gains[orbit] / orbits.size(orbit);
      if (rate > rates[last] && mayAdd(orbit)) {
        int place = last;
        for (; place > 0 && rates[place - 1] < rate; place--) {
          rates[place] = rates[place - 1];
          top[place] = top[place - 1];
        }
        rates[place] = rate;
        top[place] = orbit;
      }
    }
    return top;
  }

  /** The orbit to add, or 0 if none may be. */
  private int orbitToAdd() {
    if (candidates.length == 0) {
      return 0;
    }
    estimateGains();
    int[] top = shortlist();
    // The estimate misses only the sums that use an orbit twice, and a single point has none.
    if (orbits.size(top[0]) == 1 && orbits.size(top[top.length - 1]) == 1) {
      return top[0];
    }
    int choice = 0;
    double rate = 0;
    for (int orbit : top) {
      if (orbit > 0) {
        for (int i = 0; i < uncoveredCount; i++) {
          scratch[uncovered[i]] = weights[uncovered[i]];
        }
        sums.spend(uncoveredCount);
        double gain = (double) sums.collect(orbit, scratch) / orbits.size(orbit);
        if (gain > rate) {
          choice = orbit;
          rate = gain;
        }
      }
    }
    Arrays.fill(scratch, 0);
    return choice;
  }

  private int placeToDrop() {
    int loose = chosenCount - fixed;
    int first = random.nextInt(loose);
    int choice = fixed + first;
    double rate = Double.POSITIVE_INFINITY;
    for (int i = 0; i < Math.min(Tuning.SAMPLE, loose); i++) {
      int place = fixed + (first + i) % loose;
      int orbit = chosen[place];
      if (tabu[orbit] <= step) {
        double loss = (double) sums.loss(orbit, weights) / orbits.size(orbit);
        if (loss < rate) {
          choice = place;
          rate = loss;
        }
      }
    }
    return choice;
  }

  private void add(int orbit) {
    sums.add(orbit);
    isChosen[orbit] = true;
    chosen[chosenCount++] = orbit;
    length += orbits.size(orbit);
  }

  private void remove(int place) {
    int orbit = chosen[place];
    sums.remove(orbit);
    isChosen[orbit] = false;
    chosen[place] = chosen[--chosenCount];
    length -= orbits.size(orbit);
    tabu[orbit] = step + Tuning.TENURE + random.nextInt(Tuning.RANDOM_TENURE);
  }

  private Cover cover() {
    long[] points = new long[length];
    int listed = 0;
    for (int place = 0; place < chosenCount; place++) {
      for (int i = 0; i < orbits.size(chosen[place]); i++) {
        points[listed++] = orbits.member(chosen[place], i);
      }
    }
    return new Cover(
        orbits.points.space, orbits.points.dimension, points, orbits.generators, bottom);
  }
}
