package org.covrad.group.check;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.Orbits;

/**
 * The automorphisms that move no position. Each indecomposable summand has a scalar of its own, and
 * some automorphisms of the field keep the code up to scalars.
 */
public final class ActionKernel {
  /** The positions of each indecomposable summand, joined. */
  public final Orbits summands;

  /** The least positive power of Frobenius's map in the kernel. It divides m. */
  public final int frobenius;

  /**
   * The pivots, and columns that connect those of each summand. A linear automorphism that fixes
   * these positions is a scalar on each summand, but for permutations of equal columns.
   */
  public final List<Integer> frame = new ArrayList<>();

  private final GaloisField field;
  private final Isometry conjugation;

  /** The number of scalars that a summand may have. */
  private final int units;

  public ActionKernel(Basis basis) {
    field = basis.field;
    units = basis.kind == Kind.PERMUTATION ? 1 : field.q - 1;
    summands = new Orbits(basis.n);
    for (int j : basis.order) {
      int before = summands.count();
      for (int i = 0; i < basis.rank; i++) {
        if (basis.rows[i][j] != 0) {
          summands.join(basis.pivots[i], j);
        }
      }
      if (basis.rowAt[j] >= 0 || summands.count() < before - 1) {
        frame.add(j);
      }
    }
    Isometry lifted = null;
    for (int power = 1; power < field.m && lifted == null; power++) {
      lifted = field.m % power == 0 ? basis.lift(j -> j, power) : null;
    }
    conjugation = lifted;
    frobenius = lifted == null ? field.m : lifted.frobenius;
  }

  public BigInteger order() {
    BigInteger scalars = BigInteger.valueOf(units).pow(summands.count());
    return scalars.multiply(BigInteger.valueOf(field.m / frobenius));
  }

  /**
   * Adds generators for one summand from each orbit of the maps, whose conjugates give the rest.
   * Says whether the maps then number at most {@code most}.
   */
  public boolean addGenerators(List<Isometry> maps, int most) {
    if (conjugation != null && !maps.contains(conjugation)) {
      maps.add(conjugation);
    }
    int n = summands.length();
    Orbits orbits = new Orbits(n, maps);
    for (int j = 0; j < n; j++) {
      orbits.join(j, summands.least(j));
    }
    // A first summand that is alone in its orbit follows from the others and the common scalars.
    int first = n > 0 && orbits.size(0) == summands.size(0) ? 1 : 0;
    for (int least = first; units > 1 && least < n; least++) {
      if (orbits.isLeast(least)) {
        if (maps.size() >= most) {
          return false;
        }
        int summand = least;
        Isometry scaling =
            Isometry.of(field, n, j -> j, j -> summands.least(j) == summand ? field.exp(1) : 1, 0);
        if (!maps.contains(scaling)) {
          maps.add(scaling);
        }
      }
    }
    return true;
  }
}
