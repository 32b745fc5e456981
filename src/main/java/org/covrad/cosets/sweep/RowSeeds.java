package org.covrad.cosets.sweep;

import java.util.Arrays;
import java.util.Optional;
import org.covrad.core.kernel.ByteKernels;

/**
 * The rows of a binary table under some columns and the unit columns within a row. The words on
 * those columns that end in one row are any one of them plus the words that end in row 0.
 */
final class RowSeeds {
  private static final int STAMP_DIGITS = 6;
  private static final int STAMP = 1 << STAMP_DIGITS;
  private static final byte[] DISTANCES = new byte[STAMP * STAMP];

  static {
    for (int i = 0; i < DISTANCES.length; i++) {
      DISTANCES[i] = (byte) Integer.bitCount(i / STAMP ^ i % STAMP);
    }
  }

  private final int low;
  private final Elimination span;

  /** The words that end in row 0, and their cells. */
  private final int[] words;

  private final int[] cells;

  private RowSeeds(int low, Elimination span, int[] words, int[] cells) {
    this.low = low;
    this.span = span;
    this.words = words;
    this.cells = cells;
  }

  /** Rows have {@code low} digits, at least 9. Empty if one would have over 2^most seeds. */
  static Optional<RowSeeds> of(long[] columns, int low, int most) {
    if (columns.length > Integer.SIZE) {
      return Optional.empty();
    }
    Elimination span = new Elimination(low);
    int[] words = new int[1 << most];
    int[] cells = new int[1 << most];
    int count = 1;
    for (int j = 0; j < columns.length; j++) {
      if (span.add(columns[j], 1L << j)) {
        continue;
      }
      if (count == words.length) {
        return Optional.empty();
      }
      Elimination.Rest rest = span.reduce(columns[j], 1L << j);
      for (int i = 0; i < count; i++) {
        words[count + i] = words[i] ^ (int) rest.label();
        cells[count + i] = cells[i] ^ (int) rest.vector();
      }
      count *= 2;
    }
    return Optional.of(new RowSeeds(low, span, Arrays.copyOf(words, count), cells));
  }

  /** One thread's rows of the slice whose first cell is {@code corner}. */
  FirstRows rows(long corner, boolean vectors) {
    return new Maker(corner, ByteKernels.of(vectors));
  }

  private final class Maker implements FirstRows {
    private final long corner;
    private final ByteKernels kernels;
    private final int[] seeds = new int[words.length];

    Maker(long corner, ByteKernels kernels) {
      this.corner = corner;
      this.kernels = kernels;
    }

    /** Shifting the seeds shifts the row, so it is made in its place. */
    @Override
    public void copy(long high, RowMoves moves, int factor, int shift, byte[] target, int to) {
      Arrays.fill(target, to, to + (1 << low), AffineSweep.UNREACHED);
      Elimination.Rest first = span.reduce(corner | high << low | shift, 0);
      if (first.vector() >> low == 0) {
        pack((int) first.vector(), (int) first.label());
        kernels.stamp(target, to, seeds, seeds.length, DISTANCES, STAMP);
        relax(target, to);
      }
    }

    private void pack(int cell, int word) {
      for (int i = 0; i < seeds.length; i++) {
        seeds[i] = (cells[i] ^ cell) << Byte.SIZE | Integer.bitCount(words[i] ^ word);
      }
    }

    /** Three digits a pass. The last may repeat a digit, which changes nothing. */
    private void relax(byte[] row, int start) {
      for (int done = STAMP_DIGITS; done < low; done += 3) {
        kernels.relaxAdjacent(row, start, start + (1 << low), 1 << Math.min(done, low - 3));
      }
    }
  }
}
