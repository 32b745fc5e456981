package org.covrad.group.search;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.Orbits;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;
import org.covrad.group.check.Basis;
import org.covrad.group.check.EquivalentPositions;
import org.covrad.group.check.FoundMaps;

/**
 * Searches the tree of colourings. The first path fixes positions until all have different colours.
 * Then, from its end upwards, each of them is sent to every position of its colour that the maps in
 * hand do not yet account for; a leaf whose colours match the first path's names a permutation.
 *
 * <p>It sees only the permutations that keep the indices of {@link EquivalentPositions}.
 */
final class Backtrack {
  /** The most that the length times the depth may reach. */
  private static final int MAX_ENTRIES = 1 << 21;

  private final FoundMaps found;
  private final Basis basis;
  private final Refiner refiner;
  private final List<int[]> permutations = new ArrayList<>();
  private final EquivalentPositions equivalent;
  private final Context context;

  private long failuresLeft;
  private final List<Colouring> path = new ArrayList<>();

  /** It gives up after that many leaves that are no automorphisms. */
  Backtrack(
      FoundMaps found,
      Refiner refiner,
      EquivalentPositions equivalent,
      long failures,
      Context context) {
    this.found = found;
    this.basis = found.basis;
    this.refiner = refiner;
    this.equivalent = equivalent;
    for (Isometry map : found.maps()) {
      permutations.add(equivalent.keepingIndices(map));
    }
    this.context = context;
    this.failuresLeft = failures;
  }

  /**
   * The product of the orbit lengths along the first path, or nothing if it gave up. If
   * automorphisms keep the refiner's words, then all were found, and this is the number of their
   * permutations.
   */
  Optional<BigInteger> run() {
    Colouring node = refiner.root();
    path.add(node);
    while (!node.isDiscrete()) {
      if ((long) path.size() * basis.n > MAX_ENTRIES) {
        return Optional.empty();
      }
      node = refiner.child(node, node.largestCell()[0], null);
      path.add(node);
    }
    BigInteger order = BigInteger.ONE;
    for (int depth = path.size() - 2; depth >= 0 && failuresLeft > 0; depth--) {
      order = order.multiply(BigInteger.valueOf(searchLevel(path.get(depth))));
    }
    return failuresLeft > 0 ? Optional.of(order) : Optional.empty();
  }

  /** Returns the length of the orbit of the position that the first path fixes next. */
  private int searchLevel(Colouring node) {
    int[] cell = node.largestCell();
    Orbits orbits = orbitsFixing(node.fixed, cell);
    List<Integer> settled = new ArrayList<>(List.of(cell[0]));
    for (int i = 1; i < cell.length && failuresLeft > 0; i++) {
      if (isJoined(orbits, settled, cell[i])) {
        continue;
      }
      if (descend(node, cell[i])) {
        int[] targets = permutations.get(permutations.size() - 1);
        for (int position : cell) {
          orbits.join(position, targets[position]);
        }
      } else {
        settled.add(cell[i]);
      }
    }
    return orbits.size(cell[0]);
  }

  /** Looks for one automorphism below the child that fixes that position. */
  private boolean descend(Colouring parent, int position) {
    Colouring model = path.get(parent.fixed.length + 1);
    Colouring node = refiner.child(parent, position, model);
    if (node == null) {
      return false;
    }
    int[] targets = model.matching(node);
    if (targets != null && offer(targets)) {
      return true;
    }
    if (model.isDiscrete()) {
      failuresLeft--;
      return false;
    }
    int[] cell = node.largestCell();
    Orbits orbits = null;
    List<Integer> failed = new ArrayList<>();
    for (int i = 0; i < cell.length && failuresLeft > 0; i++) {
      if (orbits != null && isJoined(orbits, failed, cell[i])) {
        continue;
      }
      if (descend(node, cell[i])) {
        return true;
      }
      failed.add(cell[i]);
      orbits = orbits == null ? orbitsFixing(node.fixed, cell) : orbits;
    }
    return false;
  }

  private boolean offer(int[] targets) {
    for (int frobenius = 0; frobenius < basis.field.m; frobenius++) {
      // Over a larger field, the scalars are solved for by an elimination.
      double solving = basis.field.q == 2 ? 0 : basis.rank * (25.0 + basis.rank) * basis.rank;
      context.spend(Step.WORD.seconds(12.0 * (basis.n + 20) + solving));
      Isometry map = basis.lift(j -> targets[j], frobenius);
      if (map != null && Arrays.equals(targets, equivalent.keepingIndices(map))) {

        found.maps().add(map);
        permutations.add(targets);
        int perEntry = basis.field.q == 2 ? (basis.rank + 63) / 64 : 15 + basis.rank;
        context.spend(Step.WORD.seconds(2.0 * basis.n * basis.rank * perEntry));
        return true;
      }
    }
    return false;
  }

  /** The orbits on a cell of those maps in hand that fix the positions. */
  private Orbits orbitsFixing(int[] fixed, int[] cell) {
    Orbits orbits = new Orbits(basis.n);
    double steps = 0;
    for (int[] targets : permutations) {
      int kept = 0;
      while (kept < fixed.length && targets[fixed[kept]] == fixed[kept]) {
        kept++;
      }
      for (int i = 0; kept == fixed.length && i < cell.length; i++) {
        orbits.join(cell[i], targets[cell[i]]);
      }
      steps += 6 + kept + (kept == fixed.length ? 3 * cell.length : 0);
    }
    context.spend(Step.LOOKUP.seconds(steps));
    return orbits;
  }

  private static boolean isJoined(Orbits orbits, List<Integer> positions, int position) {
    for (int other : positions) {
      if (orbits.areJoined(other, position)) {
        return true;
      }
    }
    return false;
  }
}
