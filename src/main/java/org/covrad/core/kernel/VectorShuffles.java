package org.covrad.core.kernel;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;
import org.covrad.core.kernel.ByteKernels.Shuffle;

/** Permutations of blocks that fit one vector or two. */
final class VectorShuffles {
  private static final VectorSpecies<Byte> S = Shapes.BYTES;
  private static final int V = S.length();

  /** Casting a field to this constant tells the compiler its exact class. */
  private static final Class<?> SHUFFLE = VectorShuffle.iota(S, 0, 1, true).getClass();

  private VectorShuffles() {}

  static Shuffle of(int[] sources) {
    return sources.length <= V ? new Single(sources) : new Pair(sources);
  }

  @SuppressWarnings("unchecked")
  private static VectorShuffle<Byte> exact(VectorShuffle<Byte> shuffle) {
    return (VectorShuffle<Byte>) SHUFFLE.cast(shuffle);
  }

  /** The lanes past the block are junk, which the next block overwrites. */
  private static final class Single implements Shuffle {
    private final int length;
    private final VectorShuffle<Byte> shuffle;

    Single(int[] sources) {
      length = sources.length;
      int[] lanes = new int[V];
      for (int b = 0; b < length; b++) {
        lanes[b] = sources[b];
      }
      shuffle = VectorShuffle.fromArray(S, lanes, 0);
    }

    @Override
    public int overrun() {
      return V - length;
    }

    @Override
    public void copy(byte[] source, int from, int[] order, byte[] target, int to) {
      VectorShuffle<Byte> lanes = exact(shuffle);
      for (int i = 0, out = to; i < order.length; i++, out += length) {
        ByteVector.fromArray(S, source, from + order[i]).rearrange(lanes).intoArray(target, out);
      }
    }
  }

  /** A block is its first vector and its last, which overlap; each output picks from both. */
  private static final class Pair implements Shuffle {
    private final int length;
    private final VectorShuffle<Byte> head;
    private final VectorShuffle<Byte> tail;
    private final byte[] fromLast = new byte[2 * V];

    Pair(int[] sources) {
      length = sources.length;
      int[] lanes = new int[2 * V];
      for (int lane = 0; lane < 2 * V; lane++) {
        int source = sources[lane < V ? lane : lane - 2 * V + length];
        lanes[lane] = source < V ? source : source - (length - V);
        fromLast[lane] = (byte) (source < V ? 0 : -1);
      }
      head = VectorShuffle.fromArray(S, lanes, 0);
      tail = VectorShuffle.fromArray(S, lanes, V);
    }

    @Override
    public int overrun() {
      return 0;
    }

    @Override
    public void copy(byte[] source, int from, int[] order, byte[] target, int to) {
      VectorShuffle<Byte> headLanes = exact(head);
      VectorShuffle<Byte> tailLanes = exact(tail);
      ByteVector headMask = ByteVector.fromArray(S, fromLast, 0);
      ByteVector tailMask = ByteVector.fromArray(S, fromLast, V);
      int overlap = length - V;
      for (int i = 0, out = to; i < order.length; i++, out += length) {
        ByteVector first = ByteVector.fromArray(S, source, from + order[i]);
        ByteVector last = ByteVector.fromArray(S, source, from + order[i] + overlap);
        first
            .rearrange(headLanes)
            .bitwiseBlend(last.rearrange(headLanes), headMask)
            .intoArray(target, out);
        first
            .rearrange(tailLanes)
            .bitwiseBlend(last.rearrange(tailLanes), tailMask)
            .intoArray(target, out + overlap);
      }
    }
  }
}
