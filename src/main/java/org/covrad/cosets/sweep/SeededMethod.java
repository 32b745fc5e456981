package org.covrad.cosets.sweep;

import java.util.Optional;
import java.util.function.IntFunction;
import org.covrad.core.algebra.Space;
import org.covrad.core.kernel.Buffers;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;
import org.covrad.core.slabs.LocalRunner;
import org.covrad.core.slabs.Slabs;
import org.covrad.core.slabs.Tally;
import org.covrad.core.slabs.TopDigits;
import org.covrad.cosets.Depth;
import org.covrad.cosets.Estimate;
import org.covrad.cosets.LeaderSearch;
import org.covrad.cosets.Method;
import org.covrad.cosets.Part;
import org.covrad.cosets.PointSet;
import org.covrad.cosets.Solver;
import org.covrad.cosets.Task;
import org.covrad.cosets.cover.CoverPlanner;

/**
 * The sweep in seeded slabs. For the radius alone it also has the {@link CoverPlanner}'s way, which
 * is far quicker unless the code is far from random.
 */
public final class SeededMethod implements Method {
  /** The chance that a random code needs heavier seeds than is likely. */
  private static final double DEEPER = 0.25;

  @Override
  public String name() {
    return SeededSlabs.KIND;
  }

  @Override
  public String family() {
    return SweepMethod.NAME;
  }

  @Override
  public Optional<Estimate> estimate(Task task, double timeToBeat, Context context) {
    if (!task.admitsSlabs()) {
      return Optional.empty();
    }
    IntFunction<Estimate> swept =
        radius -> task.bestCut(task.part().r, top -> cut(task, top, radius));
    Optional<Estimate> covered = CoverPlanner.estimate(this, task, swept, timeToBeat);
    double toBeat = covered.filter(Estimate::feasible).map(Estimate::seconds).orElse(timeToBeat);
    Optional<String> saved = task.slabs().savedLayout(task.name());
    if (saved.isPresent()) {
      int top = TopDigits.parse(saved.get(), name(), task.part().r);
      Estimate resumed =
          task.depth()
              .estimate(radius -> cut(task, top, radius), Double.MAX_VALUE)
              .resuming(task.slabs().savedFraction(task.name()));
      if (resumed.bytes() <= task.memory()
          && (covered.isEmpty() || resumed.seconds() < Task.BRIEF_SECONDS + toBeat)) {
        return Optional.of(resumed);
      }
    }
    if (Math.min(timeToBeat, toBeat) < Task.BRIEF_SECONDS) {
      return covered;
    }
    Estimate plan = task.depth().estimate(swept, timeToBeat);
    return covered.isPresent() && Estimate.PREFERENCE.compare(covered.get(), plan) < 0
        ? covered
        : Optional.of(plan);
  }

  private Estimate cut(Task task, int top, int radius) {
    Part part = task.part();
    double cells = Math.pow(part.q, part.r - top);
    double count = Space.points(part.q, top) + 1;
    SeededSlabs job = new SeededSlabs(part, top, radius);
    int bound = Math.max(radius - 1, job.firstBound());
    double seeds = job.seedsPerSlab(bound);
    if (radius == task.depth().usual) {
      seeds += DEEPER * job.seedsPerSlab(bound + 1);
    }
    double slab =
        SweepMethod.seconds(part.q, cells, part.r - top)
            + Step.CALL.seconds(100 + seeds * (part.q == 2 ? 2 : 6));
    double bytes = AffineSweep.bytes(cells);
    double fitting = Math.min(task.threads(), Math.max(1, Math.floor(task.memory() / bytes)));
    double workers = Math.min(Math.min(task.cores(), count), fitting * task.machines());
    double seconds = slab * Math.ceil(count / workers) + Buffers.freshSeconds(bytes);
    return task.estimate(
        this, bytes * Math.min(count, fitting), seconds, count, new Seeded(this, task, top));
  }

  private record Seeded(SeededMethod method, Task task, int top) implements Solver {
    @Override
    public boolean covers(int radius, Context context) {
      return run(radius, context).maximum() <= radius;
    }

    @Override
    public int deepHole(int[] word, Context context) {
      return LeaderSearch.write(task.part(), tally(context), word, context);
    }

    @Override
    public int deepest(PointSet points, Context context) {
      Tally tally = tally(context.part(0.5));
      PointSet.require((double) tally.counts()[tally.maximum()] / (task.part().q - 1));
      SeededSlabs job = new SeededSlabs(task.part(), top, tally.maximum());
      LocalRunner.INSTANCE.runAs(job, worker -> job.newLister(points, worker), context.part(0.5));
      return tally.maximum();
    }

    @Override
    public Tally tally(Context context) {
      return run(Integer.MAX_VALUE, context);
    }

    /** The tally of all slabs, or of those up to one that has a coset above {@code radius}. */
    private Tally run(int radius, Context context) {
      Depth depth = task.depth();
      SeededSlabs[] job = {new SeededSlabs(task.part(), top, depth.guess())};
      Slabs.Retry deeper =
          (unproved, left) -> {
            // Only the seeds that were left out can bring its heaviest cell down.
            int least = job[0].lastBound() + 2;
            int seen = unproved.maximum() > task.part().r ? least : unproved.maximum();
            depth.deepen(
                (least + seen) / 2, guess -> left * method.cut(task, top, guess).seconds());
            job[0] = new SeededSlabs(task.part(), top, depth.guess());
            return Optional.of(job[0]);
          };
      return task.slabs().run(task.name(), job[0], sum -> sum.maximum() > radius, deeper, context);
    }
  }
}
