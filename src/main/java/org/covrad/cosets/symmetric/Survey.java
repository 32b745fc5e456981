package org.covrad.cosets.symmetric;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;
import org.covrad.cosets.Part;
import org.covrad.cosets.Task;
import org.covrad.group.action.AffineMap;
import org.covrad.group.action.FastMap;
import org.covrad.group.action.Subspace;
import org.covrad.group.action.WideSpace;

/**
 * Estimates, without walking them, how many orbits a group has on each side of an invariant
 * subspace. The estimates only choose between splits.
 */
final class Survey {
  /** A random walk is followed until it has come back to this many old points. */
  private static final int RETURNS = 5;

  /** An orbit that shows no end in this many steps is as good as free. */
  private static final int MAX_STEPS = 1 << 13;

  /** The elements in one step of a walk, so that its points are as good as independent. */
  private static final int STRIDE = 3;

  /** The orbits that are measured at a first look, and at a close one. */
  private static final int FEW_ORBITS = 2;

  private static final int MORE_ORBITS = 8;

  private final Task task;
  private final int inner;
  private final List<AffineMap> onRows = new ArrayList<>();
  private final List<AffineMap> onFibres = new ArrayList<>();
  private int cycle;
  private long steps;
  private final Part part;
  private final long[] basis;
  private final List<AffineMap> generators = new ArrayList<>();
  private final SplittableRandom random;

  /**
   * {@code outer} is a proper invariant subspace: the syndromes whose inner digits will be zero.
   */
  Survey(Task task, Subgroup group, Subspace outer, SplittableRandom random, Context context) {
    this.task = task;
    this.part = task.part();
    this.random = random;
    this.basis = basis(part, outer);
    AffineMap from = new AffineMap(part.space, basis).overPrimeField();
    AffineMap to = from.inverse(context);
    List<AffineMap> samples = group.samples().stream().map(map -> from.then(map).then(to)).toList();
    group.generators().forEach(map -> generators.add(from.then(map).then(to)));
    this.inner = part.r - outer.rank() / part.space.field.m;
    int digits = inner * part.space.field.m;
    for (AffineMap sample : samples) {
      onRows.add(sample.highTransposed(digits));
      onFibres.add(sample.low(digits));
    }
    chooseFirst(samples);
  }

  /** A basis of the syndromes over GF(q) that ends with one of the subspace. */
  private static long[] basis(Part part, Subspace outer) {
    WideSpace wide = outer.space;
    Subspace spanned = new Subspace(wide);
    long[] basis = new long[part.r];
    for (int i = 0, left = part.r; left > 0; i++) {
      long vector =
          i < outer.rank() ? wide.number(outer.vector(i)) : part.space.size(i - outer.rank());
      if (spanned.add(wide.vector(vector))) {
        basis[--left] = vector;
        for (int factor = wide.field.p; factor < part.q; factor *= wide.field.p) {
          spanned.add(wide.vector(part.space.scale(factor, vector)));
        }
      }
    }
    return basis;
  }

  /** The same for a split whose generators are given. */
  static Work of(Task task, Split split, Context context) {
    SplittableRandom random = new SplittableRandom(0);
    Subgroup group = new Subgroup(split.generators, random);
    Subspace outer = new Subspace(group.space());
    for (int i = outer.space.dimension - 1; i >= split.innerDigits; i--) {
      outer.add(outer.space.unit(i));
    }
    Work found = new Survey(task, group, outer, random, context).closely();
    double cycle = cycle(split.generators.get(0).highTransposed(split.innerDigits), random);
    return new Work(
        task, split.inner(), found.rows(), found.fibres(), cycle, split.generators.size());
  }

  /** The element with the longest cycles goes first. If that is a generator, it saves one. */
  private void chooseFirst(List<AffineMap> samples) {
    List<AffineMap> candidates = new ArrayList<>(generators);
    candidates.addAll(samples);
    AffineMap first = generators.get(0);
    for (AffineMap candidate : candidates) {
      int length = cycle(candidate.highTransposed(inner * part.space.field.m), random);
      first = length > cycle ? candidate : first;
      cycle = Math.max(cycle, length);
    }
    generators.remove(first);
    generators.add(0, first);
  }

  Work roughly() {
    return work(FEW_ORBITS);
  }

  /** The best of many rough estimates is likely to be a lucky one, and needs a second look. */
  Work closely() {
    return work(MORE_ORBITS);
  }

  private Work work(int walks) {
    double fibres = orbits(onFibres, walks);
    if (Action.isExtended(part)) {
      List<AffineMap> even = new ArrayList<>();
      for (AffineMap map : onFibres) {
        even.add(map.withoutOffset());
      }
      fibres = (fibres + orbits(even, walks)) / 2;
    }
    return new Work(task, inner, orbits(onRows, walks), fibres, cycle, generators.size());
  }

  /** The seconds so far: two products and some tables for each map, and the steps of the walks. */
  double seconds() {
    return Step.CALL.seconds((generators.size() + onRows.size()) * 1500.0 + 5.0 * steps);
  }

  Split split(Context context) {
    return new Split(part, inner, basis, generators, context);
  }

  private static int randomPoint(AffineMap map, SplittableRandom random) {
    return random.nextInt((int) map.space.size(map.columns.length));
  }

  private static int cycle(AffineMap map, SplittableRandom random) {
    FastMap fast = FastMap.of(map);
    int start = randomPoint(map, random);
    int length = 1;
    for (int point = fast.step(start); point != start && length < 8 * MAX_STEPS; length++) {
      point = fast.step(point);
    }
    return length;
  }

  /**
   * Each point counts for one over the size of its orbit, and a sample of points finds the large
   * orbits. By Burnside's lemma the count is also the mean number of an element's fixed points, and
   * a sample of elements finds the small ones.
   */
  private double orbits(List<AffineMap> samples, int walks) {
    AffineMap first = samples.get(0);
    double size = (double) first.space.size(first.columns.length);
    FastMap[] maps = new FastMap[samples.size()];
    for (int i = 0; i < maps.length; i++) {
      maps[i] = FastMap.of(samples.get(i));
    }
    double large = 0;
    for (int walk = 0; walk < walks; walk++) {
      large += size / orbitSize(maps, randomPoint(first, random)) / walks;
    }
    double small = 0;
    for (AffineMap sample : samples) {
      // An element that fixes a large share of the points is counted among the large orbits.
      small += Math.min(sample.fixedPoints(), Math.max(large, 64)) / samples.size();
    }
    return Math.min(size, large + small);
  }

  /** Among N points, each step comes back with the chance of the points seen over N. */
  private double orbitSize(FastMap[] maps, int start) {
    Set<Integer> visited = new HashSet<>();
    int point = start;
    double pairs = 0;
    int returns = 0;
    for (int step = 0; step < MAX_STEPS && (returns < RETURNS || step < 64); step++) {
      steps++;
      pairs += visited.size();
      returns += visited.add(point) ? 0 : 1;
      for (int i = 0; i < STRIDE; i++) {
        point = maps[random.nextInt(maps.length)].step(point);
      }
    }
    return pairs / Math.max(1, returns - 1);
  }
}
