package org.covrad.group.position;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.covrad.core.algebra.GaloisField;
import org.covrad.group.check.Basis;
import org.covrad.group.check.FoundMaps;

/**
 * Generalised Reed-Solomon codes, in any order. Their positions are points of the projective line,
 * and their automorphisms are the semilinear maps that keep that set of points.
 */
public final class ProjectiveLine {
  private ProjectiveLine() {}

  /** If the code is one of these, finds its whole group and returns the order; or else null. */
  public static BigInteger search(FoundMaps found) {
    Basis basis = found.basis;
    GaloisField field = basis.field;
    int[] points = basis.rank >= 2 && basis.n <= field.q + 1 ? points(basis) : null;
    if (points == null) {
      return null;
    }
    int[] positions = new int[field.q + 1];
    Arrays.fill(positions, -1);
    for (int j = 0; j < basis.n; j++) {
      if (positions[points[j]] >= 0) {
        return null;
      }
      positions[points[j]] = j;
    }
    // A set and its complement have one stabiliser. List the smaller first.
    boolean complement = 2 * basis.n > field.q + 1;
    int size = complement ? field.q + 1 - basis.n : basis.n;
    if (!SetStabiliser.isAffordable(field, size)) {
      return null;
    }
    int[] line = new int[field.q + 1];
    for (int x = 0, inside = 0, outside = size; x <= field.q; x++) {
      line[(positions[x] < 0) == complement ? inside++ : outside++] = x;
    }
    Moebius frame = Moebius.onto(field, line[0], line[1], line[2], 0);
    Moebius back = frame.inverse();
    int[] set = new int[size];
    Arrays.setAll(set, i -> back.apply(line[i]));
    List<Moebius> maps = new ArrayList<>();
    long order = SetStabiliser.find(field, set, maps, basis.context);
    for (Moebius map : maps) {
      if (!found.offer(
          j -> positions[frame.apply(map.apply(back.apply(points[j])))], map.frobenius())) {
        return null;
      }
    }
    return BigInteger.valueOf(order).multiply(BigInteger.valueOf(field.q - 1));
  }

  /**
   * The point of each position, or null. Beside its unit columns the basis is a Cauchy matrix with
   * scaled rows and columns: the inverse of an entry is a determinant of the two positions' points.
   * So the inverses have rank 2, and the first two rows give the other positions' points.
   */
  private static int[] points(Basis basis) {
    GaloisField field = basis.field;
    char[][] rows = basis.rows;
    for (char[] row : rows) {
      for (int j : basis.others) {
        if (row[j] == 0) {
          return null;
        }
      }
    }
    int[] points = new int[basis.n];
    for (int j : basis.others) {
      points[j] = Moebius.point(field, rows[1][j], rows[0][j]);
    }
    int first = basis.others[0];
    int second = basis.others[1];
    if (points[first] == points[second]) {
      return null;
    }
    for (int i = 0; i < basis.rank; i++) {
      // The ratio of row 1 to row i is slope * x + offset at the point x.
      int atFirst = Moebius.point(field, rows[1][first], rows[i][first]);
      int atSecond = Moebius.point(field, rows[1][second], rows[i][second]);
      int slope =
          Moebius.point(
              field,
              field.subtract(atFirst, atSecond),
              field.subtract(points[first], points[second]));
      int offset = field.subtract(atFirst, field.multiply(slope, points[first]));
      for (int j : basis.others) {
        int ratio = field.add(field.multiply(slope, points[j]), offset);
        if (field.multiply(ratio, rows[i][j]) != rows[1][j]) {
          return null;
        }
      }
      points[basis.pivots[i]] = Moebius.point(field, field.negate(offset), slope);
    }
    return points;
  }
}
