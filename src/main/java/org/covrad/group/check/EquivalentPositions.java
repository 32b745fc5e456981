package org.covrad.group.check;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Integers;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.Orbits;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;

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

  /** Whether maps may scale positions. If not, only equal columns are equivalent. */
  private final boolean scales;

  private final Orbits classes;

  /** The positions, class by class, and the place of each in that list. */
  private final int[] members;

  private final int[] places;

  /** Within a class, position j goes to t with the scalar {@code factors[t] / factors[j]}. */
  private final int[] factors;

  public EquivalentPositions(Basis basis) {
    field = basis.field;
    n = basis.n;
    scales = basis.kind != Kind.PERMUTATION;
    classes = new Orbits(n);
    factors = new int[n];
    Arrays.fill(factors, 1);
    joinMultiples(basis.code.dual(), false, basis.context);
    joinMultiples(basis.code, true, basis.context);
    members = classes.members();
    places = new int[n];
    for (int i = 0; i < n; i++) {
      places[members[i]] = i;
    }
  }

  /** Joins the columns of a code's H = [I | A]. Those of the dual have inverse scalars. */
  private void joinMultiples(SystematicCode checked, boolean inverse, Context context) {
    Map<String, Integer> seen = new HashMap<>();
    char[] column = new char[checked.r];
    for (int j = 0; j < checked.k; j++) {
      context.checkCancelled();
      int lead = 1;
      int weight = 0;
      int last = 0;
      for (int i = 0; i < checked.r; i++) {
        int entry = checked.entry(i, j);
        if (entry != 0) {
          lead = weight++ == 0 && scales ? entry : lead;
          last = i;
        }
        column[i] = (char) (lead == 1 ? entry : field.multiply(entry, field.inverse(lead)));
      }
      int position = checked.informationPosition(j);
      // A position in a class on both sides lies in a summand [2,1], where either side will do.
      if (classes.size(position) == 1) {
        factors[position] = inverse ? field.inverse(lead) : lead;
        Integer earlier = seen.putIfAbsent(new String(column), position);
        if (weight == 1 && column[last] == 1) {
          factors[checked.checkPosition(last)] = 1;
          classes.join(checked.checkPosition(last), position);
        } else if (earlier != null) {
          classes.join(earlier, position);
        }
      }
    }
  }

  /** The number of positions in a position's class. */
  public int size(int position) {
    return classes.size(position);
  }

  /** The number of earlier positions in its class. */
  public int index(int position) {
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
    int[] targets = new int[n];
    int[] scalars = new int[n];
    for (int j = 0; j < n; j++) {
      boolean moves = classes.least(j) == least && index(j) < length;
      targets[j] = moves ? members[places[least] + (index(j) + 1) % length] : j;
      scalars[j] = field.multiply(factors[targets[j]], field.inverse(factors[j]));
    }
    Isometry cycle = new Isometry(field, targets, scalars, 0);
    if (!maps.contains(cycle)) {
      maps.add(cycle);
    }
  }
}
