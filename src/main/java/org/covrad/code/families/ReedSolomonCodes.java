package org.covrad.code.families;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.covrad.code.GivenMatrix;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.runtime.Context;

/**
 * The values of the polynomials of degree below k at n points. If n divides q - 1, the points are
 * the powers of a root of unity of order n. Otherwise they are the first of the {@link
 * Elements#listed}, and then infinity, where a polynomial's value is its coefficient of x^(k - 1).
 */
public final class ReedSolomonCodes {
  private final GaloisField field;
  private final int n;

  /** The number q, which is no element. */
  private final int infinity;

  private final int[] points;
  private final int[] places;

  public ReedSolomonCodes(GaloisField field, int n) {
    if (n < 1 || n > field.q + 1) {
      throw new IllegalArgumentException(
          "the length must be from 1 to q + 1 = " + (field.q + 1) + ", not " + n);
    }
    this.field = field;
    this.n = n;
    infinity = field.q;
    points = Arrays.copyOf(Elements.listed(field), n);
    if (isCyclic()) {
      Arrays.setAll(points, j -> field.exp((long) j * ((field.q - 1) / n)));
    } else if (n > field.q) {
      points[field.q] = infinity;
    }
    places = Elements.places(points, field.q + 1);
  }

  private boolean isCyclic() {
    return (field.q - 1) % n == 0;
  }

  public Presentation ofDimension(int k, Context context) {
    if (k < 0 || k > n) {
      throw new IllegalArgumentException("k must be from 0 to n = " + n + ", not " + k);
    }
    boolean generates = Presentation.byGenerator(n, k);
    int count = generates ? k : n - k;
    Presentation.requireRoom(count, n);
    char[][] rows = new char[count][n];
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < n; j++) {
        if (points[j] == infinity) {
          rows[i][j] = (char) (i == count - 1 ? 1 : 0);
        } else if (i > 0) {
          rows[i][j] = (char) field.multiply(rows[i - 1][j], points[j]);
        } else {
          context.checkCancelled();
          rows[i][j] = (char) (generates ? 1 : dualMultiplier(points[j]));
        }
      }
    }
    return new Presentation(
        new GivenMatrix(field, n, rows, generates), automorphisms(Math.max(0, k - 1)));
  }

  /**
   * The dual evaluates the polynomials of degree below n - k, and divides the value at x by the
   * product of x - y over the other points y. A factor that all points share is left out.
   */
  private int dualMultiplier(int x) {
    if (isCyclic()) {
      return x;
    }
    if (n >= field.q) {
      return 1;
    }
    long logarithm = 0;
    for (int y : points) {
      logarithm -= y == x ? 0 : field.log(field.subtract(x, y));
    }
    return field.exp(logarithm);
  }

  /** Those generators of the projective line's group that take the points to themselves. */
  private List<Isometry> automorphisms(int degree) {
    int root = field.exp(isCyclic() ? (field.q - 1) / n : 1);
    int rootAtInfinity = Elements.power(field, field.inverse(root), degree);
    List<Isometry> maps = new ArrayList<>();
    add(maps, x -> x == infinity ? x : field.add(x, 1), x -> 1, 0);
    add(
        maps,
        x -> x == infinity ? x : field.multiply(x, root),
        x -> x == infinity ? rootAtInfinity : 1,
        0);
    add(
        maps,
        x -> x == infinity ? 0 : x == 0 ? infinity : field.inverse(x),
        x -> x == infinity || x == 0 ? 1 : Elements.power(field, x, -degree),
        0);
    add(maps, x -> x == infinity ? x : field.conjugate(x, 1), x -> 1, 1);
    return maps;
  }

  private void add(
      List<Isometry> maps, IntUnaryOperator move, IntUnaryOperator scalar, int frobenius) {
    int[] targets = IntStream.of(points).map(x -> places[move.applyAsInt(x)]).toArray();
    if (IntStream.of(targets).allMatch(target -> target >= 0)) {
      maps.add(new Isometry(field, targets, IntStream.of(points).map(scalar).toArray(), frobenius));
    }
  }
}
