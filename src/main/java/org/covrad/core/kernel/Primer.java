package org.covrad.core.kernel;

import java.util.Arrays;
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

  private enum Kernel {
    SHUFFLE,
    EIGHT,
    ACROSS,
    STAMP,
    ADJACENT,
    HISTOGRAM
  }

  private Primer() {}

  /** Primes those that a sweep over GF(q) needs, unless that has been done. */
  public static void sweep(int q, Shuffle shuffle, Context context) {
    Kernel[] kernels = {q == 2 ? Kernel.EIGHT : Kernel.ACROSS, Kernel.SHUFFLE, Kernel.HISTOGRAM};
    if (!PRIMED.contains(kernels[0]) || !PRIMED.contains(shuffle.getClass())) {
      // One thread runs a kernel while another waits for the compiler.
      context.part(0).forEach(kernels.length, () -> i -> prime(kernels[(int) i], shuffle));
    }
  }

  /** Primes the kernels that seed a binary row. */
  public static void seeds() {
    prime(Kernel.STAMP, null);
    prime(Kernel.ADJACENT, null);
  }

  private static void prime(Kernel kernel, Shuffle shuffle) {
    if (!PRIMED.add(kernel == Kernel.SHUFFLE ? shuffle.getClass() : kernel)) {
      return;
    }
    byte[] cells = new byte[2 * LENGTH];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = (byte) (i % 8);
    }
    Rows rows = new Rows(8);
    Arrays.fill(rows.arrays, cells);
    for (int call = 0; call < CALLS; call++) {
      switch (kernel) {
        case SHUFFLE -> shuffle.copy(cells, 0, new int[3], cells, LENGTH);
        case EIGHT -> VectorRows.eight(rows, 0, 1, 2 * V);
        case ADJACENT -> VectorRows.adjacent(cells, 0, 2 * LENGTH, call % 2 == 0 ? V : 2 * V);
        case ACROSS -> VectorRows.wide(rows, 0, 1, 3, LENGTH);
        case STAMP -> VectorBytes.INSTANCE.stamp(cells, 0, new int[4], 4, cells, Buffers.LINE);
        case HISTOGRAM -> VectorHistogram.count(cells, 0, 3 * V, new long[8], 0, 1);
      }
    }
  }
}
