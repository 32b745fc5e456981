package org.covrad.core.kernel;

/** The inner loops on one byte a cell. Implementations hold no state, and check no arguments. */
public interface ByteKernels {
  /** The scalar kernels, or the vector ones. */
  static ByteKernels of(boolean vectors) {
    return vectors ? VectorBytes.INSTANCE : ScalarBytes.INSTANCE;
  }

  /**
   * Applies seeds, each a cell's offset times 256 plus a weight. The aligned run of {@code length}
   * cells round a seed is lowered to the weight plus the run of {@code distances} for that centre.
   */
  void stamp(byte[] cells, int start, int[] seeds, int from, int to, byte[] distances, int length);

  /** Adds {@code times} to {@code counts[cell + bias]} for each cell, and returns the largest. */
  int histogram(byte[] cells, int start, int length, long[] counts, int bias, long times);

  /**
   * Row i of the sums is {@code base} plus the rows of {@code table} that start at {@code
   * offsets[symbols[i * terms + j]]}, for j below {@code terms}. The pitch is a multiple of 256.
   */
  void sumRows(
      byte[] sums, int rows, int pitch, byte[] table, int[] offsets, char[] symbols, int base);

  /** The longest block that {@link #shuffle} takes. */
  int maxBlock();

  /**
   * Takes the q rows {@code first + t * step}, and lowers each cell to one more than the least in
   * its column. Cells are from 0 to 126.
   */
  void relaxAcross(Rows rows, int first, int step, int q, int length);

  /**
   * The same for three binary digits at once, across eight rows. With vectors, the length is whole
   * vectors or less than one.
   */
  void relaxEight(Rows rows, int first, int step, int length);

  /**
   * As {@link #relaxEight}, for each set of eight adjacent rows of {@code length} cells up to
   * {@code end}. The length is whole vectors.
   */
  void relaxAdjacent(byte[] cells, int start, int end, int length);

  /** The shuffle that sets cell b of a block from cell {@code sources[b]}. */
  Shuffle shuffle(int[] sources);

  /** Rows that lie anywhere: each has its array, and its start in that. */
  final class Rows {
    public final byte[][] arrays;
    public final int[] starts;

    public Rows(int count) {
      arrays = new byte[count][];
      starts = new int[count];
    }
  }

  /** One permutation of the cells of a block. */
  interface Shuffle {
    /** How far past the last block {@link #copy} may write. */
    int overrun();

    /** Block i of the target is the permuted block at {@code from + order[i]} in the source. */
    void copy(byte[] source, int from, int[] order, byte[] target, int to);
  }
}
