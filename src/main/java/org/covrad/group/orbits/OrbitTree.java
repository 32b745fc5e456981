package org.covrad.group.orbits;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.covrad.core.algebra.Echelon;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.Space;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limits;
import org.covrad.core.runtime.Step;
import org.covrad.group.Group;
import org.covrad.group.SchreierTree;
import org.covrad.group.Stabiliser;
import org.covrad.group.action.LinearMap;
import org.covrad.group.action.MeatAxe;
import org.covrad.group.action.WideSpace;

/**
 * The orbits of a group on a space of vectors, as a tree of lists. At each node a group acts on a
 * section of that space:
 *
 * <ul>
 *   <li>if it fixes every point, the list is {@link FixedPoints};
 *   <li>if the section is small, its orbits are walked, in a {@link SchreierForest};
 *   <li>if the MeatAxe finds a quotient, a {@link Fibration} goes on under each stabiliser there;
 *   <li>and otherwise a {@link Ladder} goes through a subgroup.
 * </ul>
 *
 * <p>Every stabiliser is proved whole by its order, so the leaves are the true orbits. Chance only
 * decides what they cost, and all of it is seeded.
 */
public final class OrbitTree {
  /** Numbers up to here are exact as doubles. */
  private static final double MAX_ORBITS = 0x1p53;

  /** A table of up to this many points is always quicker than a ladder. */
  private static final int SURE_TABLE = 1 << 17;

  final WideSpace space;

  final double findSeconds;
  final OrbitList root;

  /** Past this many bytes in all, more work throws {@link Limits.Exceeded}. */
  volatile double room = Double.POSITIVE_INFINITY;

  /** Whether there is a {@link Ladder}. */
  volatile boolean joins;

  private final Function<Isometry, LinearMap> action;
  private final int maxTable;
  private final int q;
  private Forecast spent = new Forecast(0, 0, 0);

  /**
   * A group that keeps the points of a section.
   *
   * @param leads whether its list must move a vector to its representative; see {@link
   *     OrbitList#find}
   */
  @SuppressWarnings("ArrayRecordComponent") // Nodes are never compared.
  record Node(Stabiliser group, Section section, long[] origin, boolean leads, long seed) {}

  /**
   * Begins the tree. The orbits are true if the group's order is.
   *
   * @param maxTable the most points for a table, unless the group moves no position
   */
  OrbitTree(
      Section section,
      Function<Isometry, LinearMap> action,
      Group group,
      int maxTable,
      Context context) {
    this.space = section.basis().to;
    this.action = action;
    this.findSeconds = findSeconds(space, group);
    this.maxTable = maxTable;
    this.q = group.field.q;
    SplittableRandom random = new SplittableRandom(0);
    Stabiliser whole = Stabiliser.of(group.order(), () -> group.random(random));
    this.root = list(new Node(whole, section, space.zero(), false, 0), context);
  }

  /**
   * About the seconds of {@link OrbitList#find}: a move halves what is left of the group or better.
   */
  public static double findSeconds(WideSpace space, Group group) {
    double bits = Math.min(Math.log(space.size()) / Math.log(2), group.order().bitLength());
    return space.mapSeconds() * (2 + 0.6 * bits);
  }

  LinearMap matrix(Isometry map) {
    return action.apply(map);
  }

  Cursor.Move move(Isometry map) {
    return new Cursor.Move(map, matrix(map));
  }

  /** About the seconds to make a generator's matrices and tables. */
  double matrixSeconds() {
    return Step.CALL.seconds(150) + space.dimension * space.mapSeconds();
  }

