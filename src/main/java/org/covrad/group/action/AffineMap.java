package org.covrad.group.action;

import java.io.Serializable;
import java.util.Arrays;
import org.covrad.core.algebra.Echelon;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.GroupElement;
import org.covrad.core.algebra.Space;
import org.covrad.core.runtime.Context;

/**
 * A map v to M v' + offset of packed vectors over GF(q), where v' has the coordinates of v to the
 * power p^frobenius. A packed vector is one over GF(p) as it stands, and there the map is affine.
 * It is immutable.
 */
public final class AffineMap implements GroupElement<AffineMap>, Serializable {
  private static final long serialVersionUID = 1;

  public final Space space;

  /** The columns of M. */
  public final long[] columns;

  public final long offset;
  public final int frobenius;

  /** Made when first needed, by any thread. */
  private transient volatile LinearMap wide;

  public AffineMap(Space space, long[] columns, long offset, int frobenius) {
    this.space = space;
    this.columns = columns;
    this.offset = offset;
    this.frobenius = frobenius % space.field.m;
  }

  /** The linear map with those columns. */
  public AffineMap(Space space, long[] columns) {
    this(space, columns, 0, 0);
  }

  public static AffineMap identity(Space space, int dimension) {
    long[] columns = new long[dimension];
    Arrays.setAll(columns, space::size);
    return new AffineMap(space, columns);
  }

  @Override
  public AffineMap identity() {
    return identity(space, dimension());
  }

  public int dimension() {
    return columns.length;
  }

  public int entry(int row, int column) {
    return space.digit(columns[column], row);
  }

  /** M v'. */
  public long linear(long vector) {
    if (space.field.q > 2) {
      LinearMap map = widened();
      return map.number(map.from.vector(vector));
    }
    long image = 0;
    for (long rest = vector; rest != 0; rest &= rest - 1) {
      image ^= columns[Long.numberOfTrailingZeros(rest)];
    }
    return image;
  }

  public long apply(long vector) {
    return offset == 0 ? linear(vector) : space.add(linear(vector), offset);
  }

  @Override
  public AffineMap then(AffineMap next) {
    long[] images = new long[columns.length];
    for (int i = 0; i < images.length; i++) {
      images[i] = next.linear(columns[i]);
    }
    return new AffineMap(space, images, next.apply(offset), frobenius + next.frobenius);
  }

  public AffineMap power(long exponent) {
    return GroupElement.power(this, exponent);
  }

  public boolean sameAs(AffineMap other) {
    return offset == other.offset
        && frobenius == other.frobenius
        && Arrays.equals(columns, other.columns);
  }

  public boolean commutesWith(AffineMap other) {
    return then(other).sameAs(other.then(this));
  }

  public AffineMap withoutOffset() {
    return new AffineMap(space, columns, 0, frobenius);
  }

  /** This map on the first coordinates, and the matrix of another on the rest. */
  public AffineMap directSum(AffineMap other) {
    long[] images = Arrays.copyOf(columns, dimension() + other.dimension());
    for (int i = 0; i < other.dimension(); i++) {
      images[dimension() + i] = other.columns[i] * space.size(dimension());
    }
    return new AffineMap(space, images, offset, frobenius);
  }

  /** The action on the lowest coordinates, where the others do not affect them. */
  public AffineMap low(int count) {
    long[] images = new long[count];
    Arrays.setAll(images, i -> columns[i] % space.size(count));
    return new AffineMap(space, images, offset % space.size(count), frobenius);
  }

  /** The transpose of M's action on the other coordinates. */
  public AffineMap highTransposed(int count) {
    long[] images = new long[columns.length - count];
    for (int j = 0; j < images.length; j++) {
      for (int i = 0; i < images.length; i++) {
        images[i] += space.size(j) * entry(count + i, count + j);
      }
    }
    return new AffineMap(space, images);
  }

  /**
   * The inverse of M, which must have one. Reduced, the pairs of an image and its source show it.
   */
  public AffineMap inverse(Context context) {
    int size = dimension();
    Echelon pairs = new Echelon(space.field, /* pivotsLast= */ false);
    for (int j = 0; j < size; j++) {
      char[] pair = new char[2 * size];
      for (int i = 0; i < size; i++) {
        pair[i] = (char) entry(i, j);
      }
      pair[size + j] = 1;
      pairs.add(pair, context);
    }
    long[] sources = new long[size];
    for (int j = 0; j < size; j++) {
      for (int i = 0; i < size; i++) {
        sources[pairs.pivot(j)] += space.size(i) * pairs.row(j)[size + i];
      }
    }
    return new AffineMap(space, sources);
  }

  /** The number of vectors that it fixes. */
  public double fixedPoints() {
    WideSpace digits = widened().from;
    Subspace moved = new Subspace(digits);
    for (int i = 0; i < digits.dimension; i++) {
      long[] difference = widened().column(i);
      digits.addMultiple(difference, digits.p - 1, digits.unit(i));
      moved.add(difference);
    }
    int fixed = digits.dimension - moved.rank();
    return moved.add(digits.vector(offset)) ? 0 : Math.pow(digits.p, fixed);
  }

  /** The same map, with the digits over GF(p) as its coordinates. */
  public AffineMap overPrimeField() {
    long[] images = new long[dimension() * space.field.m];
    Arrays.setAll(images, this::digitImage);
    return new AffineMap(space.field.m == 1 ? space : new Space(primeField()), images, offset, 0);
  }

  /** Its linear part, as a map of wide vectors over GF(p). */
  public LinearMap widened() {
    if (wide == null) {
      WideSpace digits = new WideSpace(primeField(), dimension() * space.field.m);
      wide = new LinearMap(digits, digits, i -> digits.vector(digitImage(i)));
    }
    return wide;
  }

  private GaloisField primeField() {
    return space.field.m == 1 ? space.field : GaloisField.of(space.field.p);
  }

  private long digitImage(int digit) {
    GaloisField field = space.field;
    int element = (int) Space.power(field.p, digit % field.m);
    return space.scale(field.conjugate(element, frobenius), columns[digit / field.m]);
  }
}
