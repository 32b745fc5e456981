package org.covrad.core.kernel;

/**
 * The inner loops on four nested bitmaps. Bitmap j holds the cells that are reached with j errors
 * to spare. They are interleaved: a <em>quad</em> has the same 256 cells of each, bitmap 0 first.
 * Places and strides count longs. Implementations hold no state, and check no arguments.
 */
public interface BitKernels {
  int BITMAPS = 4;

  /** The longs of one bitmap in a quad, and those of the quad. */
  int WORDS = 4;

  int QUAD = BITMAPS * WORDS;

  /**
   * A seed has its centre in the lowest bits, its row above that, and its weight in the top byte.
   */
  int CENTRE_BITS = 10;

  int ROW_BITS = 14;
  int WEIGHT_SHIFT = CENTRE_BITS + ROW_BITS;

  /** The scalar kernels, or the vector ones. */
  static BitKernels of(boolean vectors) {
    return vectors ? VectorBits.INSTANCE : ScalarBits.INSTANCE;
  }

  /**
   * For each of {@code seeds[from..to)}, ORs a quad of the masks into the quad at {@code at + row *
   * rowPitch}. The mask is the one at {@code byWeight[weight] + centre * centrePitch}.
   */
  void stamp(
      long[] bits,
      int at,
      int rowPitch,
      int[] seeds,
      int from,
      int to,
      long[] masks,
      int[] byWeight,
      int centrePitch);

  /**
   * Allows errors in the digits that tell the quads of a <em>line</em> apart. A line has q quads, a
   * stride apart, and bitmap j of each gains what bitmap j + 1 held in any. A binary line has four,
   * for two digits. Lines begin at {@code from} and at each later quad before {@code to} that is on
   * no earlier line.
   */
  void step(long[] bits, int from, int to, int stride, int q);

  /**
   * Takes the lines that begin from {@code from} to {@code to}, which is at most a stride further.
   * While a step would fill bitmap 0 on a line, it clears that instead. Returns where the first
   * other line begins, which it leaves alone, or else {@code to}.
   */
  int drain(long[] bits, int from, int to, int stride, int q);

  /** The quads of a line. */
  static int line(int q) {
    return q == 2 ? 4 : q;
  }
}
