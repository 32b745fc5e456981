package org.covrad.cosets.farthest;

import java.util.Arrays;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Space;

/** The columns of a generator matrix, sorted by the projective points that they lie on. */
final class Positions {
  /** The code without its zero columns. */
  final Multiset code;

  /** Each column is its scale times its point. The scale of a zero column is 0. */
  private final int[] points;

  private final int[] scales;

  /** The columns of {@code given} may be zero or proportional. */
  Positions(Multiset given) {
    GaloisField field = given.field;
    int k = given.dimension();
    points = new int[given.points()];
    scales = new int[points.length];
    int[] numbers = new int[given.size()];
    int[] sums = new int[(int) Math.min(points.length, Space.points(field.q, k))];
    char[][] distinct = new char[k][sums.length];
    int count = 0;
    for (int j = 0; j < points.length; j++) {
      int column = 0;
      for (char[] row : given.rows) {
        scales[j] = scales[j] == 0 ? row[j] : scales[j];
        column = column * field.q + field.divide(row[j], scales[j]);
      }
      if (column != 0) {
        numbers[column] = numbers[column] == 0 ? ++count : numbers[column];
        points[j] = numbers[column] - 1;
        for (int i = 0; sums[points[j]] == 0 && i < k; i++) {
          distinct[i][points[j]] = (char) field.divide(given.rows[i][j], scales[j]);
        }
        sums[points[j]] += given.multiplicities[j];
      }
    }
    for (int i = 0; i < k; i++) {
      distinct[i] = Arrays.copyOf(distinct[i], count);
    }
    code = new Multiset(field, distinct, Arrays.copyOf(sums, count));
  }

  /**
   * A word with those counts of symbols on each point, less a codeword, and 1 at the zero columns.
   * Each column must stand for one position.
   */
  int[] difference(int[][] counts, char[] codeword) {
    GaloisField field = code.field;
    int[] symbols = new int[counts.length];
    int[] used = new int[counts.length];
    int[] word = new int[points.length];
    for (int j = 0; j < word.length; j++) {
      int point = points[j];
      if (scales[j] == 0) {
        word[j] = 1;
        continue;
      }
      while (used[point] == counts[point][symbols[point]]) {
        symbols[point]++;
        used[point] = 0;
      }
      used[point]++;
      word[j] = field.multiply(scales[j], field.subtract(symbols[point], codeword[point]));
    }
    return word;
  }
}
