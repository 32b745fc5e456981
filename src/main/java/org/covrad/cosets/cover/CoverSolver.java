package org.covrad.cosets.cover;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.SelfCheck;
import org.covrad.core.slabs.SlabJob;
import org.covrad.core.slabs.Slabs;
import org.covrad.core.slabs.Tally;
import org.covrad.core.slabs.TopDigits;
import org.covrad.cosets.Depth;
import org.covrad.cosets.Estimate;
import org.covrad.cosets.LeaderSearch;
import org.covrad.cosets.Solver;
import org.covrad.cosets.Task;

/**
 * Answers a task from the tallies of the slabs. On a code that is far from random, a slab may lie
 * deeper than was planned, or its holes may stay many. It is then given up, and the planner thinks
 * again before the work goes on with a greater allowance.
 */
final class CoverSolver implements Solver {
  private final CoverPlanner planner;
  private final Task task;

  /** The search above the sphere-covering bound less one. */
  private final CoverSlabs job;

  /** The slabs that each worker does. */
  private final double rounds;

  CoverSolver(CoverPlanner planner, CoverSlabs job, double rounds) {
    this.planner = planner;
    this.task = planner.task;
    this.job = job;
    this.rounds = rounds;
  }

  /** The part's section of a checkpoint. */
  static String section(Task task) {
    return task.name() + " radius";
  }

  @Override
  public int radius(int hint, Context context) {
    return new Run(job, section(task), Integer.MAX_VALUE)
        .answer(CoverSolver::radius, (other, rest) -> other.radius(hint, rest), context);
  }

  @Override
  public boolean covers(int radius, Context context) {
    Run run = new Run(job, section(task), radius);
    if (radius > job.floor && task.slabs().savedLayout(section(task)).isEmpty()) {
      String section = task.name() + " above " + radius;
      CoverSolver resumed =
          task.slabs()
              .savedLayout(section)
              .map(layout -> planner.best(TopDigits.parse(layout, CoverSlabs.KIND, task.part().r)))
              .filter(Estimate::feasible)
              .map(plan -> (CoverSolver) plan.solver())
              .orElse(this);
      run = resumed.new Run(resumed.job.above(radius), section, radius);
    }
    return run.answer(
        deepest -> deepest.maximum() <= radius,
        (other, rest) -> other.covers(radius, rest),
        context);
  }

  @Override
  public int deepHole(int[] word, Context context) {
    return new Run(job, section(task), Integer.MAX_VALUE)
        .answer(
            deepest -> {
              long syndrome = job.mirrored(deepest.witness());
              LeaderSearch.write(task.part(), syndrome, radius(deepest), word, context);
              return deepest.maximum();
            },
            (other, rest) -> other.deepHole(word, rest),
            context);
  }

  private static int radius(Tally deepest) {
    SelfCheck.require(deepest.maximum() > 0, "no coset reaches the sphere-covering bound");
    return deepest.maximum();
  }

  /** The work on one question, which ends at the first coset that is heavier than a limit. */
  private final class Run implements Slabs.Retry {
    private final String section;
    private final int limit;
    private CoverSlabs current;
    private Solver successor;

    Run(CoverSlabs first, String section, int limit) {
      this.current =
          first.allowing(Math.max(first.floor, Math.min(limit, task.depth().guess())), 1);
      this.section = section;
      this.limit = limit;
    }

    <T> T answer(
        Function<Tally, T> byTally, BiFunction<Solver, Context, T> byOther, Context context) {
      double mark = context.mark();
      Tally deepest =
          task.slabs().run(section, current, sum -> sum.maximum() > limit, this, context);
      return successor == null
          ? byTally.apply(deepest)
          : byOther.apply(successor, context.restSince(mark));
    }

    /** There is no next job if the question is answered, or if the other plan takes over. */
    @Override
    public Optional<SlabJob> after(Tally unproved, double left) {
      int reached = unproved.maximum();
      if (reached > limit) {
        return Optional.empty();
      }
      Depth depth = task.depth();
      boolean deeper = reached > current.ceiling;
      // A random code's extra depth is rare. One that shows it at once is likely to have more.
      depth.expect(deeper && left == 1 ? reached + 1 : reached);
      // If the time ran out, nothing says by how much.
      double expected =
          left
              * (deeper
                  ? planner.expecting(depth.guess()).best(job.cut.top()).seconds()
                  : 2 * (current.credit + current.allowance * rounds));
      Estimate other = depth.estimate(planner.otherwise, expected);
      boolean yields = other.feasible() && other.seconds() < expected;
      depth.deepen(reached, radius -> yields ? other.seconds() : expected);
      if (yields) {
        successor = other.solver();
        return Optional.empty();
      }
      int ceiling = Math.max(current.ceiling, Math.min(limit, depth.guess()));
      current = current.allowing(ceiling, CoverPlanner.OVERRUN);
      return Optional.of(current);
    }
  }
}
