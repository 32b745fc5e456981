package org.covrad.plan;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.SelfCheck;
import org.covrad.core.runtime.Step;
import org.covrad.cosets.Estimate;
import org.covrad.cosets.Goal;
import org.covrad.cosets.Method;
import org.covrad.cosets.Part;
import org.covrad.cosets.Solver;
import org.covrad.cosets.Task;
import org.covrad.cosets.bounds.BoundsMethod;
import org.covrad.cosets.farthest.FarthestMethod;
import org.covrad.cosets.levels.FoldedMethod;
import org.covrad.cosets.levels.TransformMethod;
import org.covrad.cosets.orbits.OrbitsMethod;
import org.covrad.cosets.sums.SumsPlanner;
import org.covrad.cosets.sweep.SeededMethod;
import org.covrad.cosets.sweep.SweepMethod;
import org.covrad.cosets.symmetric.SymmetricMethod;

/** Chooses the method for a part, by the estimates of all that are allowed. */
final class Planner {
  /**
   * A forced method is only held to a code that costs it up to this many times a random one. Past
   * that and a few seconds its family stands in. Past a minute it is refused, if another method is
   * that many times as quick.
   */
  private static final double RUNAWAY = 30;

  private static final double STAND_IN_SECONDS = 3;
  private static final double REFUSAL_SECONDS = 60;

  private final Optional<Method> forced;
  private final Consumer<String> tracer;

  Planner(Request request) {
    this.forced = request.forced();
    this.tracer = request.tracer();
  }

  /**
   * A method's best way to do the task, feasible or not; empty if it does not answer such a task,
   * or sees at once that it would lose.
   *
   * @param timeToBeat the seconds of the best feasible plan so far, which may be infinite. Looking
   *     for a good way may cost a small share of them.
   */
  private static Optional<Estimate> estimate(
      Method method, Task task, double timeToBeat, Context context) {
    return switch (method) {
      case SWEEP -> SweepMethod.estimate(task);
      case TRANSFORM -> TransformMethod.estimate(task, timeToBeat);
      case SEEDED -> SeededMethod.estimate(task, timeToBeat, context);
      case FOLDED -> FoldedMethod.estimate(task, timeToBeat);
      case FORMULA -> RepetitionFormula.estimate(task);
      case SUMS -> SumsPlanner.estimate(task, timeToBeat);
      case FARTHEST -> FarthestMethod.estimate(task, timeToBeat, context);
      case BOUNDS -> BoundsMethod.estimate(task, timeToBeat, context);
      case ORBITS -> OrbitsMethod.estimate(task, timeToBeat, context);
      case SYMMETRIC -> SymmetricMethod.estimate(task, timeToBeat, context);
    };
  }

  boolean isForced() {
    return forced.isPresent();
  }

  boolean isForcedTo(Method method) {
    return forced.equals(Optional.of(method));
  }

  /** Notes that a method begins. One that was not asked for must never stand in quietly. */
  void begin(Method method) {
    SelfCheck.require(
        allowed().contains(method), "another method ran than the one that was forced");
    tracer.accept(method.toString());
  }

  /** The subject of a refusal. The cost of a forced method is not that of the code. */
  String refused(String what) {
    return what + forced.map(method -> " by the algorithm '" + method + "'").orElse("");
  }

  /** The plan for no work at all. */
  Estimate nothing() {
    return new Estimate(forced.orElse(Method.SWEEP), 0, 0, 1, true, false, 0, Solver.NONE);
  }

  /**
   * The best allowed plan, or if none is feasible the one that comes nearest. Where no allowed
   * method has a plan at all, the solver is {@link Solver#NONE}.
   *
   * @throws IllegalArgumentException if the forced method never answers such a question
   */
  Estimate plan(Task task, Context context) {
    if (forced.isPresent() && !forced.get().reaches(task.goal())) {
      throw new IllegalArgumentException(
          ("the algorithm '" + forced.get() + "' gives ")
              + (task.goal() == Goal.TABLE
                  ? "no table of all cosets: use 'sweep', 'transform' or 'auto'"
                  : "only the radius and one deep hole: use another, or 'auto'"));
    }
    Optional<Estimate> best = best(allowed(), Optional.empty(), task, context);
    if (best.isPresent()) {
      return unlessRunaway(best.get(), task, context);
    }
    Part part = task.part();
    double seconds = Step.VECTOR_BYTE.seconds(part.points() * part.n()) / task.cores();
    return new Estimate(
        nothing().method(), part.points(), seconds, 1, false, false, seconds, Solver.NONE);
  }

