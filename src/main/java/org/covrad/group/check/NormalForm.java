package org.covrad.group.check;

import java.util.Arrays;
import org.covrad.core.algebra.Echelon;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;

/**
 * An indecomposable code with its positions in a given order, up to the maps that move none. It is
 * the reduced echelon form, scaled to ones along a tree of its entries, or a conjugate of that.
 *
 * @param matrix the entries of the form, row by row
 * @param map takes the code to the one that the form stands for
 */
public record NormalForm(String matrix, Isometry map) implements Comparable<NormalForm> {
  /** The form in which position j has moved to {@code targets[j]}. */
  public static NormalForm of(Basis basis, int[] targets, Context context) {
    GaloisField field = basis.field;
    int n = basis.n;
    Step step = field.q == 2 ? Step.VECTOR_BYTE : Step.LOOKUP;
    context.spend(step.seconds(2.0 * n * basis.rank * basis.rank));
    context.spend(Step.LOOKUP.seconds(8.0 * n * basis.rank * field.m));
    Echelon echelon = new Echelon(field, false);
    char[] moved = new char[n];
    for (char[] row : basis.rows) {
      for (int j = 0; j < n; j++) {
        moved[targets[j]] = row[j];
      }
      echelon.add(moved, context);
    }
    int[] pivots = new int[basis.rank];
    Arrays.setAll(pivots, echelon::pivot);
    Arrays.sort(pivots);
    char[][] rows = new char[basis.rank][];
    for (int i = 0; i < rows.length; i++) {
      rows[Arrays.binarySearch(pivots, echelon.pivot(i))] = echelon.row(i);
    }
    int[] factors = new int[n];
    if (field.q == 2 || basis.kind == Kind.PERMUTATION || rows.length == 0) {
      Arrays.fill(factors, 1);
    } else {
      factors[pivots[0]] = 1;
      scale(field, rows, pivots, factors);
    }
    NormalForm best = null;
    char[] entries = new char[rows.length * n];
    for (int power = 0; power < basis.kind.conjugations(field); power++) {
      for (int i = 0; i < rows.length; i++) {
        int back = field.inverse(factors[pivots[i]]);
        for (int j = 0; j < n; j++) {
          int entry = field.multiply(rows[i][j], field.multiply(factors[j], back));
          entries[i * n + j] = (char) field.conjugate(entry, power);
        }
      }
      int[] scalars = new int[n];
      for (int j = 0; j < n; j++) {
        scalars[j] = field.conjugate(factors[targets[j]], power);
      }
      Isometry map = basis.translate(new Isometry(field, targets, scalars, power));
      NormalForm form = new NormalForm(new String(entries), map);
      best = best == null || form.compareTo(best) > 0 ? form : best;
    }
    return best;
  }

  /** Finds the factor of each column that makes the entry by which it is first reached a one. */
  private static void scale(GaloisField field, char[][] rows, int[] pivots, int[] factors) {
    int[] queue = new int[rows.length];
    for (int next = 0, end = 1; next < end; next++) {
      char[] row = rows[queue[next]];
      for (int j = 0; j < factors.length; j++) {
        if (row[j] == 0 || factors[j] != 0) {
          continue;
        }
        factors[j] = field.multiply(factors[pivots[queue[next]]], field.inverse(row[j]));
        for (int i = 0; i < rows.length; i++) {
          if (rows[i][j] != 0 && factors[pivots[i]] == 0) {
            factors[pivots[i]] = field.multiply(factors[j], rows[i][j]);
            queue[end++] = i;
          }
        }
      }
    }
  }

  @Override
  public int compareTo(NormalForm other) {
    return matrix.compareTo(other.matrix);
  }
}
