package org.covrad.cosets;

import java.util.Comparator;
import org.covrad.core.runtime.Limits;

/**
 * A way to do a task, and its cost. Estimates decide between exact methods, and never affect a
 * result.
 *
 * @param feasible whether it fits the memory and ends within the limit
 * @param resumes whether it goes on with work that the checkpoint holds
 * @param usualSeconds what it would take on a random code of the same size
 */
public record Estimate(
    Method method,
    double bytes,
    double seconds,
    double slabs,
    boolean feasible,
    boolean resumes,
    double usualSeconds,
    Solver solver) {

  /** Feasible plans by time; then the quick ones that do not fit, by size; then the slow ones. */
  public static final Comparator<Estimate> PREFERENCE =
      Comparator.comparingInt(Estimate::rank)
          .thenComparingDouble(plan -> plan.rank() == 1 ? plan.bytes : plan.seconds);

  private int rank() {
    return feasible ? 0 : seconds <= Limits.MAX_SECONDS ? 1 : 2;
  }

  /** The same plan, when a checkpoint holds that fraction of its work. */
  public Estimate resuming(double done) {
    double left = seconds * (1 - done);
    return new Estimate(method, bytes, left, slabs, feasible, true, usualSeconds, solver);
  }

  Estimate overrunning(double usual) {
    return new Estimate(method, bytes, seconds, slabs, feasible, resumes, usual, solver);
  }

  /** The same plan, under way, when it turns out to have that long to go. */
  public Estimate lasting(double left) {
    boolean ends = left <= Limits.MAX_SECONDS;
    return new Estimate(method, bytes, left, slabs, ends, false, usualSeconds, solver);
  }

  /** The same plan, after other work of that many seconds. */
  public Estimate after(double more) {
    return new Estimate(
        method, bytes, more + seconds, slabs, feasible, resumes, usualSeconds, solver);
  }

  public Estimate refused() {
    return new Estimate(method, bytes, seconds, slabs, false, resumes, usualSeconds, solver);
  }

  /** The cost of both, one after the other, under the name of the costlier. */
  public Estimate then(Estimate other) {
    Estimate main = other.seconds > seconds ? other : this;
    return new Estimate(
        main.method,
        Math.max(bytes, other.bytes),
        seconds + other.seconds,
        main.slabs,
        feasible && other.feasible,
        main.resumes,
        usualSeconds + other.usualSeconds,
        main.solver);
  }
}
