package org.covrad.group.check;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Integers;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.Orbits;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.algebra.Twins;

/**
 * The classes of positions whose columns are multiples of each other, in the code or in its dual.
 *
 * <p>Every permutation within the classes belongs to an automorphism. Number the positions of each
 * class in their order, and call that number the index. An automorphism is then one of those
 * permutations times one that keeps all indices, so a search need look only for the second kind.
 */
public final class EquivalentPositions {
  private final GaloisField field;
  private final int n;

  private final Orbits classes;

  /** The positions, class by class, and the place of each in that list. */
  private final int[] members;

  private final int[] places;

  /** Within a class, position j goes to t with the scalar {@code factors[t] / factors[j]}. */
  private final int[] factors;

  public EquivalentPositions(Basis basis) {
    field = basis.field;
    n = basis.n;
    classes = new Orbits(n);
    factors = new int[n];
    Arrays.fill(factors, 1);
    for (boolean dual : new boolean[] {false, true}) {
      SystematicCode checked = dual ? basis.code : basis.code.dual();
      Twins twins = new Twins(checked, basis.kind != Kind.PERMUTATION, basis.context);
      // A position in a class on both sides lies in a summand [2,1], where either side will do.
      for (int j = 0; j < n; j++) {
        if (twins.first(j) != j && classes.size(j) == 1) {
          int factor = field.divide(twins.factor(j), twins.factor(twins.first(j)));
          factors[j] = dual ? field.inverse(factor) : factor;
          classes.join(twins.first(j), j);
        }
      }
    }
    members = classes.members();
    places = new int[n];
    for (int i = 0; i < n; i++) {
      places[members[i]] = i;
    }
  }

  /** The number of positions in a position's class. */
  public int size(int position) {
    return classes.size(position);
  }

  /** The number of earlier positions in its class. */
  private int index(int position) {
    return places[position] - places[classes.least(position)];
  }

  /** The size of a position's class and its index, as one number. */
  public long place(int position) {
    return ((long) size(position) << 20) + index(position);
  }

  /** The permutation that moves the classes as an automorphism does, and keeps all indices. */
  public int[] keepingIndices(Isometry map) {
    int[] targets = new int[n];
    for (int j = 0; j < n; j++) {
      targets[j] = members[places[classes.least(map.target(j))] + index(j)];
    }
    return targets;
  }

  /** The number of permutations within the classes. */
  public BigInteger order() {
    BigInteger order = BigInteger.ONE;
    for (int j = 0; j < n; j++) {
      if (classes.isLeast(j) && size(j) > 1) {
        order = order.multiply(Integers.product(1, size(j)));
      }
    }
    return order;
  }

  /**
   * Adds generators of the permutations within one class from each orbit of the maps, whose
   * conjugates give the rest. Says whether the maps then number at most {@code most}.
   */
  public boolean addGenerators(List<Isometry> maps, int most) {
    Orbits orbits = new Orbits(n, maps);
    for (int j = 0; j < n; j++) {
      orbits.join(j, classes.least(j));
    }
    for (int j = 0; j < n; j++) {
      if (orbits.isLeast(j) && size(j) > 1) {
        if (maps.size() + 2 > most) {
          return false;
        }
        addCycle(maps, j, 2);
        addCycle(maps, j, size(j));
      }
    }
    return true;
  }

  /** Adds the cycle through the first few positions of a class, unless it is there. */
  private void addCycle(List<Isometry> maps, int least, int length) {
    IntUnaryOperator target =
        j ->
            classes.least(j) == least && index(j) < length
                ? members[places[least] + (index(j) + 1) % length]
                : j;
    Isometry cycle =
        Isometry.of(
            field, n, target, j -> field.divide(factors[target.applyAsInt(j)], factors[j]), 0);
    if (!maps.contains(cycle)) {
      maps.add(cycle);
    }
  }
}
