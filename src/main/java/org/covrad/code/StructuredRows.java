package org.covrad.code;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.runtime.Context;

/**
 * Matrices whose reduced form needs no elimination: the shifts of one polynomial, as of a cyclic
 * code, and the powers of some points, as of a Reed-Solomon code.
 */
final class StructuredRows {
  /** Elimination is as quick on fewer rows. */
  private static final int FEWEST = 32;

  private StructuredRows() {}

  /** Rows with the same span that are nearly reduced; or the same rows, if they have no pattern. */
  static char[][] reduced(GaloisField field, char[][] rows, boolean pivotsLast) {
    if (rows.length < FEWEST || rows.length > rows[0].length) {
      return rows;
    }
    Context context = Context.of(1);
    if (IntStream.range(1, rows.length).allMatch(i -> isShift(rows[i - 1], rows[i]))) {
      return remainders(field, rows, pivotsLast, context);
    }
    return interpolated(field, rows, pivotsLast, context);
  }

  private static boolean isShift(char[] row, char[] next) {
    int last = row.length - 1;
    return next[0] == 0 && row[last] == 0 && Arrays.equals(row, 0, last, next, 1, last + 1);
  }

  /**
   * Each row is the shift of the one before it, less the multiple of the first that clears the
   * first's pivot. This is division by the polynomial, from its high end or from its low end.
   */
  private static char[][] remainders(
      GaloisField field, char[][] rows, boolean pivotsLast, Context context) {
    char[] first = rows[pivotsLast ? 0 : rows.length - 1];
    int n = first.length;
    int pivot = pivotsLast ? n - 1 : 0;
    for (int left = n - 1; left > 0 && first[pivot] == 0; left--) {
      pivot += pivotsLast ? -1 : 1;
    }
    char[][] reduced = new char[rows.length][];
    reduced[0] = first;
    for (int i = 1; i < rows.length; i++) {
      context.checkCancelled();
      char[] row = new char[n];
      System.arraycopy(reduced[i - 1], pivotsLast ? 0 : 1, row, pivotsLast ? 1 : 0, n - 1);
      field.addMultiple(row, field.negate(field.divide(row[pivot], first[pivot])), first);
      reduced[i] = row;
    }
    return reduced;
  }

  /**
   * If column j is v (1, x, x^2, ...), the span holds v f(x) for each f of low degree; a column
   * that is zero but in the last row holds f's top coefficient. Lagrange's polynomials are reduced.
   */
  private static char[][] interpolated(
      GaloisField field, char[][] rows, boolean pivotsLast, Context context) {
    int k = rows.length;
    int n = rows[0].length;
    int[] points = new int[n];
    Arrays.setAll(points, j -> rows[0][j] == 0 ? -1 : field.divide(rows[1][j], rows[0][j]));
    for (int i = 1; i < k; i++) {
      for (int j = 0; j < n; j++) {
        if (rows[i][j] != field.multiply(rows[i - 1][j], Math.max(0, points[j]))
            && (points[j] >= 0 || i < k - 1)) {
          return rows;
        }
      }
    }
    int[] nodes =
        IntStream.range(0, n)
            .map(j -> points[pivotsLast ? n - 1 - j : j])
            .filter(x -> x >= 0)
            .distinct()
            .limit(k)
            .toArray();
    if (nodes.length < k) {
      return rows;
    }
    // The product over the nodes y of x - y, where x itself is left out.
    int[] products = new int[n];
    boolean[] isNode = new boolean[n];
    for (int j = 0; j < n; j++) {
      context.checkCancelled();
      long logarithm = 0;
      for (int i = 0; points[j] >= 0 && i < k; i++) {
        isNode[j] |= points[j] == nodes[i];
        logarithm += points[j] == nodes[i] ? 0 : field.log(field.subtract(points[j], nodes[i]));
      }
      products[j] = field.multiply(rows[points[j] < 0 ? k - 1 : 0][j], field.exp(logarithm));
    }
    char[][] reduced = new char[k][n];
    for (int i = 0; i < k; i++) {
      context.checkCancelled();
      int node = nodes[k - 1 - i];
      for (int j = 0; j < n; j++) {
        if (points[j] < 0 || points[j] == node) {
          reduced[i][j] = (char) products[j];
        } else if (!isNode[j]) {
          reduced[i][j] = (char) field.divide(products[j], field.subtract(points[j], node));
        }
      }
    }
    return reduced;
  }
}
