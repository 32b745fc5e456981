package org.covrad.group;

import java.util.ArrayList;
import java.util.List;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.SystematicCode;

/** A tiny code's automorphisms, straight from the definition. */
final class Exhaustive {
  private Exhaustive() {}

  static boolean keeps(SystematicCode code, Isometry map) {
    SystematicCode dual = code.dual();
    for (int i = 0; i < code.k; i++) {
      int[] word = new String(dual.checkRow(i)).chars().toArray();
      for (int entry : code.syndrome(map.apply(word))) {
        if (entry != 0) {
          return false;
        }
      }
    }
    return true;
  }

  /** Every isometry of words of that length. */
  static List<Isometry> isometries(GaloisField field, int n) {
    List<Isometry> maps = new ArrayList<>();
    extend(field, new int[n], new int[n], 0, 0, maps);
    return maps;
  }

  private static void extend(
      GaloisField field, int[] targets, int[] scalars, int j, int taken, List<Isometry> maps) {
    for (int frobenius = 0; j == targets.length && frobenius < field.m; frobenius++) {
      maps.add(new Isometry(field, targets.clone(), scalars.clone(), frobenius));
    }
    for (int target = 0; target < targets.length; target++) {
      for (int scalar = 1; (taken >> target & 1) == 0 && scalar < field.q; scalar++) {
        targets[j] = target;
        scalars[j] = scalar;
        extend(field, targets, scalars, j + 1, taken | 1 << target, maps);
      }
    }
  }
}
