package org.covrad.core.algebra;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Adds numbers in an odd base p digit by digit, without carries. */
final class DigitAdder {
  private static final Map<Integer, DigitAdder> SMALL_BASES = new ConcurrentHashMap<>();

  /** Below this, multiplying by the reciprocal of a chunk divides by it exactly. */
  private static final long EXACT_RECIPROCAL = 1L << 55;

  private final int p;

  /** The largest power of p below 256, and the sums of all pairs below it. */
  private final int chunk;

  private final byte[] sums;
  private final long reciprocal;

  private DigitAdder(int p) {
    this.p = p;
    this.chunk = (int) Space.power(p, Space.digitsWithin(p, 255));
    this.reciprocal = Long.MAX_VALUE / chunk + 1;
    this.sums = new byte[chunk * chunk];
    for (int a = 0; a < chunk; a++) {
      for (int b = 0; b < chunk; b++) {
        sums[a * chunk + b] = (byte) ((a + b) % p + p * (sums[a / p * chunk + b / p] & 0xff));
      }
    }
  }

  static DigitAdder of(int p) {
    return p < 256 ? SMALL_BASES.computeIfAbsent(p, DigitAdder::new) : new DigitAdder(p);
  }

  long add(long a, long b) {
    if (chunk == 1 || (a | b) >= EXACT_RECIPROCAL) {
      return addDigits(a, b);
    }
    long sum = 0;
    long place = 1;
    for (long x = a, y = b; (x | y) != 0; place *= chunk) {
      long highX = Math.multiplyHigh(2 * x, reciprocal);
      long highY = Math.multiplyHigh(2 * y, reciprocal);
      sum += place * (sums[(int) ((x - highX * chunk) * chunk + y - highY * chunk)] & 0xff);
      x = highX;
      y = highY;
    }
    return sum;
  }

  private long addDigits(long a, long b) {
    long sum = a + b;
    long carry = p;
    for (long x = a, y = b; x != 0 && y != 0; x /= p, y /= p, carry *= p) {
      if (x % p + y % p >= p) {
        sum -= carry;
      }
    }
    return sum;
  }
}
