package org.covrad;

import java.util.Optional;
import java.util.stream.IntStream;
import org.covrad.core.algebra.WordBatch;
import org.covrad.core.runtime.Context;
import org.covrad.core.slabs.Tally;
import org.covrad.cosets.sweep.BitSweep;

/**
 * A binary code of length below 64, as the columns of A in H = [I | A]. If it has few cosets or few
 * words, counting them all takes less time than making a plan would.
 */
@Internal
public final class TinyCode {
  /** The most checks, or the greatest dimension, at which that holds. */
  private static final int MAX_DIGITS = 14;

  private final int r;
  private final long[] columns;

  private TinyCode(int r, long[] columns) {
    this.r = r;
    this.columns = columns;
  }

  /** The code of a generator or a parity-check matrix, if it is binary and short enough. */
  public static Optional<TinyCode> of(WordBatch matrix, boolean generates) {
    int n = matrix.length;
    if (matrix.field.q != 2 || n < 1 || n >= Long.SIZE) {
      return Optional.empty();
    }
    long[] rows = new long[n];
    long[] pivots = new long[n];
    long free = (1L << n) - 1;
    int rank = 0;
    for (int given = 0; given < matrix.count; given++) {
      long unreduced = matrix.bits(given, 0);
      long row = unreduced;
      // No kept row has another's pivot, so each is added or not whatever the others do.
      for (int i = 0; i < rank; i++) {
        row ^= rows[i] & (-(unreduced & pivots[i]) >> 63);
      }
      if (row != 0) {
        long pivot = Long.lowestOneBit(row);
        for (int i = 0; i < rank; i++) {
          rows[i] ^= row & (-(rows[i] & pivot) >> 63);
        }
        rows[rank] = row;
        pivots[rank++] = pivot;
        free ^= pivot;
      }
    }
    long[] columns = new long[generates ? rank : n - rank];
    for (int j = 0; free != 0; j++, free &= free - 1) {
      int position = Long.numberOfTrailingZeros(free);
      for (int i = 0; i < rank; i++) {
        columns[generates ? i : j] |= (rows[i] >>> position & 1) << (generates ? j : i);
      }
    }
    return Optional.of(new TinyCode(n - columns.length, columns));
  }

  /** The cosets by weight, if they are few. */
  public Optional<Tally> cosets() {
    return r <= MAX_DIGITS
        ? Optional.of(BitSweep.tally(r, columns, Context.of(1)))
        : Optional.empty();
  }

  /** The number of words of each weight, if they are few. The messages run in Gray's order. */
  public Optional<int[]> weights() {
    if (columns.length > MAX_DIGITS) {
      return Optional.empty();
    }
    int[] counts = new int[r + columns.length + 1];
    counts[0] = 1;
    long word = 0;
    for (int step = 1; step < 1 << columns.length; step++) {
      int j = Integer.numberOfTrailingZeros(step);
      word ^= columns[j] | 1L << (r + j);
      counts[Long.bitCount(word)]++;
    }
    return Optional.of(counts);
  }

  /** The least weight of a nonzero word, if there is one and the words are few. */
  public Optional<Integer> minimumDistance() {
    return weights()
        .flatMap(
            counts ->
                IntStream.range(1, counts.length).filter(w -> counts[w] > 0).boxed().findFirst());
  }
}
