package org.covrad.core.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.covrad.core.kernel.ByteKernels.Rows;
import org.covrad.core.kernel.ByteKernels.Shuffle;
import org.covrad.core.runtime.Context;

/**
 * Has the sweep's vector kernels compiled, by many calls on a few vectors. On real rows each would
 * crawl through thousands of vectors first, and be compiled twice: once for the running loop.
 */
public final class Primer {
  /** Enough for the thresholds of jvm.options. */
  private static final int CALLS = 96;

  private static final Set<Object> PRIMED = ConcurrentHashMap.newKeySet();
  private static final int V = Shapes.BYTES.length();
  private static final int LENGTH = 8 * V;

  private Primer() {}

  /** Primes those that a sweep over GF(q) needs, unless that has been done. */
  public static void sweep(int q, Shuffle shuffle, Context context) {
    if (PRIMED.add(List.of(q == 2, shuffle.getClass()))) {
      // One thread runs a kernel while another waits for the compiler.
      context.part(0).forEach(3, () -> kernel -> prime(kernel, q, shuffle));
    }
  }

  private static void prime(long kernel, int q, Shuffle shuffle) {
    byte[] cells = new byte[2 * LENGTH];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = (byte) (i % 8);
    }
    Rows rows = new Rows(8);
    Arrays.fill(rows.arrays, cells);
    for (int call = 0; call < CALLS; call++) {
      if (kernel == 0 && q == 2) {
        VectorRows.eight(rows, 0, 1, 2 * V);
      } else if (kernel == 0) {
        VectorRows.wide(rows, 0, 1, 3, LENGTH);
      } else if (kernel == 1) {
        shuffle.copy(cells, 0, new int[3], cells, LENGTH);
      } else {
        VectorHistogram.count(cells, 0, 3 * V, new long[8], 0, 1);
      }
    }
  }
}
