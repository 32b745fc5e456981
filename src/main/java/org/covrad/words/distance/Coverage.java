package org.covrad.words.distance;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.covrad.core.algebra.Orbits;

/**
 * How often some information sets hold each position, on average over the group. A word's nonzero
 * entries on the sets, added up and averaged over its images, are the sum of these densities over
 * its support. So a light word has an image with few entries on the sets.
 */
final class Coverage {
  private final Orbits orbits;

  /** How many of the sets' positions lie in each orbit, by its least position. */
  private final int[] counts;

  /** The number of positions of each density, the densest first. */
  private final Map<Density, Integer> positions = new TreeMap<>();

  private record Density(long count, long size) implements Comparable<Density> {
    @Override
    public int compareTo(Density other) {
      return Long.compare(other.count * size, count * other.size);
    }
  }

  /** Of no sets. */
  Coverage(Orbits orbits) {
    this.orbits = orbits;
    counts = new int[orbits.length()];
  }

  /** Of one set more. */
  Coverage(Coverage before, int[] set) {
    orbits = before.orbits;
    counts = before.counts.clone();
    for (int position : set) {
      counts[orbits.least(position)]++;
    }
    for (int orbit = 0; orbit < counts.length; orbit++) {
      if (counts[orbit] > 0) {
        int size = orbits.size(orbit);
        positions.merge(new Density(counts[orbit], size), size, Integer::sum);
      }
    }
  }

  /** Every word of at most that weight has an image with at most so many entries on the sets. */
  long entries(int weight) {
    long entries = 0;
    int left = weight;
    for (Map.Entry<Density, Integer> group : positions.entrySet()) {
      // Whole orbits add whole numbers, so only the last group is rounded.
      int taken = Math.min(left, group.getValue());
      entries += taken * group.getKey().count / group.getKey().size;
      left -= taken;
    }
    return entries;
  }

  /** The least weight of a word whose images all have that many entries on the sets, or more. */
  int weight(long entries) {
    long left = entries;
    int weight = 0;
    for (Map.Entry<Density, Integer> group : positions.entrySet()) {
      Density density = group.getKey();
      long whole = group.getValue() * density.count / density.size;
      if (left <= whole) {
        return weight + (int) ((left * density.size + density.count - 1) / density.count);
      }
      left -= whole;
      weight += group.getValue();
    }
    return Integer.MAX_VALUE;
  }

  /** How many of the sets' positions overlap more than their number makes them. */
  long excess() {
    long total = 0;
    for (int count : counts) {
      total += count;
    }
    long even = (total + orbits.length() - 1) / orbits.length();
    long excess = 0;
    for (int orbit = 0; orbit < counts.length; orbit++) {
      excess += Math.max(0, counts[orbit] - even * orbits.size(orbit));
    }
    return excess;
  }

  /** The positions in the order that keeps the densities most even, and otherwise at random. */
  int[] order(SplittableRandom random) {
    int n = orbits.length();
    int[] shuffled = new int[n];
    for (int i = 0; i < n; i++) {
      int other = random.nextInt(i + 1);
      shuffled[i] = shuffled[other];
      shuffled[other] = i;
    }
    int[] taken = counts.clone();
    long[] keys = new long[n];
    for (int i = 0; i < n; i++) {
      int orbit = orbits.least(shuffled[i]);
      float density = (float) ++taken[orbit] / orbits.size(orbit);
      keys[i] = (long) Float.floatToIntBits(density) << 32 | i;
    }
    Arrays.sort(keys);
    int[] order = new int[n];
    Arrays.setAll(order, i -> shuffled[(int) keys[i]]);
    return order;
  }
}
