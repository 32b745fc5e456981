package org.covrad.cosets.symmetric;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import org.covrad.code.GroupCache;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;
import org.covrad.cosets.Estimate;
import org.covrad.cosets.Extension;
import org.covrad.cosets.Method;
import org.covrad.cosets.Part;
import org.covrad.cosets.Solver;
import org.covrad.cosets.Task;
import org.covrad.cosets.levels.LevelSolver;
import org.covrad.cosets.levels.Levels;
import org.covrad.group.Group;

/** Levels by the transform, reduced by a group of the part's automorphisms. */
public final class SymmetricMethod {
  /** Each cut has this many times the slabs of the one before. */
  private static final double FINER = 1.3;

  private SymmetricMethod() {}

  public static Optional<Estimate> estimate(Task task, double timeToBeat, Context context) {
    Part part = task.part();
    if (!task.admitsSlabs() || !Split.fits(part, part.r / 2)) {
      return Optional.empty();
    }
    // Of the checkpoint's splits that fit, the one with the least work left goes on.
    Optional<Estimate> resumed =
        task.slabs().savedLayouts(SymmetricLevels.section(task)).keySet().stream()
            .map(layout -> resume(task, Split.parse(part, layout, context), timeToBeat))
            .filter(Estimate::feasible)
            .min(Estimate.PREFERENCE);
    boolean wanted = task.forced() || (timeToBeat >= GroupCache.WORTH_SECONDS && task.searches());
    if (resumed.isPresent() || !wanted) {
      return resumed;
    }
    SplitSearch search = search(task, timeToBeat, context);
    return search.best().map(work -> estimate(work, search.group(), timeToBeat));
  }

  private static Estimate resume(Task task, Split split, double timeToBeat) {
    return estimate(new Survey(new SplittableRandom(0)).work(task, split, 8), null, timeToBeat)
        .resuming(SymmetricLevels.savedFraction(task, split));
  }

  private static SplitSearch search(Task task, double timeToBeat, Context context) {
    Extension extension = new Extension(task.part(), context);
    GroupCache groups = task.structure().groups;
    SplitSearch search =
        new SplitSearch(task, extension, work -> cut(work, task.depth().usual, null), context);
    List<Isometry> known = new ArrayList<>(extension.restrict(task.automorphisms()));
    known.addAll(groups.byPosition(extension.code, context));
    if (known.isEmpty() && task.code().n > extension.code.n && task.code().r <= extension.code.r) {
      // The part has lost repeated columns, and with them the order of the positions.
      known = extension.restrict(groups.byPosition(task.code(), context));
    }
    if (!known.isEmpty()) {
      search.search(known, timeToBeat);
    }
    if (task.forced() && search.seconds() > GroupCache.WORTH_SECONDS) {
      // With no group but the scalars, every subspace is invariant.
      for (int rank = 1; rank < task.part().r; rank++) {
        search.attempt(List.of(), rank);
      }
    }
    double seconds = GroupCache.searchSeconds(Math.min(timeToBeat, search.seconds()));
    if (seconds > 0 && task.searches()) {
      List<Isometry> all = groups.search(extension.code, known, seconds, context);
      if (all.size() > known.size()) {
        search.search(all, timeToBeat);
      }
    }
    return search;
  }

  private static Estimate estimate(Work work, Group group, double timeToBeat) {
    return work.task().depth().estimate(radius -> cut(work, radius, group), timeToBeat);
  }

  /**
   * The best number of slabs to a level. Each repeats the rows, but needs less memory.
   *
   * @param group null if only its matrices are known
   */
  private static Estimate cut(Work work, int radius, Group group) {
    Task task = work.task();
    double transforms = Levels.transforms(task, radius);
    double setUp = work.setUpSeconds();
    return task.bestCut(
        2 + (int) (Math.log(work.fibres()) / Math.log(FINER)),
        cut -> {
          int batches = (int) Math.ceil(Math.min(work.fibres(), cut + Math.pow(FINER, cut)));
          double bytes = work.bytes(Math.ceil(work.fibres() / batches));
          double pages = Step.FRESH_BYTE.seconds(bytes) * task.machines() / task.cores();
          double seconds = setUp + pages + transforms * work.levelSeconds(batches);
          Solver solver = solver(work, batches, setUp / seconds, group);
          return task.estimate(Method.SYMMETRIC, bytes, seconds, batches, solver);
        });
  }

  static Solver solver(Work work, int batches, double setUpShare, Group group) {
    return new LevelSolver(work.task(), work.levelSeconds(batches)) {
      @Override
      protected <T> T ask(Context context, BiFunction<Levels, Context, T> question) {
        Levels levels = new SymmetricLevels(work, batches, context.part(setUpShare));
        return question.apply(levels, context.part(1 - setUpShare));
      }

      /** A code with a group seldom lies shallower than a random one. */
      @Override
      protected int firstLevel(int radius) {
        return radius;
      }

      @Override
      public BigInteger groupOrder() {
        return group == null ? BigInteger.ONE : group.order();
      }
    };
  }
}
