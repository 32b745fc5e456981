package org.covrad.cosets.sums;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.covrad.core.runtime.Context;
import org.covrad.core.slabs.TopDigits;
import org.covrad.cosets.Estimate;
import org.covrad.cosets.Method;
import org.covrad.cosets.Task;

/** Marks the sums of few columns of a long code. This class chooses how the work is cut. */
public final class SumsMethod implements Method {
  @Override
  public String name() {
    return SumSlabs.KIND;
  }

  @Override
  public boolean givesUpEarly() {
    return true;
  }

  /** The part's section of a checkpoint. */
  static String section(Task task) {
    return task.name() + " " + SumSlabs.KIND;
  }

  @Override
  public Optional<Estimate> estimate(Task task, double timeToBeat, Context context) {
    if (!task.admitsSlabs()) {
      return Optional.empty();
    }
    Optional<String> saved = task.slabs().savedLayout(section(task));
    if (saved.isPresent()) {
      int top = TopDigits.parse(saved.get(), name(), task.part().r);
      if (fits(task, new SumsCut(top, 1))) {
        Estimate resumed =
            task.depth().estimate(radius -> bestTables(task, top, radius), Double.MAX_VALUE);
        return Optional.of(resumed.resuming(task.slabs().savedFraction(section(task))));
      }
    }
    List<Integer> tops = timeToBeat < 2 * SumsCosts.SET_UP_SECONDS ? List.of() : tops(task);
    return tops.isEmpty()
        ? Optional.empty()
        : Optional.of(task.depth().estimate(radius -> best(task, radius), timeToBeat));
  }

  private static boolean fits(Task task, SumsCut cut) {
    return cut.exists(task.part()) && cut.leastBytes(task.part()) <= task.memory();
  }

  /** The numbers of top digits that fit the memory; if none does, the one that comes nearest. */
  private static List<Integer> tops(Task task) {
    List<Integer> fitting = new ArrayList<>();
    List<Integer> nearest = List.of();
    double least = Double.POSITIVE_INFINITY;
    for (int top = 0; top < task.part().r; top++) {
      SumsCut cut = new SumsCut(top, 1);
      double bytes =
          cut.exists(task.part()) ? cut.leastBytes(task.part()) : Double.POSITIVE_INFINITY;
      if (bytes <= task.memory()) {
        fitting.add(top);
      } else if (bytes < least) {
        least = bytes;
        nearest = List.of(top);
      }
    }
    return fitting.isEmpty() ? nearest : fitting;
  }

  /** The best plan if R is that. The task must have some cut. */
  Estimate best(Task task, int radius) {
    List<Integer> tops = tops(task);
    return task.bestCut(tops.size(), i -> bestTables(task, tops.get(i), radius));
  }

  /** Longer sums in the tables make for fewer look-ups, but take time and memory to tabulate. */
  private Estimate bestTables(Task task, int top, int radius) {
    SumsCut best = new SumsCut(top, 1);
    SumsCosts least = new SumsCosts(task, best, radius);
    for (int terms = 2; terms < radius && fits(task, new SumsCut(top, terms)); terms++) {
      SumsCut cut = new SumsCut(top, terms);
      SumsCosts costs = new SumsCosts(task, cut, radius);
      if (costs.seconds() < least.seconds()) {
        best = cut;
        least = costs;
      }
    }
    return task.estimate(
        this,
        least.bytes(),
        least.seconds(),
        best.slabs(task.part()),
        new SumsSolver(this, task, best));
  }
}
