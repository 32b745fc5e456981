package org.covrad.code.families;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.covrad.code.GivenMatrix;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.Space;
import org.covrad.core.runtime.Context;

/**
 * The values of the polynomials of bounded degree in m variables, at all points of GF(q)^m. Digit i
 * of a position, in base q, is the place of coordinate i among the {@link Elements#listed}.
 */
public final class ReedMullerCodes {
  private static final int MAX_LENGTH_BITS = 26;

  private final GaloisField field;
  private final int m;
  private final int n;
  private final int[] elements;
  private final int[] places;

  public ReedMullerCodes(GaloisField field, int m) {
    if (m < 0 || Math.pow(field.q, m) > 1 << MAX_LENGTH_BITS) {
      throw new IllegalArgumentException(
          "m must be 0 or more, with a length q^m of at most 2^" + MAX_LENGTH_BITS + ", not " + m);
    }
    this.field = field;
    this.m = m;
    this.n = (int) Space.power(field.q, m);
    this.elements = Elements.listed(field);
    this.places = Elements.places(elements, field.q);
  }

  public Presentation ofOrder(int order, Context context) {
    int highest = m * (field.q - 1);
    if (order < 0 || order > highest) {
      throw new IllegalArgumentException(
          "the order must be from 0 to m (q - 1) = " + highest + ", not " + order);
    }
    // The dual has the order highest - 1 - order, and the lower order has fewer monomials.
    boolean generates = order <= highest - 1 - order;
    int[] monomials = monomials(generates ? order : highest - 1 - order);
    Presentation.requireRoom(monomials.length, n);
    char[][] rows = new char[monomials.length][];
    for (int i = 0; i < rows.length; i++) {
      context.checkCancelled();
      rows[i] = values(monomials[i]);
    }
    return new Presentation(
        new GivenMatrix(field, n, rows, generates), m == 0 ? List.of() : affineGroup());
  }

  /** Those of at most that degree, by rising degree. Each is its exponents, as digits in base q. */
  private int[] monomials(int most) {
    return IntStream.range(0, n)
        .filter(monomial -> degree(monomial) <= most)
        .boxed()
        .sorted(Comparator.comparingInt(this::degree))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private int degree(int monomial) {
    return monomial == 0 ? 0 : monomial % field.q + degree(monomial / field.q);
  }

  /** Each further variable repeats the values so far, times its own power at each element. */
  private char[] values(int monomial) {
    char[] row = new char[n];
    row[0] = 1;
    for (int size = 1, rest = monomial; size < n; size *= field.q, rest /= field.q) {
      for (int digit = field.q - 1; digit >= 0; digit--) {
        int factor = Elements.power(field, elements[digit], rest % field.q);
        for (int j = 0; j < size; j++) {
          row[digit * size + j] = (char) field.multiply(factor, row[j]);
        }
      }
    }
    return row;
  }

  /** Generators of the affine maps of the points, and the field's automorphism. */
  private List<Isometry> affineGroup() {
    List<Isometry> maps = new ArrayList<>();
    maps.add(map(x -> x[0] = field.add(x[0], 1), 0));
    maps.add(map(x -> x[0] = field.multiply(x[0], field.exp(1)), 0));
    maps.add(map(x -> Arrays.setAll(x, i -> field.conjugate(x[i], 1)), 1));
    if (m > 1) {
      maps.add(map(x -> x[0] = field.add(x[0], x[1]), 0));
      maps.add(map(ReedMullerCodes::rotate, 0));
    }
    return maps;
  }

  private static void rotate(int[] point) {
    int first = point[0];
    System.arraycopy(point, 1, point, 0, point.length - 1);
    point[point.length - 1] = first;
  }

  /** The isometry of a map that changes a point's coordinates in place. */
  private Isometry map(Consumer<int[]> move, int frobenius) {
    int[] targets = new int[n];
    int[] point = new int[m];
    int[] digits = new int[m + 1];
    for (int j = 0; j < n; j++) {
      for (int i = 0; i < m; i++) {
        point[i] = elements[digits[i]];
      }
      for (int i = 0; ++digits[i] == field.q; i++) {
        digits[i] = 0;
      }
      move.accept(point);
      for (int i = m - 1; i >= 0; i--) {
        targets[j] = targets[j] * field.q + places[point[i]];
      }
    }
    return Isometry.of(field, n, j -> targets[j], j -> 1, frobenius);
  }
}
