package org.covrad.cosets.symmetric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.covrad.core.runtime.Context;
import org.covrad.group.action.AffineMap;
import org.covrad.group.action.OrbitWalk;

/** Orbits on the inner digits of a syndrome, each by its least point. They are in rising order. */
final class FibreOrbits {
  final int[] points;
  final int[] sizes;
  private final List<AffineMap> generators;

  private FibreOrbits(List<AffineMap> generators, int[] points, int[] sizes) {
    this.generators = generators;
    this.points = points;
    this.sizes = sizes;
  }

  /** All the orbits at odd or at even levels. */
  static FibreOrbits all(Split split, boolean odd, Context context) {
    List<AffineMap> generators = new ArrayList<>();
    for (AffineMap generator : split.generators) {
      generators.add((odd ? generator : generator.withoutOffset()).low(split.innerDigits));
    }
    OrbitWalk walk = new OrbitWalk(generators, context);
    int[] points = new int[16];
    int[] sizes = new int[16];
    int count = 0;
    for (int root = 0; root >= 0; root = walk.next(root)) {
      if (count == points.length) {
        points = Arrays.copyOf(points, 2 * count);
        sizes = Arrays.copyOf(sizes, 2 * count);
      }
      points[count] = root;
      sizes[count++] = walk.orbit(root);
    }
    return new FibreOrbits(generators, Arrays.copyOf(points, count), Arrays.copyOf(sizes, count));
  }

  /** Those at the places that pass the test. */
  FibreOrbits where(IntPredicate test) {
    int[] kept = new int[points.length];
    int[] keptSizes = new int[points.length];
    int count = 0;
    for (int i = 0; i < points.length; i++) {
      if (test.test(i)) {
        kept[count] = points[i];
        keptSizes[count++] = sizes[i];
      }
    }
    return new FibreOrbits(generators, Arrays.copyOf(kept, count), Arrays.copyOf(keptSizes, count));
  }

  long size() {
    long size = 0;
    for (int orbit : sizes) {
      size += orbit;
    }
    return size;
  }

  /** Whether a point lies in one of these orbits, which are some of {@code all}. */
  IntPredicate members(FibreOrbits all, Context context) {
    boolean few = 2 * size() <= all.size();
    FibreOrbits walked =
        few ? this : all.where(i -> Arrays.binarySearch(points, all.points[i]) < 0);
    OrbitWalk walk = new OrbitWalk(generators, context);
    for (int root : walked.points) {
      walk.orbit(root);
    }
    return point -> walk.has(point) == few;
  }
}
