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
  /** The random elements that stand for a group. */
  static final int SAMPLES = 12;

  /** A random walk is followed until it has come back to this many old points. */
  private static final int RETURNS = 5;

  /** An orbit that shows no end in this many steps is as good as free. */
  private static final int MAX_STEPS = 1 << 13;

  /** The elements in one step of a walk, so that its points are as good as independent. */
  private static final int STRIDE = 3;

  private final Split split;
  private final List<LinearMap> samples;
  private final SplittableRandom random;
  private long steps;

  Survey(Split split, SplittableRandom random) {
    this.split = split;
    this.samples = RandomProducts.few(split.generators, SAMPLES, random);
    this.random = random;
  }

  /**
   * From so many random points on each side. A group has as many orbits as its transpose, and the
   * offsets of odd levels seldom make more.
   */
  Work work(Task task, int walks) {
    double rows = orbits(Split.blocks(samples, split.innerDigits, split.outerDigits), walks);
    double fibres = orbits(Split.blocks(samples, 0, split.innerDigits), walks);
    return new Work(
        task, split, rows, fibres, cycle(split.onRows(split.generators.get(0)), random));
  }

  /** The seconds so far: some products and tables for each map, and the steps of the walks. */
  double seconds() {
    return Step.CALL.seconds((split.generators.size() + SAMPLES) * 1500.0 + 5.0 * steps);
  }

  private static double fixedPoints(LinearMap map) {
    WideSpace space = map.to;
    Echelon moved = space.subspace();
    for (int i = 0; i < space.dimension; i++) {
      moved.add(space.addMultiple(map.column(i), space.p - 1, space.unit(i)));
    }
    return Math.pow(space.p, space.dimension - moved.rank());
  }

  /**
   * Each point counts for one over the size of its orbit, and that many random points find the
   * large orbits. By Burnside's lemma the count is also the mean number of an element's fixed
   * points, and the random elements find the small ones.
   */
  private double orbits(List<LinearMap> elements, int walks) {
    List<FastMap> maps = elements.stream().map(FastMap::new).toList();
    int points = maps.get(0).points;
    double large = 0;
    for (int walk = 0; walk < walks; walk++) {
      large += points / orbitSize(maps, random.nextInt(points)) / walks;
    }
    double small = 0;
    for (LinearMap element : elements) {
      // An element that fixes a large share of the points is counted among the large orbits.
      small += Math.min(fixedPoints(element), Math.max(large, 64)) / SAMPLES;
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
      steps++;
      pairs += visited.size();
      returns += visited.add(point) ? 0 : 1;
      for (int i = 0; i < STRIDE; i++) {
        point = maps.get(random.nextInt(maps.size())).apply(point);
      }
    }
    return pairs / Math.max(1, returns - 1);
  }

  /** The length of a map's cycle through a random one of its points, up to a limit. */
  static int cycle(FastMap map, SplittableRandom random) {
    int start = random.nextInt(map.points);
    int length = 1;
    for (int point = map.apply(start); point != start && length < 8 * MAX_STEPS; length++) {
      point = map.apply(point);
    }
    return length;
  }
}
