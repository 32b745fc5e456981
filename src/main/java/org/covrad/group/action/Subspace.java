package org.covrad.group.action;

import org.covrad.core.algebra.Echelon;

/** A subspace that knows its space. */
public final class Subspace extends Echelon {
  public final WideSpace space;

  public Subspace(WideSpace space) {
    super(space, space.dimension);
    this.space = space;
  }
}
