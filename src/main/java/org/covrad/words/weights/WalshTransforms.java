package org.covrad.words.weights;

import java.util.Arrays;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.algebra.WordBatch;

/**
 * The Walsh transforms of four binary words at once, each in 16 bits of a long. It serves one
 * thread.
 *
 * <p>A word's distance from x G is the weight of x G plus the sum of (-1)^(x . g) over the columns
 * g at the word's ones. Sums of longs are linear, so borrows between the four cancel in the end.
 */
final class WalshTransforms {
  static final int WORDS = 4;

  private static final long ONES = 0x0001000100010001L;
  private static final long TOPS = ONES << 15;

  /** The cell of each position. */
  private final int[] columns;

  private final long[] cells;

  /** The weight of each codeword, four times over. */
  private final long[] weights;

  /**
   * The message of all ones, if that gives the word of all ones, and otherwise 0. Then the last row
   * is left out, and each cell serves a codeword and its complement.
   */
  private final int complement;

  private long least;
  private long where;

  WalshTransforms(long[] all, int dimension) {
    boolean halves = Arrays.stream(all).allMatch(column -> Long.bitCount(column) % 2 == 1);
    complement = halves ? (1 << dimension) - 1 : 0;
    cells = new long[1 << (halves ? dimension - 1 : dimension)];
    columns = Arrays.stream(all).mapToInt(column -> (int) column % cells.length).toArray();
    weights = new long[cells.length];
    for (int column : columns) {
      weights[column]++;
    }
    transform(weights);
    Arrays.setAll(weights, x -> (columns.length - weights[x]) / 2 * ONES);
  }

  /** Whether the distances fit 15 bits, and the cells the cache. */
  static boolean serves(SystematicCode code) {
    return code.field.q == 2 && code.n < Short.MAX_VALUE && code.k <= 16;
  }

  /** Finds the distances and the nearest messages of the words from that one on. */
  void nearest(WordBatch words, int first, int[] distances, long[] messages) {
    int count = Math.min(WORDS, words.count - first);
    Arrays.fill(cells, 0);
    for (int start = 0; start < columns.length; start += Long.SIZE) {
      long a = words.bits(first, start);
      long b = words.bits(first + Math.min(1, count - 1), start);
      long c = words.bits(first + Math.min(2, count - 1), start);
      long d = words.bits(first + count - 1, start);
      for (int at = 0; at < Long.SIZE; at += 16) {
        long bits =
            (a >>> at & 0xffff)
                | (b >>> at & 0xffff) << 16
                | (c >>> at & 0xffff) << 32
                | d >>> at << 48;
        for (int j = start + at; j < Math.min(columns.length, start + at + 16); j++, bits >>>= 1) {
          cells[columns[j]] += bits & ONES;
        }
      }
    }
    transform(cells);
    least = ~TOPS;
    long lengths = columns.length * ONES;
    for (int x = 0; x < cells.length; x++) {
      offer(cells[x] + weights[x], x);
      if (complement != 0) {
        offer(lengths - cells[x] - weights[x], x ^ complement);
      }
    }
    for (int i = 0; i < count; i++) {
      distances[first + i] = (char) (least >>> (16 * i));
      messages[first + i] = (char) (where >>> (16 * i));
    }
  }

  private void offer(long four, int message) {
    // A top bit is borrowed just where the distance is below the least so far.
    long lower = ~((four | TOPS) - least) & TOPS;
    if (lower != 0) {
      long mask = (lower >>> 15) * 0xffff;
      least ^= (least ^ four) & mask;
      where ^= (where ^ message * ONES) & mask;
    }
  }

  /** Takes two digits at a time, and an odd one first. */
  private static void transform(long[] cells) {
    int step = 1 + Integer.numberOfTrailingZeros(cells.length) % 2;
    for (int i = 0; step == 2 && i < cells.length; i += 2) {
      long a = cells[i];
      cells[i] = a + cells[i + 1];
      cells[i + 1] = a - cells[i + 1];
    }
    for (; step < cells.length; step *= 4) {
      for (int quarter = 0; quarter < cells.length / 4; quarter++) {
        int i = quarter + 3 * (quarter & -step);
        long a = cells[i] + cells[i + step];
        long b = cells[i] - cells[i + step];
        long c = cells[i + 2 * step] + cells[i + 3 * step];
        long d = cells[i + 2 * step] - cells[i + 3 * step];
        cells[i] = a + c;
        cells[i + step] = b + d;
        cells[i + 2 * step] = a - c;
        cells[i + 3 * step] = b - d;
      }
    }
  }
}
