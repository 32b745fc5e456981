package org.covrad.group;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.Orbits;
import org.covrad.core.runtime.SelfCheck;

/**
 * A group of automorphisms whose order is known beforehand, with generators that are proved to give
 * all of it: their stabiliser chain, which never counts too many elements, has reached that order.
 */
public final class Stabiliser {
  /** Further generators make Schreier trees shallower. A large group gets at least this many. */
  private static final int GENERATORS = 10;

  /** A random element enlarges a chain that falls short at least every other time. */
  private static final int MAX_MISSES = 200;

  public final BigInteger order;

  /** They are random, and none is the identity. */
  public final List<Isometry> generators;

  private final Isometry identity;
  private final Chain chain;

  /** The whole of a group, which is as true as that group's order. */
  public Stabiliser(Group group, SplittableRandom random) {
    this(group.field, group.n, group.order(), () -> group.random(random), random);
  }

  private Stabiliser(
      GaloisField field,
      int n,
      BigInteger order,
      Supplier<Isometry> elements,
      SplittableRandom random) {
    this.order = order;
    this.identity = Isometry.scaling(field, n, 1);
    this.chain = new Chain(field, n);
    Set<Isometry> found = new LinkedHashSet<>();
    for (int misses = 0; !chain.order().equals(order); misses++) {
      SelfCheck.require(misses < MAX_MISSES, "a stabiliser does not have the order of its index");
      Isometry element = elements.get();
      if (chain.add(element)) {
        found.add(element);
        misses = 0;
      }
    }
    for (int i = found.size(); i < Math.min(GENERATORS, order.bitLength() - 1); i++) {
      found.add(chain.random(random));
    }
    found.remove(identity);
    this.generators = List.copyOf(found);
  }

  /**
   * The stabiliser of a point whose orbit has that size. {@code back} follows an element by one
   * that brings the point's image back, and that depends only on that image.
   */
  public Stabiliser subgroup(
      BigInteger index, UnaryOperator<Isometry> back, SplittableRandom random) {
    if (index.equals(BigInteger.ONE)) {
      return this;
    }
    Supplier<Isometry> elements = () -> back.apply(chain.random(random));
    return new Stabiliser(identity.field, identity.length(), order.divide(index), elements, random);
  }

  /** The shortest orbit of more than one position, if the group moves any. */
  public Optional<SchreierTree> shortestOrbit() {
    Orbits orbits = new Orbits(identity.length(), generators);
    return IntStream.range(0, orbits.length())
        .filter(j -> orbits.size(j) > 1)
        .boxed()
        .min(Comparator.comparingInt(orbits::size))
        .map(base -> new SchreierTree(generators, base));
  }

  /** About the seconds that it took: each generator and level is sifted a few times. */
  public double seconds() {
    double products = (1 + generators.size()) * (10.0 + 2 * order.bitLength());
    return products * Isometry.productSeconds(identity.field, identity.length());
  }
}
