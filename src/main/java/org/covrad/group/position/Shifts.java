package org.covrad.group.position;

import org.covrad.core.algebra.Primes;
import org.covrad.group.check.FoundMaps;

/** The shifts of cyclic and quasi-cyclic codes, twisted, extended or bordered, and what follows. */
public final class Shifts {
  private Shifts() {}

  /** Tries the shifts, the counting order if no shift moves all positions, and the field's maps. */
  public static void search(FoundMaps found) {
    if (!searchShifts(found)) {
      AffineSpace.search(found);
    }
    Multipliers.search(found, Cycles.none(found.basis.n));
  }

  /** Says whether one shift moves all positions. */
  private static boolean searchShifts(FoundMaps found) {
    int n = found.basis.n;
    if (n < 2) {
      return false;
    }
    for (int fixed : new int[] {n, n - 1, 0}) {
      Cycles cycle = Cycles.single(n, fixed);
      if (found.offer(cycle.affine(1, 1), 0)) {
        Multipliers.search(found, cycle);
        CyclicOrder.search(found, cycle);
        invert(found, cycle);
        return fixed == n;
      }
    }
    int[][] borders = {
      {n, n}, {n - 1, n}, {0, n}, {0, n / 2}, {n / 2 - 1, n - 1}, {n - 2, n - 1}, {0, n - 1}, {0, 1}
    };
    for (int i = 0; i < (n < 6 ? 3 : borders.length); i++) {
      int[] border = borders[i];
      boolean inBlocks = searchCycles(found, border[0], border[1], false);
      if (searchCycles(found, border[0], border[1], true) || inBlocks) {
        break;
      }
    }
    return false;
  }

  /** Finds the longest of two or more cycles that a shift moves together. */
  private static boolean searchCycles(FoundMaps found, int low, int high, boolean interleaved) {
    int n = found.basis.n;
    int body = n - (low < n ? 1 : 0) - (high < n ? 1 : 0);
    for (int count = 2; count <= body / 2; count++) {
      if (body % count != 0) {
        continue;
      }
      Cycles cycles = new Cycles(n, low, high, count, body / count, interleaved);
      if (found.offer(cycles.affine(1, 1), 0)) {
        Multipliers.search(found, cycles);
        if (!found.offer(cycles.rotation(1), 0)) {
          found.offer(cycles.rotation(cycles.length() - 1), 0);
        }
        return true;
      }
    }
    return false;
  }

  /** The map i to -1/i of an extended quadratic residue code, whose fixed position is infinity. */
  private static void invert(FoundMaps found, Cycles cycle) {
    int p = cycle.length();
    if (p == cycle.n() || !Primes.isPrime(p)) {
      return;
    }
    found.offer(
        position -> {
          if (position == cycle.low()) {
            return cycle.position(0, 0);
          }
          int i = cycle.place(position);
          return i == 0 ? cycle.low() : cycle.position(0, p - Primes.power(i, p - 2, p));
        },
        0);
  }
}
