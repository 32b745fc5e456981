package org.covrad.words.weights;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.MacWilliams;
import org.covrad.core.algebra.Space;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limits;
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
        + expansionSeconds(code);
  }

  private static boolean isDirect(SystematicCode code) {
    return code.k <= code.r;
  }

  /** The bits that a count of the code's words may take. */
  public static double bits(SystematicCode code) {
    return 64 + code.k * Math.log(code.field.q) / Math.log(2);
  }

  /** MacWilliams takes n steps for each dual weight; they cluster within a few sqrt(n). */
  public static double expansionSeconds(SystematicCode code) {
    double weights = Math.min(1 + Space.points(code.field.q, code.r), 8 * Math.sqrt(code.n));
    return isDirect(code) ? 0 : weights * code.n * WeightCosts.recurrence(bits(code));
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
  public static long[] count(SystematicCode code, String section, Slabs slabs, Context context) {
    SystematicCode checked = isDirect(code) ? code.dual() : code;
    Space space = new Space(code.field);
    return WeightSlabs.count(
        space, checked.checkColumns(space), checked.r, section, slabs, context);
  }

  /** The same, on the same side, for the span of the code and a coset that is not the code. */
  public static long[] countEnlarged(
      SystematicCode code, int[] syndrome, String section, Slabs slabs, Context context) {
    Space space = new Space(code.field);
    long[] columns =
        isDirect(code) ? withRow(code, space, syndrome) : withoutSyndrome(code, space, syndrome);
    int rows = isDirect(code) ? code.k + 1 : code.r - 1;
    return WeightSlabs.count(space, columns, rows, section, slabs, context);
  }

  /** The distribution on the code's side, from counts on the smaller side. */
  public static List<BigInteger> expand(SystematicCode code, long[] counts, Context context) {
    MacWilliams dual = isDirect(code) ? null : new MacWilliams(code.field.q, code.n, counts);
    List<BigInteger> distribution = new ArrayList<>(counts.length);
    int own = dual != null && dual.isSymmetric() ? code.n / 2 + 1 : code.n + 1;
    for (int w = 0; w < own; w++) {
      distribution.add(dual == null ? BigInteger.valueOf(counts[w]) : dual.next(context));
      context.advance(1.0 / own);
    }
    for (int w = own; w <= code.n; w++) {
      distribution.add(distribution.get(code.n - w));
    }
    return List.copyOf(distribution);
  }

  /** The least weight of a nonzero codeword, from the same counts; k must be positive. */
  public static int minimumDistance(SystematicCode code, long[] counts, Context context) {
    if (!isDirect(code)) {
      return MacWilliams.minimumDistance(code.field.q, code.n, counts, context);
    }
    int weight = 1;
    while (counts[weight] == 0) {
      weight++;
    }
    return weight;
  }

  /** The number of distinct weights of nonzero codewords. */
  public static int distinctWeights(SystematicCode code, Context context) {
    String what = "the weight distribution";
    requireListable(what, code, Math.min(code.k, code.r), Slabs.local(), context);
    Limits.requireHeap(what, code.n * bits(code) / 8);
    int weights = -1;
    for (BigInteger count : expand(code, count(code, SECTION, Slabs.local(), context), context)) {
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
