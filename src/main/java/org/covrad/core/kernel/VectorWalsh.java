package org.covrad.core.kernel;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static org.covrad.core.kernel.Modulus.FOLD_BIT;
import static org.covrad.core.kernel.ScalarWalsh.MASK;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/** The Walsh-Hadamard transform on vectors, folding as {@link ScalarWalsh} does but less often. */
final class VectorWalsh implements Butterflies.Binary {
  private static final VectorSpecies<Integer> S = VectorSpecies.of(int.class, Shapes.SHAPE);
  private static final int V = S.length();
  private static final int LANE_DIGITS = Integer.numberOfTrailingZeros(V);
  private static final VectorShuffle<Integer> SWAP_1 = swap(1);
  private static final VectorShuffle<Integer> SWAP_2 = swap(2);
  private static final VectorShuffle<Integer> SWAP_4 = swap(4);
  private static final VectorShuffle<Integer> SWAP_8 = swap(8);
  private static final IntVector SIGNS_1 = signs(1);
  private static final IntVector SIGNS_2 = signs(2);
  private static final IntVector SIGNS_4 = signs(4);
  private static final IntVector SIGNS_8 = signs(8);

  private final int foldFactor;
  private final Butterflies scalar;

  private VectorWalsh(Modulus modulus) {
    this.foldFactor = modulus.foldFactor();
    this.scalar = new ScalarWalsh(modulus);
  }

  static Butterflies of(Modulus modulus) {
    return new VectorWalsh(modulus);
  }

  private static VectorShuffle<Integer> swap(int bit) {
    return VectorShuffle.fromOp(S, lane -> (lane ^ bit) % V);
  }

  private static IntVector signs(int bit) {
    int[] signs = new int[V];
    for (int lane = 0; lane < V; lane++) {
      signs[lane] = (lane & bit) == 0 ? 1 : -1;
    }
    return IntVector.fromArray(S, signs, 0);
  }

  @Override
  public void block(int[] cells, int start, int digits) {
    if (digits < LANE_DIGITS) {
      scalar.block(cells, start, digits);
    } else {
      transform(cells, start, V, digits - LANE_DIGITS, true, true);
    }
  }

  @Override
  public void columns(int[] cells, int start, int pitch, int digits) {
    transform(cells, start, pitch, digits, false, true);
  }

  /**
   * Depth first, three digits a pass. A pass that does not fold leaves three butterflies unfolded,
   * so it must follow a folded one and be followed by one.
   */
  private void transform(
      int[] cells, int start, int pitch, int digits, boolean lanes, boolean fold) {
    if (lanes && digits <= 3) {
      withinVectors(cells, start, pitch << digits);
    }
    int stride = pitch << Math.max(0, digits - 3);
    for (int t = 0; digits > 3 && t < 8; t++) {
      transform(cells, start + t * stride, pitch, digits - 3, lanes, !fold);
    }
    if (digits == 1) {
      radix2(cells, start, stride);
    } else if (digits == 2) {
      radix4(cells, start, stride);
    } else if (digits > 2) {
      radix8(cells, start, stride, fold);
    }
  }

