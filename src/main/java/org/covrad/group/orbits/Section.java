package org.covrad.group.orbits;

import java.util.ArrayList;
import java.util.List;
import org.covrad.core.algebra.Space;
import org.covrad.group.action.AffineMap;
import org.covrad.group.action.LinearMap;
import org.covrad.group.action.Subspace;
import org.covrad.group.action.WideSpace;

/**
 * A section U/V of the vectors, for subspaces V and U that the group in hand leaves invariant. Its
 * <em>points</em> are the cosets of V in {@code origin + U}, for an origin whose coordinates are
 * zero.
 *
 * @param coordinates from the vectors; on U its kernel is V
 * @param basis to U; followed by the coordinates it is the identity
 */
public record Section(LinearMap coordinates, LinearMap basis) {
  public static Section whole(WideSpace vectors) {
    LinearMap identity = LinearMap.identity(vectors);
    return new Section(identity, identity);
  }

  public WideSpace space() {
    return basis.from;
  }

  double bytes() {
    return (double) coordinates.bytes() + basis.bytes();
  }

  /** The number of the vector's point: its coordinates are the digits. */
  long number(long[] vector) {
    return coordinates.number(vector);
  }

  /** A vector in the point of that number. */
  long[] vector(long[] origin, long number) {
    long[] vector = basis.apply(space().vector(number));
    basis.to.addMultiple(vector, 1, origin);
    return vector;
  }

  /** What a map of the vectors does to U/V. */
  LinearMap linearPart(LinearMap map) {
    return new LinearMap(space(), space(), i -> coordinates.apply(map.apply(basis.column(i))));
  }

  /** Whether a map that keeps the points fixes them all. */
  boolean isFixedBy(LinearMap map, long[] origin) {
    return space().first(coordinates.apply(map.apply(origin))) < 0
        && linearPart(map).equals(LinearMap.identity(space()));
  }

  /** What a map that keeps the points does to their numbers, which must be packed vectors. */
  AffineMap onNumbers(LinearMap map, long[] origin, Space numbers) {
    long[] columns = new long[space().dimension];
    for (int i = 0; i < columns.length; i++) {
      columns[i] = number(map.apply(basis.column(i)));
    }
    return new AffineMap(numbers, columns, number(map.apply(origin)), 0);
  }

  /**
   * Cuts U/V into U/W and W/V, in that order, where W/V is the kernel of an invariant space of
   * linear forms. The forms are the coordinates of the first, and the old coordinates off their
   * pivots those of the second.
   */
  public List<Section> split(Subspace forms) {
    WideSpace own = space();
    WideSpace upper = own.withDimension(forms.rank());
    WideSpace lower = own.withDimension(own.dimension - forms.rank());
    // In this order each form is zero at the pivots of all the others, and not only the earlier.
    Subspace reduced = new Subspace(own);
    List<Integer> others = new ArrayList<>();
    for (int i = forms.rank() - 1; i >= 0; i--) {
      reduced.add(forms.vector(i));
    }
    for (int j = 0; j < own.dimension; j++) {
      others.add(j);
    }
    for (int i = 0; i < forms.rank(); i++) {
      others.remove(Integer.valueOf(reduced.pivot(i)));
    }
    LinearMap values = new LinearMap(upper, own, reduced::vector).transposed();
    LinearMap lift = new LinearMap(upper, own, i -> own.unit(reduced.pivot(i)));
    LinearMap units = new LinearMap(lower, own, i -> own.unit(others.get(i)));
    LinearMap kernel =
        new LinearMap(
            lower,
            own,
            i -> {
              long[] vector = units.column(i);
              own.addMultiple(vector, own.field.p - 1, lift.apply(values.apply(vector)));
              return vector;
            });
    return List.of(
        new Section(coordinates.then(values), lift.then(basis)),
        new Section(coordinates.then(units.transposed()), kernel.then(basis)));
  }
}
