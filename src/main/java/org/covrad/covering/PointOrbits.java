package org.covrad.covering;

import java.util.Arrays;
import java.util.List;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;
import org.covrad.group.action.OrbitWalk;
import org.covrad.group.action.SemilinearMap;

/** The orbits of a group on the points, in the order of their least. Orbit 0 is the zero vector. */
final class PointOrbits {
  final Points points;
  final List<SemilinearMap> generators;
  final int[] orbitOf;
  int count;

  /** The size of the longest orbit, which is the group's order unless no orbit is regular. */
  int longest;

  /** The points, orbit after orbit, and where each orbit starts among them. */
  private final int[] members;

  private int[] starts = new int[16];

  PointOrbits(Points points, List<SemilinearMap> generators, Context context) {
    this.points = points;
    this.generators = generators;
    orbitOf = new int[points.count];
    members = new int[points.count];
    int[][] images = new int[generators.size()][];
    Arrays.setAll(images, g -> points.permutation(generators.get(g), context));
    OrbitWalk walk = new OrbitWalk(points.count, images.length, (g, x) -> images[g][x], context);
    for (int root = 0, listed = 0; root >= 0; root = walk.next(root)) {
      longest = Math.max(longest, walk.orbit(root, OrbitWalk.UNHEARD));
      for (int i = 0; i < walk.size(); i++) {
        members[listed++] = walk.member(i);
        orbitOf[walk.member(i)] = count;
      }
      starts = ++count < starts.length ? starts : Arrays.copyOf(starts, 2 * count);
      starts[count] = listed;
    }
    context.spend(Step.LOOKUP.seconds(points.count));
  }

  int size(int orbit) {
    return starts[orbit + 1] - starts[orbit];
  }

  /** The first is the least. */
  int member(int orbit, int index) {
    return members[starts[orbit] + index];
  }

  /** By what share the orbits outnumber those of a group whose orbits are nearly all long. */
  double surplus() {
    return (count - 3.0) * longest / points.count - 1;
  }

  /** All the nonzero vectors on the orbit's points, as summands. */
  long[] vectors(int orbit) {
    long[] vectors = new long[size(orbit) * (points.q - 1)];
    for (int i = 0, listed = 0; i < size(orbit); i++) {
      for (int factor = 1; factor < points.q; factor++) {
        vectors[listed++] = points.multiple(member(orbit, i), factor);
      }
    }
    return vectors;
  }
}
