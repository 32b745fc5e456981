package org.covrad.cosets.symmetric;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.covrad.code.GroupCache;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;
import org.covrad.cosets.Estimate;
import org.covrad.cosets.Method;
import org.covrad.cosets.Part;
import org.covrad.cosets.Solver;
import org.covrad.cosets.Task;
import org.covrad.cosets.levels.LevelSolver;
import org.covrad.cosets.levels.Levels;

/** Levels by the transform, reduced by a group of the part's automorphisms. */
public final class SymmetricMethod implements Method {

  /** Each cut has this many times the slabs of the one before. */
  private static final double FINER = 1.3;

  @Override
  public String name() {
    return "symmetric";
  }

  @Override
  public Optional<Estimate> estimate(Task task, double timeToBeat, Context context) {
    Part part = task.part();
    if (!task.admitsSlabs() || !Split.fits(part, part.r / 2)) {
      return Optional.empty();
    }
    Optional<Estimate> resumed = resume(task, timeToBeat, context);
    if (resumed.isPresent()) {
      return resumed;
    }
    if (!task.forced() && (timeToBeat < GroupCache.WORTH_SECONDS || !task.searches())) {
      return Optional.empty();
    }
    SplitSearch search = search(task, timeToBeat, context);
    return search
        .work()
        .map(work -> estimate(work, search::split, () -> search.group().order(), timeToBeat));
  }

  /** Of the checkpoint's splits that fit, the one with the least work left. */
  private Optional<Estimate> resume(Task task, double timeToBeat, Context context) {
    List<Estimate> fitting = new ArrayList<>();
    for (String layout : task.slabs().savedLayouts(SymmetricLevels.section(task)).keySet()) {
      Split split = Split.parse(task.part(), layout, context);
      Estimate whole =
          estimate(Survey.of(task, split, context), () -> split, () -> BigInteger.ONE, timeToBeat);
      if (whole.feasible()) {
        fitting.add(whole.resuming(SymmetricLevels.savedFraction(task, split)));
      }
    }
    return fitting.isEmpty()
        ? Optional.empty()
        : Optional.of(Collections.min(fitting, Estimate.PREFERENCE));
  }

  private SplitSearch search(Task task, double timeToBeat, Context context) {
    Action action = new Action(task.part(), context);
    int usual = task.depth().usual;

    SplitSearch search =
        new SplitSearch(task, action, work -> cut(work, usual, null, null), context);
    List<Isometry> known = new ArrayList<>(action.restrict(task.code(), task.automorphisms()));
    known.addAll(task.structure().groups.byPosition(action.code, context));
    if (known.isEmpty() && task.code().n > action.code.n && task.code().r <= action.code.r) {
      // The part has lost repeated columns, and with them the order of the positions.
      known =
          action.restrict(task.code(), task.structure().groups.byPosition(task.code(), context));
    }
    if (!known.isEmpty()) {
      search.search(known, timeToBeat);
    }
    if (task.forced() && search.seconds() > GroupCache.WORTH_SECONDS) {
      search.tryScalars();
    }
    double seconds = GroupCache.searchSeconds(Math.min(timeToBeat, search.seconds()));
    if (seconds > 0 && task.searches()) {
      List<Isometry> all = task.structure().groups.search(action.code, known, seconds, context);
      if (all.size() > known.size()) {
        search.search(all, timeToBeat);
      }
    }
    return search;
  }

  private Estimate estimate(
      Work work, Supplier<Split> split, Supplier<BigInteger> order, double timeToBeat) {
    return work.task().depth().estimate(radius -> cut(work, radius, split, order), timeToBeat);
  }

  /** The best number of slabs to a level. Each repeats the rows, but needs less memory. */
  private Estimate cut(Work work, int radius, Supplier<Split> split, Supplier<BigInteger> order) {

    Task task = work.task();
    double transforms = Levels.transforms(task, radius);
    double setUp = work.setUpSeconds();
    return task.bestCut(
        2 + (int) (Math.log(work.fibres()) / Math.log(FINER)),
        cut -> {
          int batches = (int) Math.ceil(Math.min(work.fibres(), cut + Math.pow(FINER, cut)));
          double width = Math.ceil(work.fibres() / batches);
          double level = work.levelSeconds(batches);
          double pages =
              Step.FRESH_BYTE.seconds(work.bytes(width)) * task.machines() / task.cores();
          double seconds = setUp + pages + transforms * level;
          Solver solver = new Reduced(work, batches, setUp / seconds, level, split, order);
          return task.estimate(this, work.bytes(width), seconds, batches, solver);
        });
  }

  private static final class Reduced extends LevelSolver {
    private final Work work;
    private final int batches;
    private final double setUpShare;
    private final Supplier<Split> split;
    private final Supplier<BigInteger> order;

    Reduced(
        Work work,
        int batches,
        double setUpShare,
        double levelSeconds,
        Supplier<Split> split,
        Supplier<BigInteger> order) {
      super(work.task(), levelSeconds);
      this.work = work;
      this.batches = batches;
      this.setUpShare = setUpShare;
      this.split = split;
      this.order = order;
    }

    @Override
    protected <T> T ask(Context context, BiFunction<Levels, Context, T> question) {
      Levels levels =
          new SymmetricLevels(task, split.get(), work, batches, context.part(setUpShare));
      return question.apply(levels, context.part(1 - setUpShare));
    }

    /** A code with a group seldom lies shallower than a random one. */
    @Override
    protected int firstLevel(int radius) {
      return radius;
    }

    @Override
    public BigInteger groupOrder() {
      return order.get();
    }
  }
}
