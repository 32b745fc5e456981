package org.covrad.words.weights;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.covrad.core.algebra.Krawtchouk;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;

/**
 * The weight distribution of a code with d = r + 1, which its parameters fix. A_w is C(n, w) (q -
 * 1) S_w, where S_w is the sum of (-1)^j C(w - 1, j) q^(w - d - j) over j up to w - d. By Pascal's
 * rule, S_(w+1) is (q - 1) S_w and one further term.
 */
public final class MdsWeights {
  private MdsWeights() {}

  /** One core's estimated seconds. */
  public static double seconds(SystematicCode code, int upTo) {
    return Math.max(0, upTo - code.r) * Weights.productSeconds(code.n, Weights.bits(code, upTo));
  }

  /** The number of codewords of each weight from 0 to {@code upTo}, which is at most n. */
  public static List<BigInteger> of(SystematicCode code, int upTo, Context context) {
    int d = Math.min(code.r, upTo) + 1;
    BigInteger units = BigInteger.valueOf(code.field.q - 1);
    List<BigInteger> weights = new ArrayList<>(Collections.nCopies(d, BigInteger.ZERO));
    weights.set(0, BigInteger.ONE);
    Krawtchouk binomials = new Krawtchouk(2, code.n, 0);
    for (int w = 0; w < d; w++) {
      binomials.next();
    }
    BigInteger sum = BigInteger.ONE;
    // It is (-1)^(w + 1 - d) C(w - 1, w + 1 - d).
    BigInteger term = BigInteger.valueOf(1 - d);
    for (int w = d; w <= upTo; w++) {
      context.checkCancelled();
      context.advance(1.0 / (upTo + 1 - d));
      BigInteger multiple = sum.multiply(units);
      weights.add(multiple.multiply(binomials.next()));
      sum = multiple.add(term);
      term = term.multiply(BigInteger.valueOf(-w)).divide(BigInteger.valueOf(w + 2 - d));
    }
    return List.copyOf(weights);
  }
}
