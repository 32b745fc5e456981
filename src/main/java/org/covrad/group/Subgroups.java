package org.covrad.group;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.covrad.core.algebra.Integers;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.Primes;

/**
 * Proposes subgroups. A large group often leaves no subspace of a useful size invariant, where one
 * of its subgroups does, and any subgroup gives the same answers.
 */
public final class Subgroups {
  /** This many random elements most often generate a group. */
  private static final int FEW_GENERATORS = 3;

  private final Group group;
  private final SplittableRandom random;

  public Subgroups(Group group, SplittableRandom random) {
    this.group = group;
    this.random = random;
  }

  /** Generators of a subgroup: a new one, or one near the best so far, which may have none. */
  public List<Isometry> propose(List<Isometry> best) {
    List<Isometry> proposal = new ArrayList<>(best);
    switch (random.nextInt(best.isEmpty() ? 3 : 7)) {
      case 0 -> proposal = stabiliser(group.generators(), random.nextInt(1, 6));
      case 1, 2 -> {
        proposal.clear();
        for (int count = 1 + random.nextInt(2 << random.nextInt(3)); count > 0; count--) {
          proposal.add(small(group.random(random)));
        }
      }
      case 3 -> proposal = stabiliser(best, 1);
      case 4 -> proposal.set(random.nextInt(best.size()), small(group.random(random)));
      case 5 -> proposal.add(small(group.random(random)));
      // The best subgroup again: another chain of subspaces may serve it better, and its orbits
      // are walked sooner with few generators.
      default -> proposal = best.size() > FEW_GENERATORS ? few(best) : best;
    }
    return proposal.size() > 8 ? few(proposal) : proposal;
  }

  private List<Isometry> few(List<Isometry> generators) {
    return RandomProducts.few(generators, FEW_GENERATORS, random);
  }

  /** A power of the element, most often of prime order: two of those seldom generate everything. */
  private Isometry small(Isometry element) {
    long order = Integers.permutationOrder(element.length(), element::target);
    if (order == 1 || order > Integer.MAX_VALUE || random.nextInt(4) == 0) {
      return element;
    }
    List<Integer> primes = Primes.factors((int) order);
    return element.power(
        order / primes.get(random.nextBoolean() ? 0 : random.nextInt(primes.size())));
  }

  /** Random elements of the subgroup that fix that many random positions. It needs no chain. */
  public List<Isometry> stabiliser(List<Isometry> generators, int positions) {
    if (positions == 0) {
      return generators;
    }
    SchreierTree orbit = new SchreierTree(generators, random.nextInt(group.n));
    return stabiliser(few(generators).stream().map(orbit::fixingBase).toList(), positions - 1);
  }
}
