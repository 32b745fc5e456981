package org.covrad.words.weights;

import java.util.Arrays;
import org.covrad.core.algebra.Encoding;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Space;
import org.covrad.core.kernel.Buffers;

/**
 * Tiles of one digit, for large fields. Along a line of q words a position is zero once, always or
 * never, so the tile costs n + q steps.
 */
final class LineTiles implements WeightTiles {
  private final Space space;
  private final Encoding dual;
  private final char[][] rows;

  /** By position: minus the inverse of the lowest digit's coefficient, or 0 if that is 0. */
  private final char[] factors;

  LineTiles(Space space, long[] columns, int dimension) {
    this.space = space;
    this.dual = Encoding.dual(space);
    this.rows = Codewords.rows(space, columns, 1, dimension);
    this.factors = Codewords.rows(space, columns, 0, 1)[0];
    for (int j = 0; j < factors.length; j++) {
      factors[j] = factors[j] == 0 ? 0 : (char) space.field.inverse(space.field.negate(factors[j]));
    }
  }

  static Choice cost(GaloisField field, int n) {
    return new Choice(Kind.LINES, 1, 0.7e-9 + (5e-9 * n + 5e-8) / field.q, 0);
  }

  @Override
  public int digits() {
    return 1;
  }

  @Override
  public Lister newLister() {
    GaloisField field = space.field;
    Codewords codewords = new Codewords(space, rows, factors.length);
    int[] weights = new int[Buffers.INT_START + field.q];
    return new Lister() {
      @Override
      public int size() {
        return field.q;
      }

      @Override
      public int[] weights(long prefix) {
        char[] word = codewords.of(prefix);
        int most = 0;
        for (int j = 0; j < word.length; j++) {
          most += (factors[j] | word[j]) == 0 ? 0 : 1;
        }
        Arrays.fill(weights, most);
        for (int j = 0; j < word.length; j++) {
          if (factors[j] != 0) {
            weights[Buffers.INT_START + dual.encode(field.multiply(factors[j], word[j]))]--;
          }
        }
        return weights;
      }
    };
  }
}
