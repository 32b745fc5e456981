package org.covrad.core.kernel;

/**
 * The radix-p transform modulo M: F(w) is the sum of f(x) zeta^(w . x), where an index is a vector
 * of base-p digits. An instance owns scratch space, and belongs to one thread.
 *
 * <p>Inputs are residues from 0 to M - 1, or earlier outputs. Outputs are only partly reduced.
 */
public interface Butterflies {
  /** Rows for {@link #columns} are padded to a multiple of this many cells. */
  int LANES = Buffers.LINE / 4;

  /** The fastest kernel for the modulus, with or without vectors. */
  static Butterflies of(Modulus modulus, boolean vectors) {
    if (!modulus.isNarrow()) {
      return new ScalarButterflies(modulus);
    }
    if (modulus.p == 2) {
      return vectors ? VectorWalsh.of(modulus) : new ScalarWalsh(modulus);
    }
    return vectors ? VectorButterflies.of(modulus) : new ScalarButterflies(modulus);
  }

  /** Transforms p^digits adjacent cells. */
  void block(int[] cells, int start, int digits);

  /** Transforms each column of p^digits rows; {@code pitch} is a multiple of {@link #LANES}. */
  void columns(int[] cells, int start, int pitch, int digits);

  /** The vector kernel for p = 2, which also works on rows that lie anywhere. */
  interface Binary extends Butterflies {
    /** Transforms each column of the eight rows {@code first + t * step}, of whole vectors. */
    void eight(int[][] arrays, int[] starts, int first, int step, int length);
  }

  /** The fastest way to set cell b of a row from cell {@code sources[b]} of another. */
  static Permutation permutation(int[] sources, int q, boolean vectors) {
    Permutation byCells =
        (source, from, target, to) -> {
          for (int b = 0; b < sources.length; b++) {
            target[to + b] = source[from + sources[b]];
          }
        };
    return vectors ? VectorPermutation.of(sources, q).orElse(byCells) : byCells;
  }

  /** A permutation of a row that moves each base-q digit of the position by the same map. */
  interface Permutation {
    /** It may read and write up to {@link #LANES} cells past the rows. */
    void copy(int[] source, int from, int[] target, int to);
  }
}
