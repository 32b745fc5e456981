package org.covrad.words.weights;

import java.util.Arrays;
import org.covrad.core.algebra.Encoding;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Space;
import org.covrad.core.kernel.Buffers;
import org.covrad.core.runtime.Step;

/**
 * Tiles of one digit, for large fields. Along a line of q words a position is zero once, always or
 * never, so the tile costs n + q steps.
 */
final class LineTiles extends WeightTiles {
  private final Encoding dual;

  /** By position: minus the inverse of the lowest digit's coefficient, or 0 if that is 0. */
  private final char[] factors;

  LineTiles(Space space, long[] columns, int rows) {
    super(space, columns, rows, 1);
    this.dual = Encoding.dual(space);
    this.factors = Codewords.rows(space, columns, 0, 1)[0];
    for (int j = 0; j < factors.length; j++) {
      factors[j] = factors[j] == 0 ? 0 : (char) space.field.inverse(space.field.negate(factors[j]));
    }
  }

  static Choice cost(GaloisField field, int n) {
    double seconds = Step.WORD.seconds(2) + Step.LOOKUP.seconds(3.0 * n + 30) / field.q;
    Kind kind = (space, columns, rows, digits, vectors) -> new LineTiles(space, columns, rows);
    return new Choice(kind, 1, seconds, 0);
  }

  @Override
  public Lister newLister() {
    int[] weights = new int[Buffers.INT_START + size];
    return new Lister() {
      @Override
      int[] weights(char[] word) {
        int most = 0;
        for (int j = 0; j < n; j++) {
          most += (factors[j] | word[j]) == 0 ? 0 : 1;
        }
        Arrays.fill(weights, most);
        for (int j = 0; j < n; j++) {
          if (factors[j] != 0) {
            weights[Buffers.INT_START + dual.encode(space.field.multiply(factors[j], word[j]))]--;
          }
        }
        return weights;
      }
    };
  }
}
