package org.covrad.group.equivalence;

import java.util.List;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.group.check.Basis;
import org.covrad.group.check.FoundMaps;
import org.covrad.group.check.Kind;

/** An indecomposable code, and what is known so far of its class. */
final class Candidate {
  final int number;
  final FoundMaps found;
  private final int dimension;

  /** An equivalent summand and a map to it, or null if this one stands for its class. */
  private Candidate parent;

  private Isometry toParent;

  Candidate(int number, SystematicCode code, Kind kind, Context context) {
    this.number = number;
    dimension = code.k;
    found = new FoundMaps(new Basis(code, kind, context));
  }

  /** The length and the dimension. */
  Object shape() {
    return List.of(found.basis.n, dimension);
  }

  void join(Candidate other, Isometry map) {
    parent = other;
    toParent = map;
  }

  Candidate representative() {
    return parent == null ? this : parent.representative();
  }

  Isometry toRepresentative() {
    return parent == null
        ? Isometry.scaling(found.basis.field, found.basis.n, 1)
        : toParent.then(parent.toRepresentative());
  }
}
