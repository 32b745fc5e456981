package org.covrad.group;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/** The orbits of some permutations of 0 to n - 1, numbered in the order of their least points. */
public class OrbitTable {
  public final int count;

  /** By point; the caller must not change it. */
  public final int[] orbitOf;

  /** The points, orbit after orbit, and where each orbit starts among them. */
  private final int[] members;

  private int[] starts = new int[16];

  /** {@code images} takes the number of a generator and a point to that point's image. */
  public OrbitTable(int points, int generators, IntBinaryOperator images) {
    orbitOf = new int[points];
    members = new int[points];
    Arrays.fill(orbitOf, -1);
    int orbits = 0;
    for (int least = 0, listed = 0; least < points; least++) {
      if (orbitOf[least] < 0) {
        orbitOf[least] = orbits;
        members[listed++] = least;
        for (int next = starts[orbits]; next < listed; next++) {
          for (int g = 0; g < generators; g++) {
            int image = images.applyAsInt(g, members[next]);
            if (orbitOf[image] < 0) {
              orbitOf[image] = orbits;
              members[listed++] = image;
            }
          }
        }
        starts = ++orbits < starts.length ? starts : Arrays.copyOf(starts, 2 * orbits);
        starts[orbits] = listed;
      }
    }
    count = orbits;
  }

  public final int size(int orbit) {
    return starts[orbit + 1] - starts[orbit];
  }

  /** The first is the least, and each other is an image of an earlier one. */
  public final int member(int orbit, int index) {
    return members[starts[orbit] + index];
  }
}
