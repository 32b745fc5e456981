package org.covrad.core.algebra;

import java.math.BigInteger;
import java.util.function.IntUnaryOperator;

/** The little number theory that groups need. */
public final class Integers {
  private Integers() {}

  /** That of two numbers that are not negative. */
  public static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, a % b);
  }

  /** A step that visits all residues modulo n, each far from those just before it. */
  public static int scatteringStride(int n) {
    int stride = (int) (0.618 * n);
    while (n > 1 && gcd(stride, n) != 1) {
      stride++;
    }
    return stride;
  }

  /** The inverse of a unit modulo n. */
  public static int inverse(int unit, int n) {
    return unit == 1 ? 1 : (int) ((1 + (long) n * (unit - inverse(n % unit, unit))) / unit);
  }

  /** The number of units modulo {@code n >= 1}. */
  public static int totient(int n) {
    int count = n;
    for (int prime : Primes.factors(n)) {
      count -= count / prime;
    }
    return count;
  }

  /** The order of the general linear group GL(m, q). */
  public static BigInteger linearOrder(int m, int q) {
    BigInteger base = BigInteger.valueOf(q);
    BigInteger order = BigInteger.ONE;
    for (int i = 0; i < m; i++) {
      order = order.multiply(base.pow(m).subtract(base.pow(i)));
    }
    return order;
  }

  /** The product of the integers from {@code low} to {@code high}, by halves. */
  public static BigInteger product(int low, int high) {
    int middle = (low + high) / 2;
    return low == high
        ? BigInteger.valueOf(low)
        : product(low, middle).multiply(product(middle + 1, high));
  }

  /** n with every factor {@code prime} divided out. */
  public static int without(int n, int prime) {
    return n % prime == 0 ? without(n / prime, prime) : n;
  }

  /** The m with {@code base^m == n}, or 0 if there is none. */
  public static int logarithm(int n, int base) {
    int m = Space.digitsWithin(base, n);
    return Space.power(base, m) == n ? m : 0;
  }

  public static boolean isPrimePower(int n) {
    return n >= 2 && without(n, Primes.leastFactor(n)) == 1;
  }

  /** The order of a permutation of 0 to n - 1, or some number past 2^32 if it is that large. */
  public static long permutationOrder(int n, IntUnaryOperator permutation) {
    boolean[] seen = new boolean[n];
    long order = 1;
    for (int start = 0; start < n && order <= 1L << 32; start++) {
      long length = 0;
      for (int j = start; !seen[j]; j = permutation.applyAsInt(j), length++) {
        seen[j] = true;
      }
      order *= length < 2 || order % length == 0 ? 1 : length / gcd(order, length);
    }
    return order;
  }
}
