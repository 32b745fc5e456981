package org.covrad.group.check;

import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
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
    int[] sources = new int[n];
    for (int j = 0; j < n; j++) {
      sources[targets[j]] = j;
    }
    char[][] rows = basis.reduced(basis.rows, sources);
    int[] pivots = IntStream.range(0, n).filter(j -> rows[j] != null).toArray();
    IntBinaryOperator ratios =
        (i, j) -> rows[pivots[i]][j] == 0 ? 0 : field.inverse(rows[pivots[i]][j]);
    int[] factors = Scalars.alongTree(basis, pivots, n, ratios);
    NormalForm best = null;
    char[] entries = new char[basis.rank * n];
    for (int power = 0; power < basis.kind.conjugations(field); power++) {
      for (int i = 0; i < basis.rank; i++) {
        System.arraycopy(rows[pivots[i]], 0, entries, i * n, n);
        for (int j = 0; field.q > 2 && j < n; j++) {
          int entry =
              field.multiply(entries[i * n + j], field.divide(factors[j], factors[pivots[i]]));
          entries[i * n + j] = (char) field.conjugate(entry, power);
        }
      }
      int times = power;
      Isometry map =
          basis.translate(
              Isometry.of(
                  field,
                  n,
                  j -> targets[j],
                  j -> field.conjugate(factors[targets[j]], times),
                  power));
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
