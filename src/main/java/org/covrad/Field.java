package org.covrad;

import java.io.Serializable;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.WordBatch;

/**
 * The finite field GF(q), for a prime power q = p^m up to 65536.
 *
 * <p>An element is the integer from 0 to q - 1 whose base-p digits are the coefficients of its
 * polynomial, lowest first: in GF(4), x is 2 and x + 1 is 3. Over a prime field, -c is also
 * accepted for p - c. Any other number raises {@link IllegalArgumentException}.
 */
public final class Field implements Serializable {
  private static final long serialVersionUID = 1;

  final GaloisField arithmetic;

  private Field(GaloisField arithmetic) {
    this.arithmetic = arithmetic;
  }

  /** GF(q) with the Conway polynomial as its modulus, as in Sage, GAP and Magma. */
  public static Field of(int q) {
    return new Field(GaloisField.of(q));
  }

  /**
   * GF(q) with any irreducible modulus of degree m, primitive or not.
   *
   * @param modulus the coefficients, lowest first; none means Conway's
   */
  public static Field of(int q, int... modulus) {
    return modulus.length == 0 ? of(q) : new Field(GaloisField.of(q, modulus));
  }

  /** The engine's form of this field. */
  @Internal
  public GaloisField arithmetic() {
    return arithmetic;
  }

  /** q. */
  public int order() {
    return arithmetic.q;
  }

  /** p. */
  public int characteristic() {
    return arithmetic.p;
  }

  /** m. */
  public int degree() {
    return arithmetic.m;
  }

  /** The coefficients of the monic modulus, lowest first; a prime field has none. */
  public int[] modulus() {
    return degree() == 1 ? new int[0] : arithmetic.modulus();
  }

  /**
   * A generator of the nonzero elements: the least primitive root of a prime field, and otherwise x
   * if that is primitive, as it is for Conway's modulus.
   */
  public int primitiveElement() {
    return arithmetic.exp(1);
  }

  /** The sum of two elements. */
  public int add(int a, int b) {
    return arithmetic.add(element(a), element(b));
  }

  /** The additive inverse. */
  public int negate(int a) {
    return arithmetic.negate(element(a));
  }

  /** The product of two elements. */
  public int multiply(int a, int b) {
    return arithmetic.multiply(element(a), element(b));
  }

  /** An element to any power; zero has no negative ones. */
  public int power(int a, long exponent) {
    if (element(a) != 0) {
      return arithmetic.exp(arithmetic.log(element(a)) * (exponent % (order() - 1)));
    }
    if (exponent < 0) {
      throw new IllegalArgumentException("0 has no inverse");
    }
    return exponent == 0 ? 1 : 0;
  }

  private int element(int value) {
    if (!accepts(value)) {
      throw new IllegalArgumentException(notAnElement(value));
    }
    return value < 0 ? value + order() : value;
  }

  private boolean accepts(int value) {
    return value < order() && (value >= 0 || (degree() == 1 && value > -order()));
  }

  private String notAnElement(int value) {
    return value + " is not an element of " + this + ", which are 0 to " + (order() - 1);
  }

  /** A checked copy with no negative entries; {@code name} and {@code index} go into errors. */
  @Internal
  public int[] vector(int[] entries, int length, String name, int index) {
    if (entries.length != length) {
      throw new IllegalArgumentException(
          label(name, index) + " has " + entries.length + " entries, not " + length);
    }
    int[] vector = new int[length];
    for (int j = 0; j < length; j++) {
      if (!accepts(entries[j])) {
        throw new IllegalArgumentException(
            label(name, index) + ", column " + j + ": " + notAnElement(entries[j]));
      }
      vector[j] = entries[j] < 0 ? entries[j] + order() : entries[j];
    }
    return vector;
  }

  WordBatch batch(int[] word, int length) {
    return WordBatch.of(arithmetic, 1, length, i -> vector(word, length, "the word", -1));
  }

  WordBatch batch(int[][] words, int length) {
    return WordBatch.of(arithmetic, words.length, length, i -> vector(words[i], length, "word", i));
  }

  private static String label(String name, int index) {
    return index < 0 ? name : name + " " + index;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Field that && arithmetic.equals(that.arithmetic);
  }

  @Override
  public int hashCode() {
    return arithmetic.hashCode();
  }

  @Override
  public String toString() {
    return arithmetic.toString();
  }
}
