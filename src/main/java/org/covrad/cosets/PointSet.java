package org.covrad.cosets;

import java.util.Arrays;
import org.covrad.core.algebra.Space;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limits;

/**
 * A set of nonzero syndromes up to scalars, to which threads may add. Each has a number, from 0.
 */
public final class PointSet {
  /** The most deep cosets, up to scalars, that are ever listed. */
  public static final int LIMIT = 1 << 24;

  private final Space space;
  private long[] points = new long[16];

  /** A hash table of the numbers, each plus 1. */
  private int[] slots = new int[32];

  private int size;

  public PointSet(Space space) {
    this.space = space;
  }

  /** Refuses more points than the limit. */
  public static void require(double points) {
    if (points > LIMIT) {
      throw new Limits.Exceeded(
          "the classes of deep holes are found for up to "
              + LIMIT
              + " deepest cosets, counted up to scalars, and this code has more",
          0,
          Context.of(1).memory(),
          Double.NaN);
    }
  }

  /** Adds the syndrome's point, and says whether it was new. */
  public boolean add(long syndrome) {
    boolean isNew = addNormal(space.normal(syndrome));
    require(size);
    return isNew;
  }

  /** The same for a normal vector, with no limit. */
  synchronized boolean addNormal(long point) {
    int slot = slot(point);
    if (slots[slot] != 0) {
      return false;
    }
    if (size == points.length) {
      points = Arrays.copyOf(points, 2 * size);
      rehash();
      slot = slot(point);
    }
    points[size++] = point;
    slots[slot] = size;
    return true;
  }

  private void rehash() {
    slots = new int[2 * points.length];
    for (int i = 0; i < size; i++) {
      slots[slot(points[i])] = i + 1;
    }
  }

  private int slot(long point) {
    int slot = (int) ((point * 0x9e3779b97f4a7c15L) >>> 36) & (slots.length - 1);
    while (slots[slot] != 0 && points[slots[slot] - 1] != point) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  /** Numbers the points in rising order, whatever order they came in. */
  public void sort() {
    Arrays.sort(points, 0, size);
    rehash();
  }

  public int size() {
    return size;
  }

  /** The normal vector of that number. */
  public long point(int number) {
    return points[number];
  }

  /** The number of the syndrome's point, or -1. */
  public int number(long syndrome) {
    return slots[slot(space.normal(syndrome))] - 1;
  }
}
