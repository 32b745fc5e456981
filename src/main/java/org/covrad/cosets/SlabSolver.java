package org.covrad.cosets;

import java.util.Optional;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.SelfCheck;
import org.covrad.core.slabs.LocalRunner;
import org.covrad.core.slabs.SlabJob;
import org.covrad.core.slabs.Slabs;
import org.covrad.core.slabs.Tally;

/**
 * Answers a task from the tallies of its slabs. On a code that is far from random, a slab may lie
 * deeper or take longer than was planned. It is then given up, and the planners think again before
 * the work goes on with a greater allowance.
 *
 * @param planned what the plan took R to be
 */
record SlabSolver(SlabPlanner planner, SlabPlan plan, int planned) implements Solver {
  /** The work may take this many times its plan, and as many times more at each new try. */
  private static final int OVERRUN = 4;

  @Override
  public boolean givesUp() {
    return true;
  }

  @Override
  public int radius(int hint, Context context) {
    return new Run(this, Integer.MAX_VALUE, context).radius();
  }

  @Override
  public boolean covers(int radius, Context context) {
    SlabPlanner lesser = planner.against(radius);
    Solver solver =
        lesser == planner
            ? this
            : lesser.resumed().orElse(lesser.best(plan.top(), planned)).solver();
    return new Run((SlabSolver) solver, radius, context).tally.maximum() <= radius;
  }

  @Override
  public Tally tally(Context context) {
    return new Run(this, Integer.MAX_VALUE, context).tally;
  }

  @Override
  public int deepHole(int[] word, Context context) {
    Run run = new Run(this, Integer.MAX_VALUE, context);
    long syndrome = run.solver.plan.work().syndrome(run.tally.witness());
    LeaderSearch.write(planner.part, syndrome, run.radius(), word, context);
    return run.radius();
  }

  @Override
  public int deepest(PointSet points, Context context) {
    Run run = new Run(this, Integer.MAX_VALUE, context.part(0.5));
    Part part = planner.part;
    PointSet.require((double) run.tally.counts()[run.radius()] / (part.q - 1));
    LocalRunner.INSTANCE.runAs(
        run.job,
        own -> {
          SlabPlan.Worker worker = run.job.workers(own).apply(own);
          return slab -> {
            worker.list(part.space.point(slab), run.radius(), points::add, own);
            return Tally.EMPTY;
          };
        },
        context.part(0.5));
    return run.radius();
  }

  /** The work on one question, which ends at the first coset that is heavier than a limit. */
  private static final class Run implements Slabs.Retry {
    private final int limit;
    private SlabSolver solver;
    private PlannedSlabs job;
    private double overrun;

    /** That of all the slabs, or else one that goes past the limit. */
    private Tally tally;

    Run(SlabSolver first, int limit, Context context) {
      this.limit = limit;
      follow(first, OVERRUN);
      double mark = context.mark();
      Slabs slabs = first.planner.task.slabs();
      do {
        Context rest = context.restSince(mark);
        tally = slabs.run(solver.planner.section, job, sum -> sum.maximum() > limit, this, rest);
      } while (!tally.isProved() && tally.maximum() <= limit);
    }

    int radius() {
      SelfCheck.require(tally.maximum() > 0, "no coset reaches the sphere-covering bound");
      return tally.maximum();
    }

    private void follow(Solver next, double allowed) {
      solver = (SlabSolver) next;

      overrun = allowed;
      // A random code is often one deeper than is likely.
      int ceiling = Math.min(limit, solver.planned + 1);
      job =
          new PlannedSlabs(solver.planner.part, solver.planner.kind, solver.plan, ceiling, overrun);
    }

    /** There is no next job if the question is answered, or if other slabs start afresh. */
    @Override
    public Optional<SlabJob> after(Tally unproved, double left) {
      int reached = unproved.maximum();
      if (reached > limit) {
        return Optional.empty();
      }
      SlabPlanner planner = solver.planner;
      Depth depth = planner.task.depth();
      // The further a part has gone past a random code's radius, the further it is likely to go.
      depth.expect(reached + Math.max(0, reached + 1 - depth.usual) / 2);
      Estimate same = planner.best(solver.plan.top(), depth.guess());
      boolean deeper = depth.guess() > solver.planned;
      double expected = left * same.seconds() * (deeper ? 1 : overrun);
      Estimate recut = planner.best(depth.guess());
      Estimate afresh =
          recut.feasible() && 2 * recut.seconds() < left * same.seconds()
              ? recut
              : planner.fallback().map(other -> other.best(depth.guess())).orElse(planner.never());
      boolean yields = afresh.feasible() && afresh.seconds() < expected;
      depth.deepen(reached, radius -> yields ? afresh.seconds() : expected);
      if (yields) {
        follow(afresh.solver(), OVERRUN);
        return Optional.empty();
      }
      if (deeper) {
        SlabPlan next = same.feasible() ? ((SlabSolver) same.solver()).plan : solver.plan;
        follow(new SlabSolver(planner, next, depth.guess()), overrun);
      } else {
        overrun *= OVERRUN;
        job = job.allowing(overrun);
      }
      return Optional.of(job);
    }
  }
}
