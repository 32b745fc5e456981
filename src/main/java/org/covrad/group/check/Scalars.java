package org.covrad.group.check;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Isometry;

/**
 * Solves for the scalars that make a permutation an automorphism, and checks them.
 *
 * <p>Write the column at the target of position j in terms of those at the targets of the pivots. A
 * map keeps the code if and only if each coordinate i is then the conjugate of entry i of column j,
 * times scalar(j) / scalar(pivot i).
 */
final class Scalars {
  private final Basis basis;

  /** The positions that are looked at, of which the first are the pivots of these rows. */
  private final int[] positions;

  private final char[][] rows;

  /** The coordinates of the positions' targets; a row is null if the pivots' are dependent. */
  private final char[][] images;

  /** The targets are columns of the other rows. */
  private Scalars(Basis basis, int[] positions, IntUnaryOperator permutation, char[][] others) {
    this.basis = basis;
    this.positions = positions;
    int[] targets = new int[positions.length];
    Arrays.setAll(targets, j -> permutation.applyAsInt(positions[j]));
    images = Arrays.copyOf(basis.reduced(others, targets), others.length);
    rows = new char[others.length][];
    Arrays.setAll(rows, i -> basis.rows[basis.rowAt[positions[i]]]);
  }

  /** An automorphism with that permutation and field automorphism, or null if there is none. */
  static Isometry lift(Basis basis, IntUnaryOperator permutation, int frobenius) {
    int[] solved =
        trial(basis, permutation).solve(frobenius) == null
            ? null
            : new Scalars(basis, basis.order, permutation, basis.rows).solve(frobenius);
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

  /** Whether the map takes the span of one basis to that of another of its rank. */
  static boolean fit(Basis basis, Basis other, Isometry map) {
    int[] scalars = Arrays.stream(basis.order).map(map::scalar).toArray();
    return new Scalars(basis, basis.order, map::target, other.rows).fit(scalars, map.frobenius);
  }

  /**
   * A small part of the problem: a few columns, in the code shortened at most of the pivots that go
   * to pivots. That leaves few rows for a shift.
   */
  private static Scalars trial(Basis basis, IntUnaryOperator permutation) {
    int[] positions = new int[Math.min(basis.n, basis.rank + Basis.TRIAL)];
    char[][] others = basis.rows.clone();
    int count = 0;
    for (int i = 0; i < positions.length; i++) {
      int row = i < basis.rank ? basis.rowAt[permutation.applyAsInt(basis.pivots[i])] : -1;
      if (row >= 0 && i >= Basis.TRIAL) {
        others[row] = null;
      } else {
        positions[count++] = basis.order[i];
      }
    }
    char[][] left = Arrays.stream(others).filter(Objects::nonNull).toArray(char[][]::new);
    return new Scalars(basis, Arrays.copyOf(positions, count), permutation, left);
  }

  /** Scalars that serve for the positions, or null if none do. */
  private int[] solve(int frobenius) {
    IntBinaryOperator ratios =
        (i, j) -> {
          int entry = basis.field.conjugate(rows[i][positions[j]], frobenius);
          return entry == 0 || images[i] == null ? 0 : basis.field.divide(images[i][j], entry);
        };
    int[] pivots = IntStream.range(0, rows.length).toArray();
    int[] scalars = alongTree(basis, pivots, positions.length, ratios);
    return fit(scalars, frobenius) ? scalars : null;
  }

  private boolean fit(int[] scalars, int frobenius) {
    GaloisField field = basis.field;
    for (int i = 0; i < rows.length && images[i] != null; i++) {
      basis.context.checkCancelled();
      for (int j = rows.length; j < scalars.length; j++) {
        int entry = field.conjugate(rows[i][positions[j]], frobenius);
        if (field.multiply(entry, scalars[j]) != field.multiply(images[i][j], scalars[i])) {
          return false;
        }
      }
    }
    return !Arrays.asList(images).contains(null);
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
