package org.covrad.group.search;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A node of the search: some positions are fixed, and each position has a hash of how it lies
 * towards them. An automorphism that takes one node's fixed positions to another's keeps colours.
 */
final class Colouring implements Comparable<Colouring> {
  final Colouring parent;
  final int[] fixed;
  final long[] colours;

  /** For each class of words, those that are still looked at. */
  final int[][] active;

  /** The columns' coordinates, or null if the code has too many rows. */
  final Frame frame;

  /** The number of colours after each round of refinement, above a hash of them all. */
  long[] trace = new long[0];

  private long[] sorted;
  private int cells;

  Colouring(Colouring parent, int[] fixed, long[] colours, int[][] active, Frame frame) {
    this.parent = parent;
    this.fixed = fixed;
    this.colours = colours;
    this.active = active;
    this.frame = frame;
    // Fixing a position makes one more colour.
    cells = parent == null ? 1 : parent.cells + 1;
  }

  /** Takes note of new colours, and says whether they tell more positions apart. */
  boolean update() {
    int before = cells;
    sorted = colours.clone();
    Arrays.sort(sorted);
    cells = 0;
    long hash = 0;
    for (int i = 0; i < sorted.length; i++) {
      cells += i == 0 || sorted[i] != sorted[i - 1] ? 1 : 0;
      hash += sorted[i];
    }
    trace = Arrays.copyOf(trace, trace.length + 1);
    trace[trace.length - 1] = (long) cells << 40 | hash >>> 24;
    return cells > before;
  }

  /** Orders nodes by their traces. */
  @Override
  public int compareTo(Colouring other) {
    return Arrays.compare(trace, other.trace);
  }

  boolean isDiscrete() {
    return cells == colours.length;
  }

  /** The place of each position's colour among all, which must be different. */
  int[] ranks() {
    int[] ranks = new int[colours.length];
    Arrays.setAll(ranks, j -> Arrays.binarySearch(sorted, colours[j]));
    return ranks;
  }

  /**
   * The positions of the colour to fix next. While a frame lacks a basis that is the rarest colour
   * outside its span, and otherwise the commonest.
   */
  int[] targetCell() {
    long[] outside = frame == null ? new long[0] : frame.outside(colours);
    long[] open = outside.length > 0 ? outside : sorted;
    int best = 0;
    int size = 0;
    for (int start = 0, end = 1; end <= open.length; end++) {
      if (end == open.length || open[end] != open[start]) {
        if (size == 0 || (open == outside ? end - start < size : end - start > size)) {
          best = start;
          size = end - start;
        }
        start = end;
      }
    }
    long colour = open[best];
    return IntStream.range(0, colours.length).filter(j -> colours[j] == colour).toArray();
  }

  /**
   * The permutation that takes these colours to the other's and moves only what it must; or null if
   * that leaves a choice. So an exchange of two like positions is found without a descent.
   */
  int[] matching(Colouring other) {
    if (!Arrays.equals(sorted, other.sorted)) {
      return null;
    }
    int[] arrivals = new int[colours.length];
    Arrays.fill(arrivals, -1);
    for (int j = 0; j < colours.length; j++) {
      if (colours[j] != other.colours[j]) {
        int cell = Arrays.binarySearch(sorted, other.colours[j]);
        if (arrivals[cell] >= 0) {
          return null;
        }
        arrivals[cell] = j;
      }
    }
    int[] targets = new int[colours.length];
    for (int j = 0; j < colours.length; j++) {
      targets[j] =
          colours[j] == other.colours[j] ? j : arrivals[Arrays.binarySearch(sorted, colours[j])];
    }
    // Only equal hashes of different things could make this fail.
    for (int i = 0; i < fixed.length; i++) {
      if (targets[fixed[i]] != other.fixed[i]) {
        return null;
      }
    }
    return targets;
  }
}
