package org.covrad.group.check;

import java.util.function.IntUnaryOperator;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Isometry;

/**
 * Solves for the scalars that make a permutation an automorphism.
 *
 * <p>Write the column at the target of position j in terms of those at the targets of the pivots.
 * Its coordinate i must be the conjugate of entry i of column j, times scalar(j) / scalar(pivot i).
 * So each column fixes the ratios between the scalars of the rows that it meets.
 */
final class Scalars {
  /** Columns that must agree before the whole map is worth building. */
  private static final int TRIAL_COLUMNS = 12;

  private final Basis basis;
  private final GaloisField field;
  private final IntUnaryOperator permutation;
  private final int frobenius;
  private final int rank;
  private final int[] pivotTargets;

  /**
   * The rows whose pivots go to no pivot, and those whose pivots come from none: few in a shift.
   */
  private final int[] leaving;

  private final int[] entered;
  private int moved;

  /** The columns at the targets of the leaving pivots, reduced to units in the entered rows. */
  private char[][] reduced;

  private final int[] rowScalars;
  private final int[] components;
  private int componentCount;

  private Scalars(Basis basis, IntUnaryOperator permutation, int frobenius) {
    this.basis = basis;
    this.field = basis.field;
    this.permutation = permutation;
    this.frobenius = frobenius;
    rank = basis.rank;
    pivotTargets = new int[rank];
    leaving = new int[rank];
    entered = new int[rank];
    rowScalars = new int[rank];
    components = new int[rank];
    componentCount = rank;
    for (int i = 0; i < rank; i++) {
      pivotTargets[i] = permutation.applyAsInt(basis.pivots[i]);
      rowScalars[i] = 1;
      components[i] = i;
      if (basis.rowAt[pivotTargets[i]] < 0) {
        leaving[moved++] = i;
      }
    }
  }

  /** A map that is an automorphism if any choice of scalars gives one; or null if none does. */
  static Isometry solve(Basis basis, IntUnaryOperator permutation, int frobenius) {
    Scalars solver = new Scalars(basis, permutation, frobenius);
    return solver.eliminate() && solver.relateRows() ? solver.complete() : null;
  }

  /** Triangulates the new columns, and says whether the pivots' targets are independent. */
  private boolean eliminate() {
    boolean[] taken = new boolean[rank];
    for (int target : pivotTargets) {
      if (basis.rowAt[target] >= 0) {
        taken[basis.rowAt[target]] = true;
      }
    }
    reduced = new char[moved][];
    for (int e = 0; e < moved; e++) {
      basis.context.checkCancelled();
      char[] column = reduce(pivotTargets[leaving[e]], e);
      column[rank + e] = 1;
      int row = 0;
      while (row < rank && (taken[row] || column[row] == 0)) {
        row++;
      }
      if (row == rank) {
        return false;
      }
      int scale = field.inverse(column[row]);
      for (int i = 0; scale != 1 && i < column.length; i++) {
        column[i] = (char) field.multiply(scale, column[i]);
      }
      entered[e] = row;
      reduced[e] = column;
    }
    return true;
  }

  /** A column less multiples of the first new columns, followed by minus those multiples. */
  private char[] reduce(int position, int count) {
    char[] column = new char[rank + moved];
    for (int i = 0; i < rank; i++) {
      column[i] = basis.rows[i][position];
    }
    for (int e = 0; e < count; e++) {
      field.addMultiple(column, field.negate(column[entered[e]]), reduced[e]);
    }
    return column;
  }

  private boolean relateRows() {
    for (int j = 0; j < basis.others.length && (j < TRIAL_COLUMNS || componentCount > 1); j++) {
      if (!relateRows(basis.others[j])) {
        return false;
      }
    }
    return true;
  }

  private boolean relateRows(int position) {
    char[] column = reduce(permutation.applyAsInt(position), moved);
    int first = -1;
    int scalar = 0;
    for (int i = 0, e = 0; i < rank; i++) {
      int row = basis.rowAt[pivotTargets[i]];
      int coordinate = row >= 0 ? column[row] : field.negate(column[rank + e++]);
      int entry = field.conjugate(basis.rows[i][position], frobenius);
      if ((coordinate == 0) != (entry == 0)) {
        return false;
      }
      if (entry == 0) {
        continue;
      }
      int implied = divide(field.multiply(coordinate, rowScalars[i]), entry);
      if (first < 0) {
        first = i;
        scalar = implied;
      } else if (components[i] != components[first]) {
        merge(components[i], components[first], divide(scalar, implied));
      } else if (implied != scalar) {
        return false;
      }
    }
    return true;
  }

  private void merge(int from, int into, int factor) {
    for (int i = 0; i < rank; i++) {
      if (components[i] == from) {
        components[i] = into;
        rowScalars[i] = field.multiply(rowScalars[i], factor);
      }
    }
    componentCount--;
  }

  /** With the pivots' scalars known, one entry of each column gives its own. */
  private Isometry complete() {
    int[] targets = basis.tabulate(permutation);
    int[] scalars = new int[basis.n];
    for (int j = 0; j < basis.n; j++) {
      int row = basis.leadingRow(targets[j]);
      if (row == rank) {
        scalars[j] = 1;
        continue;
      }
      int sum = 0;
      for (int i = 0; i < rank; i++) {
        int factor = divide(basis.rows[row][pivotTargets[i]], rowScalars[i]);
        sum = field.add(sum, field.multiply(factor, field.conjugate(basis.rows[i][j], frobenius)));
      }
      if (sum == 0) {
        return null;
      }
      scalars[j] = divide(basis.rows[row][targets[j]], sum);
    }
    return new Isometry(field, targets, scalars, frobenius);
  }

  private int divide(int a, int b) {
    return field.multiply(a, field.inverse(b));
  }
}
