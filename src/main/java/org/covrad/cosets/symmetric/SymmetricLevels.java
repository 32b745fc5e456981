package org.covrad.cosets.symmetric;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.covrad.core.algebra.Space;
import org.covrad.core.runtime.Context;
import org.covrad.core.slabs.LocalRunner;
import org.covrad.core.slabs.SlabJob;
import org.covrad.core.slabs.Slabs;
import org.covrad.core.slabs.Tally;
import org.covrad.cosets.PointSet;
import org.covrad.cosets.Task;
import org.covrad.cosets.levels.DualProfile;
import org.covrad.cosets.levels.LevelSolver;
import org.covrad.cosets.levels.Levels;
import org.covrad.group.action.OrbitWalk;
import org.covrad.group.action.OrbitWalk.Roots;

/**
 * Levels by the transform that a group reduces. Only one fibre c of each orbit is computed, and
 * counts for all of it.
 *
 * <p>A syndrome that a level leaves uncovered has only uncovered neighbours at the level below. So
 * after a whole level, the next passes over each fibre beside which lies one with nothing left.
 */
final class SymmetricLevels extends Levels {
  private final Task task;
  private final Split split;
  private final Work work;
  private final int batches;

  /** At even and at odd levels. */
  private final Roots[] all = new Roots[2];

  /** The level for which {@link #open} holds the only fibres that can have anything uncovered. */
  private int narrowed = -1;

  private Roots open;

  /** {@code batches} is into how many slabs the plan cut a whole level. */
  SymmetricLevels(Work work, int batches, Context context) {
    super(work.split().part, new DualProfile(work.split().part, dualWeights(work, context)));
    this.task = work.task();
    this.split = work.split();
    this.work = work;
    this.batches = batches;
  }

  /** What the names of a part's sections begin with; alone, it names the dual weights'. */
  static String section(Task task) {
    return task.name() + " symmetric";
  }

  /** Roughly how much of the task's levels the checkpoint holds under this split. */
  static double savedFraction(Task task, Split split) {
    String own = LevelSlabs.splitDigest(split);
    double levels = 0;
    for (int level = 0; level < task.part().r; level++) {
      levels +=
          furthest(task, LevelSolver.section(section(task), level), layout -> layout.contains(own))
              .map(Map.Entry::getValue)
              .orElse(0.0);
    }
    return Math.min(0.999, levels / Levels.transforms(task, task.depth().usual));
  }

  /** Of a section's layouts that pass the test, the one with the largest finished fraction. */
  private static Optional<Map.Entry<String, Double>> furthest(
      Task task, String section, Predicate<String> test) {
    return task.slabs().savedLayouts(section).entrySet().stream()
        .filter(saved -> test.test(saved.getKey()))
        .max(Map.Entry.comparingByValue());
  }

  private static long[] dualWeights(Work work, Context context) {
    Task task = work.task();
    Split split = work.split();
    Slabs slabs = task.slabs();
    String own = split.layout() + WeightRows.SLABS;
    long count =
        furthest(task, section(task), layout -> layout.startsWith(own))
            .map(saved -> WeightRows.count(saved.getKey()))
            .orElse(slabs.distributed() ? task.machines() : 1L);
    SlabJob job = new WeightRows(split, count, (long) work.bytes(0));
    int length = task.part().n() + (task.part().q == 2 ? 2 : 1);
    return Arrays.copyOf(slabs.run(section(task), job, context).counts(), length);
  }

  private boolean isOdd(int level) {
    return part.q == 2 && level % 2 == 1;
  }

  /** A walk of the orbits on the fibres at an odd or an even level. */
  static OrbitWalk walk(Split split, boolean odd, Context context) {
    return OrbitWalk.byCycles(
        split.generators.stream().map(map -> split.onFibres(map, odd)).toList(), context);
  }

  private Roots all(int level, Context context) {
    int parity = isOdd(level) ? 1 : 0;
    if (all[parity] == null) {
      all[parity] = walk(split, isOdd(level), context).all(OrbitWalk.UNHEARD);
    }
    return all[parity];
  }

