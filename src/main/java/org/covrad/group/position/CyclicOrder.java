package org.covrad.group.position;

import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Integers;
import org.covrad.core.algebra.Primes;
import org.covrad.group.check.FoundMaps;

/**
 * The affine and linear maps of a code whose cycle is the powers of a primitive element of some
 * GF(p^m), and whose fixed position, if it has one, is zero. The element is unknown, so one from
 * each primitive polynomial is tried.
 */
final class CyclicOrder {
  private final FoundMaps found;
  private final Cycles cycle;
  private final GaloisField points;

  private CyclicOrder(FoundMaps found, Cycles cycle) {
    this.found = found;
    this.cycle = cycle;
    this.points = GaloisField.of(cycle.length() + 1);
  }

  static void search(FoundMaps found, Cycles cycle) {
    int size = cycle.length() + 1;
    if (size > 2 && size <= GaloisField.MAX_ORDER && Integers.isPrimePower(size)) {
      new CyclicOrder(found, cycle).search();
    }
  }

  private void search() {
    int length = cycle.length();
    boolean[] seen = new boolean[length];
    for (int unit = 1; unit < length; unit++) {
      if (seen[unit] || Integers.gcd(unit, length) != 1) {
        continue;
      }
      for (int conjugate = unit;
          !seen[conjugate];
          conjugate = (int) ((long) conjugate * points.p % length)) {
        seen[conjugate] = true;
      }
      boolean translates = length < cycle.n() && offer(unit, 0, 1);
      if (shear(unit, points.m) || translates) {
        return;
      }
    }
  }

  /**
   * With the shift, a transvection over a subfield generates the linear group over it. That holds
   * the groups over the larger subfields, so only a success leads on to the smaller ones.
   */
  private boolean shear(int unit, int above) {
    for (int prime : Primes.factors(above)) {
      int degree = above / prime;
      // The direction is a nonzero element whose trace to the subfield is zero.
      if (offer(
          unit, degree, points.subtract(points.conjugate(points.exp(1), degree), points.exp(1)))) {
        shear(unit, degree);
        return true;
      }
    }
    return false;
  }

  private int trace(int x, int degree) {
    int sum = 0;
    for (int i = 0; i < points.m; i += degree) {
      sum = points.add(sum, points.conjugate(x, i));
    }
    return sum;
  }

  /**
   * Tries to add the direction times the trace to a subfield; for degree 0, the direction itself.
   */
  private boolean offer(int unit, int degree, int direction) {
    long inverse = Integers.inverse(unit, cycle.length());
    return found.offer(
        position -> {
          int x = position == cycle.low() ? 0 : points.exp((long) unit * cycle.place(position));
          int y =
              points.add(x, degree == 0 ? direction : points.multiply(direction, trace(x, degree)));
          return y == 0
              ? cycle.low()
              : cycle.position(0, (int) (points.log(y) * inverse % cycle.length()));
        },
        0);
  }
}
