package org.covrad.core.kernel;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/**
 * Transposes a matrix of ints by squares of a vector's length. Each stage exchanges one bit of the
 * row number with the same bit of the lane number.
 */
final class VectorTranspose {
  private static final VectorSpecies<Integer> S = VectorSpecies.of(int.class, Shapes.SHAPE);
  private static final int V = S.length();

  /** Casting a shuffle to this constant tells the compiler its exact class. */
  private static final Class<?> SHUFFLE = VectorShuffle.iota(S, 0, 1, true).getClass();

  private final Object[] swaps = new Object[V];

  /** From {@code bit * V} on: -1 in the lanes that have the bit. */
  private final int[] masks = new int[V * V];

  VectorTranspose() {
    for (int bit = 1; bit < V; bit *= 2) {
      int flipped = bit;
      swaps[bit] = VectorShuffle.fromOp(S, lane -> lane ^ flipped);
      for (int lane = 0; lane < V; lane++) {
        masks[bit * V + lane] = (lane & bit) == 0 ? 0 : -1;
      }
    }
  }

  static Transposer transposer(int rows, int length) {
    VectorTranspose transpose = new VectorTranspose();
    return new Transposer(rows, length) {
      @Override
      public void transpose() {
        Place from = new Place(Buffers.INT_START, length);
        int spare = start(Buffers.roundUp(length, Butterflies.LANES));
        transpose.apply(source, from, rows, length, target, new Place(start(0), pitch), spare);
      }
    };
  }

  /** A matrix within an array. */
  record Place(int start, int pitch) {}

  /**
   * Both sides are rounded up to whole vectors, with junk. The strip at {@code spare} in the target
   * has room for a vector's length of the source's rows.
   */
  void apply(int[] source, Place from, int rows, int length, int[] target, Place to, int spare) {
    int width = Buffers.roundUp(length, V);
    for (int top = 0; top < rows; top += V) {
      int start = from.start + top * from.pitch;
      int last = Math.min(V, rows - top) - 1;
      stage(1, source, start, from.pitch, last, width, target, spare, width, V);
      for (int bit = 2; 2 * bit < V; bit *= 2) {
        stage(bit, target, spare, width, V - 1, width, target, spare, width, V);
      }
      stage(
          V / 2,
          target,
          spare,
          width,
          V - 1,
          width,
          target,
          to.start + top,
          to.pitch,
          V * to.pitch);
    }
  }

  /** Rows past {@code last} read as that one. A row's vectors are stored {@code step} apart. */
  private void stage(
      int bit,
      int[] source,
      int from,
      int pitch,
      int last,
      int width,
      int[] target,
      int to,
      int targetPitch,
      int step) {
    @SuppressWarnings("unchecked")
    VectorShuffle<Integer> swap = (VectorShuffle<Integer>) SHUFFLE.cast(swaps[bit]);
    IntVector mask = IntVector.fromArray(S, masks, bit * V);
    for (int row = 0; row < V; row = (row + bit + 1) & ~bit) {
      int upper = from + Math.min(row, last) * pitch;
      int gap = from + Math.min(row + bit, last) * pitch - upper;
      int out = to + row * targetPitch;
      // Testing the target's index keeps the compiler from unrolling a loop of a few turns.
      for (int i = upper, end = out + width / V * step; out != end; i += V, out += step) {
        IntVector a = IntVector.fromArray(S, source, i);
        IntVector b = IntVector.fromArray(S, source, i + gap);
        a.bitwiseBlend(b.rearrange(swap), mask).intoArray(target, out);
        a.rearrange(swap).bitwiseBlend(b, mask).intoArray(target, out + bit * targetPitch);
      }
    }
  }
}
