package org.covrad.core.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.SelfCheck;

/** A code's weight distribution from its dual's, a weight at a time, in big integers. */
public final class MacWilliams {
  /** Room for a factor of the recurrence, and the sign. */
  private static final int SPARE_BITS = 50 + 8;

  private final int q;
  private final int n;
  private final List<Term> terms = new ArrayList<>();
  private final Limbs sum = new Limbs(BigInteger.ZERO);

  /** The number of dual words, as factors that fit a long, and its bits. */
  private final List<Long> dualSize = new ArrayList<>();

  private final int dualBits;

  private long degree;

  /** The bits of the sphere of the present degree, and of the largest so far: no K_j exceeds it. */
  private double sphereBits;

  private double mostBits;

  /** The dual words of one weight w, times K_j(w) and K_(j-1)(w). */
  private static final class Term {
    final int weight;
    Limbs current;
    Limbs previous = new Limbs(BigInteger.ZERO);

    Term(int weight, BigInteger count) {
      this.weight = weight;
      this.current = new Limbs(count);
    }
  }

  /** {@code dualWeights} counts all the dual's words, zero included, by weight. */
  public MacWilliams(int q, int n, List<BigInteger> dualWeights) {
    this.q = q;
    this.n = n;
    BigInteger size = BigInteger.ZERO;
    for (int w = 0; w < dualWeights.size(); w++) {
      if (dualWeights.get(w).signum() != 0) {
        terms.add(new Term(w, dualWeights.get(w)));
        size = size.add(dualWeights.get(w));
      }
    }
    dualBits = size.bitLength();
    BigInteger power = BigInteger.valueOf(Space.power(q, Space.digitsWithin(q, 1L << 60)));
    for (; size.compareTo(power) > 0; size = size.divide(power)) {
      dualSize.add(power.longValue());
    }
    dualSize.add(size.longValue());
  }

  /** Whether A_w = A_(n - w): the code is binary and holds the word of all ones. */
  public boolean isSymmetric() {
    boolean even = q == 2;
    for (Term term : terms) {
      even &= term.weight % 2 == 0;
    }
    return even;
  }

  /** A_0 on the first call, then A_1, and so on up to A_n. */
  public BigInteger next(Context context) {
    long j = degree++;
    int width = (int) (mostBits + dualBits + SPARE_BITS) / Limbs.BITS + 1;
    sum.widen(width);
    sum.clear();
    for (Term term : terms) {
      context.checkCancelled();
      term.current.widen(width);
      term.previous.widen(width);
      sum.add(term.current);
      Limbs next = term.previous;
      long factor = (q - 1) * (n - j) + j - (long) q * term.weight;
      next.combine(-(q - 1) * (n - j + 1), factor, term.current);
      next.divideExactly(j + 1);
      term.previous = term.current;
      term.current = next;
    }
    sphereBits += Math.log((q - 1.0) * Math.max(1, n - j) / (double) (j + 1)) / Math.log(2);
    mostBits = Math.max(mostBits, sphereBits);
    boolean exact = true;
    for (long factor : dualSize) {
      exact &= sum.divideExactly(factor);
    }
    BigInteger count = sum.value();
    SelfCheck.require(
        exact && count.signum() >= 0, "the dual weights fail the MacWilliams identities");
    return count;
  }

  /** The minimum distance, or n + 1 for the zero code. */
  public static int minimumDistance(int q, int n, long[] dualWeights, Context context) {
    return new MacWilliams(q, n, BigCounts.of(dualWeights)).minimumDistance(context);
  }

  /** The same in place of any call of {@link #next}. */
  public int minimumDistance(Context context) {
    next(context);
    int distance = 1;
    while (distance <= n && next(context).signum() == 0) {
      distance++;
    }
    return distance;
  }
}
