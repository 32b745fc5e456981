package org.covrad.cosets.symmetric;

import java.util.ArrayList;
import java.util.List;
import org.covrad.core.runtime.Context;
import org.covrad.group.action.AffineMap;
import org.covrad.group.action.FastMap;
import org.covrad.group.action.OrbitWalk;

/**
 * The orbits on the outer digits x of a dual word, and for each x an element of the group that
 * brings it there from the least of its orbit. They are kept by cycles of the first generator.
 */
final class RowOrbits {
  /**
   * One cycle.
   *
   * @param images those of a {@link FastMap}. It takes a syndrome, through the element that leads
   *     to the cycle's start, to its inner digits and the product of its outer ones with the least
   *     x of the orbit.
   */
  @SuppressWarnings("ArrayRecordComponent") // Cycles are never compared.
  record Cycle(int start, int length, long[] images) {}

  /** An orbit: its least point, the number of its points, and its cycles. */
  record Orbit(int least, int size, List<Cycle> cycles) {}

  final List<Orbit> orbits = new ArrayList<>();

  /** The length of the longest cycle. */
  final int longest;

  private final Split split;
  private final FastMap parent;

  /**
   * By generator and power: the packed columns and offset of it and then that power of the first.
   */
  private final List<List<long[]>> steps = new ArrayList<>();

  private final AffineMap[] latest;
  private Cycle loaded;

  RowOrbits(Split split, Context context) {
    this.split = split;
    this.parent = split.newMap();
    this.latest = split.generators.toArray(new AffineMap[0]);
    List<AffineMap> generators = new ArrayList<>();
    for (AffineMap generator : split.generators) {
      generators.add(generator.highTransposed(split.innerDigits));
      steps.add(new ArrayList<>());
    }
    OrbitWalk walk = new OrbitWalk(generators, context);
    int most = 1;
    for (int root = 0; root >= 0; root = walk.next(root)) {
      List<Cycle> cycles = new ArrayList<>(1);
      cycles.add(new Cycle(root, walk.cycle(root), rootImages(root)));
      int size =
          walk.orbit(
              root,
              cycles.get(0).length,
              (start, length, from, power, generator) ->
                  cycles.add(new Cycle(start, length, images(cycles.get(from), power, generator))));
      orbits.add(new Orbit(root, size, cycles));
      for (Cycle cycle : cycles) {
        most = Math.max(most, cycle.length);
      }
    }
    this.longest = most;
    steps.clear();
  }

  private long[] rootImages(int x) {
    long[] images = new long[split.innerDigits + split.outerDigits + 1];
    for (int i = 0; i < split.innerDigits; i++) {
      images[i] = parent.image((int) split.digits.size(i), 0);
    }
    for (int i = 0; i < split.outerDigits; i++) {
      images[split.innerDigits + i] = parent.image(0, split.digits.digit(x, i));
    }
    return images;
  }

  /** Dual words are moved by transposes, so the generator that moved x last acts first. */
  private long[] images(Cycle from, int power, int generator) {
    if (loaded == null || loaded.start != from.start) {
      parent.load(from.images, true);
      loaded = from;
    }
    long[] step = step(power, generator);
    long[] images = new long[step.length];
    for (int i = 0; i < images.length; i++) {
      images[i] = parent.apply(step[i], i == images.length - 1);
    }
    return images;
  }

  private long[] step(int power, int generator) {
    List<long[]> known = steps.get(generator);
    while (known.size() <= power) {
      AffineMap map = latest[generator];
      long[] packed = new long[map.columns.length + 1];
      for (int i = 0; i < packed.length; i++) {
        packed[i] = parent.pack(i < map.columns.length ? map.columns[i] : map.offset);
      }
      known.add(packed);
      latest[generator] = map.then(split.generators.get(0));
    }
    return known.get(power);
  }
}
