package org.covrad.cosets.symmetric;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.Primes;
import org.covrad.group.Group;

/**
 * Proposes subgroups. A large group often leaves no subspace of a useful size invariant, where one
 * of its subgroups does, and any subgroup gives the same answers.
 */
final class Subgroups {
  /** This many random elements most often generate a group. */
  private static final int FEW_GENERATORS = 3;

  private final Group group;
  private final SplittableRandom random;

  Subgroups(Group group, SplittableRandom random) {
    this.group = group;
    this.random = random;
  }

  /** Generators of a subgroup: a new one, or one near the best so far, which may have none. */
  List<Isometry> propose(List<Isometry> best) {
    List<Isometry> proposal = new ArrayList<>(best);
    switch (random.nextInt(best.isEmpty() ? 3 : 7)) {
      case 0 -> {
        return stabiliser(group.generators(), random.nextInt(1, 6));
      }
      case 1, 2 -> {
        proposal.clear();
        for (int count = 1 + random.nextInt(2 << random.nextInt(3)); count > 0; count--) {
          proposal.add(small(group.random(random)));
        }
      }
      case 3 -> {
        return stabiliser(best, 1);
      }
      case 4 -> proposal.set(random.nextInt(best.size()), small(group.random(random)));
      case 5 -> proposal.add(small(group.random(random)));
      default -> {
        // The best subgroup again: another chain of subspaces may serve it better, and its orbits
        // are walked sooner with few generators.
        return best.size() > FEW_GENERATORS ? mixed(best, FEW_GENERATORS) : best;
      }
    }
    return proposal.size() > 8 ? mixed(proposal, 4) : proposal;
  }

  /** A power of the element, most often of prime order: two of those seldom generate everything. */
  private Isometry small(Isometry element) {
    long order = order(element);
    if (order == 1 || order > Integer.MAX_VALUE || random.nextInt(4) == 0) {
      return element;
    }
    List<Integer> primes = Primes.factors((int) order);
    return element.power(
        order / primes.get(random.nextBoolean() ? 0 : random.nextInt(primes.size())));
  }

  /** The order of its permutation, or any number past the range of an int. */
  private static long order(Isometry element) {
    boolean[] seen = new boolean[element.length()];
    long order = 1;
    for (int start = 0; start < seen.length && order <= Integer.MAX_VALUE; start++) {
      long length = 0;
      for (int j = start; !seen[j]; j = element.target(j), length++) {
        seen[j] = true;
      }
      if (length > 1 && order % length != 0) {
        order *= length / BigInteger.valueOf(order).gcd(BigInteger.valueOf(length)).longValue();
      }
    }
    return order;
  }

  /** That many random products of the generators. */
  private List<Isometry> mixed(List<Isometry> generators, int count) {
    List<Isometry> slots = new ArrayList<>(generators);
    while (slots.size() < count + 1) {
      slots.add(generators.get(slots.size() % generators.size()));
    }
    for (int step = 0; step < 8 * slots.size(); step++) {
      int i = step % slots.size();
      slots.set(
          i, slots.get(i).then(slots.get((i + random.nextInt(1, slots.size())) % slots.size())));
    }
    return slots.subList(0, count);
  }

  /** Random elements of the subgroup that fix that many random positions. */
  private List<Isometry> stabiliser(List<Isometry> generators, int positions) {
    if (positions == 0) {
      return generators;
    }
    int fixed = random.nextInt(group.n);
    // By position: the generator that takes it one step nearer to the fixed one.
    Isometry[] back = new Isometry[group.n];
    List<Isometry> inverses = generators.stream().map(Isometry::inverse).toList();
    Deque<Integer> queue = new ArrayDeque<>(List.of(fixed));
    while (!queue.isEmpty()) {
      int position = queue.remove();
      for (int g = 0; g < generators.size(); g++) {
        int next = generators.get(g).target(position);
        if (next != fixed && back[next] == null) {
          back[next] = inverses.get(g);
          queue.add(next);
        }
      }
    }
    List<Isometry> fixing = new ArrayList<>();
    for (Isometry element : mixed(generators, FEW_GENERATORS)) {
      Isometry product = element;
      while (product.target(fixed) != fixed) {
        product = product.then(back[product.target(fixed)]);
      }
      fixing.add(product);
    }
    return stabiliser(fixing, positions - 1);
  }
}
