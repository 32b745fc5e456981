package org.covrad.group.check;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.SystematicCode;

/**
 * Solves for the scalars that make a permutation an automorphism, and checks them.
 *
 * <p>Write the column at the target of position j in terms of those at the targets of the pivots. A
 * map keeps the code if and only if each coordinate i is then the conjugate of entry i of column j,
 * times scalar(j) / scalar(pivot i). Columns are numbered here as in {@link Basis#order}.
 */
final class Scalars {
  private Scalars() {}

  /** An automorphism with that permutation and field automorphism, or null if there is none. */
  static Isometry lift(Basis basis, IntUnaryOperator permutation, int frobenius) {
    int[] solved = solve(basis, permutation, frobenius, basis.n);
    if (solved == null) {
      return null;
    }
    int[] targets = new int[basis.n];
    int[] scalars = new int[basis.n];
    for (int j = 0; j < basis.n; j++) {
      targets[j] = permutation.applyAsInt(j);
      scalars[basis.order[j]] = solved[j];
    }
    return new Isometry(basis.field, targets, scalars, frobenius);
  }

  /** Scalars that serve for that many columns, or null if none do. */
  static int[] solve(Basis basis, IntUnaryOperator permutation, int frobenius, int count) {
    GaloisField field = basis.field;
    char[][] images = coordinates(basis, basis, permutation, count);
    if (images == null) {
      return null;
    }
    IntBinaryOperator ratios =
        (i, j) -> {
          int entry = field.conjugate(basis.rows[i][basis.order[j]], frobenius);
          return entry == 0 ? 0 : field.divide(images[i][j], entry);
        };
    int[] scalars = alongTree(basis, IntStream.range(0, basis.rank).toArray(), count, ratios);
    return fit(basis, images, scalars, frobenius) ? scalars : null;
  }

  /** Whether the map takes the span of one basis to that of another of its rank. */
  static boolean fit(Basis basis, Basis other, Isometry map) {
    char[][] images = coordinates(basis, other, map::target, basis.n);
    int[] scalars = Arrays.stream(basis.order).map(map::scalar).toArray();
    return images != null && fit(basis, images, scalars, map.frobenius);
  }

  private static boolean fit(Basis basis, char[][] images, int[] scalars, int frobenius) {
    GaloisField field = basis.field;
    for (int i = 0; i < basis.rank; i++) {
      basis.context.checkCancelled();
      for (int j = basis.rank; j < scalars.length; j++) {
        int entry = field.conjugate(basis.rows[i][basis.order[j]], frobenius);
        if (field.multiply(entry, scalars[j]) != field.multiply(images[i][j], scalars[i])) {
          return false;
        }
      }
    }
    return true;
  }

  /** The other's columns at that many targets in terms of the first few, if those are a basis. */
  private static char[][] coordinates(
      Basis basis, Basis other, IntUnaryOperator permutation, int count) {
    int[] targets = new int[count];
    Arrays.setAll(targets, j -> permutation.applyAsInt(basis.order[j]));
    SystematicCode checked = other.on(targets).dual();
    int rank = basis.rank;
    return checked.r == rank && (rank == 0 || checked.checkPosition(rank - 1) < rank)
        ? IntStream.range(0, rank).mapToObj(checked::checkRow).toArray(char[][]::new)
        : null;
  }

  /**
   * Nonzero scalars for that many columns, with scalar(j) = scalar(pivot i) ratio(i, j) along a
   * spanning forest of the nonzero ratios. All are 1 if the basis's maps have no scalars.
   */
  static int[] alongTree(Basis basis, int[] pivots, int count, IntBinaryOperator ratios) {
    int[] scalars = new int[count];
    int[] queue = new int[basis.field.q == 2 || basis.kind == Kind.PERMUTATION ? 0 : pivots.length];
    for (int next = 0, end = 0, root = 0; next < queue.length; next++) {
      for (; next == end; root++) {
        if (scalars[pivots[root]] == 0) {
          scalars[pivots[root]] = 1;
          queue[end++] = root;
        }
      }
      for (int j = 0; j < count; j++) {
        int ratio = scalars[j] == 0 ? ratios.applyAsInt(queue[next], j) : 0;
        if (ratio == 0) {
          continue;
        }
        scalars[j] = basis.field.multiply(scalars[pivots[queue[next]]], ratio);
        for (int i = root; i < pivots.length && end < queue.length; i++) {
          if (scalars[pivots[i]] == 0 && ratios.applyAsInt(i, j) != 0) {
            scalars[pivots[i]] = basis.field.divide(scalars[j], ratios.applyAsInt(i, j));
            queue[end++] = i;
          }
        }
      }
    }
    Arrays.setAll(scalars, j -> Math.max(1, scalars[j]));
    return scalars;
  }
}
