package org.covrad.group.position;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Integers;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.Orbits;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.group.check.Basis;
import org.covrad.group.check.FoundMaps;

/**
 * A code whose columns are more than half the points of a projective space, once each. Its
 * automorphisms are the semilinear maps that keep the missing points. Those points are the columns
 * of a shorter code, so the group is that code's, together with the maps that fix their span.
 *
 * <p>Hamming and simplex codes miss no point. Binary extended Hamming and first-order Reed-Muller
 * codes miss a hyperplane, whose code is a simplex code.
 */
public final class Complement {
  /** The code of the missing points, or null if there are none. */
  public final SystematicCode code;

  private final FoundMaps found;
  private final GaloisField field;
  private final int missing;

  /** The dimension of the missing points' span. */
  private final int span;

  /** The missing points and then the columns, in a basis whose first vectors are missing points. */
  private final char[][] rows;

  private final int[] pivots;

  /** The position of each point that is a column, and -1 for the others. */
  private final int[] positions;

  private Complement(FoundMaps found, BitSet absent, int points) {
    Basis basis = found.basis;
    this.found = found;
    field = basis.field;
    missing = points - basis.n;
    rows = new char[basis.rank][points];
    for (int j = 0, point = -1; j < missing; j++) {
      point = absent.nextSetBit(point + 1);
      int i = basis.rank - 1;
      for (int rest = point; rest > 0; rest = (rest - 1) / field.q) {
        rows[i--][j] = (char) ((rest - 1) % field.q);
      }
      rows[i][j] = 1;
    }
    for (int i = 0; i < rows.length; i++) {
      System.arraycopy(basis.rows[i], 0, rows[i], missing, basis.n);
    }
    char[][] byPivot = basis.reduced(rows, IntStream.range(0, points).toArray());
    pivots = IntStream.range(0, points).filter(j -> byPivot[j] != null).toArray();
    Arrays.setAll(rows, i -> byPivot[pivots[i]]);
    span = (int) Arrays.stream(pivots).filter(j -> j < missing).count();
    code =
        missing == 0
            ? null
            : SystematicCode.of(field, span, missing, (i, j) -> rows[i][j], true, basis.context);
    positions = new int[points];
    Arrays.fill(positions, -1);
    for (int j = 0; j < basis.n; j++) {
      positions[number(field, rows, missing + j)] = j;
    }
  }

  /** The complement of the columns, or null if the code is not of this kind. */
  public static Complement of(FoundMaps found) {
    Basis basis = found.basis;
    long points = 0;
    for (int i = 0; i < basis.rank && points < 2L * basis.n; i++) {
      points = points * basis.field.q + 1;
    }
    if (basis.rank < 2 || points < basis.n || points >= 2L * basis.n) {
      return null;
    }
    BitSet absent = new BitSet();
    absent.set(0, (int) points);
    for (int j = 0; j < basis.n; j++) {
      int point = number(basis.field, basis.rows, j);
      if (point < 0 || !absent.get(point)) {
        return null;
      }
      absent.clear(point);
    }
    return new Complement(found, absent, (int) points);
  }

  /** The order of the group over that of the shorter code's; the order itself if there is none. */
  public BigInteger index() {
    int rest = rows.length - span;
    BigInteger shears = BigInteger.valueOf(field.q).pow(span * rest);
    BigInteger conjugations = BigInteger.valueOf(code == null ? field.m : 1);
    return Integers.linearOrder(rest, field.q).multiply(shears).multiply(conjugations);
  }

  /**
   * Finds the automorphisms that act on the missing points as the group of these maps does. Says
   * whether every generator passed its check, without which the group is not known to be whole.
   */
  public boolean extend(List<Isometry> maps) {
    boolean passed = true;
    for (Isometry map : maps) {
      passed &= offer(image(map), map.frobenius);
    }
    // One shear for each orbit of the basis points will do, as conjugation gives the others.
    Orbits orbits = new Orbits(missing, maps);
    for (int i = 0; i < span && span < rows.length; i++) {
      if (i == 0 || !orbits.areJoined(pivots[0], pivots[i])) {
        orbits.join(pivots[0], pivots[i]);
        passed &= offerSum(i, 1, span);
      }
    }
    if (span + 1 < rows.length) {
      char[][] rotated = rows.clone();
      Collections.rotate(Arrays.asList(rotated).subList(span, rows.length), 1);
      passed &= offerSum(span, 1, span + 1) && offer(rotated, 0);
    }
    if (span < rows.length && field.q > 2) {
      passed &= offerSum(span, field.subtract(field.exp(1), 1), span);
    }
    if (code == null && field.m > 1) {
      passed &= offer(conjugate(1), 1);
    }
    return passed;
  }

  /** Tries the map that adds a multiple of one coordinate to another, or to itself. */
  private boolean offerSum(int to, int factor, int from) {
    char[][] image = rows.clone();
    image[to] = rows[to].clone();
    field.addMultiple(image[to], factor, rows[from]);
    return offer(image, 0);
  }

  /** Tries the map that takes each column of the rows to that column of the image. */
  private boolean offer(char[][] image, int frobenius) {
    int[] targets = new int[found.basis.n];
    for (int j = 0; j < targets.length; j++) {
      int point = number(field, image, missing + j);
      targets[j] = point < 0 ? -1 : positions[point];
      if (targets[j] < 0) {
        return false;
      }
    }
    return found.offer(j -> targets[j], frobenius);
  }

  /** The rows under the semilinear map that moves the missing points as the given one. */
  private char[][] image(Isometry map) {
    char[][] conjugate = conjugate(map.frobenius);
    char[][] image = conjugate.clone();
    for (int row = 0; row < span; row++) {
      image[row] = new char[positions.length];
      for (int i = 0; i < span; i++) {
        int factor = field.divide(rows[row][map.target(pivots[i])], map.scalar(pivots[i]));
        field.addMultiple(image[row], factor, conjugate[i]);
      }
    }
    return image;
  }

  private char[][] conjugate(int frobenius) {
    char[][] image = new char[rows.length][positions.length];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < positions.length; j++) {
        image[i][j] = (char) field.conjugate(rows[i][j], frobenius);
      }
    }
    return image;
  }

  /** The number, from 0, of a column's point; -1 for a zero column. */
  private static int number(GaloisField field, char[][] rows, int j) {
    int number = -1;
    int scale = 0;
    for (char[] row : rows) {
      if (scale != 0) {
        number = number * field.q + 1 + (scale == 1 ? row[j] : field.multiply(scale, row[j]));
      } else if (row[j] != 0) {
        scale = field.inverse(row[j]);
        number = 0;
      }
    }
    return number;
  }
}
