package org.covrad.group.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.covrad.core.algebra.Isometry;

/** The automorphisms that the searches have found so far. */
public final class FoundMaps {
  public final Basis basis;
  private final List<Isometry> maps = new ArrayList<>();
  private EquivalentPositions equivalent;

  public FoundMaps(Basis basis) {
    this.basis = basis;
  }

  /** Says whether some scalars make this an automorphism, and keeps it if it is new. */
  public boolean offer(IntUnaryOperator permutation, int frobenius) {
    Isometry map = basis.lift(permutation, frobenius);
    if (map != null && !map.isDiagonal() && !maps.contains(map)) {
      maps.add(map);
    }
    return map != null;
  }

  public EquivalentPositions equivalent() {
    equivalent = equivalent == null ? new EquivalentPositions(basis) : equivalent;
    return equivalent;
  }

  public List<Isometry> maps() {
    return maps;
  }
}
