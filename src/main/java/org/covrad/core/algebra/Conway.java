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
    for (int rank = 1; rank < q; rank++) {
      int[] candidate = new int[m + 1];
      candidate[m] = 1;
      for (int i = 0, rest = rank; i < m; i++, rest /= p) {
        candidate[i] = (m - i) % 2 == 0 ? rest % p : (p - rest % p) % p;
      }
      ResidueRing ring = new ResidueRing(p, candidate);
      if (isCompatible(ring, p, m, q) && ring.isPrimitive(ring.root())) {
        return candidate;
      }
    }
    throw new AssertionError("every finite field has a Conway polynomial");
  }

  private static boolean isCompatible(ResidueRing ring, int p, int m, int q) {
    for (int d = 1; d < m; d++) {
      if (m % d == 0) {
        int norm = ring.power(ring.root(), (q - 1) / ((int) Space.power(p, d) - 1));
        if (ring.evaluate(polynomial(p, d), norm) != 0) {
          return false;
        }
      }
    }
    return true;
  }
}
