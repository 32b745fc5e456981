package org.covrad.words.weights;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Krawtchouk;
import org.covrad.core.algebra.SphereCovering;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;

/**
 * The weights of a short code over any field, from the ranks of its sets of columns, as in Greene's
 * theorem. The time does not grow with q.
 *
 * <p>If some columns of G have rank i, then q^(k - i) codewords vanish on them. If t columns of H
 * have rank i, then q^(t - i) vanish on all the others. Inclusion and exclusion give the weights.
 * Each set is counted at its first basis, so only the independent sets are walked.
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
      char[] row = checked.checkRow(i);
      for (int j = 0; j < n; j++) {
        columns[0][j][i] = row[j];
      }
    }
  }

  /** The estimated seconds on that many threads. */
  public static double seconds(SystematicCode code, int threads) {
    int rows = Math.min(code.k, code.r);
    double sets = SphereCovering.volume(2, code.n, rows);
    double sums = (double) code.n * code.n * (rows + 2);
    return rows == 0
        ? Double.POSITIVE_INFINITY
        : Step.LOOKUP.seconds(10 * sets) / threads
            + sums * Weights.productSeconds(0, code.n + Weights.bits(code));
  }

  /** The number of codewords of each weight from 0 to n. Both k and r must be positive. */
  public static List<BigInteger> weights(SystematicCode code, Context context) {
    boolean generator = code.k <= code.r;
    SystematicCode checked = generator ? code.dual() : code;
    List<SubsetRanks> walkers = new CopyOnWriteArrayList<>();
    context.forEach(
        code.n + 1,
        () -> {
          SubsetRanks walker = new SubsetRanks(checked, context);
          walkers.add(walker);
          return first -> walker.walkFrom((int) first);
        });
    // Entry t counts the pairs of a codeword and t positions on which it vanishes.
    BigInteger[] pairs = new BigInteger[code.n + 1];
    Arrays.fill(pairs, BigInteger.ZERO);
    BigInteger q = BigInteger.valueOf(code.field.q);
    for (int rank = 0; rank <= checked.r; rank++) {
      for (int free = 0; rank + free <= code.n; free++) {
        context.checkCancelled();
        long count = 0;
        for (SubsetRanks walker : walkers) {
          count += walker.bases[rank][free];
        }
        // The sets with these bases, by size, and for H with the factor q^(size - rank).
        Krawtchouk sets = new Krawtchouk(generator ? 2 : code.field.q + 1, free, 0);
        BigInteger words = q.pow(generator ? code.k - rank : 0).multiply(BigInteger.valueOf(count));
        for (int size = rank; count > 0 && size <= rank + free; size++) {
          int t = generator ? size : code.n - size;
          pairs[t] = pairs[t].add(words.multiply(sets.next()));
        }
      }
    }
    // Substituting x - 1 for x leaves the number of codewords with exactly t zeros.
    for (int low = 0; low < code.n; low++) {
      context.checkCancelled();
      for (int t = code.n - 1; t >= low; t--) {
        pairs[t] = pairs[t].subtract(pairs[t + 1]);
      }
    }
    Collections.reverse(Arrays.asList(pairs));
    return List.of(pairs);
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
    int free = earlier;
    for (int j = column + 1; j < n; j++) {
      char[] source = columns[rank][j];
      char[] target = columns[rank + 1][j];
      int factor = field.multiply(scale, source[pivot]);
      for (int i = 0; i < rows - rank - 1; i++) {
        int from = i < pivot ? i : i + 1;
        target[i] = (char) field.add(source[from], field.multiply(factor, taken[from]));
      }
    }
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
