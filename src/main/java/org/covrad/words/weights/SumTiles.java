package org.covrad.words.weights;

import java.util.Arrays;
import java.util.function.Function;
import org.covrad.core.algebra.Encoding;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Space;
import org.covrad.core.kernel.Buffers;
import org.covrad.core.kernel.ByteKernels;
import org.covrad.core.runtime.Step;

/**
 * Tiles for short codes, whose weights fit a byte. So few points are occupied that it is quicker to
 * add up their transforms, from a table, than to run the butterflies.
 *
 * <p>A row of the tile is all the values of the lowest digits. For a few positions together, and
 * each of the symbols that the other digits can put there, the table has the row of their weights.
 */
final class SumTiles extends WeightTiles {
  private static final int MAX_LENGTH = 255;
  private static final int MAX_ROW = 1024;
  private static final int ROW_UNIT = 4 * Buffers.LINE;

  /** Positions are grouped while the table fits the L1 cache, or for large tiles the L2 cache. */
  private static final int SMALL_TABLE = 40_000;

  private static final int LARGE_TABLE = 300_000;

  private static final int MAX_TABLE = 1 << 21;
  private static final int MAX_TILE = 1 << 17;

  private final ByteKernels kernels;

  private final int length;
  private final int pitch;
  private final int rows;
  private final int group;
  private final int terms;
  private final int alphabet;
  private final byte[] table;

  /** By row and term: term * alphabet, plus the symbol that the row's own digits put there. */
  private final char[] symbols;

  /** The positions that vary within a tile, and then those that do not. */
  private final int[] order;

  private final int varying;

  SumTiles(Space space, long[] given, int dimension, int digits, boolean vectors) {
    super(space, given, dimension, digits);
    int q = space.field.q;
    int inner = innerDigits(q);
    this.kernels = ByteKernels.of(vectors);

    this.length = (int) space.size(inner);
    this.pitch = Buffers.roundUp(length, ROW_UNIT);
    this.rows = (int) space.size(digits - inner);
    this.order = new int[n];
    int front = 0;
    for (int j = 0, back = n; j < n; j++) {
      order[given[j] % space.size(digits) != 0 ? front++ : --back] = j;
    }
    this.varying = front;
    this.group = groupSize(q, varying, pitch, digits);
    this.terms = (varying + group - 1) / group;
    this.alphabet = (int) space.size(group);

    this.table = Buffers.bytes(terms * alphabet * pitch);
    this.symbols = new char[rows * terms];
    Encoding dual = Encoding.dual(space);
    char[][] low = Codewords.rows(space, given, 0, digits);
    byte[][] weights = new byte[alphabet][alphabet];
    for (int symbol = 0; symbol < alphabet; symbol++) {
      for (int other = 0; other < alphabet; other++) {
        weights[symbol][other] = (byte) space.weight(space.add(symbol, other));
      }
    }
    for (int term = 0; term < terms; term++) {
      long[] images = new long[digits];
      for (int i = 0; i < digits; i++) {
        images[i] = symbol(low[i], term);
      }
      tabulate(term, weights, span(Arrays.copyOf(images, inner), dual));
      long[] byRow = span(Arrays.copyOfRange(images, inner, digits), dual);
      for (int row = 0; row < rows; row++) {
        symbols[row * terms + term] = (char) (term * alphabet + (int) byRow[row]);
      }
    }
  }

  /** All the combinations, by their coefficients in the dual encoding. */
  private long[] span(long[] vectors, Encoding dual) {
    long[] plain = space.span(vectors);
    long[] span = new long[plain.length];
    for (int i = 0; i < span.length; i++) {
      span[i] = plain[(int) dual.vector(i)];
    }
    return span;
  }

  /** {@code weights} are those of the sums of two symbols. */
  private void tabulate(int term, byte[][] weights, long[] byCell) {
    for (int symbol = 0; symbol < alphabet; symbol++) {
      int start = Buffers.BYTE_START + (term * alphabet + symbol) * pitch;
      for (int cell = 0; cell < length; cell++) {
        table[start + cell] = weights[symbol][(int) byCell[cell]];
      }
    }
  }

