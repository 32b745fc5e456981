package org.covrad.cosets.cover;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.SelfCheck;
import org.covrad.core.slabs.SlabJob;
import org.covrad.core.slabs.Slabs;
import org.covrad.core.slabs.Tally;
import org.covrad.cosets.Estimate;
import org.covrad.cosets.LeaderSearch;
import org.covrad.cosets.Solver;
import org.covrad.cosets.Task;

/**
 * Answers a task from the tallies of the slabs. On a code that is far from random the holes may
 * stay many, and slabs are given up. Each time they are then allowed longer, until another plan is
 * better.
 *
 * @param job the search above the sphere-covering bound less one
 * @param rounds the slabs that each worker does
 * @param otherwise the same method's other plan, by radius
 */
record CoverSolver(Task task, CoverSlabs job, double rounds, IntFunction<Estimate> otherwise)
    implements Solver {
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
    Run run =
        radius <= job.floor || task.slabs().savedLayout(section(task)).isPresent()
            ? new Run(job, section(task), radius)
            : new Run(job.above(radius), task.name() + " above " + radius, radius);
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
      this.current = first;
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
      if (unproved.maximum() > limit) {
        return Optional.empty();
      }
      // What was allowed is not enough, and nothing says by how much.
      double expected = 2 * (current.credit + current.allowance * rounds);
      task.depth().expect(unproved.maximum());
      Estimate other = task.depth().estimate(otherwise, left * expected);
      boolean yields = other.feasible() && other.seconds() < left * expected;
      task.depth().deepen(unproved.maximum(), radius -> yields ? other.seconds() : left * expected);
      if (yields) {
        successor = other.solver();
        return Optional.empty();
      }
      current = current.allowing(CoverPlanner.OVERRUN);
      return Optional.of(current);
    }
  }
}
