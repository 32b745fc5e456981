package org.covrad.plan;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.covrad.core.algebra.BigCounts;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.slabs.Tally;
import org.covrad.cosets.sweep.BitSweep;

/**
 * If a short binary code has few cosets or few words, counting them all takes less time than making
 * a plan would. Each method gives nothing for other codes, or unless the options are {@code plain}.
 */
public final class TinyCode {
  /** The most checks, or the greatest dimension, at which that holds. */
  private static final int MAX_DIGITS = 14;

  private TinyCode() {}

  /** The cosets by weight. */
  public static Optional<Tally> cosets(SystematicCode code, boolean plain) {
    return columns(code, code.r, plain).map(a -> BitSweep.tally(code.r, a, Context.of(1)));
  }

  /** The number of words of each weight. The messages run in Gray's order. */
  public static Optional<List<BigInteger>> weights(SystematicCode code, boolean plain) {
    long[] columns = columns(code, code.k, plain).orElse(null);
    if (columns == null) {
      return Optional.empty();
    }
    long[] counts = new long[code.n + 1];
    counts[0] = 1;
    long word = 0;
    for (int step = 1; step < 1 << code.k; step++) {
      int j = Integer.numberOfTrailingZeros(step);
      word ^= columns[j] | 1L << (code.r + j);
      counts[Long.bitCount(word)]++;
    }
    return Optional.of(BigCounts.of(counts));
  }

  /** The least weight of a nonzero word. The zero code has none. */
  public static Optional<Integer> minimumDistance(SystematicCode code, boolean plain) {
    return weights(code, plain && code.k > 0)
        .map(counts -> BigCounts.leastWeight(counts).orElseThrow());
  }

  /** The columns of A in H = [I | A], if there are few of those digits. */
  private static Optional<long[]> columns(SystematicCode code, int digits, boolean plain) {
    if (code.field.q > 2 || code.n >= Long.SIZE || digits > MAX_DIGITS || !plain) {
      return Optional.empty();
    }
    long[] columns = new long[code.k];
    for (int j = 0; j < code.k; j++) {
      for (int i = 0; i < code.r; i++) {
        columns[j] |= (long) code.entry(i, j) << i;
      }
    }
    return Optional.of(columns);
  }
}
