package org.covrad.group.check;

import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Isometry;

/** The maps that count: each kind holds those before it. */
public enum Kind {
  PERMUTATION,
  MONOMIAL,
  SEMILINEAR;

  /** The widest kind that has the same maps over that field. */
  public Kind over(GaloisField field) {
    return field.q == 2 || (this == MONOMIAL && field.m == 1) ? SEMILINEAR : this;
  }

  /** The number of field automorphisms that a map may have. */
  public int conjugations(GaloisField field) {
    return this == SEMILINEAR ? field.m : 1;
  }

  /** Whether the map is of this kind. */
  public boolean allows(Isometry map) {
    for (int j = 0; this == PERMUTATION && j < map.length(); j++) {
      if (map.scalar(j) != 1) {
        return false;
      }
    }
    return map.frobenius < conjugations(map.field);
  }
}
