package org.covrad.group.orbits;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.covrad.core.algebra.Echelon;
import org.covrad.group.action.FastMap;
import org.covrad.group.action.LinearMap;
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
    return basis.to.addMultiple(basis.apply(space().vector(number)), 1, origin);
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

  /** What a map that keeps the points does to their numbers. They must be few. */
  FastMap onPoints(LinearMap map, long[] origin) {
    return new FastMap(linearPart(map), coordinates.apply(map.apply(origin)));
  }

  /**
   * Cuts U/V into U/W and W/V, in that order, where W/V is the kernel of an invariant space of
   * linear forms. The forms are the coordinates of the first, and the old coordinates off their
   * pivots those of the second.
   */
  public List<Section> split(Echelon forms) {
    WideSpace own = space();
    WideSpace upper = own.withDimension(forms.rank());
    WideSpace lower = own.withDimension(own.dimension - forms.rank());
    BitSet pivots = new BitSet();
    IntStream.range(0, forms.rank()).forEach(i -> pivots.set(forms.pivot(i)));
    int[] others = IntStream.range(0, own.dimension).filter(j -> !pivots.get(j)).toArray();
    // Each reduced form is 1 at its own pivot, and zero at all the others.
    LinearMap values = new LinearMap(upper, own, i -> own.pack(forms.row(i))).transposed();
    LinearMap lift = new LinearMap(upper, own, i -> own.unit(forms.pivot(i)));
    LinearMap units = new LinearMap(lower, own, i -> own.unit(others[i]));
    IntFunction<long[]> kernel =
        i -> own.addMultiple(units.column(i), own.p - 1, lift.apply(values.column(others[i])));
    return List.of(
        new Section(coordinates.then(values), lift.then(basis)),
        new Section(
            coordinates.then(units.transposed()), new LinearMap(lower, own, kernel).then(basis)));
  }
}
