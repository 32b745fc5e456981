package org.covrad.words.distance;

import java.util.function.Predicate;
import java.util.function.Supplier;
import org.covrad.core.runtime.Context;
import org.covrad.words.Binomials;

/**
 * A search of all sums with a given number of terms for the lightest word below a ceiling.
 *
 * <p>A task is the sums that begin alike. Tasks are numbered, prune by their own finds alone, and
 * the earliest wins a tie. So the word that is found depends on neither threads nor timing.
 */
final class Round {
  /** Tasks are split while the largest takes longer than this and the mean stays above the next. */
  private static final double LARGEST_TASK_SECONDS = 2e-4;

  private static final double MEAN_TASK_SECONDS = 2e-5;

  /** Less work than this is done before another thread has woken. */
  private static final double PARALLEL_SECONDS = 4e-4;

  final Summands summands;
  final int terms;

  /** The nonzero scalars in a word. */
  final int weight;

  /** The most nonzero entries that a sum of interest has. */
  final int limit;

  /** If not null, it takes every word within the limit, and returns false to end the round. */
  final Predicate<int[]> each;

  private final int enough;
  private final Lightest lightest;
  private int[] best;
  private int bestWeight = Integer.MAX_VALUE;
  private long bestTask;
  private volatile long lastTask = Long.MAX_VALUE;

  /** Looks for words lighter than {@code ceiling}; one no heavier than {@code enough} ends it. */
  Round(Summands summands, int weight, int ceiling, int enough, Lightest lightest) {
    this.summands = summands;
    this.terms = summands.terms(weight);
    this.weight = weight;
    this.limit = ceiling - 1 - weight;
    this.enough = enough;
    this.lightest = lightest;
    each = lightest.each;
  }

  /** One way to go through a round's sums. */
  interface Way {
    /** On one core; infinite if it does not fit the memory. */
    double seconds();

    void run(Round round, Context context);
  }

  /**
   * Runs the walkers. They choose at most {@code choices} terms one by one, with scalars from 1 to
   * {@code scalars}, and pay nothing for the last {@code free} terms.
   */
  void run(
      int choices,
      int scalars,
      int free,
      double seconds,
      Supplier<Walker> walkers,
      Context context) {
    Tasks tasks = new Tasks(summands.leads, terms, depth(choices, scalars, free, seconds), scalars);
    double total = tasks.size(free);
    int threads = seconds < PARALLEL_SECONDS ? 1 : context.threads();
    Context silent = context.step(threads, context.cap());
    try {
      silent.forEach(
          threads,
          () ->
              thread -> {
                Walker walker = walkers.get();
                for (long task; (task = tasks.next(walker)) >= 0 && task <= lastTask; ) {
                  double size = tasks.size(walker, free);
                  walker.run(task, tasks.depth, silent);
                  context.advance(size / total);
                }
              });
    } finally {
      if (best != null) {
        lightest.offer(best);
      }
    }
  }

  private int depth(int choices, int scalars, int free, double seconds) {
    Shape shape = summands.shape();
    int depth = 1;
    for (; depth < choices && seconds >= PARALLEL_SECONDS; depth++) {
      double largest =
          Binomials.of(shape.rows() - depth - free, terms - depth - free)
              / (shape.supports(terms - 1 - free, free) * Math.pow(scalars, depth - 1));
      double finer = shape.supports(depth, terms - depth - 1) * Math.pow(scalars, depth);
      if (largest * seconds < LARGEST_TASK_SECONDS || seconds < finer * MEAN_TASK_SECONDS) {
        break;
      }
    }
    return depth;
  }

  /** Whether an earlier task has ended the round. */
  boolean isOver(long task) {
    return task > lastTask;
  }

  /** Takes a task's find, and returns the limit for the rest of that task. */
  synchronized int found(long task, int[] word) {
    if (each != null) {
      lastTask = each.test(word) ? lastTask : -1;
      return isOver(task) ? -1 : limit;
    }
    int rank = Math.max(enough, Lightest.weightOf(word));
    if (rank < bestWeight || (rank == bestWeight && task < bestTask)) {
      best = word;
      bestWeight = rank;
      bestTask = task;
      lastTask = rank == enough ? task : lastTask;
    }
    return rank == enough ? -1 : rank - 1 - weight;
  }
}
