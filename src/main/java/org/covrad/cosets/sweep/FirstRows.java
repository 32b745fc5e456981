package org.covrad.cosets.sweep;

/** The weights that a sweep starts from. Each thread has its own. */
interface FirstRows {
  /** As {@link RowMoves#copy}, from the row with those high digits. */
  void copy(long high, RowMoves moves, int factor, int shift, byte[] target, int to);
}