  /** The word's entries at one term's positions, as a packed vector. */
  private int symbol(char[] word, int term) {
    int symbol = 0;
    for (int j = Math.min(varying, (term + 1) * group) - 1; j >= term * group; j--) {
      symbol = symbol * space.field.q + word[order[j]];
    }
    return symbol;
  }

  private static int innerDigits(int q) {
    int digits = Space.digitsWithin(q, ROW_UNIT);
    boolean full = 4 * Space.power(q, digits) >= 3 * ROW_UNIT;
    return full ? digits : Space.digitsWithin(q, MAX_ROW);
  }

  private static int groupSize(int q, int positions, int pitch, int digits) {
    double table = Math.min(LARGE_TABLE, Math.max(SMALL_TABLE, 8 * Math.pow(q, digits)));
    int group = 1;
    while (group < positions
        && Space.power(q, group + 1) * ((positions + group) / (group + 1)) * pitch <= table) {
      group++;
    }
    return group;
  }

  static boolean serves(GaloisField field, int n, int digits) {
    int inner = innerDigits(field.q);
    int pitch = Buffers.roundUp((int) Space.power(field.q, inner), ROW_UNIT);
    return n <= MAX_LENGTH
        && inner > 0
        && digits >= inner
        && (long) n * field.q * pitch <= MAX_TABLE
        && Space.power(field.q, digits - inner) * pitch <= MAX_TILE;
  }

  static Choice cost(GaloisField field, int n, int digits, boolean vectors, boolean listing) {
    int length = (int) Space.power(field.q, innerDigits(field.q));
    int pitch = Buffers.roundUp(length, ROW_UNIT);
    int group = groupSize(field.q, n, pitch, digits);
    double terms = (double) n / group;
    double cell = vectors ? Step.VECTOR_BYTE.seconds(16 + terms) : Step.WORD.seconds(2 + terms);
    double tile =
        Step.LOOKUP.seconds(64 + terms * Math.pow(field.q, group) * (field.p == 2 ? 1 : 5))
            / Math.pow(field.q, digits);
    return new Choice(
        Kind.SUMS, digits, cell * pitch / length + Step.WORD.seconds(listing ? 2 : 0) + tile, 0);
  }

  /** One thread's tile, whose weights are held 128 too low, as bytes are signed. */
  private final class Tile {
    final byte[] cells = Buffers.bytes(rows * pitch);

    private final int[] offsets = new int[terms * alphabet];

    void compute(char[] word) {
      int fixed = 0;
      for (int j = varying; j < n; j++) {
        fixed += word[order[j]] == 0 ? 0 : 1;
      }
      for (int term = 0; term < terms; term++) {
        int shift = symbol(word, term);
        for (int symbol = 0; symbol < alphabet; symbol++) {
          int row = term * alphabet + (int) space.add(symbol, shift);
          offsets[term * alphabet + symbol] = Buffers.BYTE_START + row * pitch;
        }
      }
      kernels.sumRows(cells, rows, pitch, table, offsets, symbols, fixed - 128);
    }
  }

  @Override
  Counter newCounter() {
    Tile tile = new Tile();
    byte[] cells = tile.cells;
    return (first, counts, times) -> {
      tile.compute(first);
      // The padding repeats a real cell, which keeps the range of values short, and is taken off.
      for (int row = 0; pitch > length && row < rows; row++) {
        int start = Buffers.BYTE_START + row * pitch;
        Arrays.fill(cells, start + length, start + pitch, cells[start]);
        counts[cells[start] + 128] -= times * (pitch - length);
      }
      kernels.histogram(cells, Buffers.BYTE_START, rows * pitch, counts, 128, times);
    };
  }

  @Override
  Function<char[], int[]> newTile() {
    Tile tile = new Tile();
    int[] weights = new int[Buffers.INT_START + rows * length];
    return first -> {
      tile.compute(first);
      for (int row = 0; row < rows; row++) {
        widen(
            tile.cells,
            Buffers.BYTE_START + row * pitch,
            weights,
            Buffers.INT_START + row * length);
      }
      return weights;
    };
  }

  private void widen(byte[] cells, int from, int[] weights, int to) {
    for (int i = 0; i < length; i++) {
      weights[to + i] = cells[from + i] + 128;
    }
  }
}
