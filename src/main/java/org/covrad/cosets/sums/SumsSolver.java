package org.covrad.cosets.sums;

import java.util.Optional;
import org.covrad.core.runtime.Context;
import org.covrad.core.slabs.LocalRunner;
import org.covrad.core.slabs.SlabJob;
import org.covrad.core.slabs.Slabs;
import org.covrad.core.slabs.Tally;
import org.covrad.cosets.Depth;
import org.covrad.cosets.Estimate;
import org.covrad.cosets.LeaderSearch;
import org.covrad.cosets.PointSet;
import org.covrad.cosets.Solver;
import org.covrad.cosets.Task;

/**
 * Answers a task from the tallies of the slabs. A slab that lies far deeper, or takes far longer,
 * than was planned is given up, so that the planner can think again before it is done in full.
 */
record SumsSolver(SumsMethod method, Task task, SumsCut cut) implements Solver {
  /** A slab may list this many times what was planned, and as many times more at each new try. */
  private static final int OVERRUN = 3;

  /**
   * It may always list this many sums for each cell, as the slabs of a constructed code are uneven.
   */
  private static final int SUMS_PER_CELL = 2;

  /** Less work than this is not worth giving a slab up for. */
  private static final int LEAST_WORK = 1 << 18;

  @Override
  public boolean covers(int radius, Context context) {
    return new Run(radius).tally(context).maximum() <= radius;
  }

  @Override
  public Tally tally(Context context) {
    return new Run(task.part().r).tally(context);
  }

  @Override
  public int deepHole(int[] word, Context context) {
    return LeaderSearch.write(task.part(), tally(context), word, context);
  }

  @Override
  public int deepest(PointSet points, Context context) {
    Run run = new Run(task.part().r);
    Tally tally = run.tally(context.part(0.8));
    int radius = tally.maximum();
    PointSet.require((double) tally.counts()[radius] / (task.part().q - 1));
    LocalRunner.INSTANCE.runAs(
        run.job,
        worker -> {
          SumMarker marker = run.job.newMarker(worker);
          return slab -> marker.list(slab, radius - 1, points::add);
        },
        context.part(0.2));
    return radius;
  }

  /** The work on one question, which ends at the first coset that is heavier than a limit. */
  private final class Run implements Slabs.Retry {
    private final Depth depth = task.depth();
    private final int limit;
    private SumsCut current;
    private SumSlabs job;
    private double work;

    Run(int limit) {
      this.limit = limit;
      begin(cut);
    }

    private void begin(SumsCut chosen) {
      current = chosen;
      work = plannedWork();
      job = new SumSlabs(task.part(), current, lastLevel(), (long) work);
    }

    private SumsCosts costs() {
      return new SumsCosts(task, current, depth.guess());
    }

    private double plannedWork() {
      double filling = SUMS_PER_CELL * current.cells(task.part());
      return OVERRUN * costs().slabWork() + filling + LEAST_WORK;
    }

    /** A random code is often one deeper than is likely. */
    private int lastLevel() {
      return Math.min(limit, depth.guess() + 1);
    }

    /** The tally of all the slabs, or else one that goes past the limit. */
    Tally tally(Context context) {
      for (Context rest = context; ; ) {
        double mark = rest.mark();
        Tally tally =
            task.slabs()
                .run(SumsMethod.section(task), job, sum -> sum.maximum() > limit, this, rest);
        if (tally.isProved() || tally.maximum() > limit) {
          return tally;
        }
        rest = rest.restSince(mark);
      }
    }

    /** There is no next job if the question is answered, or if another cut starts afresh. */
    @Override
    public Optional<SlabJob> after(Tally unproved, double left) {
      int reached = unproved.maximum();
      if (reached > limit) {
        return Optional.empty();
      }
      double spent = reached > lastLevel() ? 0 : work;
      // The further a part has gone past a random code's radius, the further it is likely to go.
      depth.expect(reached + Math.max(0, reached + 1 - depth.usual) / 2);
      SumsCosts costs = costs();
      Estimate afresh = method.best(task, depth.guess());
      if (afresh.feasible() && 2 * afresh.seconds() < left * costs.slabSeconds(costs.slabWork())) {
        depth.deepen(reached, radius -> afresh.seconds());
        begin(((SumsSolver) afresh.solver()).cut());
        return Optional.empty();
      }
      depth.deepen(reached, radius -> left * costs.slabSeconds(Math.max(spent, costs.slabWork())));
      work = Math.max(OVERRUN * spent, Math.max(work, plannedWork()));
      job = job.allowing(lastLevel(), (long) work);
      return Optional.of(job);
    }
  }
}
