package org.covrad.cosets.symmetric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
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
   * One cycle.
   *
   * @param columns those of a map into {@link #target}. It takes a syndrome, through the element
   *     that leads to the cycle's start, to its inner digits and its <em>phase</em>: the product of
   *     its outer digits with the least x of the orbit.
   */
  @SuppressWarnings("ArrayRecordComponent") // Cycles are never compared.
  record Cycle(int start, int length, long[] columns) {}

  /** An orbit: its least point, the number of its points, and its cycles. */
  record Orbit(int least, int size, List<Cycle> cycles) {}

  final List<Orbit> orbits = new ArrayList<>();

  /** The inner digits and then the phase, which fit one long. */
  final WideSpace target;

  /** The length of the longest cycle. */
  final int longest;

  RowOrbits(Split split, Context context) {
    this.target = split.generators.get(0).to.withDimension(split.innerDigits + 1);
    Planter planter = new Planter(split, context);
    for (int root = 0; root >= 0; root = planter.walk.next(root)) {
      orbits.add(new Orbit(root, planter.walk.orbit(root, planter), planter.cycles));
    }
    this.longest =
        orbits.stream().flatMap(o -> o.cycles.stream()).mapToInt(Cycle::length).max().orElseThrow();
  }

  /** Makes each cycle's map from that of the cycle from which the walk reaches it. */
  private final class Planter implements OrbitWalk.Listener {
    private final Split split;
    private final WideSpace space;
    private final OrbitWalk walk;

    /** By generator and power: the columns of it and then that power of the first. */
    private final List<List<long[][]>> steps = new ArrayList<>();

    private List<Cycle> cycles;

    /** The orbit's members that are in those cycles. */
    private int listed;

    /** The cycle that the walk is at: its number, the index of its first member, and its map. */
    private int current;

    private int first;
    private LinearMap map;

    Planter(Split split, Context context) {
      this.split = split;
      this.space = split.generators.get(0).to;
      this.walk =
          OrbitWalk.byCycles(split.generators.stream().map(split::onRows).toList(), context);
      for (LinearMap generator : split.generators) {
        long[][] columns = new long[space.dimension][];
        Arrays.setAll(columns, generator::column);
        steps.add(new ArrayList<>(List.<long[][]>of(columns)));
      }
    }

    @Override
    public void reached(int start, int parent, int generator) {
      long[] columns = parent < 0 ? beginOrbit(start) : columns(parent, generator);
      cycles.add(new Cycle(start, walk.size() - listed, columns));
      listed = walk.size();
    }

    private long[] beginOrbit(int root) {
      cycles = new ArrayList<>(1);
      listed = current = first = 0;
      map = null;
      long[] columns = new long[space.dimension];
      for (int i = 0, rest = root; i < split.innerDigits + split.outerDigits; i++) {
        boolean outer = i >= split.innerDigits;
        columns[i] =
            (outer ? rest % space.p : 1L) << (Math.min(i, split.innerDigits) * space.width);
        rest /= outer ? space.p : 1;
      }
      return columns;
    }

    /** Dual words are moved by transposes, so the generator that moved x last acts first. */
    private long[] columns(int parent, int generator) {
      while (parent >= first + cycles.get(current).length) {
        first += cycles.get(current++).length;
        map = null;
      }
      long[] earlier = cycles.get(current).columns;
      map = map != null ? map : new LinearMap(space, target, i -> new long[] {earlier[i]});
      long[][] step = step(generator, parent - first);
      long[] columns = new long[step.length];
      Arrays.setAll(columns, i -> map.imageWord(step[i], 0));
      return columns;
    }

    private long[][] step(int generator, int power) {
      List<long[][]> known = steps.get(generator);
      while (known.size() <= power) {
        Stream<long[]> latest = Arrays.stream(known.get(known.size() - 1));
        known.add(latest.map(split.generators.get(0)::apply).toArray(long[][]::new));
      }
      return known.get(power);
    }
  }
}
