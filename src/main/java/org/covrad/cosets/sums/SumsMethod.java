package org.covrad.cosets.sums;

import java.util.Optional;
import org.covrad.core.runtime.Context;
import org.covrad.cosets.Estimate;
import org.covrad.cosets.Task;

/** Marks the sums of few columns of a long code. */
public final class SumsMethod {
  private SumsMethod() {}

  public static Optional<Estimate> estimate(Task task, double timeToBeat, Context context) {
    boolean brief = timeToBeat < 2 * SumsPlanner.SET_UP_SECONDS && !task.slabs().recorded();
    if (brief || !task.admitsSlabs()) {
      return Optional.empty();
    }
    SumsPlanner planner = new SumsPlanner(task);
    return planner.resumed().or(() -> planner.fresh(timeToBeat));
  }
}
