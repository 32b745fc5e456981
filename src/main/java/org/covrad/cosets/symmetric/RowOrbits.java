package org.covrad.cosets.symmetric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.covrad.core.runtime.Context;
import org.covrad.group.action.LinearMap;
import org.covrad.group.action.OrbitWalk;
import org.covrad.group.action.WideSpace;

/**
 * The orbits on the outer digits x of a dual word, and for each x an element of the group that
 * brings it there from the least of its orbit. They are kept by cycles of the first generator.
 */
final class RowOrbits {
  /**
   * One cycle, which begins at that index among its orbit's members.
   *
   * @param columns those of a map, each in one long. It takes a syndrome, through the element that
   *     leads to the cycle's start, to its inner digits and then its <em>phase</em>: the product of
   *     its outer digits with the least x of the orbit.
   */
  @SuppressWarnings("ArrayRecordComponent") // Cycles are never compared.
  record Cycle(int start, int index, int length, long[] columns) {}

  /** An orbit: its least point, the number of its points, and its cycles. */
  record Orbit(int least, int size, List<Cycle> cycles) {}

  final List<Orbit> orbits = new ArrayList<>();

  /** The length of the longest cycle. */
  int longest;

  private final Split split;
  private final WideSpace target;

  /** By generator and power: the columns of it and then that power of the first. */
  private final List<List<long[][]>> steps = new ArrayList<>();

  /** The number of the cycle from which the walk last reached another, and its map. */
  private int current;

  private LinearMap map;

  RowOrbits(Split split, Context context) {
    this.split = split;
    this.target = split.space().withDimension(split.innerDigits + 1);
    split.generators.forEach(generator -> steps.add(new ArrayList<>()));
    OrbitWalk walk =
        OrbitWalk.byCycles(split.generators.stream().map(split::onRows).toList(), context);
    for (int root = 0; root >= 0; root = walk.next(root)) {
      List<Cycle> cycles = new ArrayList<>(1);
      OrbitWalk.Listener planter =
          (start, parent, generator) -> {
            Cycle last = parent < 0 ? null : cycles.get(cycles.size() - 1);
            int index = last == null ? 0 : last.index + last.length;
            long[] columns =
                last == null ? rootColumns(start) : columns(cycles, parent, generator + 1);
            cycles.add(new Cycle(start, index, walk.size() - index, columns));
            longest = Math.max(longest, walk.size() - index);
          };
      orbits.add(new Orbit(root, walk.orbit(root, planter), cycles));
    }
    steps.clear();
  }

  private long[] rootColumns(int root) {
    current = 0;
    map = null;
    long[] columns = new long[split.space().dimension];
    Arrays.setAll(columns, i -> i < split.innerDigits ? 1L << target.shift(i) : 0);
    for (int i = split.innerDigits, rest = root; rest > 0; i++, rest /= target.p) {
      columns[i] = (long) (rest % target.p) << target.shift(split.innerDigits);
    }
    return columns;
  }

  /** Dual words are moved by transposes, so the generator that moved x last acts first. */
  private long[] columns(List<Cycle> cycles, int parent, int generator) {
    while (current + 1 < cycles.size() && cycles.get(current + 1).index <= parent) {
      current++;
      map = null;
    }
    Cycle from = cycles.get(current);
    map =
        map != null ? map : new LinearMap(split.space(), target, i -> new long[] {from.columns[i]});
    List<long[][]> known = steps.get(generator);
    while (known.size() <= parent - from.index) {
      IntFunction<long[]> next =
          known.isEmpty()
              ? split.generators.get(generator)::column
              : i -> split.generators.get(0).apply(known.get(known.size() - 1)[i]);
      known.add(IntStream.range(0, from.columns.length).mapToObj(next).toArray(long[][]::new));
    }
    return Arrays.stream(known.get(parent - from.index))
        .mapToLong(v -> map.imageWord(v, 0))
        .toArray();
  }
}