  @Override
  public void eight(int[][] arrays, int[] starts, int first, int step, int length) {
    int[] row0 = arrays[first];
    int start0 = starts[first];
    int[] row1 = arrays[first + step];
    int start1 = starts[first + step];
    int[] row2 = arrays[first + 2 * step];
    int start2 = starts[first + 2 * step];
    int[] row3 = arrays[first + 3 * step];
    int start3 = starts[first + 3 * step];
    int[] row4 = arrays[first + 4 * step];
    int start4 = starts[first + 4 * step];
    int[] row5 = arrays[first + 5 * step];
    int start5 = starts[first + 5 * step];
    int[] row6 = arrays[first + 6 * step];
    int start6 = starts[first + 6 * step];
    int[] row7 = arrays[first + 7 * step];
    int start7 = starts[first + 7 * step];
    IntVector factor = IntVector.broadcast(S, foldFactor);
    for (int i = 0; i < length; i += V) {
      IntVector a0 = IntVector.fromArray(S, row0, start0 + i);
      IntVector a1 = IntVector.fromArray(S, row1, start1 + i);
      IntVector a2 = IntVector.fromArray(S, row2, start2 + i);
      IntVector a3 = IntVector.fromArray(S, row3, start3 + i);
      IntVector a4 = IntVector.fromArray(S, row4, start4 + i);
      IntVector a5 = IntVector.fromArray(S, row5, start5 + i);
      IntVector a6 = IntVector.fromArray(S, row6, start6 + i);
      IntVector a7 = IntVector.fromArray(S, row7, start7 + i);
      IntVector b0 = a0.add(a1);
      IntVector b1 = a0.sub(a1);
      IntVector b2 = a2.add(a3);
      IntVector b3 = a2.sub(a3);
      IntVector b4 = a4.add(a5);
      IntVector b5 = a4.sub(a5);
      IntVector b6 = a6.add(a7);
      IntVector b7 = a6.sub(a7);
      IntVector c0 = b0.add(b2);
      IntVector c1 = b1.add(b3);
      IntVector c2 = b0.sub(b2);
      IntVector c3 = b1.sub(b3);
      IntVector c4 = b4.add(b6);
      IntVector c5 = b5.add(b7);
      IntVector c6 = b4.sub(b6);
      IntVector c7 = b5.sub(b7);
      IntVector d0 = c0.add(c4);
      IntVector d1 = c1.add(c5);
      IntVector d2 = c2.add(c6);
      IntVector d3 = c3.add(c7);
      IntVector d4 = c0.sub(c4);
      IntVector d5 = c1.sub(c5);
      IntVector d6 = c2.sub(c6);
      IntVector d7 = c3.sub(c7);
      d0.and(MASK).add(d0.lanewise(ASHR, FOLD_BIT).mul(factor)).intoArray(row0, start0 + i);
      d1.and(MASK).add(d1.lanewise(ASHR, FOLD_BIT).mul(factor)).intoArray(row1, start1 + i);
      d2.and(MASK).add(d2.lanewise(ASHR, FOLD_BIT).mul(factor)).intoArray(row2, start2 + i);
      d3.and(MASK).add(d3.lanewise(ASHR, FOLD_BIT).mul(factor)).intoArray(row3, start3 + i);
      d4.and(MASK).add(d4.lanewise(ASHR, FOLD_BIT).mul(factor)).intoArray(row4, start4 + i);
      d5.and(MASK).add(d5.lanewise(ASHR, FOLD_BIT).mul(factor)).intoArray(row5, start5 + i);
      d6.and(MASK).add(d6.lanewise(ASHR, FOLD_BIT).mul(factor)).intoArray(row6, start6 + i);
      d7.and(MASK).add(d7.lanewise(ASHR, FOLD_BIT).mul(factor)).intoArray(row7, start7 + i);
    }
  }

  private void withinVectors(int[] cells, int start, int length) {
    IntVector factor = IntVector.broadcast(S, foldFactor);
    for (int i = start; i < start + length; i += V) {
      IntVector x = IntVector.fromArray(S, cells, i);
      x = x.mul(SIGNS_1).add(x.rearrange(SWAP_1));
      x = x.mul(SIGNS_2).add(x.rearrange(SWAP_2));
      if (V > 4) {
        x = x.mul(SIGNS_4).add(x.rearrange(SWAP_4));
      }
      if (V > 8) {
        x = x.mul(SIGNS_8).add(x.rearrange(SWAP_8));
      }
      x.and(MASK).add(x.lanewise(ASHR, FOLD_BIT).mul(factor)).intoArray(cells, i);
    }
  }

  private void radix2(int[] cells, int start, int stride) {
    IntVector factor = IntVector.broadcast(S, foldFactor);
    for (int i = start; i < start + stride; i += V) {
      IntVector a0 = IntVector.fromArray(S, cells, i);
      IntVector a1 = IntVector.fromArray(S, cells, i + stride);
      IntVector b0 = a0.add(a1);
      IntVector b1 = a0.sub(a1);
      b0.and(MASK).add(b0.lanewise(ASHR, FOLD_BIT).mul(factor)).intoArray(cells, i);
      b1.and(MASK).add(b1.lanewise(ASHR, FOLD_BIT).mul(factor)).intoArray(cells, i + stride);
    }
  }

