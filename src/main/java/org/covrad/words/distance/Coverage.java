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

  /** By weight, as far as it grows: the sum of that many of the largest densities, rounded down. */
  private final int[] entries;

  /** Of no sets. */
  Coverage(Orbits orbits) {
    this(orbits, new int[orbits.length()], new int[0]);
  }

  private Coverage(Orbits orbits, int[] before, int[] set) {
    this.orbits = orbits;
    counts = before.clone();
    for (int position : set) {
      counts[orbits.least(position)]++;
    }
    // One orbit of each density, the densest first, and the number of positions that have it.
    Map<Integer, Integer> positions =
        new TreeMap<>(
            (a, b) ->
                Long.compare((long) counts[b] * orbits.size(a), (long) counts[a] * orbits.size(b)));
    int covered = 0;
    for (int orbit = 0; orbit < counts.length; orbit++) {
      if (counts[orbit] > 0) {
        positions.merge(orbit, orbits.size(orbit), Integer::sum);
        covered += orbits.size(orbit);
      }
    }
    entries = new int[covered + 1];
    int start = 0;
    for (int orbit : positions.keySet()) {
      // Whole orbits add whole numbers, so only the last group is rounded.
      int size = positions.get(orbit);
      for (int i = 1; i <= size; i++) {
        entries[start + i] = entries[start] + (int) ((long) i * counts[orbit] / orbits.size(orbit));
      }
      start += size;
    }
  }

  /** Of one set more. */
  Coverage with(int[] set) {
    return new Coverage(orbits, counts, set);
  }

  /** Every word of at most that weight has an image with at most so many entries on the sets. */
  int entries(int weight) {
    return entries[Math.min(weight, entries.length - 1)];
  }

  /** How many of the sets' positions overlap more than their number makes them. */
  long excess() {
    long even = Math.floorDiv(entries(counts.length) - 1, counts.length) + 1L;
    long excess = 0;
    for (int weight = 0; weight < entries.length; weight++) {
      excess = Math.max(excess, entries[weight] - even * weight);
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
    return Arrays.stream(keys).mapToInt(key -> shuffled[(int) key]).toArray();
  }
}
