package org.covrad.core.algebra;

import java.math.BigInteger;

/** The values K_0(w), K_1(w), ... of the Krawtchouk polynomials of length n over GF(q). */
public final class Krawtchouk {
  private final int q;
  private final int n;
  private final int w;
  private int degree;
  private BigInteger previous = BigInteger.ZERO;
  private BigInteger current = BigInteger.ONE;

  /** At w = 0 the values are the sizes of the spheres. */
  public Krawtchouk(int q, int n, int w) {
    this.q = q;
    this.n = n;
    this.w = w;
  }

  /** K_0(w) on the first call, then K_1(w), and so on. */
  public BigInteger next() {
    BigInteger value = current;
    long j = degree++;
    current =
        value
            .multiply(BigInteger.valueOf((q - 1) * (n - j) + j - (long) q * w))
            .subtract(previous.multiply(BigInteger.valueOf((q - 1) * (n - j + 1))))
            .divide(BigInteger.valueOf(j + 1));
    previous = value;
    return value;
  }

  /** K_0(w) + ... + K_radius(w): the transform of the ball, at a word of weight w. */
  public static BigInteger ball(int q, int n, int radius, int w) {
    Krawtchouk values = new Krawtchouk(q, n, w);
    BigInteger sum = BigInteger.ZERO;
    for (int j = 0; j <= Math.min(radius, n); j++) {
      sum = sum.add(values.next());
    }
    return sum;
  }
}
