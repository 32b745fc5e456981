package org.covrad.cosets;

import java.util.Optional;
import org.covrad.core.runtime.Context;

/** One way to weigh the cosets of a part. The planner compares the estimates of all the methods. */
public interface Method {
  /** What users call it: the name of its {@code Algorithm}, in lower case. */
  String name();

  /** When a method is forced and cannot do the work, another of its family stands in for it. */
  default String family() {
    return name();
  }

  /** Whether it holds a table of all cosets, of which a checkpoint can record nothing half done. */
  default boolean holdsWholeTable() {
    return false;
  }

  /** Whether it soon gives up work that outruns its plan, so that a wrong guess costs little. */
  default boolean givesUpEarly() {
    return false;
  }

  /**
   * Its best way to do the task, feasible or not; empty if it does not answer such a task, or sees
   * at once that it would lose.
   *
   * @param timeToBeat the seconds of the best feasible plan so far, which may be infinite. Looking
   *     for a good way may cost a small share of them.
   */
  Optional<Estimate> estimate(Task task, double timeToBeat, Context context);
}
