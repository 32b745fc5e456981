package org.covrad.group.action;

import java.util.Arrays;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.GroupElement;
import org.covrad.core.algebra.Space;

/**
 * A matrix over GF(q) with a field automorphism: it maps a packed vector v to M v', where v' has
 * the coordinates of v to the power p^frobenius. Over GF(p) that is a {@link LinearMap}, which does
 * the work. It is immutable.
 */
public final class SemilinearMap implements GroupElement<SemilinearMap> {
  public final Space space;

  /** The columns of M. */
  public final long[] columns;

  public final int frobenius;

  /** Made when first needed, by any thread. */
  private volatile LinearMap onDigits;

  public SemilinearMap(Space space, long[] columns, int frobenius) {
    this.space = space;
    this.columns = columns;
    this.frobenius = frobenius % space.field.m;
  }

  /** The linear map with those columns. */
  public SemilinearMap(Space space, long[] columns) {
    this(space, columns, 0);
  }

  public static SemilinearMap identity(Space space, int dimension) {
    long[] columns = new long[dimension];
    Arrays.setAll(columns, space::size);
    return new SemilinearMap(space, columns);
  }

  @Override
  public SemilinearMap identity() {
    return identity(space, dimension());
  }

  public int dimension() {
    return columns.length;
  }

  public int entry(int row, int column) {
    return space.digit(columns[column], row);
  }

  /** M v'. */
  public long apply(long vector) {
    if (space.field.q > 2) {
      return onDigits().number(onDigits().from.vector(vector));
    }
    long image = 0;
    for (long rest = vector; rest != 0; rest &= rest - 1) {
      image ^= columns[Long.numberOfTrailingZeros(rest)];
    }
    return image;
  }

  @Override
  public SemilinearMap then(SemilinearMap next) {
    long[] images = new long[columns.length];
    Arrays.setAll(images, i -> next.apply(columns[i]));
    return new SemilinearMap(space, images, frobenius + next.frobenius);
  }

  public SemilinearMap power(long exponent) {
    return GroupElement.power(this, exponent);
  }

  public boolean sameAs(SemilinearMap other) {
    return frobenius == other.frobenius && Arrays.equals(columns, other.columns);
  }

  public boolean commutesWith(SemilinearMap other) {
    return then(other).sameAs(other.then(this));
  }

  /** This map on the first coordinates, and the matrix of another on the rest. */
  public SemilinearMap directSum(SemilinearMap other) {
    long[] images = Arrays.copyOf(columns, dimension() + other.dimension());
    for (int i = 0; i < other.dimension(); i++) {
      images[dimension() + i] = other.columns[i] * space.size(dimension());
    }
    return new SemilinearMap(space, images, frobenius);
  }

  /** The same map, with the digits over GF(p) as its coordinates. */
  public LinearMap onDigits() {
    if (onDigits == null) {
      GaloisField prime = space.field.m == 1 ? space.field : GaloisField.of(space.field.p);
      WideSpace digits = new WideSpace(prime, dimension() * space.field.m);
      onDigits = new LinearMap(digits, digits, i -> digits.vector(digitImage(i)));
    }
    return onDigits;
  }

  /** The image of the unit vector of that digit over GF(p). */
  public long digitImage(int digit) {
    GaloisField field = space.field;
    int element = (int) Space.power(field.p, digit % field.m);
    return space.scale(field.conjugate(element, frobenius), columns[digit / field.m]);
  }
}
