package org.covrad.core.algebra;

/** A field as a subfield of a larger one, whatever their moduli are. */
public final class Embedding {
  private Embedding() {}

  /** The image of each element, where x goes to a root of the small field's modulus. */
  public static int[] of(GaloisField small, GaloisField large) {
    int root = 0;
    while (small.m > 1 && evaluate(small.modulus(), root, large) != 0) {
      root++;
    }
    int[] image = new int[small.q];
    for (int a = 1; a < image.length; a++) {
      image[a] = large.add(a % large.p, large.multiply(root, image[a / large.p]));
    }
    return image;
  }

  private static int evaluate(int[] polynomial, int x, GaloisField field) {
    int value = 0;
    for (int i = polynomial.length - 1; i >= 0; i--) {
      value = field.add(field.multiply(value, x), polynomial[i]);
    }
    return value;
  }
}
