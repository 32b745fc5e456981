package org.covrad.words.weights;

import java.math.BigInteger;
import java.util.ArrayList;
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

  /** The estimated seconds to list the span of that many rows of the code's length. */
  public static double listingSeconds(SystematicCode code, int rows, Slabs slabs, Context context) {
    double memory = (double) context.memory() / context.threads();
    return WeightSlabs.seconds(code.field, code.n, rows, memory) / slabs.runner().cores(context);
  }

  /** Refuses such a listing if it is out of reach. {@code what} needs it. */
  public static void requireListable(
      String what, SystematicCode code, int rows, Slabs slabs, Context context) {
    double seconds = listingSeconds(code, rows, slabs, context);
    Limits.requireTime(what, seconds, context.memory());
    Limits.requireIndexable(what, Math.pow(code.field.q, rows), context.memory(), seconds);
  }

  /** The weights of the code or of its dual, whichever is smaller. */
  public static List<BigInteger> count(
      SystematicCode code, String section, Slabs slabs, Context context) {
    SystematicCode checked = isDirect(code) ? code.dual() : code;
    Space space = new Space(code.field);
    return BigCounts.of(
        WeightSlabs.count(space, checked.checkColumns(space), checked.r, section, slabs, context));
  }

  /** The same, on the same side, for the span of the code and a coset that is not the code. */
  public static List<BigInteger> countEnlarged(
      SystematicCode code, int[] syndrome, String section, Slabs slabs, Context context) {
    Space space = new Space(code.field);
    long[] columns =
        isDirect(code) ? withRow(code, space, syndrome) : withoutSyndrome(code, space, syndrome);
    int rows = isDirect(code) ? code.k + 1 : code.r - 1;
    return BigCounts.of(WeightSlabs.count(space, columns, rows, section, slabs, context));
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

  /**
   * The least weight of a nonzero codeword, from the counts on the smaller side; k must be
   * positive.
   */
  public static int minimumDistance(SystematicCode code, List<BigInteger> counts, Context context) {
    return isDirect(code)
        ? IntStream.rangeClosed(1, code.n)
            .filter(w -> counts.get(w).signum() > 0)
            .findFirst()
            .orElseThrow()
        : new MacWilliams(code.field.q, code.n, counts).minimumDistance(context);
  }

  /** The number of distinct weights of nonzero codewords. */
  public static int distinctWeights(SystematicCode code, Context context) {
    String what = "the weight distribution";
    requireListable(what, code, Math.min(code.k, code.r), Slabs.local(), context);
    Limits.requireHeap(what, code.n * bits(code) / 8);
    int weights = -1;
    for (BigInteger count :
        expand(code, count(code, SECTION, Slabs.local(), context), code.n, context)) {
      weights += count.signum();
    }
    return weights;
  }

  /**
   * The columns of G with one more row: the word of the coset that is zero on the information set.
   */
  private static long[] withRow(SystematicCode code, Space space, int[] syndrome) {
    long[] columns = code.dual().checkColumns(space);
    for (int i = 0; i < code.r; i++) {
      columns[code.checkPosition(i)] += space.size(code.k) * syndrome[i];
    }
    return columns;
  }

  /** The columns of H modulo the syndrome: a parity-check matrix of the larger code. */
  private static long[] withoutSyndrome(SystematicCode code, Space space, int[] syndrome) {
    GaloisField field = code.field;
    long packed = 0;
    for (int i = 0; i < code.r; i++) {
      packed += space.size(i) * syndrome[i];
    }
    long normal = space.normal(packed);
    int lead = space.lead(normal);
    long[] columns = code.checkColumns(space);
    for (int j = 0; j < columns.length; j++) {
      int factor = field.negate(space.digit(columns[j], lead));
      long reduced = space.add(columns[j], space.scale(factor, normal));
      columns[j] = reduced / space.size(lead + 1) * space.size(lead) + reduced % space.size(lead);
    }
    return columns;
  }
}
