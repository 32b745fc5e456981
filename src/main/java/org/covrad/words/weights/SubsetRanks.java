package org.covrad.words.weights;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.SphereCovering;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;

/**
 * The weights of a short code over any field, from the ranks of its sets of columns, as in Greene's
 * theorem. The time does not grow with q.
 *
 * <p>If some columns of G have rank i, then q^(k - i) codewords vanish on them. Each set is counted
 * at its first basis, so only the independent sets are walked. By inclusion and exclusion, a basis
 * whose sets may hold f further columns adds q^(k - i) (x - 1)^i x^f to the polynomial that counts
 * the words by their zeros.
 */
public final class SubsetRanks {
  private final GaloisField field;
  private final int n;
  private final int rows;

  /** At each rank, the columns modulo the basis so far, which leaves them that much shorter. */
  private final char[][][] columns;

  /** The bases by their rank, and by the number of other columns that their sets may hold. */
  private final long[][] bases;

  private final Context context;

  private SubsetRanks(SystematicCode checked, Context context) {
    this.field = checked.field;
    this.n = checked.n;
    this.rows = checked.r;
    this.context = context;
    columns = new char[rows][n][rows];
    bases = new long[rows + 1][n + 1];
    for (int i = 0; i < rows; i++) {
      columns[0][checked.checkPosition(i)][i] = 1;
      for (int j = 0; j < checked.k; j++) {
        columns[0][checked.informationPosition(j)][i] = (char) checked.entry(i, j);
      }
    }
  }

  /** The estimated seconds on that many threads. */
  public static double seconds(SystematicCode code, int threads) {
    int rows = Math.min(code.k, code.r);
    double sums = code.n * (rows + 1.0) * Weights.productSeconds(0, 16 * rows);
    return rows == 0
        ? Double.POSITIVE_INFINITY
        : sums + Step.LOOKUP.seconds(10 * SphereCovering.volume(2, code.n, rows)) / threads;
  }

  /** The weights of the code or of its dual, whichever is smaller. Neither may be zero. */
  public static List<BigInteger> count(SystematicCode code, Context context) {
    SystematicCode checked = Weights.isDirect(code) ? code.dual() : code;
    List<SubsetRanks> walkers = new CopyOnWriteArrayList<>();
    context.forEach(
        code.n + 1,
        () -> {
          SubsetRanks walker = new SubsetRanks(checked, context);
          walkers.add(walker);
          return first -> walker.walkFrom((int) first);
        });
    // This is Horner's rule in x - 1. The coefficient of x^(n - w) is at w.
    BigInteger[] words = new BigInteger[code.n + 2];
    Arrays.fill(words, BigInteger.ZERO);
    for (int rank = checked.r; rank >= 0; rank--) {
      BigInteger vanishing = BigInteger.valueOf(code.field.q).pow(checked.r - rank);
      for (int w = 0; w <= code.n; w++) {
        long count = 0;
        for (SubsetRanks walker : walkers) {
          count += walker.bases[rank][code.n - w];
        }
        words[w] =
            vanishing.multiply(BigInteger.valueOf(count)).add(words[w + 1]).subtract(words[w]);
      }
    }
    return List.of(words).subList(0, code.n + 1);
  }

  /** Walks the bases whose first column is that one; with n, the empty basis. */
  private void walkFrom(int first) {
    int free = (int) IntStream.range(0, first).filter(j -> pivot(0, j) < 0).count();
    if (first == n) {
      bases[0][free]++;
    } else if (pivot(0, first) >= 0) {
      take(0, first, free);
    }
  }

  /** The first nonzero entry of a column at that rank, or -1. */
  private int pivot(int rank, int column) {
    for (int i = 0; i < rows - rank; i++) {
      if (columns[rank][column][i] != 0) {
        return i;
      }
    }
    return -1;
  }

  /** Adds a column to the basis, and walks on. {@code earlier} columns before it are free. */
  private void take(int rank, int column, int earlier) {
    if (rank + 1 == rows) {
      bases[rows][earlier + n - 1 - column]++;
      return;
    }
    context.checkCancelled();
    int pivot = pivot(rank, column);
    char[] taken = columns[rank][column];
    int scale = field.negate(field.inverse(taken[pivot]));
    for (int j = column + 1; j < n; j++) {
      char[] source = columns[rank][j];
      char[] target = columns[rank + 1][j];
      int factor = field.multiply(scale, source[pivot]);
      for (int i = 0; i < rows - rank - 1; i++) {
        int from = i < pivot ? i : i + 1;
        target[i] = (char) field.add(source[from], field.multiply(factor, taken[from]));
      }
    }
    int free = earlier;
    for (int j = column + 1; j < n; j++) {
      if (pivot(rank + 1, j) < 0) {
        free++;
      } else {
        take(rank + 1, j, free);
      }
    }
    bases[rank + 1][free]++;
  }
}
