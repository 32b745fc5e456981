package org.covrad.cosets.orbits;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.Space;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limits;
import org.covrad.group.Group;
import org.covrad.group.action.LinearMap;
import org.covrad.group.action.MeatAxe;
import org.covrad.group.action.Subspace;

/**
 * The orbits of a group on all the syndromes of a code, as a tree of lists. At each node a group
 * acts on a section of the syndromes:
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
final class OrbitTree {
  /** Numbers up to here are exact as doubles. */
  private static final double MAX_ORBITS = 0x1p53;

  final SyndromeAction action;

  /** The numbers of a small section's points, as vectors. */
  final Space numbers;

  final OrbitCosts costs;
  final WorkMeter meter = new WorkMeter();
  final OrbitList root;
  private final int maxTable;

  /**
   * A group that keeps the points of a section.
   *
   * @param leads whether its list must move a syndrome to its representative; see {@link
   *     OrbitList#find}
   */
  @SuppressWarnings("ArrayRecordComponent") // Nodes are never compared.
  record Node(Stabiliser group, Section section, long[] origin, boolean leads, long seed) {}

  /**
   * Begins the tree. The orbits are true if the group's order is.
   *
   * @param maxTable the most points for a table, unless the group moves no position
   */
  OrbitTree(SystematicCode code, Group group, int maxTable, Context context) {
    this.action = new SyndromeAction(code);
    this.numbers = new Space(action.space.field);
    this.costs = new OrbitCosts(code, group.order());
    this.maxTable = maxTable;
    SplittableRandom random = new SplittableRandom(0);
    Stabiliser whole = new Stabiliser(code, group.order(), () -> group.random(random), random);
    Node node = new Node(whole, Section.whole(action.space), action.space.zero(), false, 0);
    this.root = list(node, context);
  }

  /** Begins the list of a node's orbits. */
  OrbitList list(Node node, Context context) {
    context.checkCancelled();
    Section section = node.section();
    List<LinearMap> matrices = new ArrayList<>();
    for (Isometry generator : node.group().generators) {
      matrices.add(action.matrix(generator));
    }
    if (matrices.stream().allMatch(matrix -> section.isFixedBy(matrix, node.origin()))) {
      return fixedPoints(section, node.origin());
    }
    double order = node.group().order.doubleValue();
    if (section.space().size() <= Math.min(maxTable, OrbitCosts.wholeTable(order))) {
      return unsplit(node, context);
    }
    // The quotients of a module are the duals of the submodules of its dual.
    matrices.replaceAll(matrix -> section.linearPart(matrix).transposed());
    long points = (long) Math.min(maxTable, OrbitCosts.quotientTable(order));
    int rank = Math.max(1, Space.digitsWithin(numbers.field.p, points));
    SplittableRandom random = new SplittableRandom(node.seed());
    Subspace forms = new MeatAxe(matrices, matrices, random).within(rank);
    Forecast cost = spend(costs.meatAxe(section, matrices.size()));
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
    int most = Math.min(maxTable, SchreierForest.mostPoints(node.group().generators.size()));
    if (points > Math.min(most, OrbitCosts.SURE_TABLE)) {
      Optional<PositionOrbit> positions = PositionOrbit.shortest(action, node.group());
      double order = node.group().order.doubleValue();
      if (positions.isPresent()
          && (points > most || !OrbitCosts.prefersTable(order, positions.get().members.length))) {
        return new Ladder(this, node, positions.get(), context);
      }
      if (points > Math.max(most, action.code.field.q)) {
        // The MeatAxe missed a subspace that must be there, so it tries again.
        long seed = new SplittableRandom(node.seed()).nextLong();
        return list(
            new Node(node.group(), node.section(), node.origin(), node.leads(), seed), context);
      }
    }
    return new SchreierForest(this, node, context);
  }

  OrbitList fixedPoints(Section section, long[] origin) {
    spend(OrbitCosts.FIXED_POINTS);
    return new FixedPoints(section, origin);
  }

  /** Counts work, and returns it. */
  Forecast spend(Forecast work) {
    meter.spend(work.seconds(), work.bytes());
    return work;
  }

  /** Hands the orbits of a range to the threads, in blocks. */
  static void forEach(long from, long to, Supplier<LongConsumer> workers, Context context) {
    long block = Math.min(1 << 8, 1 + (to - from) / (64L * context.threads()));
    context
        .part(0)
        .forEach(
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

  static int requireIndexable(long orbits) {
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
