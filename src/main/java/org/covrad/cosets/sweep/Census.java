package org.covrad.cosets.sweep;

import java.util.function.IntToLongFunction;
import java.util.function.LongPredicate;
import org.covrad.core.kernel.ByteKernels;
import org.covrad.core.kernel.ByteKernels.Rows;
import org.covrad.core.slabs.Tally;

/** Counts the coset weights in one thread's finished rows, and keeps a syndrome of the largest. */
final class Census {
  private final ByteKernels kernels;
  private final long[] counts = new long[Byte.MAX_VALUE + 1];
  private int maximum = -1;
  private long witness = Tally.NO_WITNESS;

  private int listed;
  private final LongPredicate listener;

  Census(ByteKernels kernels) {
    this(kernels, Integer.MAX_VALUE, syndrome -> false);
  }

  /** The listener gets each syndrome whose cell holds {@code listed} or more, until it declines. */
  Census(ByteKernels kernels, int listed, LongPredicate listener) {
    this.listed = listed;
    this.listener = listener;
    this.kernels = kernels;
  }

  /** Counts each cell for {@code times} cosets; {@code syndromes} names a cell's, by its place. */
  void count(Rows rows, int row, int length, long times, IntToLongFunction syndromes) {
    byte[] cells = rows.arrays[row];
    int start = rows.starts[row];
    int largest = kernels.histogram(cells, start, length, counts, 0, times);
    for (int cell = 0; cell < length && (largest > maximum || largest >= listed); cell++) {
      if (cells[start + cell] >= listed && !listener.test(syndromes.applyAsLong(cell))) {
        listed = Integer.MAX_VALUE;
      }
      if (cells[start + cell] == largest && largest > maximum) {
        maximum = largest;
        witness = syndromes.applyAsLong(cell);
      }
    }
  }

  int maximum() {
    return maximum;
  }

  Tally tally() {
    return new Tally(counts, witness);
  }
}
