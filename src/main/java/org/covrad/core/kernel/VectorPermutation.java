package org.covrad.core.kernel;

import java.util.Optional;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;
import org.covrad.core.algebra.Space;
import org.covrad.core.kernel.Butterflies.Permutation;

/** A permutation of ints as a reordering of blocks, and one shuffle within them. */
final class VectorPermutation implements Permutation {
  private static final VectorSpecies<Integer> S = VectorSpecies.of(int.class, Shapes.SHAPE);

  /** Casting a shuffle to this constant tells the compiler its exact class. */
  private static final Class<?> SHUFFLE = VectorShuffle.iota(S, 0, 1, true).getClass();

  private final int block;
  private final int[] order;
  private final VectorShuffle<Integer> shuffle;

  private VectorPermutation(int[] sources, int block) {
    this.block = block;
    this.order = new int[sources.length / block];
    this.shuffle = VectorShuffle.fromOp(S, lane -> lane < block ? sources[lane] : 0);
    for (int i = 0; i < order.length; i++) {
      order[i] = sources[i * block];
    }
  }

  /** Empty unless a digit fits a vector. */
  static Optional<Permutation> of(int[] sources, int q) {
    int block = (int) Space.power(q, Space.digitsWithin(q, Math.min(S.length(), sources.length)));
    return block == 1 ? Optional.empty() : Optional.of(new VectorPermutation(sources, block));
  }

  /** The lanes past a block are junk, which the next block overwrites. */
  @Override
  public void copy(int[] source, int from, int[] target, int to) {
    @SuppressWarnings("unchecked")
    VectorShuffle<Integer> lanes = (VectorShuffle<Integer>) SHUFFLE.cast(shuffle);
    for (int i = 0, out = to; i < order.length; i++, out += block) {
      IntVector.fromArray(S, source, from + order[i]).rearrange(lanes).intoArray(target, out);
    }
  }
}
