package org.covrad.code;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;
import org.covrad.group.Group;
import org.covrad.group.RandomProducts;

/** Bounds on the minimum distance of a nonzero code, from its structure alone. */
public final class DistanceBounds {
  /**
   * Random elements among which a long cycle is sought. About one in twenty has one, if any has.
   */
  private static final int ELEMENTS = 160;

  /** A cycle may leave out this many positions, as that of a doubly extended code does. */
  private static final int OFF_CYCLE = 2;

  private DistanceBounds() {}

  /** One core's estimated seconds for {@link #lower} or {@link #ofSupercode}. */
  public static double seconds(SystematicCode code) {
    return Step.LOOKUP.seconds(code.n * (10.0 * code.r + 20 * ELEMENTS));
  }

  /** A proved lower bound. The maps are automorphisms, and may be none. */
  public static int lower(Structure structure, List<Isometry> maps, Context context) {
    if (structure.isMds(context)) {
      return structure.code.r + 1;
    }
    int bound = maps.isEmpty() ? 1 : Math.max(1, byCycles(structure.code, maps, context));
    Optional<RepeatedPositions> repeats = structure.repeatedPositions(context);
    if (repeats.isPresent()) {
      Structure projective = repeats.get().projective;
      int own = lower(projective, projective.evidentAutomorphisms(context), context);
      bound = Math.max(bound, repeats.get().leastWeight(own));
    }
    return bound;
  }

  /** A codeword that the repeated positions make light, if there are any. */
  public static Optional<int[]> lightWord(Structure structure, Context context) {
    return structure.repeatedPositions(context).map(repeats -> repeats.lightWord(context));
  }

  /**
   * A lower bound on the covering radius, from the distance of a larger code with the same cycle.
   * Positions off the cycle never lower the radius, and the parity bit of an even code adds one.
   */
  public static int ofSupercode(Structure structure, Context context) {
    SystematicCode code = structure.code;
    List<Isometry> maps = structure.evidentAutomorphisms(context);
    int bound = 0;
    for (BchBound bch : maps.isEmpty() ? List.<BchBound>of() : longCycles(code, maps, context)) {
      int outside = bch.length() < code.n && structure.isEven() ? 1 : 0;
      bound = Math.max(bound, bch.radius(context) + outside);
    }
    return bound;
  }

  private static int byCycles(SystematicCode code, List<Isometry> maps, Context context) {
    boolean transitive = new Group(code.field, code.n, maps).isTransitive();
    int bound = 0;
    for (BchBound bch : longCycles(code, maps, context)) {
      // A transitive group moves some nonzero entry of a lightest word off the cycle.
      int outside = transitive && bch.length() < code.n ? 1 : 0;
      bound = Math.max(bound, bch.distance(context) + outside);
    }
    return bound;
  }

  /** The BCH bound on the first cycle of each great length. */
  private static Collection<BchBound> longCycles(
      SystematicCode code, List<Isometry> maps, Context context) {
    RandomProducts<Isometry> elements = new RandomProducts<>(maps, new SplittableRandom(1));
    Map<Integer, BchBound> byLength = new TreeMap<>();
    for (int i = 0; i < maps.size() + ELEMENTS; i++) {
      context.checkCancelled();
      Isometry map = linearPower(i < maps.size() ? maps.get(i) : elements.next());
      int[] cycle = longCycle(map);
      if (cycle.length > 0 && !byLength.containsKey(cycle.length)) {
        BchBound.on(code, map, cycle).ifPresent(bch -> byLength.put(cycle.length, bch));
      }
    }
    return byLength.values();
  }

  /** The least power of the map that applies no field automorphism. */
  static Isometry linearPower(Isometry map) {
    Isometry power = map;
    while (power.frobenius != 0) {
      power = power.then(map);
    }
    return power;
  }

  /** The positions of a cycle that holds nearly all, in the map's order; else none. */
  private static int[] longCycle(Isometry map) {
    int n = map.length();
    int[] cycle = new int[n];
    for (int start = 0; start <= Math.min(OFF_CYCLE, n - 1); start++) {
      int length = 0;
      for (int j = start; length == 0 || j != start; j = map.target(j)) {
        cycle[length++] = j;
      }
      if (length >= n - OFF_CYCLE) {
        return Arrays.copyOf(cycle, length);
      }
    }
    return new int[0];
  }
}
