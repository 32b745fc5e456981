package org.covrad.group.check;

import java.util.stream.IntStream;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.SystematicCode;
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
    int[] sources = new int[n];
    for (int j = 0; j < n; j++) {
      sources[targets[j]] = j;
    }
    SystematicCode checked = basis.on(sources).dual();
    int[] pivots = IntStream.range(0, basis.rank).map(checked::checkPosition).toArray();
    char[][] rows =
        IntStream.range(0, basis.rank).mapToObj(checked::checkRow).toArray(char[][]::new);
    int[] factors =
        Scalars.alongTree(
            basis, pivots, n, (i, j) -> rows[i][j] == 0 ? 0 : field.inverse(rows[i][j]));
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

  @Override
  public int compareTo(NormalForm other) {
    return matrix.compareTo(other.matrix);
  }
}
