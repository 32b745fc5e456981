package org.covrad.covering;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.covrad.core.algebra.Space;
import org.covrad.core.runtime.Context;

/**
 * A local search for a short union of orbits that covers all points. Each step adds the orbit that
 * gains most for its size, and then drops those that lose least until the union is short enough.
 * Gains and losses are sums of weights, and an orbit's weight grows for as long as it is uncovered,
 * which drives the walk out of local minima.
 */
final class CoverWalk {
  /** A step looks at no more uncovered orbits than this, and at no more chosen ones. */
  private static final int SAMPLE = 48;

  /** So many of the orbits that seem best to add have their gains computed exactly. */
  private static final int SHORTLIST = 8;

  /** An added orbit stays for this many steps, and a dropped one stays out for a few more. */
  private static final int TENURE = 2;

  /** The least steps without a gain after which a walk ends: from nothing, and from a code. */
  private static final int PATIENCE = 3;

  private static final int PATIENCE_FROM_CODE = 16;

  private final PointOrbits orbits;
  private final OrbitSums sums;
  private final int enough;
  private final int bottom;
  private final Consumer<Cover> finds;
  private final SplittableRandom random;

  /** The orbits from 1 up to this one may be added and dropped. */
  private int candidates;

  private final int[] weights;
  private final long[] gains;
  private final int[] scratch;

  /** The step until which an orbit stays in, or stays out. */
  private final int[] tabu;

  private final boolean[] isChosen;
  private final int[] uncovered;
  private int uncoveredCount;
  private int[] chosen;
  private int chosenCount;

  /** So many of the chosen orbits come first, and are never dropped. */
  private int fixed;

  private int length;
  private int limit;
  private int step;

  /** The fewest orbits that were uncovered since the last cover. */
  private int fewest = Integer.MAX_VALUE;

  /**
   * A walk that finds ever shorter covers for the pool, of at most {@code limit} points. If {@code
   * bottom} is not 0, it adds and drops only points of that many digits.
   */
  CoverWalk(
      PointOrbits orbits,
      CoverPool pool,
      int bottom,
      int limit,
      Consumer<Cover> finds,
      SplittableRandom random,
      Context context) {
    this.orbits = orbits;
    this.sums = new OrbitSums(orbits, pool.radius, context);
    this.enough = pool.enough;
    this.bottom = bottom;
    this.limit = limit;
    this.finds = finds;
    this.random = random;
    weights = new int[orbits.count];
    gains = new long[orbits.count];
    scratch = new int[orbits.count];
    tabu = new int[orbits.count];
    isChosen = new boolean[orbits.count];
    uncovered = new int[orbits.count];
    Arrays.fill(weights, 1);
    long last = orbits.points.space.theta(bottom == 0 ? pool.redundancy : bottom);
    while (candidates + 1 < orbits.count && orbits.member(candidates + 1, 0) <= last) {
      candidates++;
    }
  }

  /** Walks from the orbits of some columns until it gains no more. It ends sooner when overdue. */
  void run(long[] start, BooleanSupplier overdue) {
    chosen = new int[Math.max(start.length, limit) + 1];
    int[] given = Arrays.stream(start).mapToInt(v -> orbits.orbitOf[orbits.points.of(v)]).toArray();
    Arrays.stream(given).filter(orbit -> orbit > candidates).forEach(this::add);
    fixed = chosenCount;
    Arrays.stream(given).forEach(this::add);
    settle();
    long least = start.length > 0 ? PATIENCE_FROM_CODE : PATIENCE;
    long patience = Math.min(least * Trial.patience(random), 20L * candidates);
    for (long idle = 0; uncoveredCount > 0 && limit >= enough; idle = step() ? 0 : idle + 1) {
      // A walk that has covered nearly all gets eight times the steps.
      boolean close = fewest <= 2 + orbits.count / 50;
      if (idle >= patience * (close ? 8 : 1) || (idle >= PATIENCE && overdue.getAsBoolean())) {
        return;
      }
    }
  }

  /** Takes a step, and says whether it came closer than any before. */
  private boolean step() {
    step++;
    if (chosenCount > fixed && length == limit) {
      remove(random.nextInt(4) == 0 ? random.nextInt(fixed, chosenCount) : placeToDrop());
      uncoveredCount = sums.listUncovered(uncovered);
    }
    int orbit = orbitToAdd();
    if (orbit > 0) {
      add(orbit);
      tabu[orbit] = step + TENURE;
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
      finds.accept(cover());
      if (chosenCount == fixed) {
        return false;
      }
      limit = length - 1;
      fewest = Integer.MAX_VALUE;
    }
    for (int i = 0; i < uncoveredCount; i++) {
      weights[uncovered[i]]++;
    }
    boolean closer = uncoveredCount < fewest;
    fewest = Math.min(fewest, uncoveredCount);
    return closer;
  }

  /** Estimates each orbit's gain, from a sample of the uncovered ones. */
  private void estimateGains() {
    Arrays.fill(gains, 0);
    for (int i = 0; i < Math.min(SAMPLE, uncoveredCount); i++) {
      int place = i + random.nextInt(uncoveredCount - i);
      int target = uncovered[place];
      uncovered[place] = uncovered[i];
      uncovered[i] = target;
      sums.credit(target, weights[target], gains, scratch);
    }
    Arrays.fill(scratch, 0);
    sums.spend(orbits.count);
  }

  /** The orbits that seem to gain most for their size, the best first, and then zeros. */
  private int[] shortlist() {
    int last = SHORTLIST - 1;
    int[] top = new int[SHORTLIST];
    double[] rates = new double[SHORTLIST];
    Arrays.fill(rates, -1);
    for (int i = 0, orbit = 1 + random.nextInt(candidates); i < candidates; i++) {
      orbit = orbit == candidates ? 1 : orbit + 1;
      int size = orbits.size(orbit);
      double rate = (double) gains[orbit] / size;
      if (rate > rates[last] && size <= limit && !isChosen[orbit] && tabu[orbit] <= step) {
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
    for (int i = 0; i < Math.min(SAMPLE, loose); i++) {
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
    if (!isChosen[orbit]) {
      sums.add(orbit);
      isChosen[orbit] = true;
      chosen[chosenCount++] = orbit;
      length += orbits.size(orbit);
    }
  }

  private void remove(int place) {
    int orbit = chosen[place];
    sums.remove(orbit);
    isChosen[orbit] = false;
    chosen[place] = chosen[--chosenCount];
    length -= orbits.size(orbit);
    tabu[orbit] = step + TENURE + random.nextInt(4 * TENURE);
  }

  private Cover cover() {
    Space space = orbits.points.space;
    long[] columns = new long[length];
    for (int place = 0, listed = 0; place < chosenCount; place++) {
      for (int i = 0; i < orbits.size(chosen[place]); i++) {
        columns[listed++] = space.point(orbits.member(chosen[place], i));
      }
    }
    int r = orbits.points.dimension;
    return new Cover(space, r, columns, orbits.generators, bottom, orbits.count);
  }
}
