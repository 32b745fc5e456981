package org.covrad.words.distance;

import java.util.Optional;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;

/**
 * Recognises a generalised Reed-Solomon code, in any order and scaling of its positions.
 *
 * <p>In H = [I | A] such a code has a Cauchy matrix: 1 / A[i][j] = x[j] u[i] + y[j] v[i], where the
 * points (x : y) of the columns and (v : -u) of the rows are all different. Every square submatrix
 * of a Cauchy matrix is regular, so any r columns of H are independent.
 */
public final class ReedSolomon {
  private final SystematicCode code;
  private final GaloisField field;

  /** The points of the projective line that are taken: (x : 1), and then (1 : 0). */
  private final boolean[] taken;

  /** The point of each position: x for (x : 1), and q for (1 : 0). */
  public final int[] points;

  private ReedSolomon(SystematicCode code) {
    this.code = code;
    field = code.field;
    taken = new boolean[field.q + 1];
    points = new int[code.n];
  }

  /** Empty unless the code is one, with k and r at least 2. Its minimum distance is then r + 1. */
  public static Optional<ReedSolomon> of(SystematicCode code, Context context) {
    if (code.k < 2 || code.r < 2 || code.n > code.field.q + 1) {
      return Optional.empty();
    }
    ReedSolomon candidate = new ReedSolomon(code);
    return candidate.isCauchy(context) ? Optional.of(candidate) : Optional.empty();
  }

  private boolean isCauchy(Context context) {
    for (int i = 0; i < code.r; i++) {
      if (code.entry(i, 0) == 0
          || code.entry(i, 1) == 0
          || !take(code.checkPosition(i), inverse(i, 1), field.negate(inverse(i, 0)))) {
        return false;
      }
    }
    // Columns 0 and 1 are u and v. Rows 0 and 1 have different points, so they fix x and y.
    int scale = field.inverse(minor(0, 1));
    for (int j = 0; j < code.k; j++) {
      context.checkCancelled();
      if (code.entry(0, j) == 0 || code.entry(1, j) == 0) {
        return false;
      }
      int x = field.multiply(scale, minor(j, 1));
      int y = field.multiply(scale, minor(0, j));
      for (int i = 2; i < code.r; i++) {
        if (field.multiply(code.entry(i, j), form(i, x, y)) != 1) {
          return false;
        }
      }
      if (!take(code.informationPosition(j), x, y)) {
        return false;
      }
    }
    return true;
  }

  private int inverse(int i, int j) {
    return field.inverse(code.entry(i, j));
  }

  private int minor(int left, int right) {
    return field.subtract(
        field.multiply(inverse(0, left), inverse(1, right)),
        field.multiply(inverse(0, right), inverse(1, left)));
  }

  private int form(int i, int x, int y) {
    return field.add(field.multiply(x, inverse(i, 0)), field.multiply(y, inverse(i, 1)));
  }

  private boolean take(int position, int x, int y) {
    int point = y == 0 ? field.q : field.multiply(x, field.inverse(y));
    boolean free = !taken[point];
    taken[point] = true;
    points[position] = point;
    return free;
  }

  /**
   * A word of weight r at distance r from the code: its syndrome is the column of a further point.
   * Empty if the code has all q + 1 points.
   */
  public Optional<int[]> deepHole() {
    for (int point = 0; point <= field.q; point++) {
      if (!taken[point]) {
        int[] word = new int[code.n];
        for (int i = 0; i < code.r; i++) {
          int form = point == field.q ? form(i, 1, 0) : form(i, point, 1);
          word[code.checkPosition(i)] = field.inverse(form);
        }
        return Optional.of(word);
      }
    }
    return Optional.empty();
  }
}
