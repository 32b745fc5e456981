package org.covrad.words.weights;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.covrad.core.algebra.Encoding;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Space;
import org.covrad.core.kernel.Buffers;
import org.covrad.core.kernel.ByteKernels;
import org.covrad.core.kernel.Simd;
import org.covrad.core.runtime.Step;

/**
 * Tiles for short codes, whose weights fit a byte. So few points are occupied that it is quicker to
 * add up their transforms, from a table, than to run the butterflies.
 *
 * <p>A row of the tile is all the values of the lowest digits. A term is a few positions together.
 * For each of the symbols that the other digits can put there, the table has the row of weights.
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

  /** The positions that vary within a tile, and those that do not. */
  private final int[] varying;

  private final int[] fixed;

  SumTiles(Space space, long[] columns, int dimension, int digits, boolean vectors) {
    super(space, columns, dimension, digits);
    int inner = innerDigits(space.field.q);
    kernels = ByteKernels.of(vectors);
    length = (int) space.size(inner);
    pitch = Buffers.roundUp(length, ROW_UNIT);
    rows = size / length;
    varying = IntStream.range(0, n).filter(j -> columns[j] % size != 0).toArray();
    fixed = IntStream.range(0, n).filter(j -> columns[j] % size == 0).toArray();
    group = groupSize(space.field.q, varying.length, pitch, size);
    terms = (varying.length + group - 1) / group;
    alphabet = (int) space.size(group);
    table = Buffers.bytes(terms * alphabet * pitch);
    symbols = new char[rows * terms];
    byte[][] weights = new byte[alphabet][alphabet];
    for (int symbol = 0; symbol < alphabet; symbol++) {
      for (int other = 0; other < alphabet; other++) {
        weights[symbol][other] = (byte) space.weight(space.add(symbol, other));
      }
    }
    long[] coefficients = new long[Math.max(length, rows)];
    Encoding dual = Encoding.dual(space);
    Arrays.setAll(coefficients, dual::vector);
    char[][] low = Codewords.rows(space, columns, 0, digits);
    for (int term = 0; term < terms; term++) {
      int[] byCell = span(Arrays.copyOf(low, inner), term, coefficients);
      for (int symbol = 0; symbol < alphabet; symbol++) {
        tabulate(Buffers.BYTE_START + (term * alphabet + symbol) * pitch, weights[symbol], byCell);
      }
      int[] byRow = span(Arrays.copyOfRange(low, inner, digits), term, coefficients);
      for (int row = 0; row < rows; row++) {
        symbols[row * terms + term] = (char) (term * alphabet + byRow[row]);
      }
    }
  }

  /** A term's symbol in each combination of the words, in the order of those coefficients. */
  private int[] span(char[][] words, int term, long[] coefficients) {
    long[] plain = space.span(Arrays.stream(words).mapToLong(word -> symbol(word, term)).toArray());
    int[] span = new int[plain.length];
    Arrays.setAll(span, i -> (int) plain[(int) coefficients[i]]);
    return span;
  }

  private void tabulate(int start, byte[] weights, int[] byCell) {
    for (int cell = 0; cell < length; cell++) {
      table[start + cell] = weights[byCell[cell]];
    }
  }

  /** The word's entries at one term's positions, as a packed vector. */
  private int symbol(char[] word, int term) {
    int symbol = 0;
    for (int j = Math.min(varying.length, (term + 1) * group) - 1; j >= term * group; j--) {
      symbol = symbol * space.field.q + word[varying[j]];
    }
    return symbol;
  }

  private static int innerDigits(int q) {
    int digits = Space.digitsWithin(q, ROW_UNIT);
    return 4 * Space.power(q, digits) >= 3 * ROW_UNIT ? digits : Space.digitsWithin(q, MAX_ROW);
  }

  private static int groupSize(int q, int positions, int pitch, double size) {
    double table = Math.min(LARGE_TABLE, Math.max(SMALL_TABLE, 8 * size));
    int group = 1;
    while (group < positions
        && Space.power(q, group + 1) * ((positions + group) / (group + 1)) * pitch <= table) {
      group++;
    }
    return group;
  }

  /** Its seconds are infinite for a code or a size that these tiles do not serve. */
  static Choice cost(GaloisField field, int n, int digits, boolean listing) {
    int q = field.q;
    int length = (int) Space.power(q, innerDigits(q));
    int pitch = Buffers.roundUp(length, ROW_UNIT);
    double size = Math.pow(q, digits);
    boolean fits = (long) n * q * pitch <= MAX_TABLE && size / length * pitch <= MAX_TILE;
    if (n > MAX_LENGTH || length == 1 || size < length || !fits) {
      return new Choice(SumTiles::new, digits, Double.POSITIVE_INFINITY, 0);
    }
    int group = groupSize(q, n, pitch, size);
    double terms = (double) n / group;
    double cell =
        Simd.expected() ? Step.VECTOR_BYTE.seconds(16 + terms) : Step.WORD.seconds(2 + terms);
    double tile = Step.LOOKUP.seconds(64 + terms * Math.pow(q, group) * (field.p == 2 ? 1 : 5));
    double word = cell * pitch / length + Step.WORD.seconds(listing ? 2 : 0) + tile / size;
    return new Choice(SumTiles::new, digits, word, 0);
  }

  @Override
  public Lister newLister() {
    return new Tile();
  }

  private final class Tile extends Lister {
    /** The weights are held 128 too low, as bytes are signed. */
    private final byte[] cells = Buffers.bytes(rows * pitch);

    private final int[] offsets = new int[terms * alphabet];

    /** Null until they are asked for, since counting does without. */
    private int[] weights;

    private void compute(char[] word) {
      int base = -128;
      for (int j : fixed) {
        base += word[j] == 0 ? 0 : 1;
      }
      for (int term = 0; term < terms; term++) {
        int shift = symbol(word, term);
        for (int symbol = 0; symbol < alphabet; symbol++) {
          int row = term * alphabet + (int) space.add(symbol, shift);
          offsets[term * alphabet + symbol] = Buffers.BYTE_START + row * pitch;
        }
      }
      kernels.sumRows(cells, rows, pitch, table, offsets, symbols, base);
    }

    @Override
    void count(char[] first, long[] counts, long times) {
      compute(first);
      // The padding repeats a real cell, which keeps the range of values short, and is taken off.
      for (int row = 0; pitch > length && row < rows; row++) {
        int start = Buffers.BYTE_START + row * pitch;
        Arrays.fill(cells, start + length, start + pitch, cells[start]);
        counts[cells[start] + 128] -= times * (pitch - length);
      }
      kernels.histogram(cells, Buffers.BYTE_START, rows * pitch, counts, 128, times);
    }

    @Override
    int[] weights(char[] first) {
      compute(first);
      weights = weights == null ? new int[Buffers.INT_START + size] : weights;
      for (int row = 0; row < rows; row++) {
        widen(Buffers.BYTE_START + row * pitch, Buffers.INT_START + row * length);
      }
      return weights;
    }

    private void widen(int from, int to) {
      for (int i = 0; i < length; i++) {
        weights[to + i] = cells[from + i] + 128;
      }
    }
  }
}
