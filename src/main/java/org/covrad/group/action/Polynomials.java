package org.covrad.group.action;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.covrad.core.algebra.GaloisField;

/** Short polynomials over GF(p), lowest coefficient first and with no leading zero. */
final class Polynomials {
  private static final int[] ONE = {1};
  private static final int[] X = {0, 1};

  private final GaloisField field;

  Polynomials(GaloisField field) {
    this.field = field;
  }

  /** One irreducible factor, chosen at random, of each degree that occurs. */
  List<int[]> someFactors(int[] polynomial, SplittableRandom random) {
    List<int[]> factors = new ArrayList<>();
    int[] rest = polynomial;
    int[] conjugate = X;
    for (int degree = 1; 2 * degree < rest.length; degree++) {
      // The irreducible factors of x^(p^d) - x are all those whose degree divides d.
      conjugate = power(conjugate, field.p, rest);
      int[] found = gcd(rest, subtract(conjugate, X));
      if (found.length > 1) {
        factors.add(oneFactor(found, degree, random));
      }
      for (; found.length > 1; found = gcd(rest, found)) {
        rest = quotient(rest, found);
      }
    }
    if (rest.length > 1) {
      factors.add(rest);
    }
    return factors;
  }

  /** Cantor and Zassenhaus: a random element's trace is a square, or zero, modulo some factors. */
  private int[] oneFactor(int[] product, int degree, SplittableRandom random) {
    int[] rest = product;
    while (rest.length - 1 > degree) {
      int[] conjugate = new int[rest.length - 1];
      for (int i = 0; i < conjugate.length; i++) {
        conjugate[i] = random.nextInt(field.p);
      }
      conjugate = trim(conjugate);
      int[] trace = {};
      for (int i = 0; i < degree; i++) {
        trace = subtract(trace, conjugate);
        conjugate = power(conjugate, field.p, rest);
      }
      int[] found = gcd(rest, subtract(power(trace, field.p / 2, rest), ONE));
      rest = found.length > 1 ? found : rest;
    }
    return rest;
  }

  int[] quotient(int[] dividend, int[] divisor) {
    int[] work = divide(dividend, divisor);
    return Arrays.copyOfRange(work, divisor.length - 1, work.length);
  }

  private int[] remainder(int[] dividend, int[] divisor) {
    return trim(Arrays.copyOf(divide(dividend, divisor), divisor.length - 1));
  }

  /** The remainder, followed by the quotient. */
  private int[] divide(int[] dividend, int[] divisor) {
    int[] work = dividend.clone();
    int degree = divisor.length - 1;
    int inverse = field.inverse(divisor[degree]);
    for (int top = work.length - 1; top >= degree; top--) {
      work[top] = field.multiply(work[top], inverse);
      addMultiple(work, top - degree, field.negate(work[top]), divisor, degree);
    }
    return work;
  }

  private int[] gcd(int[] a, int[] b) {
    return b.length == 0 ? a : gcd(b, remainder(a, b));
  }

  private int[] power(int[] base, int exponent, int[] modulus) {
    int[] result = remainder(base, modulus);
    for (int bit = Integer.highestOneBit(exponent) / 2; bit > 0; bit /= 2) {
      result = multiply(result, result, modulus);
      result = (exponent & bit) == 0 ? result : multiply(result, base, modulus);
    }
    return result;
  }

  private int[] multiply(int[] a, int[] b, int[] modulus) {
    int[] product = new int[a.length + b.length];
    for (int i = 0; i < a.length; i++) {
      addMultiple(product, i, a[i], b, b.length);
    }
    return remainder(product, modulus);
  }

  private int[] subtract(int[] a, int[] b) {
    int[] difference = Arrays.copyOf(a, Math.max(a.length, b.length));
    addMultiple(difference, 0, field.negate(1), b, b.length);
    return trim(difference);
  }

  /** Adds {@code factor x^shift} times the first {@code count} terms of the source. */
  void addMultiple(int[] target, int shift, int factor, int[] source, int count) {
    if (factor == 1 && field.p == 2) {
      for (int i = 0; i < count; i++) {
        target[shift + i] ^= source[i];
      }
    } else if (factor != 0) {
      for (int i = 0; i < count; i++) {
        int term = factor == 1 ? source[i] : field.multiply(factor, source[i]);
        target[shift + i] = field.add(target[shift + i], term);
      }
    }
  }

  private static int[] trim(int[] terms) {
    int length = terms.length;
    while (length > 0 && terms[length - 1] == 0) {
      length--;
    }
    return Arrays.copyOf(terms, length);
  }
}
