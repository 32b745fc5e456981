package org.covrad.core.algebra;

/**
 * Short vectors over GF(p), for an odd p, in a form in which a sum is one machine addition. The
 * digits are written in base 2p - 1, so that two vectors add up without carries, and a table takes
 * the sum back to base p. Several such numbers can lie side by side in one word.
 */
public final class CarryFree {
  /** Below this, multiplying by the reciprocal of at most 256 divides exactly. */
  private static final long EXACT_RECIPROCAL = 1L << 55;

  /** By vector: its digits in base 2p - 1. */
  public final int[] spread;

  /** By the sum of two spread vectors: the sum of the vectors. */
  public final char[] reduced;

  private final long reciprocal;

  /** For vectors of up to that many digits, of which there must be at most 2^16. */
  public CarryFree(int p, int digits) {
    int base = 2 * p - 1;
    spread = new int[(int) Space.power(p, digits)];
    reciprocal = Long.MAX_VALUE / spread.length + 1;
    for (int vector = 1; vector < spread.length; vector++) {
      spread[vector] = vector % p + base * spread[vector / p];
    }
    reduced = new char[(int) Space.power(base, digits)];
    for (int rest = 0, sum = 0; sum < reduced.length; rest++) {
      for (int digit = 0; digit < base && sum < reduced.length; digit++) {
        reduced[sum++] = (char) ((digit < p ? digit : digit - p) + p * reduced[rest]);
      }
    }
  }

  /** The sum of two vectors of any length, in base p, a table's worth of digits at a time. */
  long add(long a, long b) {
    int chunk = spread.length;
    boolean multiplies = chunk <= 256 && (a | b) < EXACT_RECIPROCAL;
    long sum = 0;
    long place = 1;
    for (long x = a, y = b; (x | y) != 0; place *= chunk) {
      long highX = multiplies ? Math.multiplyHigh(2 * x, reciprocal) : x / chunk;
      long highY = multiplies ? Math.multiplyHigh(2 * y, reciprocal) : y / chunk;
      sum += place * reduced[spread[(int) (x - highX * chunk)] + spread[(int) (y - highY * chunk)]];
      x = highX;
      y = highY;
    }
    return sum;
  }

  /** The bits that a sum of two spread vectors of that many digits may take. */
  public static int bits(int p, int digits) {
    return Long.SIZE - Long.numberOfLeadingZeros(Space.power(2 * p - 1, digits) - 1);
  }
}
