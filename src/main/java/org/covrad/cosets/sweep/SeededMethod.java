package org.covrad.cosets.sweep;

import java.util.Optional;
import java.util.stream.Stream;
import org.covrad.core.kernel.Buffers;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;
import org.covrad.cosets.Estimate;
import org.covrad.cosets.Goal;
import org.covrad.cosets.Method;
import org.covrad.cosets.SlabPlan;
import org.covrad.cosets.SlabPlanner;
import org.covrad.cosets.Task;
import org.covrad.cosets.cover.CoverPlanner;

/**
 * The sweep in seeded slabs. For the radius alone it also has the {@link CoverPlanner}'s way, which
 * is far quicker unless the code is far from random.
 */
public final class SeededMethod {
  /** Quicker work is not worth weighing all the ways to cut it. */
  private static final double WORTH_SECONDS = 0.05;

  private SeededMethod() {}

  public static Optional<Estimate> estimate(Task task, double timeToBeat, Context context) {
    if (!task.admitsSlabs()) {
      return Optional.empty();
    }
    SlabPlanner swept = new Swept(task);
    Optional<Estimate> covered = Optional.empty();
    boolean brief = timeToBeat < CoverPlanner.SET_UP_SECONDS && !task.slabs().recorded();
    if (!brief && (task.goal() == Goal.RADIUS || task.goal() == Goal.HOLE)) {
      // An MDS code nearly always lies this deep, and then its holes are costly to weigh.
      if (task.part().q > 2 && task.structure().isMds(context)) {
        task.depth().expect(task.part().r - 1);
      }
      SlabPlanner cover = new CoverPlanner(task, swept);
      covered = cover.resumed().or(() -> cover.fresh(timeToBeat));
    }
    double toBeat = covered.filter(Estimate::feasible).map(Estimate::seconds).orElse(timeToBeat);
    Optional<Estimate> resumed = swept.resumed();
    if (resumed.isPresent()
        && (covered.isEmpty() || resumed.get().seconds() < Task.BRIEF_SECONDS + toBeat)) {
      return resumed;
    }
    if (Math.min(timeToBeat, toBeat) < (covered.isEmpty() ? WORTH_SECONDS : Task.BRIEF_SECONDS)) {
      return covered;
    }
    return Stream.concat(swept.fresh(timeToBeat).stream(), covered.stream())
        .min(Estimate.PREFERENCE);
  }

  private static final class Swept extends SlabPlanner {

    Swept(Task task) {
      super(Method.SEEDED, task, "seeded", task.name());
    }

    /** Longer sums in the tables make for fewer look-ups, but take time and memory to tabulate. */
    @Override
    protected Estimate best(int top, int radius) {
      Estimate best = never();
      for (int terms = 0; terms < radius; terms++) {
        Seeding work = new Seeding(part, top, terms);
        if (!work.exists() || Buffers.charge(work.bytes()) > task.memory()) {
          break;
        }
        best = better(best, estimate(plan(work, radius), radius));
      }
      return best;
    }

    private SlabPlan plan(Seeding work, int radius) {
      double slab =
          work.sweepSeconds()
              + work.seconds(
                  Math.max(radius > task.depth().usual ? radius - 1 : 0, work.firstBound()));
      double tables =
          Step.MISS.seconds(work.bytes() / Integer.BYTES * (part.space.field.p == 2 ? 1 : 3));
      double own = AffineSweep.bytes(Math.pow(part.q, part.r - work.top()), work.room());
      return new SlabPlan(work, work.top(), Buffers.charge(work.bytes()), own, tables, slab, slab);
    }
  }
}
