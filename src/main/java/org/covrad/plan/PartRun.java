package org.covrad.plan;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limits;
import org.covrad.cosets.Depth;
import org.covrad.cosets.Estimate;
import org.covrad.cosets.Method;
import org.covrad.cosets.Part;
import org.covrad.cosets.Solver;
import org.covrad.cosets.Task;

/** One part's task and its plan, which changes if the part turns out deeper than was thought. */
final class PartRun implements Depth.Overseer {
  final Part part;
  private final Task task;
  private final Planner planner;
  private final Context context;
  private final Set<Method> tried = EnumSet.noneOf(Method.class);
  private Estimate plan;

  /** Ends the running method, whose plan has been replaced. */
  private static final class Replaced extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  PartRun(Part part, Function<Depth, Task> tasks, Planner planner, Context context) {
    this.part = part;
    this.task = tasks.apply(new Depth(part, this));
    this.planner = planner;
    this.context = context;
    this.plan = planner.plan(task, context);
  }

  Estimate plan() {
    return plan;
  }

  /** Throws unless the plan is feasible. */
  void require(String what) {
    String subject = planner.refused(what);
    if (planner.isForced() && plan.solver() == Solver.NONE) {
      throw new Limits.Exceeded(
          subject
              + " is out of reach, as "
              + plan.method().obstacle()
              + "; 'auto' tries every method",
          Double.NaN,
          task.memory(),
          Double.NaN);
    }
    Limits.require(subject, plan.bytes(), task.memory(), plan.seconds());
    if (!plan.feasible()) {
      Limits.requireIndexable(subject, Math.pow(part.q, part.r), task.memory(), plan.seconds());
      throw new Limits.Exceeded(
          subject
              + " needs "
              + Limits.duration(plan.seconds())
              + ", as this code lies much deeper than a random one; 'auto' is far quicker",
          plan.bytes(),
          task.memory(),
          plan.seconds());
    }
  }

  /** Puts a question to the plan's solver, and to that of any plan that replaces it. */
  <T> T ask(String what, Context share, BiFunction<Solver, Context, T> question) {
    for (Context rest = share; ; ) {
      double mark = rest.mark();
      try {
        planner.begin(plan.method());
        return question.apply(plan.solver(), rest.part(1));
      } catch (Replaced replaced) {
        require(what);
        rest = rest.restSince(mark);
      }
    }
  }

  @Override
  public int probe() {
    return Probe.radius(part, task.depth().usual, context);
  }

  @Override
  public void reconsider(double secondsLeft) {
    tried.add(plan.method());
    Estimate next = planner.replan(task, plan.lasting(secondsLeft), tried, context);
    if (!next.feasible() || next.method() != plan.method()) {
      plan = next;
      throw new Replaced();
    }
  }
}
