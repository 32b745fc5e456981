package org.covrad.covering;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.covrad.core.algebra.Space;
import org.covrad.core.algebra.SphereCovering;

/**
 * The shortest covers of one space so far, from which later walks start. It keeps one for each
 * number of orbits, so that they come from groups of many kinds. It changes only between rounds.
 */
final class CoverPool {

  /** A cover, and the number of orbits of the group that it was found with; negative if none. */
  record Find(Cover cover, int orbits) {}

  final int redundancy;

  /** Null if there are too many for a walk. */
  final Points points;

  final int radius;

  /** A cover of this length or less ends the search of this space. */
  final int enough;

  private final List<Find> finds = new ArrayList<>();

  /** A pool that holds the direct sum of Hamming codes. */
  CoverPool(Space space, int redundancy, int radius, int wanted) {
    this.redundancy = redundancy;
    this.points = space.theta(redundancy) > Points.MOST ? null : new Points(space, redundancy);
    this.radius = radius;
    this.enough = Math.max(wanted, leastLength(space.field.q, redundancy, radius));
    finds.add(new Find(Cover.hammingSum(space, redundancy, radius), 0));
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
  void add(Find find) {
    finds.removeIf(old -> old.orbits == find.orbits && old.cover.length() >= find.cover.length());
    if (finds.stream().noneMatch(old -> old.orbits == find.orbits)) {
      finds.add(0, find);
      finds.sort(Comparator.comparingInt(kept -> kept.cover.length()));
      finds.subList(Math.min(Tuning.POOL_SIZE, finds.size()), finds.size()).clear();
    }
  }

  Cover shortest() {
    return finds.get(0).cover;
  }

  /** A random cover; the chance of the i-th shortest is about in proportion to 1 / i. */
  Cover choose(SplittableRandom random) {
    return finds.get((int) Math.pow(finds.size() + 1, random.nextDouble()) - 1).cover;
  }
}
