package org.covrad.cosets.symmetric;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.covrad.core.algebra.Echelon;
import org.covrad.core.runtime.Step;
import org.covrad.cosets.Task;
import org.covrad.group.RandomProducts;
import org.covrad.group.action.FastMap;
import org.covrad.group.action.LinearMap;
import org.covrad.group.action.WideSpace;

/**
 * Estimates, without walking them, how many orbits a group has on each side of a split. No result
 * rests on it.
 */
final class Survey {
  /** A random walk is followed until it has come back to this many old points. */
  private static final int RETURNS = 5;

  /** An orbit that shows no end in this many steps is as good as free. */
  private static final int MAX_STEPS = 1 << 13;

  /** The elements in one step of a walk, so that its points are as good as independent. */
  private static final int STRIDE = 3;

  /** The random elements for each random point. */
  private static final int ELEMENTS = 6;

  private final SplittableRandom random;

  /** The counted seconds of all its estimates. */
  double seconds;

  Survey(SplittableRandom random) {
    this.random = random;
  }

  /** From so many random points on each side. */
  Work work(Task task, Split split, int walks) {
    List<LinearMap> elements = RandomProducts.few(split.generators, ELEMENTS * walks, random);
    double rows = orbits(elements.stream().map(split::onRows).toList(), walks);
    double fibres =
        orbits(elements.stream().map(map -> split.onFibres(map, false)).toList(), walks);
    if (split.part.q == 2) {
      fibres =
          (fibres + orbits(elements.stream().map(map -> split.onFibres(map, true)).toList(), walks))
              / 2;
    }
    return new Work(task, split, rows, fibres, cycle(split.onRows(split.generators.get(0))));
  }

  private double fixedPoints(FastMap map) {
    WideSpace space = map.space;
    long[] offset = space.vector(map.apply(0));
    Echelon moved = space.subspace();
    for (int i = 0, unit = 1; i < space.dimension; i++, unit *= space.p) {
      long[] unmoved = space.addMultiple(space.unit(i), 1, offset);
      moved.add(space.addMultiple(unmoved, space.p - 1, space.vector(map.apply(unit))));
    }
    seconds += Step.CALL.seconds(1000);
    return moved.add(offset) ? 0 : Math.pow(space.p, space.dimension - moved.rank());
  }

  /**
   * Each point counts for one over the size of its orbit, and that many random points find the
   * large orbits. By Burnside's lemma the count is also the mean number of an element's fixed
   * points, and the random elements find the small ones.
   */
  private double orbits(List<FastMap> maps, int walks) {
    int points = maps.get(0).points;
    double large = 0;
    for (int walk = 0; walk < walks; walk++) {
      large += points / orbitSize(maps, random.nextInt(points)) / walks;
    }
    double small = 0;
    for (FastMap element : maps) {
      // An element that fixes a large share of the points is counted among the large orbits.
      small += Math.min(fixedPoints(element), Math.max(large, 64)) / maps.size();
    }
    return Math.min(points, large + small);
  }

  /** Among N points, each step comes back with the chance of the points seen over N. */
  private double orbitSize(List<FastMap> maps, int start) {
    Set<Integer> visited = new HashSet<>();
    int point = start;
    double pairs = 0;
    int returns = 0;
    for (int step = 0; step < MAX_STEPS && (returns < RETURNS || step < 64); step++) {
      seconds += Step.CALL.seconds(5);
      pairs += visited.size();
      returns += visited.add(point) ? 0 : 1;
      for (int i = 0; i < STRIDE; i++) {
        point = maps.get(random.nextInt(maps.size())).apply(point);
      }
    }
    return pairs / Math.max(1, returns - 1);
  }

  /** The length of a map's cycle through a random one of its points, up to a limit. */
  int cycle(FastMap map) {
    int start = random.nextInt(map.points);
    int length = 1;
    for (int point = map.apply(start); point != start && length < 8 * MAX_STEPS; length++) {
      point = map.apply(point);
    }
    return length;
  }
}
