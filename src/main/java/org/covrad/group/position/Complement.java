package org.covrad.group.position;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.covrad.core.algebra.Echelon;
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
    Echelon echelon = new Echelon(field, false);
    for (int i = 0; i < rows.length; i++) {
      System.arraycopy(basis.rows[i], 0, rows[i], missing, basis.n);
      echelon.add(rows[i], basis.context);
    }
    pivots = new int[rows.length];
    Echelon inner = new Echelon(field, false);
    for (int i = 0, last = rows.length; i < rows.length; i++) {
      int place = echelon.pivot(i) < missing ? inner.rank() : --last;
      rows[place] = echelon.row(i);
      pivots[place] = echelon.pivot(i);
      inner.add(Arrays.copyOf(rows[place], missing), basis.context);
    }
    span = inner.rank();
    code = missing == 0 ? null : SystematicCode.spannedBy(field, missing, inner);
    positions = new int[points];
    Arrays.fill(positions, -1);
    for (int j = 0; j < basis.n; j++) {
      positions[number(field, column(rows, missing + j))] = j;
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
      int point = number(basis.field, column(basis.rows, j));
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
      passed &= offer(x -> image(map, x), map.frobenius);
    }
    int last = rows.length - 1;
    // One shear for each orbit of the basis points will do, as conjugation gives the others.
    Orbits orbits = new Orbits(missing, maps);
    Set<Integer> met = new HashSet<>();
    for (int i = 0; i < span && span <= last; i++) {
      int row = i;
      if (met.add(orbits.least(pivots[i]))) {
        passed &= offer(x -> with(x, row, field.add(x[row], x[span])), 0);
      }
    }
    if (span < last) {
      passed &= offer(x -> with(x, span, field.add(x[span], x[span + 1])), 0);
      passed &= offer(this::rotate, 0);
    }
    if (span <= last && field.q > 2) {
      passed &= offer(x -> with(x, span, field.multiply(x[span], field.exp(1))), 0);
    }
    if (code == null && field.m > 1) {
      passed &= offer(x -> Arrays.stream(x).map(entry -> field.conjugate(entry, 1)).toArray(), 1);
    }
    return passed;
  }

  private boolean offer(UnaryOperator<int[]> map, int frobenius) {
    int[] targets = new int[found.basis.n];
    for (int j = 0; j < targets.length; j++) {
      int point = number(field, map.apply(column(rows, missing + j)));
      targets[j] = point < 0 ? -1 : positions[point];
      if (targets[j] < 0) {
        return false;
      }
    }
    return found.offer(j -> targets[j], frobenius);
  }

  /** A vector's image under the semilinear map that moves the missing points as the given one. */
  private int[] image(Isometry map, int[] vector) {
    int[] image = new int[vector.length];
    for (int i = 0; i < vector.length; i++) {
      int entry = field.conjugate(vector[i], map.frobenius);
      if (i >= span) {
        image[i] = entry;
      } else if (entry != 0) {
        int factor = field.multiply(entry, field.inverse(map.scalar(pivots[i])));
        for (int row = 0; row < span; row++) {
          int term = field.multiply(factor, rows[row][map.target(pivots[i])]);
          image[row] = field.add(image[row], term);
        }
      }
    }
    return image;
  }

  private static int[] with(int[] vector, int i, int entry) {
    vector[i] = entry;
    return vector;
  }

  private int[] rotate(int[] vector) {
    int last = vector[vector.length - 1];
    System.arraycopy(vector, span, vector, span + 1, vector.length - span - 1);
    return with(vector, span, last);
  }

  private static int[] column(char[][] rows, int j) {
    int[] column = new int[rows.length];
    for (int i = 0; i < column.length; i++) {
      column[i] = rows[i][j];
    }
    return column;
  }

  /** The number, from 0, of a vector's point; -1 for the zero vector. */
  private static int number(GaloisField field, int[] vector) {
    int number = -1;
    int scale = 0;
    for (int entry : vector) {
      if (scale != 0) {
        number = number * field.q + 1 + field.multiply(scale, entry);
      } else if (entry != 0) {
        scale = field.inverse(entry);
        number = 0;
      }
    }
    return number;
  }
}
