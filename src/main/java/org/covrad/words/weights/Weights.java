package org.covrad.words.weights;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.covrad.core.algebra.BigCounts;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.MacWilliams;
import org.covrad.core.algebra.Space;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limits;
import org.covrad.core.runtime.Step;
import org.covrad.core.slabs.Slabs;

/**
 * Lists the smaller of a code and its dual, and gives the code's weights by the MacWilliams
 * identities.
 */
public final class Weights {
  /** The name of a whole code's listing in a checkpoint. */
  public static final String SECTION = "weights";

  private Weights() {}

  /** One core's estimated seconds for {@link #distinctWeights}. */
  public static double seconds(SystematicCode code) {
    int rows = Math.min(code.k, code.r);
    return WeightSlabs.seconds(code.field, code.n, rows, Double.POSITIVE_INFINITY)
        + expansionSeconds(code, code.n);
  }

  /** Whether the code itself is counted, and not its dual. */
  public static boolean isDirect(SystematicCode code) {
    return code.k <= code.r;
  }

  /** The bits that a count of the code's words may take. */
  public static double bits(SystematicCode code) {
    return 64 + code.k * Math.log(code.field.q) / Math.log(2);
  }

  /** The same for its counts up to a weight. */
  public static double bits(SystematicCode code, int upTo) {
    return Math.min(bits(code), 64 + upTo * Math.log((double) code.n * code.field.q) / Math.log(2));
  }

  /** About the seconds to add the product of two numbers of so many bits to a third. */
  public static double productSeconds(double bits, double otherBits) {
    return Step.CALL.seconds(2)
        + Step.WORD.seconds((bits + otherBits) / 32 + bits * otherBits / 1024);
  }

  /** MacWilliams takes a step for each weight and dual weight; those lie within a few sqrt(n). */
  public static double expansionSeconds(SystematicCode code, int upTo) {
    double weights = Math.min(1 + Space.points(code.field.q, code.r), 8 * Math.sqrt(code.n));
    double step = Step.CALL.seconds(10) + Step.WORD.seconds(bits(code, upTo) / 4);
    return isDirect(code) ? 0 : weights * upTo * step;
  }

  /**
   * The weights of the code or of its dual, whichever is smaller. With a syndrome that is not
   * empty, they are those on the same side for the span of the code and that coset.
   */
  public static List<BigInteger> count(
      SystematicCode code, int[] syndrome, String section, Slabs slabs, Context context) {
    GaloisField field = code.field;
    SystematicCode checked = isDirect(code) ? code.dual() : code;
    List<char[]> rows = new ArrayList<>();
    IntStream.range(0, checked.r).forEach(i -> rows.add(checked.checkRow(i)));
    int last = IntStream.range(0, syndrome.length).filter(i -> syndrome[i] != 0).max().orElse(-1);
    if (last >= 0 && isDirect(code)) {
      // G gains the word of the coset that is zero on the information set.
      rows.add(new char[code.n]);
      for (int i = 0; i < code.r; i++) {
        rows.get(code.k)[code.checkPosition(i)] = (char) syndrome[i];
      }
    } else if (last >= 0) {
      // H loses the last check that the coset fails, which is taken off the others.
      char[] failed = rows.remove(last);
      for (int i = 0; i < last; i++) {
        int factor = field.negate(field.divide(syndrome[i], syndrome[last]));
        field.addMultiple(rows.get(i), factor, failed);
      }
    }
    long[] columns = new long[code.n];
    for (int i = rows.size() - 1; i >= 0; i--) {
      char[] row = rows.get(i);
      Arrays.setAll(columns, j -> columns[j] * field.q + row[j]);
    }
    Space space = new Space(field);
    return BigCounts.of(WeightSlabs.count(space, columns, rows.size(), section, slabs, context));
  }

  /** The counts up to a weight on the code's side, from all those on the smaller side. */
  public static List<BigInteger> expand(
      SystematicCode code, List<BigInteger> counts, int upTo, Context context) {
    if (isDirect(code)) {
      return counts.subList(0, upTo + 1);
    }
    MacWilliams dual = new MacWilliams(code.field.q, code.n, counts);
    List<BigInteger> distribution = new ArrayList<>();
    int own = Math.min(upTo, dual.isSymmetric() ? code.n / 2 : code.n);
    for (int w = 0; w <= upTo; w++) {
      distribution.add(w <= own ? dual.next(context) : distribution.get(code.n - w));
      context.advance(w <= own ? 1.0 / (own + 1) : 0);
    }
    return List.copyOf(distribution);
  }

  /**
   * The weights of a code, from those of one with a further position and a transitive group. Every
   * position then lies in equally many words of each weight, which is Prange's theorem. Shortening
   * keeps the words that are zero there, and puncturing the others too.
   */
  public static List<BigInteger> withoutPosition(List<BigInteger> longer, boolean punctured) {
    int length = longer.size() - 1;
    List<BigInteger> counts = new ArrayList<>();
    for (int w = 0; w < length; w++) {
      BigInteger zero = longer.get(w).multiply(BigInteger.valueOf(length - w));
      BigInteger nonzero = longer.get(w + 1).multiply(BigInteger.valueOf(punctured ? w + 1 : 0));
      counts.add(zero.add(nonzero).divide(BigInteger.valueOf(length)));
    }
    return counts;
  }

  /** The least weight of a nonzero codeword, which must exist, from the smaller side's counts. */
  public static int minimumDistance(SystematicCode code, List<BigInteger> counts, Context context) {
    return isDirect(code)
        ? BigCounts.leastWeight(counts).orElseThrow()
        : new MacWilliams(code.field.q, code.n, counts).minimumDistance(context);
  }

  /**
   * The number of distinct weights of nonzero codewords. The caller has {@link #seconds} for it.
   */
  public static int distinctWeights(SystematicCode code, Context context) {
    Limits.requireHeap("the weight distribution", code.n * bits(code) / 8);
    List<BigInteger> counts = count(code, new int[0], SECTION, Slabs.local(), context);
    return expand(code, counts, code.n, context).stream().mapToInt(BigInteger::signum).sum() - 1;
  }
}
