package org.covrad.cosets.levels;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.covrad.core.algebra.Space;
import org.covrad.core.kernel.Buffers;
import org.covrad.core.kernel.Modulus;
import org.covrad.core.kernel.Residues;
import org.covrad.core.runtime.Context;
import org.covrad.core.transform.IntTable;
import org.covrad.core.transform.ReducedTransform;

/**
 * The weight of x H at every point x, in one or two bytes a point, from one reduced transform.
 *
 * <p>The bytes cover a window round the mean weight, and the points outside it are listed apart.
 * One byte is used if that leaves few outside. Two always do: the columns are distinct points, so
 * the variance is below n / 4, and fewer than n / 2^32 of the points lie outside.
 */
public final class DualWeights {
  private static final int PAGE = 1 << (IntTable.PAGE_BITS + 2);

  /** A listed point takes about a hundred bytes, so one in this many is as much as is worth it. */
  private static final int POINTS_PER_OUTLIER = 4096;

  private final long[] counts;
  private final int window;
  private final int base;
  private final byte[][] low;

  /** Empty if one byte is enough. */
  private final byte[][] high;

  private final NavigableMap<Long, Integer> outliers = new ConcurrentSkipListMap<>();

  /** {@code table} is scratch. The columns are distinct points. */
  public DualWeights(
      Space space,
      long[] columns,
      int r,
      ReducedTransform forward,
      IntTable table,
      boolean vectors,
      Context context) {
    int q = space.field.q;
    int n = columns.length;
    // The transform of the columns is (q - 1) n - q w; this input makes it w itself.
    Modulus modulus = Modulus.above(space.field.p, n);
    int inverse = modulus.inverse(q);
    table.forEachRun(
        context.part(0),
        () -> (index, cells, start, length) -> Arrays.fill(cells, start, start + length, 0));
    table.set(0, modulus.multiply(modulus.reduce((q - 1L) * n), inverse));
    for (long column : columns) {
      table.set(space.rank(space.normal(column)), modulus.value - inverse);
    }
    forward.apply(table, r, modulus, context.part(0.8));
    counts = count(table, Residues.of(modulus, vectors), n, context.part(0.1));
    int narrowBase = Math.max(0, n - n / q - (1 << 7));
    long inside = Arrays.stream(counts, narrowBase, Math.min(n + 1, narrowBase + (1 << 8))).sum();
    boolean narrow = table.length() - inside <= 1 + table.length() / POINTS_PER_OUTLIER;
    window = narrow ? 1 << 8 : 1 << 16;
    base = Math.max(0, n - n / q - window / 2);
    low = allocate(table.length(), context);
    high = allocate(narrow ? 0 : table.length(), context);
    table.forEachRun(context.part(0.1), () -> this::store);
    counts[0]--;
    for (int w = 0; w <= n; w++) {
      counts[w] *= q - 1;
    }
    counts[0]++;
  }

  private static byte[][] allocate(long length, Context context) {
    byte[][] pages = new byte[(int) ((length + PAGE - 1) / PAGE)][];
    context.allocate(pages, i -> Buffers.usedBytes((int) Math.min(PAGE, length - i * PAGE)));
    return pages;
  }

  /** Reduces the cells to the weights, and counts them. */
  private static long[] count(IntTable table, Residues residues, int n, Context context) {
    List<long[]> partial = new CopyOnWriteArrayList<>();
    table.forEachRun(
        context,
        () -> {
          // The spare cells keep two threads' counts off one cache line.
          long[] seen = new long[n + 17];
          partial.add(seen);
          return (index, cells, start, length) -> {
            residues.reduce(cells, start, length);
            for (int i = start; i < start + length; i++) {
              seen[cells[i]]++;
            }
          };
        });
    long[] total = new long[n + 1];
    for (long[] seen : partial) {
      for (int w = 0; w <= n; w++) {
        total[w] += seen[w];
      }
    }
    return total;
  }

  private void store(long index, int[] cells, int start, int length) {
    int page = (int) (index / PAGE);
    int to = (int) (index % PAGE);
    int bits = split(cells, start, length, 0, low[page], to);
    if (high.length > 0) {
      split(cells, start, length, Byte.SIZE, high[page], to);
    }
    for (int i = 0; (bits & -window) != 0 && i < length; i++) {
      if (((cells[start + i] - base) & -window) != 0) {
        outliers.put(index + i, cells[start + i]);
      }
    }
  }

  /**
   * Stores one byte of each weight's place in the window, and returns all the bits of those places.
   */
  private int split(int[] cells, int start, int length, int shift, byte[] page, int to) {
    int bits = 0;
    for (int i = 0; i < length; i++) {
      int place = cells[start + i] - base;
      page[to + i] = (byte) (place >> shift);
      bits |= place;
    }
    return bits;
  }

  /** Offers the pages to the next table. This one must not be used again. */
  public void recycle() {
    Arrays.stream(low).forEach(Buffers::recycle);
    Arrays.stream(high).forEach(Buffers::recycle);
  }

  /** The number of dual words, zero included, of each weight from 0 to n. */
  public long[] counts() {
    return counts.clone();
  }

  /** The cells of a function of the weight, given by its values from 0 to n. */
  public IntTable.Run source(int[] values) {
    int[] byPlace = Arrays.copyOfRange(values, base, base + window);
    return (index, cells, start, length) -> {
      for (int done = 0, step; done < length; done += step) {
        int page = (int) ((index + done) / PAGE);
        int from = (int) ((index + done) % PAGE);
        step = Math.min(length - done, PAGE - from);
        if (high.length == 0) {
          lookUp(byPlace, low[page], from, cells, start + done, step);
        } else {
          lookUp(byPlace, low[page], high[page], from, cells, start + done, step);
        }
      }
      for (Map.Entry<Long, Integer> outlier : outliers.subMap(index, index + length).entrySet()) {
        cells[start + (int) (outlier.getKey() - index)] = values[outlier.getValue()];
      }
    };
  }

  private static void lookUp(int[] values, byte[] low, int from, int[] cells, int to, int count) {
    for (int i = 0; i < count; i++) {
      cells[to + i] = values[low[from + i] & 0xff];
    }
  }

  private static void lookUp(
      int[] values, byte[] low, byte[] high, int from, int[] cells, int to, int count) {
    for (int i = 0; i < count; i++) {
      cells[to + i] = values[(low[from + i] & 0xff) | ((high[from + i] & 0xff) << Byte.SIZE)];
    }
  }
}
