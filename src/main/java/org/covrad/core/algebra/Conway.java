package org.covrad.core.algebra;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Conway polynomials, found from their definition: the first primitive polynomial, in the order of
 * its coefficients with alternating signs, whose root's norms are the subfields' Conway roots.
 */
final class Conway {
  private static final Map<Integer, int[]> FOUND = new ConcurrentHashMap<>();

  private Conway() {}

  /** The coefficients for GF(p^m), lowest first. */
  static int[] polynomial(int p, int m) {
    int q = (int) Space.power(p, m);
    if (!FOUND.containsKey(q)) {
      FOUND.put(q, search(p, m, q));
    }
    return FOUND.get(q).clone();
  }

  private static int[] search(int p, int m, int q) {
    if (m == 1) {
      return new int[] {p - Primes.primitiveRoot(p), 1};
    }
    Polynomial x = Polynomial.of(GaloisField.of(p), 0, 1);
    // The constant term is the root's norm to GF(p), but for its sign.
    int norm = m % 2 == 0 ? x.field.exp(1) : x.field.negate(x.field.exp(1));
    for (int rank = 1; rank < q; rank++) {
      int[] candidate = new int[m + 1];
      candidate[m] = 1;
      for (int i = 0, rest = rank; i < m; i++, rest /= p) {
        candidate[i] = (m - i) % 2 == 0 ? rest % p : (p - rest % p) % p;
      }
      Polynomial modulus = Polynomial.of(x.field, candidate);
      if (candidate[0] == norm && isCompatible(x, modulus, q) && x.isPrimitive(modulus)) {
        return candidate;
      }
    }
    throw new AssertionError("every finite field has a Conway polynomial");
  }

  private static boolean isCompatible(Polynomial x, Polynomial modulus, int q) {
    int p = x.field.p;
    for (int d = 2; d < modulus.degree(); d++) {
      if (modulus.degree() % d == 0) {
        Polynomial norm = x.power((q - 1) / ((int) Space.power(p, d) - 1), modulus);
        Polynomial value = Polynomial.of(x.field);
        for (int coefficient : Polynomial.reversed(polynomial(p, d))) {
          value = value.times(norm).minus(Polynomial.of(x.field, coefficient)).remainder(modulus);
        }
        if (value.degree() >= 0) {
          return false;
        }
      }
    }
    return true;
  }
}
