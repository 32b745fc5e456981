package org.covrad.group.position;

import org.covrad.core.algebra.GaloisField;

/**
 * The map x to (a y + b) / (c y + d) of the projective line, where y is x^(p^frobenius). A point is
 * an element of the field, or q for infinity.
 */
record Moebius(GaloisField field, int a, int b, int c, int d, int frobenius) {
  /** The point (top : bottom). */
  static int point(GaloisField field, int top, int bottom) {
    return bottom == 0 ? field.q : field.multiply(top, field.inverse(bottom));
  }

  /** The determinant of two points, written (x : 1) or (1 : 0). */
  static int difference(GaloisField field, int x, int y) {
    if (x == field.q || y == field.q) {
      return x == y ? 0 : x == field.q ? 1 : field.negate(1);
    }
    return field.subtract(x, y);
  }

  /** The map that takes infinity, 0 and 1 to three distinct points. */
  static Moebius onto(GaloisField field, int x, int y, int z, int frobenius) {
    int first = difference(field, z, y);
    int second = difference(field, x, z);
    return new Moebius(
        field,
        x == field.q ? first : field.multiply(first, x),
        y == field.q ? second : field.multiply(second, y),
        x == field.q ? 0 : first,
        y == field.q ? 0 : second,
        frobenius);
  }

  /** The inverse of a map without a field automorphism. */
  Moebius inverse() {
    return new Moebius(field, d, field.negate(b), field.negate(c), a, 0);
  }

  int apply(int x) {
    if (x == field.q) {
      return point(field, a, c);
    }
    int y = field.conjugate(x, frobenius);
    return point(field, field.add(field.multiply(a, y), b), field.add(field.multiply(c, y), d));
  }
}
