package org.covrad.covering;

import java.util.Arrays;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;

/**
 * Which orbits a changing union of orbits covers: those that hold a sum of R of its vectors or
 * fewer.
 *
 * <p>Take each chosen orbit, and the zero vector, as the formal sum c of its vectors. Let h_k be
 * the sum of all products of k of these, with repetition, where the product of two vectors is their
 * sum. The vectors that occur in h_R are the covered ones. Choosing c adds c h_(k-1) to h_k, for k
 * from 1 up, and dropping it subtracts the same, from R down. As h_k is invariant, one count for
 * each orbit holds it, and a product needs only one vector of each orbit of h_(k-1).
 *
 * <p>Counts are kept modulo 2^32. That can only make a covered orbit seem uncovered.
 */
final class OrbitSums {
  /** The counts of some h_k below h_R, as a list of the orbits that occur. */
  private static final class Level {
    /** One more than each orbit's place in the lists, and 0 if it does not occur. */
    final int[] places;

    int[] orbits = new int[16];
    int[] counts = new int[16];
    long[] vectors = new long[16];
    int size;

    Level(int orbitCount) {
      places = new int[orbitCount];
    }
  }

  private final PointOrbits orbits;
  private final Points points;
  private final Context context;
  private final Level[] levels;
  private final Level last;

  /** The counts of h_R. */
  private final int[] counts;

  /** The orbits of the latest sums. */
  private int[] hits = new int[16];

  /** The look-ups that the context has not heard of yet. */
  private long unspent;

  OrbitSums(PointOrbits orbits, int radius, Context context) {
    this.orbits = orbits;
    this.points = orbits.points;
    this.context = context;
    levels = new Level[radius];
    for (int k = 0; k < radius; k++) {
      levels[k] = new Level(orbits.count);
      change(levels[k], 0, 1);
    }
    last = levels[radius - 1];
    counts = new int[orbits.count];
    counts[0] = 1;
  }

  void add(int orbit) {
    addBelow(orbit);
    changeTop(orbit, 1);
  }

  void remove(int orbit) {
    changeTop(orbit, -1);
    removeBelow(orbit);
  }

  /** Lists the uncovered orbits, and returns their number. */
  int listUncovered(int[] list) {
    int size = 0;
    for (int orbit = 1; orbit < counts.length; orbit++) {
      if (counts[orbit] == 0) {
        list[size++] = orbit;
      }
    }
    spend(counts.length / 2);
    return size;
  }

  /** The weight of the orbits that would be uncovered without this chosen one. */
  long loss(int orbit, int[] weights) {
    int[] terms = last.counts;
    long loss = 0;
    for (long vector : orbits.vectors(orbit)) {
      int[] hit = translate(last, vector);
      for (int j = 0; j < last.size; j++) {
        int left = counts[hit[j]] - terms[j];
        counts[hit[j]] = left;
        loss += weights[hit[j]] & ~((left | -left) >> 31);
      }
    }
    changeTop(orbit, 1);
    return loss;
  }

  /** The total of the values of the orbits that choosing this one would reach; it clears those. */
  long collect(int orbit, int[] values) {
    addBelow(orbit);
    long total = 0;
    for (long vector : orbits.vectors(orbit)) {
      int[] hit = translate(last, vector);
      for (int j = 0; j < last.size; j++) {
        total += values[hit[j]];
        values[hit[j]] = 0;
      }
    }
    removeBelow(orbit);
    return total;
  }

  /**
   * Adds a weight to the gain of each orbit that would cover the target with just one of its
   * vectors, and marks that orbit with the target. An orbit that has the mark already is skipped.
   */
  void credit(int target, int weight, long[] gains, int[] marks) {
    for (long vector : orbits.vectors(target)) {
      int[] hit = translate(last, vector);
      for (int j = 0; j < last.size; j++) {
        int other = marks[hit[j]] ^ target;
        gains[hit[j]] += weight & ((other | -other) >> 31);
        marks[hit[j]] = target;
      }
    }
  }

  /** Counts look-ups, and passes them on in lots, since most calls are for very few. */
  void spend(long lookups) {
    unspent += lookups;
    if (unspent >= 1 << 12) {
      context.spend(Step.LOOKUP.seconds((double) unspent));
      unspent = 0;
    }
  }

  private void addBelow(int orbit) {
    for (int k = 1; k < levels.length; k++) {
      changeLevel(k, orbit, 1);
    }
  }

  private void removeBelow(int orbit) {
    for (int k = levels.length - 1; k > 0; k--) {
      changeLevel(k, orbit, -1);
    }
  }

  private void changeTop(int orbit, int sign) {
    int[] terms = last.counts;
    for (long vector : orbits.vectors(orbit)) {
      int[] hit = translate(last, vector);
      for (int j = 0; j < last.size; j++) {
        counts[hit[j]] += sign * terms[j];
      }
    }
  }

  private void changeLevel(int k, int orbit, int sign) {
    if (k == 1) {
      change(levels[1], orbit, sign * orbits.size(orbit) * (points.q - 1));
      return;
    }
    Level below = levels[k - 1];
    for (long vector : orbits.vectors(orbit)) {
      int[] hit = translate(below, vector);
      for (int j = 0; j < below.size; j++) {
        change(levels[k], hit[j], sign * below.counts[j]);
      }
      spend(2L * below.size);
    }
  }

  /** The orbits of the sums of a vector with the level's vectors, until the next call. */
  private int[] translate(Level level, long vector) {
    if (hits.length < level.size) {
      hits = new int[level.vectors.length];
    }
    points.labelSums(vector, level.vectors, level.size, orbits.orbitOf, hits);
    spend((level.size + 8L) * points.sumWork());
    return hits;
  }

  private void change(Level level, int orbit, int difference) {
    int place = level.places[orbit] - 1;
    if (place < 0) {
      place = level.size++;
      if (place == level.orbits.length) {
        level.orbits = Arrays.copyOf(level.orbits, 2 * place);
        level.counts = Arrays.copyOf(level.counts, 2 * place);
        level.vectors = Arrays.copyOf(level.vectors, 2 * place);
      }
      level.orbits[place] = orbit;
      level.counts[place] = 0;
      level.vectors[place] = points.multiple(orbits.member(orbit, 0), 1);
      level.places[orbit] = place + 1;
    }
    level.counts[place] += difference;
    if (level.counts[place] == 0) {
      int end = --level.size;
      level.orbits[place] = level.orbits[end];
      level.counts[place] = level.counts[end];
      level.vectors[place] = level.vectors[end];
      level.places[level.orbits[place]] = place + 1;
      level.places[orbit] = 0;
    }
  }
}
