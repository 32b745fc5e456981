package org.covrad.cosets.sweep;

import org.covrad.core.algebra.Space;
import org.covrad.core.kernel.Buffers;

/**
 * How the sweep cuts up a table.
 *
 * @param low the digits of a row
 * @param length the cells of a row
 * @param group the most columns that one pass over memory takes
 */
record SweepShape(int low, int length, int group) {
  /** A tile may spill a little from L2 to L3: that costs less than shorter rows. */
  private static final int TILE_BYTES = 1 << 21;

  /** Shorter rows are slow to fetch from memory; longer ones leave room for fewer columns. */
  private static final int ROW_BYTES = 1 << 14;

  /** A small table keeps this many rows to a tile before its rows grow past one vector. */
  private static final int FEW_ROWS = 81;

  /** A binary table with at most this many digits is one tile. */
  private static final int ONE_TILE = 14;

  /** A row's slot and its order. */
  private static final int ROW_ENTRY_BYTES = 8;

  static SweepShape of(int q, int r) {
    // The tile through zero holds each point q - 1 times, so a tile is a small part of the table.
    int digits = q == 2 && r <= ONE_TILE ? r : Math.max(Math.max(1, r - 2), Math.min(2, r - 1));
    int longest = q > Buffers.LINE * 2 ? 1 : Space.digitsWithin(q, ROW_BYTES);
    int fillsVector = Space.digitsWithin(q, Buffers.LINE - 1) + 1;
    int wanted = Math.max(fillsVector, digits - Space.digitsWithin(q, FEW_ROWS));
    int low = Math.min(Math.min(longest, digits - 1), wanted);
    int length = (int) Space.power(q, low);
    int group = Math.max(1, Math.min(digits - low, Space.digitsWithin(q, TILE_BYTES / length)));
    // Binary columns are relaxed three at a time.
    return new SweepShape(low, length, q == 2 && group > 3 ? group - group % 3 : group);
  }

  /** The length that passes run over: whole vectors, unless the row is much shorter than one. */
  int padded() {
    return 2 * length < Buffers.LINE ? length : Buffers.roundUp(length, Buffers.LINE);
  }

  /** The distance between rows, which a power of two would put on the same cache sets. */
  int pitch(int overrun) {
    int room =
        length + overrun <= padded() ? padded() : Buffers.roundUp(length + overrun, Buffers.LINE);
    return room % 2048 == 0 ? room + Buffers.LINE : room;
  }

  double tableBytes(int q, int r) {
    return (Space.points(q, r - low) + 1)
        * (pitch(low == 0 ? 0 : Buffers.LINE - 1) + ROW_ENTRY_BYTES);
  }

  double tileBytes(int q) {
    return Math.pow(q, group) * padded();
  }
}