  private LevelSlabs job(int level, Roots fibres, Context context) {
    String section = LevelSolver.section(section(task), level);
    int width = width(section, fibres.points(), all(level, context).points().length);
    return new LevelSlabs(
        split, profile.ball(level), isOdd(level), fibres.points(), width, (long) work.bytes(width));
  }

  @Override
  protected void list(int level, PointSet points, Context context) {
    LevelSlabs job = job(level, all(level, context), context);
    LocalRunner.INSTANCE.runAs(job, worker -> job.newWorker(Optional.of(points), worker), context);
  }

  @Override
  protected Beyond beyond(int level, boolean anyWillDo, Context context) {
    Roots fibres = level == narrowed ? open : all(level, context);
    String section = LevelSolver.section(section(task), level);
    SlabJob job = job(level, fibres, context);
    Tally tally = task.slabs().run(section, job, sum -> anyWillDo && sum.maximum() >= 0, context);
    long[] zeros = Arrays.copyOf(tally.counts(), fibres.points().length);
    long count = 0;
    for (int i = 0; i < zeros.length; i++) {
      count += zeros[i] * fibres.sizes()[i];
    }
    if (count == 0 || (anyWillDo && job.count() > 1)) {
      return new Beyond(count, tally.witness(), false);
    }
    if (count <= (long) part.n() * (part.q - 1)) {
      return new Beyond(count, tally.witness(), true);
    }
    narrow(level, where(fibres, i -> zeros[i] > 0), context);
    return new Beyond(count, tally.witness(), open.points().length == 0);
  }

  /** The checkpoint's width if that fits; else the plan's, evened out over these fibres. */
  private int width(String section, int[] fibres, int ofAll) {
    int most = work.widest();
    Optional<Map.Entry<String, Double>> saved =
        furthest(
            task,
            section,
            layout -> LevelSlabs.width(layout, split, fibres).orElse(most + 1) <= most);
    if (saved.isPresent()) {
      return LevelSlabs.width(saved.get().getKey(), split, fibres).orElseThrow();
    }
    int widest = Math.min(most, (ofAll + batches - 1) / batches);
    int slabs = (fibres.length + widest - 1) / widest;
    return (fibres.length + slabs - 1) / slabs;
  }

  private void narrow(int level, Roots unfinished, Context context) {
    Roots whole = all(level, context);
    Roots next = all(level + 1, context);
    Roots finished =
        where(whole, i -> Arrays.binarySearch(unfinished.points(), whole.points()[i]) < 0);
    narrowed = level + 1;
    open = next;
    if (finished.points().length > 0) {
      // Whichever orbits have the fewer fibres are walked.
      boolean few = IntStream.of(unfinished.sizes()).sum() <= split.innerSize / 2;
      OrbitWalk walk = walk(split, isOdd(level), context);
      for (int root : (few ? unfinished : finished).points()) {
        walk.orbit(root, OrbitWalk.UNHEARD);
      }
      open = where(next, i -> hasOnly(fibre -> walk.has(fibre) == few, next.points()[i], context));
    }
  }

  /** The orbits at the places that pass the test. */
  private static Roots where(Roots orbits, IntPredicate test) {
    int[] places = IntStream.range(0, orbits.points().length).filter(test).toArray();
    return new Roots(
        IntStream.of(places).map(i -> orbits.points()[i]).toArray(),
        IntStream.of(places).map(i -> orbits.sizes()[i]).toArray());
  }

  /** Whether the fibre, and each that one error leads to from it, pass the test. */
  private boolean hasOnly(IntPredicate test, int fibre, Context context) {
    context.checkCancelled();
    Space space = part.space;
    for (long check : split.columns(context)) {
      for (int factor = 0; factor < part.q; factor++) {
        if (!test.test((int) space.add(fibre, space.scale(factor, check % split.innerSize)))) {
          return false;
        }
      }
    }
    return true;
  }
}
