package org.covrad.cosets.sweep;

import java.util.Optional;
import java.util.stream.Stream;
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
    if (Math.min(timeToBeat, toBeat) < Task.BRIEF_SECONDS) {
      return covered;
    }
    return Stream.concat(swept.fresh(timeToBeat).stream(), covered.stream())
        .min(Estimate.PREFERENCE);
  }

  private static final class Swept extends SlabPlanner {
    /** The chance that a random code needs heavier seeds than is likely. */
    private static final double DEEPER = 0.25;

    Swept(Task task) {
      super(Method.SEEDED, task, "seeded", task.name());
    }

    @Override
    protected Estimate best(int top, int radius) {
      double cells = Math.pow(part.q, part.r - top);
      Seeding work = new Seeding(part, top);
      int bound = Math.max(radius - 1, work.firstBound());
      double more = radius == task.depth().usual ? DEEPER * work.seconds(bound + 1) : 0;
      double sweep = SweepMethod.seconds(part.q, cells, part.r - top) + Step.CALL.seconds(100);
      double slab = sweep + work.seconds(bound) + more;
      return estimate(new SlabPlan(work, top, 0, AffineSweep.bytes(cells), 0, slab, slab), radius);
    }
  }
}