  /** The running plan, unless one by a method that has not been tried is now better. */
  Estimate replan(Task task, Estimate running, Set<Method> tried, Context context) {
    if (isForced() && running.feasible() && !isRunaway(running, STAND_IN_SECONDS)) {
      return running;
    }
    List<Method> open = new ArrayList<>(allowed());
    open.removeAll(tried);
    Estimate best = best(open, Optional.of(running), task, context).orElseThrow();
    return unlessRunaway(best, task, context);
  }

  private static boolean isRunaway(Estimate plan, double seconds) {
    return plan.seconds() > Math.max(seconds, RUNAWAY * plan.usualSeconds());
  }

  private Estimate unlessRunaway(Estimate plan, Task task, Context context) {
    if (!isForced() || !plan.feasible() || !isRunaway(plan, REFUSAL_SECONDS)) {
      return plan;
    }
    Estimate free = new Planner(Request.plain(Optional.empty(), 0)).plan(task, context);
    return free.feasible() && RUNAWAY * free.seconds() < plan.seconds() ? plan.refused() : plan;
  }

  /** All methods; or the forced one, and then its other form, which may stand in for it. */
  private List<Method> allowed() {
    return forced
        .map(method -> Stream.of(method, method.otherForm()).distinct().toList())
        .orElse(List.of(Method.values()));
  }

  private Optional<Estimate> best(
      List<Method> methods, Optional<Estimate> incumbent, Task task, Context context) {
    Estimate best = incumbent.orElse(null);
    for (Method method : methods) {
      double timeToBeat =
          best != null && best.feasible() ? best.seconds() : Double.POSITIVE_INFINITY;
      Estimate plan = estimate(method, task, timeToBeat, context).orElse(null);
      if (plan == null || (!plan.feasible() && isForcedSlabs(best))) {
        continue;
      }
      best = best == null || isBetter(plan, best, task) ? plan : best;
      if (isForcedTo(method) && suffices(plan, task)) {
        break;
      }
    }
    return Optional.ofNullable(best);
  }

  /** A refusal of forced slabs gives their cost, and not that of a stand-in that does not fit. */
  private boolean isForcedSlabs(Estimate plan) {
    return plan != null && isForcedTo(plan.method()) && !plan.method().holdsWholeTable();
  }

  /** Whether the forced method's own plan needs no stand-in. */
  private static boolean suffices(Estimate plan, Task task) {
    return plan.method().holdsWholeTable()
        ? plan.feasible() && !task.slabs().recorded()
        : !isRunaway(plan, STAND_IN_SECONDS);
  }

  private static boolean isBetter(Estimate plan, Estimate other, Task task) {
    if (!plan.feasible() || !other.feasible()) {
      return Estimate.PREFERENCE.compare(plan, other) < 0;
    }
    boolean doubted =
        other.solver().givesUp()
            && !other.resumes()
            && !plan.solver().groupOrder().equals(BigInteger.ONE);
    return score(plan, task) < score(other, task) * (doubted ? PlanCosts.STRUCTURE_DOUBT : 1);
  }

  private static double score(Estimate plan, Task task) {
    if (plan.resumes()) {
      // Brief work is resumed whatever else is open, and the briefest first.
      return (plan.seconds() - PlanCosts.CHECKPOINT_WORTH * Task.BRIEF_SECONDS)
          / PlanCosts.CHECKPOINT_WORTH;
    }
    if (plan.method().holdsWholeTable()) {
      boolean exposed = task.slabs().recorded() && plan.seconds() > Task.BRIEF_SECONDS;
      return plan.seconds() * (exposed ? PlanCosts.CHECKPOINT_WORTH : 1);
    }
    return plan.seconds() * (plan.solver().givesUp() ? 1 : PlanCosts.SLAB_HANDICAP);
  }
}
