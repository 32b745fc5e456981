package org.covrad.core.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Arithmetic of integers below 2^31, where trial division is quick. */
public final class Primes {
  private Primes() {}

  /** The least prime factor of {@code n >= 2}. */
  public static int leastFactor(int n) {
    for (int d = 2; d <= n / d; d++) {
      if (n % d == 0) {
        return d;
      }
    }
    return n;
  }

  public static boolean isPrime(int n) {
    return n >= 2 && leastFactor(n) == n;
  }

  /** The distinct prime factors of {@code n >= 1}. */
  public static List<Integer> factors(int n) {
    List<Integer> factors = new ArrayList<>();
    for (int rest = n; rest > 1; ) {
      int factor = leastFactor(rest);
      factors.add(factor);
      while (rest % factor == 0) {
        rest /= factor;
      }
    }
    return factors;
  }

  /** The least generator of the units modulo a prime. */
  static int primitiveRoot(int p) {
    List<Integer> factors = factors(p - 1);
    return IntStream.range(1, p)
        .filter(root -> factors.stream().allMatch(f -> power(root, (p - 1) / f, p) != 1))
        .findFirst()
        .orElseThrow();
  }

  /** {@code base^exponent} modulo {@code modulus}, for an exponent that is not negative. */
  public static int power(long base, long exponent, int modulus) {
    long result = 1 % modulus;
    long square = Math.floorMod(base, modulus);
    for (long rest = exponent; rest > 0; rest >>= 1) {
      if ((rest & 1) != 0) {
        result = result * square % modulus;
      }
      square = square * square % modulus;
    }
    return (int) result;
  }
}
