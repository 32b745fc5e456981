package org.covrad.cosets.levels;

import java.util.function.BiFunction;
import org.covrad.core.runtime.Context;
import org.covrad.core.slabs.Tally;
import org.covrad.cosets.Depth;
import org.covrad.cosets.LeaderSearch;
import org.covrad.cosets.PointSet;
import org.covrad.cosets.Solver;
import org.covrad.cosets.Task;

/** A solver that puts each question to the levels of its part. */
public abstract class LevelSolver implements Solver {
  protected final Task task;
  private final double levelSeconds;

  /** {@code levelSeconds} is the estimate for one level under one modulus. */
  protected LevelSolver(Task task, double levelSeconds) {
    this.task = task;
    this.levelSeconds = levelSeconds;
  }

  /** The section of a checkpoint that holds a level in slabs. */
  public static String section(String prefix, int level) {
    return prefix + " level " + level;
  }

  /** Roughly how much of the task's levels the checkpoint holds in those sections. */
  public static double savedFraction(Task task, String prefix) {
    double levels = 0;
    for (int level = 0; level < task.part().r; level++) {
      levels += task.slabs().savedFraction(section(prefix, level));
    }
    return Math.min(0.999, levels / Levels.transforms(task, task.depth().usual));
  }

  /** Prepares the levels, puts the question, and gives their memory back. */
  protected abstract <T> T ask(Context context, BiFunction<Levels, Context, T> question);

  /** Where the search for R begins, if R is thought to be that. */
  protected int firstLevel(int radius) {
    return radius - 1;
  }

  private int search(Levels levels, int hint, Context context) {
    int first = Math.max(hint - 1, firstLevel(task.depth().guess()));
    return levels.radius(first, this::uncovered, context);
  }

  final Tally count(Levels levels, Context context) {
    return levels.tally(task.depth().guess(), this::uncovered, context);
  }

  /** The further a part has gone past a random code's radius, the further it is likely to go. */
  private void uncovered(int level) {
    Depth depth = task.depth();
    if (level >= depth.guess()) {
      depth.deepen(
          level + 1 + (level + 1 - depth.usual) / 2,
          radius -> {
            double done = task.goal().isRadius() ? 0 : Levels.transforms(task, level);
            return levelSeconds * (Levels.transforms(task, radius) - done);
          });
    }
  }

  @Override
  public int radius(int hint, Context context) {
    return ask(context, (levels, rest) -> search(levels, hint, rest));
  }

  @Override
  public boolean covers(int radius, Context context) {
    return ask(context, (levels, rest) -> levels.covers(radius, rest));
  }

  @Override
  public int deepHole(int[] word, Context context) {
    Tally deepest =
        ask(
            context,
            (levels, rest) -> {
              long[] counts = new long[search(levels, 0, rest.part(0.8)) + 1];
              counts[counts.length - 1] = 1;
              return levels.withWitness(new Tally(counts, Tally.NO_WITNESS), rest.part(0.2));
            });
    return LeaderSearch.write(task.part(), deepest, word, context);
  }

  @Override
  public int deepest(PointSet points, Context context) {
    return ask(
        context,
        (levels, rest) -> {
          int radius = search(levels, 0, rest.part(0.6));
          levels.list(radius - 1, points, rest.part(0.4));
          return radius;
        });
  }

  @Override
  public Tally tally(Context context) {
    return ask(context, this::count);
  }
}
