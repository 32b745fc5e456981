package org.covrad.group.action;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.covrad.core.algebra.Polynomial;

/**
 * Finds subspaces that a group of linear maps leaves invariant, in Parker's way. A vector that an
 * irreducible polynomial in a random element of the group's algebra kills is likely to lie in a
 * small invariant subspace, if there is one. Whatever the chance, what is returned is invariant.
 */
public final class MeatAxe {
  /** After this many elements that split nothing, a section counts as irreducible. */
  private static final int TRIES = 3;

  private static final int TERMS = 4;

  private final List<LinearMap> generators;
  private final List<LinearMap> samples;
  private final WideSpace space;
  private final Subspace whole;

  private final SplittableRandom random;

  /** {@code samples} are random elements of the group. There must be one. */
  public MeatAxe(List<LinearMap> generators, List<LinearMap> samples, SplittableRandom random) {
    this.generators = generators;
    this.samples = samples;
    this.space = samples.get(0).from;
    this.whole = Subspace.ofUnits(space, space.dimension);

    this.random = random;
  }

  /** About the seconds of one search in that space: a few elements, each spun and factored. */
  public static double seconds(WideSpace space, int generators) {
    return space.dimension * (40 + generators * (4 + space.dimension / 2.0)) * space.mapSeconds();
  }

  /** The proper invariant subspaces of one chain that come nearest to that rank, on either side. */
  public List<Subspace> around(int rank) {
    List<Subspace> nearest = new ArrayList<>(chain(rank, whole));
    nearest.removeIf(found -> found.rank() == space.dimension);
    return nearest;
  }

  /**
   * A nonzero invariant subspace of nearly that rank and no more. If none is found, it is the
   * smallest that is, which may be the whole space.
   */
  public Subspace within(int rank) {
    Subspace best = chain(rank, whole).get(0);
    // The chain may have passed a small subspace by, if that is a direct summand.
    for (int i = 0; i < TRIES && best.rank() > rank; i++) {
      for (long[] vector : killed(new Subspace(space), whole)) {
        Subspace found = new Subspace(space).spin(vector, generators, best.rank());
        best = found.rank() < best.rank() ? chain(rank, found).get(0) : best;
      }
    }
    return best;
  }

  /** The nonzero members of a chain below {@code top} that are next to that rank, lower first. */
  private List<Subspace> chain(int rank, Subspace top) {
    if (top.rank() <= rank) {
      return List.of(top);
    }
    Subspace lower = new Subspace(space);
    Subspace upper = top;
    for (int misses = 0; misses < TRIES && lower.rank() < rank; misses++) {
      for (long[] vector : killed(lower, upper)) {
        Subspace found = lower.spin(vector, generators, upper.rank());
        if (found.rank() < upper.rank()) {
          lower = found.rank() <= rank ? found : lower;
          upper = found.rank() <= rank ? upper : found;
          misses = -1;
          break;
        }
      }
    }
    if (lower.rank() == 0) {
      return List.of(upper);
    }
    return lower.rank() < rank ? List.of(lower, upper) : List.of(lower);
  }

  /** Vectors within the upper subspace and outside the lower to spin, in a random order. */
  private List<long[]> killed(Subspace lower, Subspace upper) {
    LinearMap element = randomElement();
    List<long[]> powers = new ArrayList<>();
    while (powers.isEmpty()) {
      long[] start = lower.reduce(upper.random(random));
      if (space.first(start) >= 0) {
        powers.add(start);
      }
    }
    Polynomial minimal = minimalPolynomial(element, lower, powers);
    List<long[]> vectors = new ArrayList<>();
    for (Polynomial factor : minimal.someFactors(random)) {
      int[] cofactor = minimal.quotient(factor).coefficients();
      long[] killed = space.zero();
      for (int i = 0; i < cofactor.length; i++) {
        space.addMultiple(killed, cofactor[i], powers.get(i));
      }
      vectors.add(random.nextInt(vectors.size() + 1), killed);
    }
    return vectors;
  }

  private LinearMap randomElement() {
    long[][] columns = new long[space.dimension][space.words];
    for (int term = 0; term < TERMS; term++) {
      LinearMap sample = samples.get(random.nextInt(samples.size()));
      int factor = random.nextInt(1, space.field.p);
      for (int i = 0; i < columns.length; i++) {
        space.addMultiple(columns[i], factor, sample.column(i));
      }
    }
    return new LinearMap(space, space, i -> columns[i]);
  }

  /**
   * That of the element on the one vector in {@code powers}, modulo the subspace. Each power is
   * followed by a unit vector, so what is left of the first dependent one names its relation.
   */
  private Polynomial minimalPolynomial(LinearMap element, Subspace lower, List<long[]> powers) {
    int tail = space.paddedDimension();
    WideSpace pairs = space.withDimension(tail + space.dimension + 1);
    Subspace span = new Subspace(pairs);
    for (int degree = 0; ; degree++) {
      long[] pair = Arrays.copyOf(powers.get(degree), pairs.words);
      pairs.put(pair, tail + degree, 1);
      long[] rest = span.reduce(pair);
      if (pairs.first(rest) >= tail) {
        int[] relation = new int[degree + 1];
        Arrays.setAll(relation, i -> pairs.digit(rest, tail + i));
        return Polynomial.of(space.field, relation);
      }
      span.addReduced(rest);
      powers.add(lower.reduce(element.apply(powers.get(degree))));
    }
  }
}
