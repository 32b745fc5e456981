package org.covrad.cosets.farthest;

import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Space;

/** The columns of a generator matrix, sorted by the projective points that they lie on. */
final class Positions {
  /** The code without its zero columns. */
  final Multiset code;

  /** Each column is its scale times its point. The scale of a zero column is 0. */
  private final int[] points;

  private final int[] scales;

  /** The rows are independent, and each column stands for that many positions. */
  Positions(GaloisField field, char[][] rows, int[] multiplicities) {
    points = new int[multiplicities.length];
    scales = new int[points.length];
    int[] numbers = new int[(int) Space.power(field.q, rows.length)];
    int count = 0;
    for (int j = 0; j < points.length; j++) {
      int column = 0;
      for (char[] row : rows) {
        scales[j] = scales[j] == 0 ? row[j] : scales[j];
        column = column * field.q + normal(field, row[j], j);
      }
      if (column != 0 && numbers[column] == 0) {
        numbers[column] = ++count;
      }
      points[j] = numbers[column] - 1;
    }
    char[][] distinct = new char[rows.length][count];
    int[] sums = new int[count];
    for (int j = 0; j < points.length; j++) {
      if (scales[j] != 0) {
        for (int i = 0; sums[points[j]] == 0 && i < rows.length; i++) {
          distinct[i][points[j]] = (char) normal(field, rows[i][j], j);
        }
        sums[points[j]] += multiplicities[j];
      }
    }
    code = new Multiset(field, distinct, sums);
  }

  private int normal(GaloisField field, int entry, int column) {
    return entry == 0 ? 0 : field.multiply(entry, field.inverse(scales[column]));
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
