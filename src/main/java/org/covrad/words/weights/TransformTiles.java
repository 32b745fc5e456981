package org.covrad.words.weights;

import java.util.Arrays;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Space;
import org.covrad.core.kernel.Buffers;
import org.covrad.core.kernel.Butterflies;
import org.covrad.core.kernel.Modulus;
import org.covrad.core.kernel.Residues;
import org.covrad.core.transform.TransformSeconds;

/**
 * Tiles by the transform. The weight of x G is ((q - 1) n - sum of chi(u x . g)) / q, over the
 * columns g and the factors u. Each u g seeds the cell of its low digits with the character of its
 * high ones, and a modulus above n makes the transformed residues the weights themselves.
 */
final class TransformTiles implements WeightTiles {
  private final Space space;
  private final int digits;
  private final boolean vectors;
  private final Modulus modulus;
  private final char[][] rows;
  private final int n;

  /** By factor and position: the cell of the multiple's low digits. */
  private final int[][] cells;

  /** -chi(a) / q, by a. */
  private final int[] seeds;

  private final int constant;

  TransformTiles(Space space, long[] columns, int dimension, int digits, boolean vectors) {
    GaloisField field = space.field;
    this.space = space;
    this.digits = digits;
    this.vectors = vectors;
    this.n = columns.length;
    this.modulus = Modulus.above(field.p, n);
    this.rows = Codewords.rows(space, columns, digits, dimension);
    cells = new int[field.q - 1][n];
    for (int u = 1; u < field.q; u++) {
      for (int j = 0; j < n; j++) {
        cells[u - 1][j] = Buffers.INT_START + (int) space.scale(u, columns[j] % space.size(digits));
      }
    }
    int inverse = modulus.inverse(field.q);
    seeds = new int[field.q];
    for (int a = 0; a < field.q; a++) {
      seeds[a] = modulus.multiply(-modulus.root(field.trace(a)), inverse);
    }
    constant = modulus.multiply(modulus.reduce((field.q - 1L) * n), inverse);
  }

  static Choice cost(GaloisField field, int n, int digits, boolean vectors) {
    double size = Math.pow(field.q, digits);
    double seeds = (field.q - 1.0) * n;
    double seconds =
        0.6e-9
            + TransformSeconds.block(field.p, digits * field.m, vectors)
            + (1.5e-9 * (seeds + n) + 2e-7) / size;
    return new Choice(Kind.TRANSFORM, digits, seconds, Buffers.charge(10 * size + 4 * seeds));
  }

  @Override
  public int digits() {
    return digits;
  }

  @Override
  public Lister newLister() {
    int size = (int) space.size(digits);
    int[] tile = Buffers.ints(size);
    Codewords codewords = new Codewords(space, rows, n);
    Butterflies butterflies = Butterflies.of(modulus, vectors);
    Residues residues = Residues.of(modulus, vectors);
    return new Lister() {
      @Override
      public int size() {
        return size;
      }

      @Override
      public int[] weights(long prefix) {
        Arrays.fill(tile, Buffers.INT_START, Buffers.INT_START + size, 0);
        tile[Buffers.INT_START] = constant;
        char[] word = codewords.of(prefix);
        for (int u = 1; u < space.field.q; u++) {
          seed(tile, u, word);
        }
        butterflies.block(tile, Buffers.INT_START, digits * space.field.m);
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
