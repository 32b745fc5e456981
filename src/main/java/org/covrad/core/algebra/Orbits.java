package org.covrad.core.algebra;

import java.util.List;

/** A partition of 0 to n - 1 that only grows coarser. Each orbit is named by its least member. */
public final class Orbits {
  private final int[] parents;
  private final int[] sizes;
  private int count;

  /** Every member on its own. */
  public Orbits(int n) {
    parents = new int[n];
    sizes = new int[n];
    count = n;
    for (int j = 0; j < n; j++) {
      parents[j] = j;
      sizes[j] = 1;
    }
  }

  /** The orbits of some maps. One shorter than n fixes the rest, and a longer one is left out. */
  public Orbits(int n, List<Isometry> maps) {
    this(n);
    for (Isometry map : maps) {
      for (int j = 0; map.length() <= n && j < map.length(); j++) {
        join(j, map.target(j));
      }
    }
  }

  public int length() {
    return parents.length;
  }

  /** The number of orbits. */
  public int count() {
    return count;
  }

  /** The size of a member's orbit. */
  public int size(int member) {
    return sizes[least(member)];
  }

  public int least(int member) {
    int j = member;
    while (parents[j] != j) {
      parents[j] = parents[parents[j]];
      j = parents[j];
    }
    return j;
  }

  public boolean isLeast(int member) {
    return parents[member] == member;
  }

  public boolean areJoined(int a, int b) {
    return least(a) == least(b);
  }

  public void join(int a, int b) {
    int one = least(a);
    int other = least(b);
    if (one != other) {
      int first = Math.min(one, other);
      int second = Math.max(one, other);
      parents[second] = first;
      sizes[first] += sizes[second];
      count--;
    }
  }

  /** The members, orbit by orbit, and ascending within each. */
  public int[] members() {
    int[] members = new int[length()];
    int[] next = new int[length()];
    for (int j = 0, end = 0; j < members.length; j++) {
      if (isLeast(j)) {
        next[j] = end;
        end += sizes[j];
      }
      members[next[least(j)]++] = j;
    }
    return members;
  }
}
