package org.covrad.words.weights;

import java.util.Arrays;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Space;
import org.covrad.core.kernel.Buffers;
import org.covrad.core.kernel.Butterflies;
import org.covrad.core.kernel.Modulus;
import org.covrad.core.kernel.Residues;
import org.covrad.core.kernel.Simd;
import org.covrad.core.runtime.Step;
import org.covrad.core.transform.TransformSeconds;

/**
 * Tiles by the transform. The weight of x G is ((q - 1) n - sum of chi(u x . g)) / q, over the
 * columns g and the factors u. Each u g seeds the cell of its low digits with the character of its
 * high ones, and a modulus above n makes the transformed residues the weights themselves.
 */
final class TransformTiles extends WeightTiles {
  private final boolean vectors;
  private final Modulus modulus;

  /** By factor and position: the cell of the multiple's low digits. */
  private final int[][] cells;

  /** -chi(a) / q, by a. */
  private final int[] seeds;

  private final int constant;

  TransformTiles(Space space, long[] columns, int dimension, int digits, boolean vectors) {
    super(space, columns, dimension, digits);
    GaloisField field = space.field;
    this.vectors = vectors;
    modulus = Modulus.above(field.p, n);
    cells = new int[field.q - 1][n];
    for (int u = 1; u < field.q; u++) {
      for (int j = 0; j < n; j++) {
        cells[u - 1][j] = Buffers.INT_START + (int) space.scale(u, columns[j] % size);
      }
    }
    int inverse = modulus.inverse(field.q);
    seeds = new int[field.q];
    for (int a = 0; a < field.q; a++) {
      seeds[a] = modulus.multiply(-modulus.root(field.trace(a)), inverse);
    }
    constant = modulus.multiply(modulus.reduce((field.q - 1L) * n), inverse);
  }

  static Choice cost(GaloisField field, int n, int digits) {
    double size = Math.pow(field.q, digits);
    double seeds = (field.q - 1.0) * n;
    double seconds =
        Step.WORD.seconds(1.5)
            + TransformSeconds.block(field.p, digits * field.m, Simd.expected())
            + Step.LOOKUP.seconds(seeds + n + 128) / size;
    return new Choice(TransformTiles::new, digits, seconds, Buffers.charge(10 * size + 4 * seeds));
  }

  @Override
  public Lister newLister() {
    int[] tile = Buffers.ints(size);
    Butterflies butterflies = Butterflies.of(modulus, vectors);
    Residues residues = Residues.of(modulus, vectors);
    return new Lister() {
      @Override
      int[] weights(char[] word) {
        Arrays.fill(tile, Buffers.INT_START, Buffers.INT_START + size, 0);
        tile[Buffers.INT_START] = constant;
        for (int u = 1; u < space.field.q; u++) {
          seed(tile, u, word);
        }
        butterflies.block(tile, Buffers.INT_START, digits() * space.field.m);
        residues.reduce(tile, Buffers.INT_START, size);
        return tile;
      }
    };
  }

  private void seed(int[] tile, int u, char[] word) {
    int[] cell = cells[u - 1];
    int m = modulus.value;
    for (int j = 0; j < word.length; j++) {
      int sum = tile[cell[j]] + seeds[u == 1 ? word[j] : space.field.multiply(u, word[j])] - m;
      tile[cell[j]] = sum + (sum >> 31 & m);
    }
  }
}