  /** Begins the list of a node's orbits. */
  OrbitList list(Node node, Context context) {
    context.checkCancelled();
    Section section = node.section();
    List<LinearMap> matrices = node.group().generators().stream().map(action).toList();
    if (matrices.stream().allMatch(matrix -> section.isFixedBy(matrix, node.origin()))) {
      return fixedPoints(section, node.origin(), context);
    }
    double order = node.group().order().doubleValue();
    // A small group has few points to an orbit, so cutting its sections gains less.
    if (section.space().size() <= Math.min(maxTable, order <= 16 ? 1 << 16 : 1 << 12)) {
      return unsplit(node, context);
    }
    // The quotients of a module are the duals of the submodules of its dual.
    List<LinearMap> duals =
        matrices.stream().map(matrix -> section.linearPart(matrix).transposed()).toList();
    // A quotient should have enough points to leave trivial stabilisers, if few are enough.
    long points = (long) Math.min(maxTable, Math.max(1 << 6, Math.min(1 << 14, 8 * order)));
    int rank = Math.max(1, Space.digitsWithin(space.p, points));
    SplittableRandom random = new SplittableRandom(node.seed());
    Echelon forms = new MeatAxe(duals, duals, random).within(rank);
    double seconds = MeatAxe.seconds(section.space(), matrices.size());
    Forecast cost = spend(new Forecast(0, seconds, 2 * section.bytes() + 200), context);
    if (forms.rank() == section.space().dimension) {
      return unsplit(node, context);
    }
    List<Section> halves = section.split(forms);
    Node upper = new Node(node.group(), halves.get(0), node.origin(), true, random.nextLong());
    return new Fibration(this, node, unsplit(upper, context), halves.get(1), cost);
  }

  /**
   * The list for a section that is not cut further. A group that moves no position only scales and
   * conjugates the digits, so its sections can be cut down to q points.
   */
  private OrbitList unsplit(Node node, Context context) {
    double points = node.section().space().size();
    int most = Math.min(maxTable, SchreierForest.mostPoints(node.group().generators().size()));
    if (points > Math.min(most, SURE_TABLE)) {
      Optional<SchreierTree> positions = node.group().shortestOrbit();
      double order = node.group().order().doubleValue();
      // A ladder looks up a few points of each orbit, where a table steps through them all.
      if (positions.isPresent() && (points > most || order >= 64.0 * positions.get().size())) {
        joins = true;
        return new Ladder(this, node, positions.get(), context);
      }
      if (points > Math.max(most, q)) {
        // The MeatAxe missed a subspace that must be there, so it tries again.
        long seed = new SplittableRandom(node.seed()).nextLong();
        return list(
            new Node(node.group(), node.section(), node.origin(), node.leads(), seed), context);
      }
    }
    return new SchreierForest(this, node, context);
  }

  OrbitList fixedPoints(Section section, long[] origin, Context context) {
    spend(FixedPoints.COST, context);
    return new FixedPoints(section, origin);
  }

  /** Counts work, and returns it. */
  Forecast spend(Forecast work, Context context) {
    double bytes = add(work).bytes();
    if (bytes > room) {
      Limits.requireMemory("the list of orbits", bytes, (long) room);
    }
    context.spend(work.seconds());
    return work;
  }

  private synchronized Forecast add(Forecast work) {
    spent = spent.plus(work);
    return spent;
  }

  /** All the work so far. */
  synchronized Forecast spent() {
    return spent;
  }

  /** Hands the orbits of a range to the threads, in blocks. */
  public static void forEach(long from, long to, Supplier<LongConsumer> workers, Context context) {
    long block = Math.min(1 << 8, 1 + (to - from) / (64L * context.threads()));
    context.forEach(
        (to - from + block - 1) / block,
        () -> {
          LongConsumer worker = workers.get();
          return task -> {
            long start = from + task * block;
            for (long orbit = start; orbit < Math.min(to, start + block); orbit++) {
              worker.accept(orbit);
            }
          };
        });
  }

  static long requireCountable(double orbits) {
    return (long) requireAtMost(orbits, MAX_ORBITS);
  }

  public static int requireIndexable(long orbits) {
    return (int) requireAtMost((double) orbits, Integer.MAX_VALUE - 8);
  }

  private static double requireAtMost(double orbits, double most) {
    if (orbits > most) {
      String message = "the group leaves over " + (long) most + " orbits to list, the limit";
      throw new Limits.Exceeded(message, 2 * orbits, 2 * (long) most, Double.NaN);
    }
    return orbits;
  }
}
