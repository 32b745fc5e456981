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
import org.covrad.group.check.NormalForm;

/**
 * Searches the tree of colourings, for the group or for a canonical form. A path fixes positions
 * until all have different colours. Every node is compared with the one at its depth on a model
 * path, and two leaves with the same colours name a permutation. Of the children that the maps in
 * hand take to each other, only the first is visited.
 *
 * <p>For the group, the model is the first path, and nodes unlike it are cut. For a canonical form
 * it is the best so far, by the traces and then by the leaf's {@link NormalForm}, and only worse
 * nodes are cut. The tree does not depend on the order of the positions, so nor does the best form.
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
  private boolean canonical;
  private final List<Colouring> path = new ArrayList<>();

  /** The form of the model's leaf, if that was needed yet. */
  private NormalForm best;

  private BigInteger order = BigInteger.ONE;

  /** It gives up after that many leaves that are like the model's, but by no automorphism. */
  Backtrack(
      FoundMaps found, long[] colours, List<WordClass> words, long failures, Context context) {
    this.found = found;
    basis = found.basis;
    refiner = new Refiner(basis, colours, words, context);
    equivalent = found.equivalent();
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
  Optional<BigInteger> group() {
    explore(refiner.root());
    return failuresLeft > 0 ? Optional.of(order) : Optional.empty();
  }

  /** The form of the best leaf below the root, or nothing if it gave up. */
  Optional<NormalForm> canonicalForm(Colouring root) {
    canonical = true;
    explore(root);
    return failuresLeft > 0 ? Optional.of(bestForm()) : Optional.empty();
  }

  /** Searches below a node, and returns the depth of the node at which the search goes on. */
  private int explore(Colouring node) {
    int depth = node.fixed.length;
    if (depth == path.size()) {
      path.add(node);
      failuresLeft = (long) depth * basis.n > MAX_ENTRIES ? 0 : failuresLeft;
    } else {
      Colouring model = path.get(depth);
      int[] targets = model.matching(node);
      if (targets != null && offer(targets)) {
        // From where the two paths part, this branch is the image of one that is done.
        return Arrays.mismatch(model.fixed, node.fixed);
      }
      if (node.isDiscrete()) {
        failuresLeft--;
        if (canonical && form(node).compareTo(bestForm()) > 0) {
          follow(node);
        }
      }
    }
    return node.isDiscrete() ? depth : branch(node, depth);
  }

  private int branch(Colouring node, int depth) {
    int[] cell = node.targetCell();
    Orbits orbits = null;
    int joined = 0;
    for (int i = 0; i < cell.length && failuresLeft > 0; i++) {
      if (orbits != null && !orbits.isLeast(cell[i])) {
        continue;
      }
      Colouring model = depth + 1 < path.size() ? path.get(depth + 1) : null;
      Colouring child = refiner.child(node, cell[i], model, canonical);
      if (child != null) {
        if (model != null && child.compareTo(model) > 0) {
          follow(node);
        }
        int resume = explore(child);
        if (resume < depth) {
          return resume;
        }
      }
      for (; joined < permutations.size(); joined++) {
        orbits = join(orbits, permutations.get(joined), node.fixed, cell);
      }
    }
    if (orbits != null && node == path.get(depth)) {
      order = order.multiply(BigInteger.valueOf(orbits.size(cell[0])));
    }
    return depth;
  }

  /** Makes the path to a node the model. */
  private void follow(Colouring last) {
    path.clear();
    for (Colouring node = last; node != null; node = node.parent) {
      path.add(0, node);
    }
    best = null;
  }

  private NormalForm bestForm() {
    best = best == null ? form(path.get(path.size() - 1)) : best;
    return best;
  }

  private NormalForm form(Colouring leaf) {
    return NormalForm.of(basis, leaf.ranks(), context);
  }

  private boolean offer(int[] targets) {
    for (int frobenius = 0; frobenius < basis.kind.conjugations(basis.field); frobenius++) {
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

  /** The orbits on a cell, null for none yet, with those of a map if it fixes the positions. */
  private Orbits join(Orbits orbits, int[] targets, int[] fixed, int[] cell) {
    context.spend(Step.LOOKUP.seconds(6 + fixed.length));
    for (int position : fixed) {
      if (targets[position] != position) {
        return orbits;
      }
    }
    Orbits joined = orbits == null ? new Orbits(basis.n) : orbits;
    for (int position : cell) {
      joined.join(position, targets[position]);
    }
    context.spend(Step.LOOKUP.seconds(3 * cell.length));
    return joined;
  }
}
