package org.covrad.words.weights;

import java.util.Arrays;
import org.covrad.core.algebra.WordBatch;

/**
 * The Walsh transforms of many binary words side by side, with 16 bits of a long for each. The
 * cells are cut into rows, since Java vectorises a loop over whole arrays. It serves one thread.
 *
 * <p>Twice a word's distance from x G is n plus the sum of (-1)^(x . g) over the columns g at its
 * ones, less that sum at its zeros. Sums of longs are linear, so borrows cancel in the end.
 */
final class WalshTransforms {
  private static final long ONES = 0x0001000100010001L;
  private static final long TOPS = ONES << 15;

  /** The longs of a row, at most. */
  static final int ROW = 128;

  private final long[] columns;
  private final long[][] rows;

  /** The longs of a cell; and in as many, each 16 entries of the words as bits. */
  private final int size;

  private final long[][] pieces;

  /**
   * The message of all ones, if that gives the word of all ones, and otherwise 0. Then the last row
   * of G is left out, and each cell serves a codeword and its complement.
   */
  private final int complement;

  /** For cells of that many longs, a power of two up to a row. The length must be below 2^15. */
  WalshTransforms(long[] columns, int dimension, int size) {
    boolean halves = Arrays.stream(columns).allMatch(column -> Long.bitCount(column) % 2 == 1);
    int all = size << (halves ? dimension - 1 : dimension);
    this.columns = columns;
    this.size = size;
    complement = halves ? (1 << dimension) - 1 : 0;
    rows = new long[Math.max(1, all / ROW)][Math.min(all, ROW)];
    pieces = new long[(columns.length + 63) / 64 * 4][size];
  }

  /** Finds the distances of the words from the first on, and their messages unless that is null. */
  void nearest(WordBatch words, int first, int[] distances, long[] messages) {
    int count = Math.min(4 * size, words.count - first);
    for (int at = 0; 4 * at < count; at++) {
      read(words, first + 4 * at, at);
    }
    transform();
    long[] least = new long[rows[0].length];
    Arrays.fill(least, ~TOPS);
    for (long[] row : rows) {
      lower(least, row, 0, 0);
      if (complement != 0) {
        lower(least, row, -1, columns.length * ONES + 1);
      }
    }
    for (int i = 0; i < count; i++) {
      int distance = Integer.MAX_VALUE;
      for (int at = i / 4; at < least.length; at += size) {
        distance = Math.min(distance, (char) (least[at] >>> (16 * (i % 4))));
      }
      distances[first + i] = distance;
      if (messages != null) {
        messages[first + i] = message(i, distance);
      }
    }
  }

  /** Takes four words into that long of the pieces. The batch's last word fills any gap. */
  private void read(WordBatch words, int word, int at) {
    for (int piece = 0, last = words.count - 1; piece < pieces.length; piece += 4) {
      long a = words.bits(word, 16 * piece);
      long b = words.bits(Math.min(last, word + 1), 16 * piece);
      long c = words.bits(Math.min(last, word + 2), 16 * piece);
      long d = words.bits(Math.min(last, word + 3), 16 * piece);
      for (int i = 0; i < 4; i++, a >>>= 16, b >>>= 16, c >>>= 16, d >>>= 16) {
        pieces[piece + i][at] = (a & 0xffff) | (b & 0xffff) << 16 | (c & 0xffff) << 32 | d << 48;
      }
    }
  }

  private void transform() {
    int length = rows[0].length;
    for (long[] row : rows) {
      Arrays.fill(row, 0);
    }
    Arrays.fill(rows[0], 0, size, columns.length * ONES);
    for (int j = 0; j < columns.length; j++) {
      int at = (int) columns[j] * size & (rows.length * length - 1);
      seed(rows[at / ROW], at % ROW, pieces[j / 16], j % 16);
    }
    for (int step = size; step < length; step *= 2) {
      for (long[] row : rows) {
        for (int i = 0; i < length; i = (i + step + 1) & ~step) {
          row[i] += row[i + step];
          row[i + step] = row[i] - 2 * row[i + step];
        }
      }
    }
    for (int step = 1; step < rows.length; step *= 2) {
      for (int x = 0; x < rows.length; x = (x + step + 1) & ~step) {
        butterfly(rows[x], rows[x + step]);
      }
    }
  }

  private static void seed(long[] row, int at, long[] piece, int bit) {
    // The first loop is a case of the second, but only it is vectorised.
    for (int i = 0; at == 0 && i < piece.length; i++) {
      row[i] += 2 * (piece[i] >>> bit & ONES) - ONES;
    }
    for (int i = 0; at > 0 && i < piece.length; i++) {
      row[at + i] += 2 * (piece[i] >>> bit & ONES) - ONES;
    }
  }

  private static void butterfly(long[] a, long[] b) {
    for (int i = 0; i < a.length; i++) {
      long sum = a[i] + b[i];
      b[i] = a[i] - b[i];
      a[i] = sum;
    }
  }

  /** Offers the row's distances. With {@code flip} at -1 they are subtracted from a constant. */
  private static void lower(long[] least, long[] row, long flip, long constant) {
    for (int i = 0; i < least.length; i++) {
      // A top bit survives just where the distance is at most the least so far.
      long gap = (least[i] | TOPS) - ((row[i] >>> 1 ^ flip) + constant);
      long tops = gap & TOPS;
      least[i] -= gap & (tops - (tops >>> 15));
    }
  }

  /** The first message whose codeword is that far from word i. */
  private int message(int i, int distance) {
    for (int x = 0, at = i / 4; ; x++, at += size) {
      int own = (char) (rows[at / ROW][at % ROW] >>> (16 * (i % 4))) / 2;
      if (own == distance || (complement != 0 && columns.length - own == distance)) {
        return own == distance ? x : x ^ complement;
      }
    }
  }
}
