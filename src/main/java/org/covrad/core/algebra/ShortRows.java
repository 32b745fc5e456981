package org.covrad.core.algebra;

import java.util.Arrays;

/**
 * What {@link Echelon} gives, for a binary matrix with a long to each row. It has no branch on an
 * entry, since a search makes such codes by the million.
 *
 * @param independent the numbers of the rows that are independent of those above them
 * @param checked the code whose parity checks the rows are
 */
@SuppressWarnings("ArrayRecordComponent") // It only carries the two results.
public record ShortRows(int[] independent, SystematicCode checked) {
  public static ShortRows of(GaloisField field, int n, char[][] matrix, boolean pivotsLast) {
    long[] rows = new long[n];
    int[] pivots = new int[n];
    int[] independent = new int[n];
    int rank = 0;
    for (int given = 0; given < matrix.length; given++) {
      long unreduced = 0;
      for (int j = n - 1; j >= 0; j--) {
        unreduced = 2 * unreduced + matrix[given][j];
      }
      // No kept row has another's pivot, so each is added or not whatever the others do.
      long row = unreduced;
      for (int i = 0; i < rank; i++) {
        row ^= rows[i] & -(unreduced >>> pivots[i] & 1);
      }
      if (row != 0) {
        int pivot = Long.numberOfTrailingZeros(pivotsLast ? Long.highestOneBit(row) : row);
        for (int i = 0; i < rank; i++) {
          rows[i] ^= row & -(rows[i] >>> pivot & 1);
        }
        rows[rank] = row;
        pivots[rank] = pivot;
        independent[rank++] = given;
      }
    }
    return new ShortRows(
        Arrays.copyOf(independent, rank),
        SystematicCode.checkedBy(
            field, n, Arrays.copyOf(pivots, rank), i -> j -> (int) (rows[i] >>> j) & 1));
  }
}
