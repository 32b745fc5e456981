package org.covrad.covering;

import java.util.List;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;
import org.covrad.group.OrbitTable;
import org.covrad.group.action.AffineMap;

/** The orbits of a group on the points. Orbit 0 is the zero vector's. */
final class PointOrbits extends OrbitTable {
  final Points points;
  final List<AffineMap> generators;

  /** The size of the longest orbit, which is the group's order unless no orbit is regular. */
  final int longest;

  PointOrbits(Points points, List<AffineMap> generators, Context context) {
    this(
        points,
        generators,
        generators.stream().map(map -> points.permutation(map, context)).toArray(int[][]::new));
    context.spend(Step.LOOKUP.seconds(points.count));
  }

  private PointOrbits(Points points, List<AffineMap> generators, int[][] images) {
    super(points.count, images.length, (g, point) -> images[g][point]);
    this.points = points;
    this.generators = generators;
    int most = 1;
    for (int orbit = 1; orbit < count; orbit++) {
      most = Math.max(most, size(orbit));
    }
    this.longest = most;
  }

  /** A vector of the orbit, as a summand. */
  long representative(int orbit) {
    return points.multiple(member(orbit, 0), 1);
  }
}
