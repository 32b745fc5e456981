package org.covrad.cosets.levels;

import java.util.Optional;
import org.covrad.core.runtime.Context;
import org.covrad.core.slabs.LocalRunner;
import org.covrad.core.slabs.Slabs;
import org.covrad.core.slabs.Tally;
import org.covrad.core.slabs.TopDigits;
import org.covrad.cosets.Part;
import org.covrad.cosets.PointSet;
import org.covrad.cosets.Task;
import org.covrad.words.weights.WeightSlabs;

/** Levels in folded slabs. Each level is a job, and a section of the checkpoint. */
final class FoldedLevels extends Levels {
  private final int top;
  private final String name;
  private final Slabs slabs;

  FoldedLevels(Task task, int top, Context context) {
    super(task.part(), new DualProfile(task.part(), dualWeights(task, context)));
    this.top = top;
    this.name = task.name();
    this.slabs = task.slabs();
  }

  private static long[] dualWeights(Task task, Context context) {
    Part part = task.part();
    return WeightSlabs.count(
        part.space, part.allColumns(), part.r, firstSection(task.name()), task.slabs(), context);
  }

  /** The section with which folded work on a part begins. */
  static String firstSection(String name) {
    return name + " dual weights";
  }

  @Override
  protected void list(int level, PointSet points, Context context) {
    FoldedSlabs job = new FoldedSlabs(part, profile.ball(level), top);
    LocalRunner.INSTANCE.runAs(job, worker -> job.newWorker(Optional.of(points), worker), context);
  }

  @Override
  protected Beyond beyond(int level, boolean anyWillDo, Context context) {
    String section = LevelSolver.section(name, level);
    int saved =
        slabs
            .savedLayout(section)
            .map(layout -> TopDigits.parse(layout, FoldedSlabs.KIND, part.r))
            .orElse(top);
    Ball ball = profile.ball(level);
    FoldedSlabs job = new FoldedSlabs(part, ball, saved);
    if (job.bytes() > slabs.runner().memory(context)) {
      job = new FoldedSlabs(part, ball, top);
    }
    Tally tally = slabs.run(section, job, sum -> anyWillDo && sum.maximum() == 1, context);
    return new Beyond(tally.maximum() == 1 ? tally.counts()[1] : 0, tally.witness(), false);
  }
}
