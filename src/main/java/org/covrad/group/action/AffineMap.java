package org.covrad.group.action;

import java.io.Serializable;
import org.covrad.core.algebra.Space;

/**
 * A map v to M v + offset on vectors over GF(p), each packed as a number in base p. A syndrome over
 * GF(q) is such a vector as it stands.
 */
public final class AffineMap implements Serializable {
  private static final long serialVersionUID = 1;

  /** Up to this p, adding up all multiples of a column costs less than scaling it once. */
  private static final int SMALL_PRIME = 13;

  /** The vectors over GF(p). */
  public final Space space;

  /** The columns of M. */
  public final long[] columns;

  public final long offset;

  /** At i p + a: a times column i. Made when first needed, by any thread. */
  private transient volatile long[] multiples;

  public AffineMap(Space space, long[] columns, long offset) {
    this.space = space;
    this.columns = columns;
    this.offset = offset;
  }

  public static AffineMap identity(Space space, int digits) {
    long[] columns = new long[digits];
    for (int i = 0; i < digits; i++) {
      columns[i] = space.size(i);
    }
    return new AffineMap(space, columns, 0);
  }

  /** M v. */
  public long linear(long vector) {
    long image = 0;
    int p = space.field.p;
    if (p == 2) {
      for (long rest = vector; rest != 0; rest &= rest - 1) {
        image ^= columns[Long.numberOfTrailingZeros(rest)];
      }
      return image;
    }
    long[] table = p <= SMALL_PRIME ? multiples() : null;
    int i = 0;
    for (long rest = vector; rest != 0; rest /= p, i++) {
      int digit = (int) (rest % p);
      if (digit != 0) {
        long term = table == null ? space.scale(digit, columns[i]) : table[i * p + digit];
        image = space.add(image, term);
      }
    }
    return image;
  }

  private long[] multiples() {
    long[] table = multiples;
    if (table == null) {
      int p = space.field.p;
      table = new long[columns.length * p];
      for (int i = 0; i < columns.length; i++) {
        for (int a = 1; a < p; a++) {
          table[i * p + a] = space.add(table[i * p + a - 1], columns[i]);
        }
      }
      multiples = table;
    }
    return table;
  }

  public long apply(long vector) {
    return offset == 0 ? linear(vector) : space.add(linear(vector), offset);
  }

  /** This map, and then the other. */
  public AffineMap then(AffineMap next) {
    long[] images = new long[columns.length];
    for (int i = 0; i < images.length; i++) {
      images[i] = next.linear(columns[i]);
    }
    return new AffineMap(space, images, next.apply(offset));
  }

  public AffineMap withoutOffset() {
    return new AffineMap(space, columns, 0);
  }

  /** The action on the lowest digits, where the others do not affect them. */
  public AffineMap low(int digits) {
    long[] images = new long[digits];
    for (int i = 0; i < digits; i++) {
      images[i] = columns[i] % space.size(digits);
    }
    return new AffineMap(space, images, offset % space.size(digits));
  }

  /** The transpose of M's action on the other digits. */
  public AffineMap highTransposed(int digits) {
    long[] images = new long[columns.length - digits];
    for (int j = 0; j < images.length; j++) {
      for (int i = 0; i < images.length; i++) {
        images[i] += space.size(j) * space.digit(columns[digits + j], digits + i);
      }
    }
    return new AffineMap(space, images, 0);
  }

  /** The number of vectors that it fixes. */
  public double fixedPoints() {
    WideSpace wide = new WideSpace(space.field, columns.length);
    Subspace moved = new Subspace(wide);
    for (int i = 0; i < columns.length; i++) {
      moved.add(wide.vector(space.add(columns[i], space.negate(space.size(i)))));
    }
    int fixed = columns.length - moved.rank();
    return moved.add(wide.vector(offset)) ? 0 : Math.pow(space.field.p, fixed);
  }

  /** M, as a map of wide vectors. */
  public LinearMap widened() {
    WideSpace wide = new WideSpace(space.field, columns.length);
    return new LinearMap(wide, wide, i -> wide.vector(columns[i]));
  }

  /** The inverse of M, which must have one. */
  public AffineMap inverse() {
    long[] images = columns.clone();
    long[] sources = identity(space, images.length).columns;
    for (int i = 0; i < images.length; i++) {
      int pivot = i;
      while (space.digit(images[pivot], i) == 0) {
        pivot++;
      }
      int scale = space.field.inverse(space.digit(images[pivot], i));
      long image = space.scale(scale, images[pivot]);
      long source = space.scale(scale, sources[pivot]);
      images[pivot] = images[i];
      sources[pivot] = sources[i];
      for (int j = 0; j < images.length; j++) {
        int factor = space.field.negate(space.digit(images[j], i));
        images[j] = j == i ? image : space.add(images[j], space.scale(factor, image));
        sources[j] = j == i ? source : space.add(sources[j], space.scale(factor, source));
      }
    }
    return new AffineMap(space, sources, 0);
  }
}