  private void radix4(int[] cells, int start, int stride) {
    IntVector factor = IntVector.broadcast(S, foldFactor);
    for (int i = start; i < start + stride; i += V) {
      IntVector a0 = IntVector.fromArray(S, cells, i);
      IntVector a1 = IntVector.fromArray(S, cells, i + stride);
      IntVector a2 = IntVector.fromArray(S, cells, i + 2 * stride);
      IntVector a3 = IntVector.fromArray(S, cells, i + 3 * stride);
      IntVector b0 = a0.add(a1);
      IntVector b1 = a0.sub(a1);
      IntVector b2 = a2.add(a3);
      IntVector b3 = a2.sub(a3);
      IntVector c0 = b0.add(b2);
      IntVector c1 = b1.add(b3);
      IntVector c2 = b0.sub(b2);
      IntVector c3 = b1.sub(b3);
      c0.and(MASK).add(c0.lanewise(ASHR, FOLD_BIT).mul(factor)).intoArray(cells, i);
      c1.and(MASK).add(c1.lanewise(ASHR, FOLD_BIT).mul(factor)).intoArray(cells, i + stride);
      c2.and(MASK).add(c2.lanewise(ASHR, FOLD_BIT).mul(factor)).intoArray(cells, i + 2 * stride);
      c3.and(MASK).add(c3.lanewise(ASHR, FOLD_BIT).mul(factor)).intoArray(cells, i + 3 * stride);
    }
  }

  private void radix8(int[] cells, int start, int stride, boolean fold) {
    IntVector factor = IntVector.broadcast(S, foldFactor);
    for (int i = start; i < start + stride; i += V) {
      IntVector a0 = IntVector.fromArray(S, cells, i);
      IntVector a1 = IntVector.fromArray(S, cells, i + stride);
      IntVector a2 = IntVector.fromArray(S, cells, i + 2 * stride);
      IntVector a3 = IntVector.fromArray(S, cells, i + 3 * stride);
      IntVector a4 = IntVector.fromArray(S, cells, i + 4 * stride);
      IntVector a5 = IntVector.fromArray(S, cells, i + 5 * stride);
      IntVector a6 = IntVector.fromArray(S, cells, i + 6 * stride);
      IntVector a7 = IntVector.fromArray(S, cells, i + 7 * stride);
      IntVector b0 = a0.add(a1);
      IntVector b1 = a0.sub(a1);
      IntVector b2 = a2.add(a3);
      IntVector b3 = a2.sub(a3);
      IntVector b4 = a4.add(a5);
      IntVector b5 = a4.sub(a5);
      IntVector b6 = a6.add(a7);
      IntVector b7 = a6.sub(a7);
      IntVector c0 = b0.add(b2);
      IntVector c1 = b1.add(b3);
      IntVector c2 = b0.sub(b2);
      IntVector c3 = b1.sub(b3);
      IntVector c4 = b4.add(b6);
      IntVector c5 = b5.add(b7);
      IntVector c6 = b4.sub(b6);
      IntVector c7 = b5.sub(b7);
      IntVector d0 = c0.add(c4);
      IntVector d1 = c1.add(c5);
      IntVector d2 = c2.add(c6);
      IntVector d3 = c3.add(c7);
      IntVector d4 = c0.sub(c4);
      IntVector d5 = c1.sub(c5);
      IntVector d6 = c2.sub(c6);
      IntVector d7 = c3.sub(c7);
      if (fold) {
        d0 = d0.and(MASK).add(d0.lanewise(ASHR, FOLD_BIT).mul(factor));
        d1 = d1.and(MASK).add(d1.lanewise(ASHR, FOLD_BIT).mul(factor));
        d2 = d2.and(MASK).add(d2.lanewise(ASHR, FOLD_BIT).mul(factor));
        d3 = d3.and(MASK).add(d3.lanewise(ASHR, FOLD_BIT).mul(factor));
        d4 = d4.and(MASK).add(d4.lanewise(ASHR, FOLD_BIT).mul(factor));
        d5 = d5.and(MASK).add(d5.lanewise(ASHR, FOLD_BIT).mul(factor));
        d6 = d6.and(MASK).add(d6.lanewise(ASHR, FOLD_BIT).mul(factor));
        d7 = d7.and(MASK).add(d7.lanewise(ASHR, FOLD_BIT).mul(factor));
      }
      d0.intoArray(cells, i);
      d1.intoArray(cells, i + stride);
      d2.intoArray(cells, i + 2 * stride);
      d3.intoArray(cells, i + 3 * stride);
      d4.intoArray(cells, i + 4 * stride);
      d5.intoArray(cells, i + 5 * stride);
      d6.intoArray(cells, i + 6 * stride);
      d7.intoArray(cells, i + 7 * stride);
    }
  }
}
