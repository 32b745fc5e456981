package org.covrad.group;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.Orbits;
import org.covrad.core.runtime.SelfCheck;

/**
 * A group of automorphisms whose order is known beforehand, with random generators that are proved
 * to give all of it: their stabiliser chain, which never counts too many elements, has reached that
 * order. There is always a generator.
 */
public record Stabiliser(BigInteger order, List<Isometry> generators) {
  /** Further generators make Schreier trees shallower. A large group gets at least this many. */
  private static final int GENERATORS = 10;

  /** A random element enlarges a chain that falls short about every other time, or more often. */
  private static final int MAX_MISSES = 200;

  /** The group of that order, from its random elements. */
  public static Stabiliser of(BigInteger order, Supplier<Isometry> elements) {
    List<Isometry> found = new ArrayList<>(List.of(elements.get()));
    Chain chain = new Chain(found.get(0).field, found.get(0).length());
    chain.add(found.get(0));
    found.addAll(chain.complete(elements, MAX_MISSES, order));
    SelfCheck.require(
        chain.order().equals(order), "a stabiliser does not have the order of its index");
    while (found.size() < Math.min(GENERATORS, order.bitLength() - 1)) {
      found.add(elements.get());
    }
    return new Stabiliser(order, found.stream().distinct().toList());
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
    RandomProducts<Isometry> elements = RandomProducts.brief(generators, random);
    return of(order.divide(index), () -> back.apply(elements.next()));
  }

  /** The shortest orbit of more than one position, if the group moves any. */
  public Optional<SchreierTree> shortestOrbit() {
    Orbits orbits = new Orbits(generators.get(0).length(), generators);
    return IntStream.range(0, orbits.length())
        .filter(j -> orbits.size(j) > 1)
        .boxed()
        .min(Comparator.comparingInt(orbits::size))
        .map(base -> new SchreierTree(generators, base));
  }

  /** About the seconds that it took: each generator and level is sifted a few times. */
  public double seconds() {
    double products = (1 + generators.size()) * (30.0 + order.bitLength());
    return products * Isometry.productSeconds(generators.get(0).field, generators.get(0).length());
  }
}
