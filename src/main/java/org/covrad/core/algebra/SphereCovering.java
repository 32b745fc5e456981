package org.covrad.core.algebra;

import java.math.BigInteger;

/** The sphere-covering bound: the ball of radius R holds at least q^r words. */
public final class SphereCovering {
  /** Up to this many bits of q^r, big integers are quick. */
  private static final int EXACT_BITS = 8192;

  private static final int RESCALE = 512;

  private SphereCovering() {}

  /**
   * The least radius whose ball holds q^r words. For a huge q^r the ball is rounded up, so the
   * result may be one too low, and is still a lower bound on R.
   */
  public static int radius(int q, int n, int r) {
    // The zero code's ball must hold every word, and its last spheres are below any rounding.
    if (r == n) {
      return n;
    }
    if (r * Math.log(q) > EXACT_BITS * Math.log(2)) {
      return roundedRadius(q, n, r);
    }
    BigInteger missing = BigInteger.valueOf(q).pow(r);
    Krawtchouk spheres = new Krawtchouk(q, n, 0);
    int radius = -1;
    for (; missing.signum() > 0; radius++) {
      missing = missing.subtract(spheres.next());
    }
    return radius;
  }

  /** Every step rounds the ball up and q^r down; both carry their exponents apart. */
  static int roundedRadius(int q, int n, int r) {
    double cosets = 1;
    long exponent = 0;
    for (int i = 0; i < r; i++) {
      cosets = Math.nextDown(cosets * q);
      if (Math.getExponent(cosets) > RESCALE) {
        cosets = Math.scalb(cosets, -RESCALE);
        exponent += RESCALE;
      }
    }
    double sphere = 1;
    double ball = 1;
    int radius = 0;
    while (exponent > 2 * RESCALE || ball < Math.scalb(cosets, (int) exponent)) {
      sphere = Math.nextUp(Math.nextUp(sphere * ((q - 1.0) * (n - radius))) / (radius + 1));
      ball = Math.nextUp(ball + sphere);
      radius++;
      if (Math.getExponent(ball) > RESCALE) {
        ball = Math.scalb(ball, -RESCALE);
        sphere = Math.nextUp(Math.scalb(sphere, -RESCALE));
        exponent -= RESCALE;
      }
    }
    return radius;
  }

  /** Whether the ball of that radius holds exactly q^r words. */
  public static boolean isTight(int q, int n, int r, int radius) {
    // A residue settles nearly every huge case at once; only a match needs the big integers.
    return isTightModulo(q, n, r, radius, Integer.MAX_VALUE)
        && Krawtchouk.ball(q, n, radius, 0).equals(BigInteger.valueOf(q).pow(r));
  }

  /** Compares both sides times radius!, which clears the denominators. */
  private static boolean isTightModulo(int q, int n, int r, int radius, int prime) {
    long ball = 1;
    long sphere = 1;
    long cosets = Primes.power(q, r, prime);
    for (long j = 1; j <= radius; j++) {
      sphere = sphere * (n - j + 1) % prime * (q - 1) % prime;
      ball = (ball * j + sphere) % prime;
      cosets = cosets * j % prime;
    }
    return ball == cosets;
  }

  /** The words within that radius, roughly; for cost models only. */
  public static double volume(int q, int n, int radius) {
    double sphere = 1;
    double ball = 1;
    for (int j = 0; j < Math.min(radius, n); j++) {
      sphere *= (q - 1.0) * (n - j) / (j + 1);
      ball += sphere;
    }
    return ball;
  }

  /** A guess at R: where a random code would be expected to leave no point uncovered. */
  public static int likelyRadius(int q, int n, int r) {
    double wanted = Math.pow(q, r) * Math.max(1, (r - 1) * Math.log(q));
    int radius = 1;
    while (radius < r && volume(q, n, radius) < wanted) {
      radius++;
    }
    return radius;
  }
}
