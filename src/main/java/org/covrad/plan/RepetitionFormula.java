package org.covrad.plan;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.covrad.core.algebra.Krawtchouk;
import org.covrad.core.runtime.Context;
import org.covrad.cosets.Estimate;
import org.covrad.cosets.Goal;
import org.covrad.cosets.Method;
import org.covrad.cosets.Part;
import org.covrad.cosets.Solver;
import org.covrad.cosets.Task;
import org.covrad.words.weights.Weights;

/**
 * The coset leaders of a repetition code, by counting. A word lies at distance n - m if its most
 * frequent symbol occurs m times, and each coset has q words.
 */
final class RepetitionFormula {
  private RepetitionFormula() {}

  public static Optional<Estimate> estimate(Task task) {
    Part part = task.part();
    if (task.goal() != Goal.DISTRIBUTION || part.k != 1) {
      return Optional.empty();
    }
    int n = part.n();
    double bits = n * Math.log(part.q) / Math.log(2);
    double products = n + (part.q == 2 ? 0 : Math.pow(n, 3) / 8);
    Solver solver =
        new Solver() {
          @Override
          public List<BigInteger> distribution(Context own) {
            return leaders(part.q, n, own);
          }
        };
    double seconds = PlanCosts.TINY_SECONDS + products * Weights.productSeconds(n, bits);
    return Optional.of(task.estimate(Method.FORMULA, 0, seconds, 1, solver));
  }

  static List<BigInteger> leaders(int q, int n, Context context) {
    List<BigInteger> leaders = new ArrayList<>();
    BigInteger symbols = BigInteger.valueOf(q);
    Krawtchouk spheres = new Krawtchouk(q, n, 0);
    for (BigInteger left = symbols.pow(n - 1); left.signum() > 0; ) {
      context.checkCancelled();
      int most = n - leaders.size();
      // A symbol on more than half of the positions is the only most frequent one.
      BigInteger cosets =
          2 * most > n
              ? spheres.next()
              : left.subtract(wordsUpTo(most - 1, q, n, context).divide(symbols));
      leaders.add(cosets);
      left = left.subtract(cosets);
    }
    return leaders;
  }

  /**
   * The words of length n with no symbol more than m times. Their exponential generating function
   * is the q-th power of the series of e^x up to x^m, and its derivative gives the recurrence.
   */
  private static BigInteger wordsUpTo(int m, int q, int n, Context context) {
    if ((long) m * q < n) {
      return BigInteger.ZERO;
    }
    BigInteger[] words = new BigInteger[n + 1];
    words[0] = BigInteger.ONE;
    for (int t = 1; t <= n; t++) {
      context.checkCancelled();
      BigInteger sum = BigInteger.ZERO;
      BigInteger binomial = BigInteger.ONE;
      for (int j = 1; j <= Math.min(m, t); j++) {
        binomial = binomial.multiply(BigInteger.valueOf(t - j + 1)).divide(BigInteger.valueOf(j));
        BigInteger factor = binomial.multiply(BigInteger.valueOf((q + 1L) * j - t));
        sum = sum.add(factor.multiply(words[t - j]));
      }
      words[t] = sum.divide(BigInteger.valueOf(t));
    }
    return words[n];
  }
}
