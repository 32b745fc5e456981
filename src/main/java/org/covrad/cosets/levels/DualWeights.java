package org.covrad.cosets.levels;

import static org.covrad.core.transform.IntTable.RUN;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.covrad.core.algebra.Encoding;
import org.covrad.core.algebra.Space;
import org.covrad.core.kernel.Modulus;
import org.covrad.core.kernel.Residues;
import org.covrad.core.runtime.Context;
import org.covrad.core.transform.IntTable;
import org.covrad.core.transform.ReducedTransform;
import org.covrad.cosets.ByteTable;
import org.covrad.cosets.Part;

/**
 * The weight of x H at every point x, in one or two bytes a point, from one reduced transform.
 *
 * <p>The bytes cover a window round the mean weight, and the points outside it are listed apart.
 * One byte is used if that leaves few outside. Two always do: the columns are distinct points, so
 * the variance is below n / 4, and fewer than n / 2^32 of the points lie outside.
 */
final class DualWeights {
  /** A listed point takes about a hundred bytes, so one in this many is as much as is worth it. */
  private static final int POINTS_PER_OUTLIER = 4096;

  final Part part;
  final boolean vectors;

  /** Where the transforms are done. */
  final IntTable table;

  /** The number of dual words, zero included, of each weight from 0 to n. */
  final long[] counts;

  private final int base;

  /** The low bytes of the places in the window, and then any high bytes, a row to each run. */
  private final ByteTable[] bytes;

  private final NavigableMap<Long, Integer> outliers = new ConcurrentSkipListMap<>();
  private final ReducedTransform backward;

  DualWeights(Part part, boolean vectors, Context context) {
    this.part = part;
    this.vectors = vectors;
    Space space = part.space;
    int q = part.q;
    int n = part.n();
    Encoding plain = Encoding.polynomial(space);
    Encoding dual = Encoding.dual(space);
    backward = new ReducedTransform(space, dual, plain, vectors);
    table = new IntTable(space.theta(part.r) + 1, context);
    // The transform of the columns is (q - 1) n - q w; this input makes it w itself.
    Modulus modulus = Modulus.above(space.field.p, n);
    int inverse = modulus.inverse(q);
    table.forEachRun(
        context.part(0),
        () -> (index, cells, start, length) -> Arrays.fill(cells, start, start + length, 0));
    table.set(0, modulus.multiply(modulus.reduce((q - 1L) * n), inverse));
    for (long column : part.allColumns()) {
      table.set(space.rank(space.normal(column)), modulus.value - inverse);
    }
    new ReducedTransform(space, plain, dual, vectors)
        .apply(table, part.r, modulus, context.part(0.8));
    counts = count(table, Residues.of(modulus, vectors), n, context.part(0.1));
    int narrowBase = Math.max(0, n - n / q - (1 << 7));
    long inside = Arrays.stream(counts, narrowBase, Math.min(n + 1, narrowBase + (1 << 8))).sum();
    boolean narrow = table.length() - inside <= 1 + table.length() / POINTS_PER_OUTLIER;
    base = narrow ? narrowBase : Math.max(0, n - n / q - (1 << 15));
    bytes = new ByteTable[narrow ? 1 : 2];
    int run = (int) Math.min(RUN, table.length());
    Arrays.setAll(bytes, i -> new ByteTable((table.length() - 1) / RUN + 1, run, run, context));
    table.forEachRun(context.part(0.1), () -> this::store);
    // A point stands for its q - 1 multiples, and zero for itself.
    Arrays.setAll(counts, w -> counts[w] * (q - 1) - (w == 0 ? q - 2 : 0));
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
    int bits = 0;
    for (int b = 0; b < bytes.length; b++) {
      byte[] page = bytes[b].page(index / RUN);
      int to = bytes[b].offset(index / RUN);
      for (int i = 0; i < length; i++) {
        int place = cells[start + i] - base;
        page[to + i] = (byte) (place >> (Byte.SIZE * b));
        bits |= place;
      }
    }
    int width = Byte.SIZE * bytes.length;
    for (int i = 0; bits >> width != 0 && i < length; i++) {
      if ((cells[start + i] - base) >> width != 0) {
        outliers.put(index + i, cells[start + i]);
      }
    }
  }

  /** Sets the table to the transform of a function of the weight, given by its values to n. */
  void transform(int[] values, Modulus modulus, Context context) {
    int[] byPlace = Arrays.copyOfRange(values, base, base + (1 << (Byte.SIZE * bytes.length)));
    IntTable.Run source =
        (index, cells, start, length) -> {
          for (int done = 0, step; done < length; done += step) {
            step = Math.min(length - done, RUN - (int) ((index + done) % RUN));
            lookUp(byPlace, index + done, cells, start + done, step);
          }
          outliers
              .subMap(index, index + length)
              .forEach((cell, weight) -> cells[start + (int) (cell - index)] = values[weight]);
        };
    backward.apply(table, source, part.r, modulus, context);
  }

  private void lookUp(int[] values, long index, int[] cells, int to, int count) {
    byte[] low = bytes[0].page(index / RUN);
    byte[] high = bytes.length == 1 ? null : bytes[1].page(index / RUN);
    int from = bytes[0].offset(index / RUN) + (int) (index % RUN);
    for (int i = 0; i < count; i++) {
      int upper = high == null ? 0 : (high[from + i] & 0xff) << Byte.SIZE;
      cells[to + i] = values[upper | (low[from + i] & 0xff)];
    }
  }

  /** Offers the pages to the next tables. These must not be used again. */
  void recycle() {
    table.recycle();
    Arrays.stream(bytes).forEach(ByteTable::recycle);
  }
}
