package org.covrad.cosets.levels;

import java.util.Optional;
import java.util.function.BiFunction;
import org.covrad.core.algebra.Space;
import org.covrad.core.kernel.Simd;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;
import org.covrad.core.transform.TransformSeconds;
import org.covrad.cosets.Estimate;
import org.covrad.cosets.Method;
import org.covrad.cosets.Part;
import org.covrad.cosets.Solver;
import org.covrad.cosets.Task;

/** Levels in folded slabs. */
public final class FoldedMethod {
  private FoldedMethod() {}

  public static Optional<Estimate> estimate(Task task, double timeToBeat) {
    boolean begun = task.slabs().savedLayout(FoldedLevels.firstSection(task.name())).isPresent();
    if (!task.admitsSlabs() || (timeToBeat < Task.BRIEF_SECONDS && !begun)) {
      return Optional.empty();
    }
    Estimate best =
        task.depth()
            .estimate(
                radius -> task.bestCut(task.part().r, top -> cut(task, top, radius)), timeToBeat);
    return Optional.of(begun ? best.resuming(LevelSolver.savedFraction(task, task.name())) : best);
  }

  private static Estimate cut(Task task, int top, int radius) {
    Part part = task.part();
    double cells = Math.pow(part.q, part.r - top);
    double count = Space.points(part.q, top) + 1;
    double slab =
        Math.pow(part.q, part.r) * (FoldedSlabs.tiles(part, top).seconds() + Step.LOOKUP.seconds(1))
            + cells * TransformSeconds.reduced(part.space.field, part.r - top, Simd.expected())
            + TransformMethod.SET_UP_SECONDS;
    // A level below the radius ends at its first slab with an uncovered syndrome.
    double transforms = Levels.transforms(task, radius);
    double total =
        task.goal().isRadius() ? count * Math.max(1, transforms / 2) + 2 : count * transforms + 1;
    double busy = Math.min(task.cores(), count * task.cores() / task.machines());
    Solver solver =
        new LevelSolver(task, slab * total / busy / transforms) {
          @Override
          protected <T> T ask(Context context, BiFunction<Levels, Context, T> question) {
            double share = 1 / (count + 2);
            Levels levels = new FoldedLevels(task, top, context.part(share));
            return question.apply(levels, context.part(1 - share));
          }
        };
    return task.estimate(
        Method.FOLDED, FoldedSlabs.BYTES_PER_CELL * cells, slab * total / busy, count, solver);
  }
}
