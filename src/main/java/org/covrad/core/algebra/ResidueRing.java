package org.covrad.core.algebra;

import java.util.List;

/**
 * GF(p)[x] modulo a monic polynomial, by schoolbook arithmetic: slow, and only used to find and
 * tabulate fields. An element is the integer whose base-p digits are its coefficients.
 */
final class ResidueRing {
  private final int p;
  private final int[] modulus;
  private final int degree;
  private final int size;

  ResidueRing(int p, int[] modulus) {
    this.p = p;
    this.modulus = modulus;
    this.degree = modulus.length - 1;
    this.size = (int) Space.power(p, degree);
  }

  /** The class of x. */
  int root() {
    return degree == 1 ? (p - modulus[0]) % p : p;
  }

  int multiply(int a, int b) {
    long[] product = new long[2 * degree];
    for (int i = 0, restB = b; restB > 0; i++, restB /= p) {
      long digit = restB % p;
      for (int j = 0, restA = a; digit != 0 && restA > 0; j++, restA /= p) {
        product[i + j] += digit * (restA % p);
      }
    }
    return remainder(product);
  }

  private int remainder(long[] polynomial) {
    for (int top = polynomial.length - 1; top >= degree; top--) {
      long multiple = (p - polynomial[top] % p) % p;
      for (int j = 0; multiple != 0 && j < degree; j++) {
        polynomial[top - degree + j] += multiple * modulus[j];
      }
    }
    int element = 0;
    for (int i = degree - 1; i >= 0; i--) {
      element = element * p + (int) (polynomial[i] % p);
    }
    return element;
  }

  int power(int base, int exponent) {
    int result = 1;
    for (int bit = Integer.highestOneBit(exponent); bit > 0; bit >>= 1) {
      result = multiply(result, result);
      if ((exponent & bit) != 0) {
        result = multiply(result, base);
      }
    }
    return result;
  }

  /** The value at {@code point} of a polynomial over GF(p). */
  int evaluate(int[] polynomial, int point) {
    int value = 0;
    for (int i = polynomial.length - 1; i >= 0; i--) {
      value = multiply(value, point);
      value += (value % p + polynomial[i]) % p - value % p;
    }
    return value;
  }

  /** Whether the element's powers are all the nonzero elements; the ring is then a field. */
  boolean isPrimitive(int element) {
    if (power(element, size - 1) != 1) {
      return false;
    }
    List<Integer> factors = Primes.factors(size - 1);
    for (int factor : factors) {
      if (power(element, (size - 1) / factor) == 1) {
        return false;
      }
    }
    return true;
  }

  /** Whether the modulus is irreducible, by trial division. */
  boolean isField() {
    for (int d = 1; 2 * d <= degree; d++) {
      for (int low = 0; low < Space.power(p, d); low++) {
        int[] divisor = new int[d + 1];
        for (int i = 0, rest = low; i < d; i++, rest /= p) {
          divisor[i] = rest % p;
        }
        divisor[d] = 1;
        ResidueRing quotient = new ResidueRing(p, divisor);
        if (quotient.evaluate(modulus, quotient.root()) == 0) {
          return false;
        }
      }
    }
    return true;
  }
}
