package org.covrad.code.families;

import java.util.Arrays;
import org.covrad.core.algebra.GaloisField;

/** What the codes that evaluate polynomials need of their field. */
final class Elements {
  private Elements() {}

  /**
   * The elements in the order in which Sage lists them. Prime fields and GF(65536) count upwards.
   * The others have zero, and then the powers of the primitive element from the first.
   */
  static int[] listed(GaloisField field) {
    boolean counts = field.m == 1 || field.q == GaloisField.MAX_ORDER;
    int[] elements = new int[field.q];
    Arrays.setAll(elements, i -> counts || i == 0 ? i : field.exp(i));
    return elements;
  }

  /** For each number below the bound, its place among the points, or -1. */
  static int[] places(int[] points, int bound) {
    int[] places = new int[bound];
    Arrays.fill(places, -1);
    for (int j = 0; j < points.length; j++) {
      places[points[j]] = j;
    }
    return places;
  }

  /** The element to a power, where zero to the power 0 is 1. */
  static int power(GaloisField field, int x, long exponent) {
    return exponent == 0 ? 1 : x == 0 ? 0 : field.exp(field.log(x) * exponent);
  }
}
