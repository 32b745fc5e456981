package org.covrad.core.kernel;

import java.util.stream.Stream;
import org.covrad.core.algebra.Primes;

/**
 * An odd prime M with a p-th root of unity, in which a radix-p transform is computed.
 *
 * <p>A <em>narrow</em> modulus leaves 32-bit lanes the headroom that the vector kernels need. The
 * others, up to 2^30, run on the scalar kernel.
 */
public final class Modulus {
  /** For p = 2 a value is folded at this bit: 2^24 is congruent to a small number. */
  static final int FOLD_BIT = 24;

  /** The same for odd p up to 7, whose products need more room. */
  static final int ODD_FOLD_BIT = 20;

  static final int MAX_FOLDING_P = 7;

  private static final int MAX_FOLD_FACTOR = 1 << 14;
  private static final int WIDE_LIMIT = 1 << 30;

  public final int p;
  public final int value;
  private final int[] roots;

  /** {@code value} is an odd prime that is 1 modulo p, and at least 7. */
  public Modulus(int p, int value) {
    if (value < 7 || value > WIDE_LIMIT || value % p != 1 || !Primes.isPrime(value)) {
      throw new IllegalArgumentException(value + " has no root of unity of order " + p);
    }
    this.p = p;
    this.value = value;
    int root = 1;
    for (int base = 2; root == 1; base++) {
      root = Primes.power(base, (value - 1) / p, value);
    }
    roots = new int[p];
    roots[0] = 1;
    for (int i = 1; i < p; i++) {
      roots[i] = multiply(roots[i - 1], root);
    }
  }

  /** The largest narrow modulus that exceeds {@code bound}, or else the largest of all. */
  public static Modulus above(int p, long bound) {
    Modulus first = search(p, narrowLimit(p));
    Modulus chosen = first.value > bound ? first : search(p, WIDE_LIMIT);
    if (chosen.value <= bound) {
      throw new IllegalArgumentException("a length of " + bound + " is above the limit of 10^9");
    }
    return chosen;
  }

  /** The next modulus: downwards through the narrow ones, then through the wide ones. */
  public Modulus next() {
    Modulus next = search(p, value - 1);
    if (value > narrowLimit(p) && (next.value <= narrowLimit(p) || next.value >= value)) {
      throw new IllegalArgumentException("the numbers are too large for the moduli below 2^30");
    }
    return next;
  }

  /** Distinct moduli, the fastest first. */
  public static Iterable<Modulus> sequence(int p) {
    return () -> Stream.iterate(above(p, 0), Modulus::next).iterator();
  }

  private static Modulus search(int p, int limit) {
    int step = p == 2 ? 2 : 2 * p;
    for (int value = (limit - 1) / step * step + 1; value >= 7; value -= step) {
      if (Primes.isPrime(value)) {
        return new Modulus(p, value);
      }
    }
    return search(p, WIDE_LIMIT);
  }

  private static int narrowLimit(int p) {
    if (p <= MAX_FOLDING_P) {
      return 1 << (p == 2 ? FOLD_BIT : ODD_FOLD_BIT);
    }
    return Math.min(1 << 22, Integer.MAX_VALUE / p);
  }

  /** Whether p is small enough to have a fair number of narrow moduli. */
  public static boolean hasNarrow(int p) {
    return narrowLimit(p) / p > 64;
  }

  /** Whether the vector kernels can use it. */
  public boolean isNarrow() {
    return value <= narrowLimit(p) && (p > MAX_FOLDING_P || foldFactor() < MAX_FOLD_FACTOR);
  }

  int foldFactor() {
    return narrowLimit(p) % value;
  }

  /** The root of unity to a power from 0 to p - 1. */
  public int root(int exponent) {
    return roots[exponent];
  }

  /** The residue from 0 to M - 1. */
  public int reduce(long number) {
    return Math.floorMod(number, value);
  }

  public int multiply(int a, int b) {
    return reduce((long) a * b);
  }

  public int inverse(long number) {
    return Primes.power(number, value - 2, value);
  }
}
