package org.covrad.group.action;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.covrad.core.algebra.Echelon;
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
  private final Echelon whole;
  private final SplittableRandom random;

  /** {@code samples} are random elements of the group. There must be one. */
  public MeatAxe(List<LinearMap> generators, List<LinearMap> samples, SplittableRandom random) {
    this.generators = generators;
    this.samples = samples;
    this.space = samples.get(0).from;
    this.whole = space.subspace();
    this.random = random;
    for (int i = 0; i < space.dimension; i++) {
      whole.add(space.unit(i));
    }
  }

  /** About the seconds of one search in that space: a few elements, each spun and factored. */
  public static double seconds(WideSpace space, int generators) {
    return space.dimension * (40 + generators * (4 + space.dimension / 2.0)) * space.mapSeconds();
  }

  /** The proper invariant subspaces of one chain that come nearest to that rank, lower first. */
  public List<Echelon> around(int rank) {
    return chain(rank, whole).stream().filter(found -> found.rank() < space.dimension).toList();
  }

  /**
   * A nonzero invariant subspace of nearly that rank and no more. If none is found, it is the
   * smallest that is, which may be the whole space.
   */
  public Echelon within(int rank) {
    Echelon best = chain(rank, whole).get(0);
    // The chain may have passed a small subspace by, if that is a direct summand.
    for (int i = 0; i < TRIES && best.rank() > rank; i++) {
      for (long[] vector : killed(space.subspace(), whole)) {
        Echelon found = spin(space.subspace(), vector, best.rank());
        best = found.rank() < best.rank() ? chain(rank, found).get(0) : best;
      }
    }
    return best;
  }

  /** The nonzero members of a chain below {@code top} that are next to that rank, lower first. */
  private List<Echelon> chain(int rank, Echelon top) {
    if (top.rank() <= rank) {
      return List.of(top);
    }
    Echelon lower = space.subspace();
    Echelon upper = top;
    for (int misses = 0; misses < TRIES && lower.rank() < rank; misses++) {
      for (long[] vector : killed(lower, upper)) {
        Echelon found = spin(lower, vector, upper.rank());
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

  /**
   * The least invariant subspace that holds another and the vector, unless it reaches the limit.
   */
  private Echelon spin(Echelon invariant, long[] vector, int limit) {
    Echelon spun = new Echelon(invariant);
    spun.add(vector);
    for (int i = invariant.rank(); i < spun.rank() && spun.rank() < limit; i++) {
      for (LinearMap generator : generators) {
        spun.add(generator.apply(spun.vector(i)));
      }
    }
    return spun;
  }

  /** Vectors within the upper subspace and outside the lower to spin, in a random order. */
  private List<long[]> killed(Echelon lower, Echelon upper) {
    long[] start = space.zero();
    while (space.first(start) < 0) {
      for (int i = 0; i < upper.rank(); i++) {
        space.addMultiple(start, random.nextInt(space.p), upper.vector(i));
      }
      start = lower.reduce(start);
    }
    List<long[]> powers = new ArrayList<>(List.of(start));
    Polynomial minimal = minimalPolynomial(randomElement(), lower, powers);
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
      int factor = random.nextInt(1, space.p);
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
  private Polynomial minimalPolynomial(LinearMap element, Echelon lower, List<long[]> powers) {
    int tail = space.dimension;
    WideSpace pairs = space.withDimension(2 * tail + 1);
    Echelon span = pairs.subspace();
    for (int degree = 0; ; degree++) {
      long[] power = Arrays.copyOf(powers.get(degree), pairs.words);
      long[] rest = span.reduce(pairs.put(power, tail + degree, 1));
      if (pairs.first(rest) >= tail) {
        int[] relation = new int[degree + 1];
        Arrays.setAll(relation, i -> pairs.digit(rest, tail + i));
        return Polynomial.of(space.field, relation);
      }
      span.add(rest);
      powers.add(lower.reduce(element.apply(powers.get(degree))));
    }
  }
}
