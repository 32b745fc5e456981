package org.covrad.core.algebra;

import java.util.ArrayList;
import java.util.List;
import org.covrad.core.runtime.Context;

/** The reduced row echelon form of a matrix, built a row at a time. */
public final class Echelon {
  private final GaloisField field;
  private final boolean pivotsLast;
  private final List<char[]> rows = new ArrayList<>();
  private final List<Integer> pivots = new ArrayList<>();

  /** With {@code pivotsLast}, a row's pivot is its last nonzero entry rather than its first. */
  public Echelon(GaloisField field, boolean pivotsLast) {
    this.field = field;
    this.pivotsLast = pivotsLast;
  }

  /** Adds a copy of the row, and says whether it was independent of those before. */
  public boolean add(char[] given, Context context) {
    char[] row = given.clone();
    for (int i = 0; i < rows.size(); i++) {
      eliminate(row, pivots.get(i), rows.get(i), context);
    }
    int step = pivotsLast ? -1 : 1;
    int pivot = pivotsLast ? row.length - 1 : 0;
    while (pivot >= 0 && pivot < row.length && row[pivot] == 0) {
      pivot += step;
    }
    if (pivot < 0 || pivot == row.length) {
      return false;
    }
    int scale = field.inverse(row[pivot]);
    for (int j = 0; scale != 1 && j < row.length; j++) {
      row[j] = (char) field.multiply(scale, row[j]);
    }
    for (char[] other : rows) {
      eliminate(other, pivot, row, context);
    }
    rows.add(row);
    pivots.add(pivot);
    return true;
  }

  private void eliminate(char[] target, int pivot, char[] source, Context context) {
    if (target[pivot] != 0) {
      context.checkCancelled();
      field.addMultiple(target, field.negate(target[pivot]), source);
    }
  }

  public int rank() {
    return rows.size();
  }

  /** The pivot of the i-th independent row that was added. */
  public int pivot(int i) {
    return pivots.get(i);
  }

  /** That row, reduced; the caller must not change it. */
  public char[] row(int i) {
    return rows.get(i);
  }
}
