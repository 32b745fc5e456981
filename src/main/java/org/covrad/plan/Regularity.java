package org.covrad.plan;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;

/**
 * Complete regularity, by the spectral excess theorem of Fiol and Garriga.
 *
 * <p>The graph of the cosets, with its loops and multiple edges, has the eigenvalue n (q - 1) - q w
 * once for each dual word of weight w. With s nonzero weights, that spectrum has orthogonal
 * polynomials p_0 to p_s, scaled so that p_i's mean square is its value k_i at the largest
 * eigenvalue. The code is completely regular just if k_s cosets have weight s. Then k_i have weight
 * i, and x p_i = b_(i-1) p_(i-1) + a_i p_i + c_(i+1) p_(i+1). Each value of p_i is then a sum of
 * characters over those cosets, so a single fraction rules the code out.
 */
public final class Regularity {
  private final int q;
  private final long degree;
  private final BigInteger cosets;

  /** The eigenvalues, the largest first, and their multiplicities. */
  private final BigInteger[] eigenvalues;

  private final BigInteger[] counts;
  private final List<Long> b = new ArrayList<>();
  private final List<Long> c = new ArrayList<>();

  /** The values of p_(i-1) and p_i at the eigenvalues, where i is the length of b and c. */
  private BigInteger[] previous;

  private BigInteger[] current;

  /** Whether the recurrence so far is the whole space's, as it is while d exceeds 2 i. */
  private boolean unique = true;

  private Regularity(int q, List<BigInteger> dualWeights) {
    int[] weights =
        IntStream.range(0, dualWeights.size())
            .filter(w -> dualWeights.get(w).signum() > 0)
            .toArray();
    this.q = q;
    degree = (dualWeights.size() - 1L) * (q - 1);
    cosets = dualWeights.stream().reduce(ZERO, BigInteger::add);
    eigenvalues = new BigInteger[weights.length];
    counts = new BigInteger[weights.length];
    previous = new BigInteger[weights.length];
    current = new BigInteger[weights.length];
    Arrays.setAll(eigenvalues, j -> BigInteger.valueOf(degree - (long) q * weights[j]));
    Arrays.setAll(counts, j -> dualWeights.get(weights[j]));
    Arrays.fill(previous, ZERO);
    Arrays.fill(current, ONE);
  }

  /** The array, if there is one. The coset-leader distribution is asked for last, if at all. */
  static Optional<Regularity> of(
      SystematicCode code,
      List<BigInteger> dualWeights,
      Supplier<List<BigInteger>> leaders,
      Context context) {
    Regularity spectrum = new Regularity(code.field.q, dualWeights);
    int s = spectrum.counts.length - 1;
    if (s > code.r) {
      return Optional.empty();
    }
    // Delsarte: d >= 2 s - 1 is enough, as the cosets of weight below s are then the spheres.
    boolean settled = true;
    for (int i = 0; i < s; i++) {
      context.checkCancelled();
      settled = spectrum.unique;
      if (!spectrum.step()) {
        return Optional.empty();
      }
    }
    if (!settled) {
      List<BigInteger> found = leaders.get();
      settled = found.size() == s + 1 && found.get(s).equals(spectrum.current[0]);
    }
    return settled ? Optional.of(spectrum) : Optional.empty();
  }

  /** b_0 to b_(R-1). */
  public List<Long> b() {
    return b;
  }

  /** c_1 to c_R. */
  public List<Long> c() {
    return c;
  }

  /** Finds b_i, c_(i+1) and p_(i+1); false if they cannot be those of a completely regular code. */
  private boolean step() {
    int i = b.size();
    BigInteger[] next = new BigInteger[current.length];
    Arrays.setAll(next, j -> eigenvalues[j].multiply(current[j]));
    long stay = ratio(product(next, current), cosets.multiply(current[0]));
    long outward = degree - stay - (i == 0 ? 0 : c.get(i - 1));
    if (stay < 0 || outward < 1) {
      return false;
    }
    BigInteger own = BigInteger.valueOf(stay);
    BigInteger before = BigInteger.valueOf(i == 0 ? 0 : b.get(i - 1));
    Arrays.setAll(
        next,
        j -> next[j].subtract(own.multiply(current[j])).subtract(before.multiply(previous[j])));
    long inward = ratio(product(next, next), cosets.multiply(next[0]));
    if (inward < 1) {
      return false;
    }
    for (int j = 0; j < next.length; j++) {
      BigInteger[] division = next[j].divideAndRemainder(BigInteger.valueOf(inward));
      if (division[1].signum() != 0) {
        return false;
      }
      next[j] = division[0];
    }
    b.add(outward);
    c.add(inward);
    previous = current;
    current = next;
    unique &= stay == (long) i * (q - 2) && inward == i + 1;
    return true;
  }

  /** The sum of f g over the spectrum. */
  private BigInteger product(BigInteger[] f, BigInteger[] g) {
    BigInteger sum = ZERO;
    for (int j = 0; j < f.length; j++) {
      sum = sum.add(counts[j].multiply(f[j]).multiply(g[j]));
    }
    return sum;
  }

  /** The quotient by a positive number if it can be a number of neighbours, and otherwise -1. */
  private long ratio(BigInteger dividend, BigInteger divisor) {
    BigInteger[] division = dividend.divideAndRemainder(divisor);
    boolean possible =
        dividend.signum() >= 0
            && division[1].signum() == 0
            && division[0].compareTo(BigInteger.valueOf(degree)) <= 0;
    return possible ? division[0].longValue() : -1;
  }
}
