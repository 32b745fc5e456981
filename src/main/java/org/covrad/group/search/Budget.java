package org.covrad.group.search;

import org.covrad.core.runtime.Context;
import org.covrad.group.check.Basis;

/**
 * The work that a search may do, in nanoseconds of one warm core. Each step counts its own loops,
 * at the rates of {@link SearchCosts}, so that a search ends at the same place on every machine.
 */
public final class Budget {
  private final Context context;
  private final double total;
  private double spent;

  public Budget(double seconds, Context context) {
    this.context = context;
    this.total = seconds * 1e9;
  }

  /** Pays for reading the code, and says whether anything is left for a search. */
  public boolean start(Basis basis) {
    spend(SearchCosts.start(basis.n, basis.rank));
    // Words keep their positions as chars.
    return left() > 0 && basis.n <= 1 << 16;
  }

  void spend(double nanoseconds) {
    context.checkCancelled();
    spent += nanoseconds;
  }

  double spent() {
    return spent;
  }

  double left() {
    return total - spent;
  }
}
