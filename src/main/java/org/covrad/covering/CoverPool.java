package org.covrad.covering;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.covrad.core.algebra.Space;
import org.covrad.core.algebra.SphereCovering;

/**
 * The shortest covers of one space so far, from which later walks start. It keeps one of each
 * origin, so that they come from groups of many kinds. It changes only between rounds.
 */
final class CoverPool {
  private static final int SIZE = 32;

  final int redundancy;

  /** Null if there are too many for a walk. */
  final Points points;

  final int radius;

  /** A cover of this length or less ends the search of this space. */
  final int enough;

  private final List<Cover> covers = new ArrayList<>();

  /** A pool that holds the direct sum of Hamming codes. */
  CoverPool(Space space, int redundancy, int radius, int wanted) {
    this.redundancy = redundancy;
    this.points = space.theta(redundancy) > Points.MOST ? null : new Points(space, redundancy);
    this.radius = radius;
    this.enough = Math.max(wanted, leastLength(space.field.q, redundancy, radius));
    covers.add(Cover.hammingSum(space, redundancy, radius));
  }

  /** The least length that the sphere-covering bound allows. */
  static int leastLength(int q, int redundancy, int radius) {
    int length = redundancy;
    for (int step = 1 << 24; step > 0; step /= 2) {
      length += SphereCovering.radius(q, length + step - 1, redundancy) > radius ? step : 0;
    }
    return length;
  }

  boolean isFinished() {
    return shortest().length() <= enough;
  }

  /** Among covers of equal length the newest comes first. */
  void add(Cover cover) {
    covers.removeIf(old -> old.origin() == cover.origin() && old.length() >= cover.length());
    if (covers.stream().noneMatch(old -> old.origin() == cover.origin())) {
      covers.add(0, cover);
      covers.sort(Comparator.comparingInt(Cover::length));
      covers.subList(Math.min(SIZE, covers.size()), covers.size()).clear();
    }
  }

  Cover shortest() {
    return covers.get(0);
  }

  /** A random cover; the chance of the i-th shortest is about in proportion to 1 / i. */
  Cover choose(SplittableRandom random) {
    return covers.get((int) Math.pow(covers.size() + 1, random.nextDouble()) - 1);
  }

  Cover favourite(SplittableRandom random) {
    return random.nextBoolean() ? shortest() : choose(random);
  }
}
