package org.covrad.cosets.orbits;

import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.group.Chain;

/**
 * A group of automorphisms whose order is known beforehand, with generators that are proved to give
 * all of it: their stabiliser chain, which never counts too many elements, has reached that order.
 */
final class Stabiliser {
  /** Further generators make Schreier trees shallower. A large group gets at least this many. */
  private static final int GENERATORS = 10;

  /** A random element enlarges a chain that falls short at least every other time. */
  private static final int MAX_MISSES = 200;

  final BigInteger order;

  /** They are random, and none is the identity. */
  final List<Isometry> generators;

  private final Chain chain;

  /** {@code elements} gives uniformly random elements of the group. */
  Stabiliser(
      SystematicCode code, BigInteger order, Supplier<Isometry> elements, SplittableRandom random) {
    this.order = order;
    this.chain = new Chain(code.field, code.n);
    Set<Isometry> found = new LinkedHashSet<>();
    for (int misses = 0; !chain.order().equals(order); misses++) {
      if (misses == MAX_MISSES) {
        throw new IllegalStateException("a group of order " + order + " has " + chain.order());
      }
      Isometry element = elements.get();
      if (chain.add(element)) {
        found.add(element);
        misses = 0;
      }
    }
    for (int i = found.size(); i < Math.min(GENERATORS, order.bitLength() - 1); i++) {
      found.add(chain.random(random));
    }
    found.remove(Isometry.scaling(code.field, code.n, 1));
    this.generators = List.copyOf(found);
  }

  /** A uniformly random element. */
  Isometry random(SplittableRandom random) {
    return chain.random(random);
  }
}
