package org.covrad.words.distance;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;
import org.covrad.words.Binomials;
import org.covrad.words.InformationSet;

/**
 * A search of the words that have a given weight on an information set, for the lightest below a
 * ceiling or for all of them. A codeword's first scalar is 1, since its multiples weigh the same.
 *
 * <p>A task is the sums of rows that begin alike. Tasks are numbered, prune by their own finds
 * alone, and the earliest wins a tie. So the word that is found depends on neither threads nor
 * timing.
 */
final class Round {
  /** To set a round up. */
  static final double START_SECONDS = Step.CALL.seconds(100);

  /** Less work than this is done before another thread has woken. */
  static final double PARALLEL_SECONDS = 4e-4;

  /** Tasks are split while they take this long on average. */
  private static final double TASK_SECONDS = 2e-5;

  final InformationSet set;
  final int weight;

  /** The most nonzero entries that a word of interest has outside the set. */
  final int limit;

  final boolean listsAll;

  private final int enough;
  private final Predicate<int[]> receiver;
  private int[] best;
  private int bestWeight = Integer.MAX_VALUE;
  private long bestTask;
  private volatile long lastTask = Long.MAX_VALUE;

  /**
   * Looks for words lighter than {@code ceiling}. The receiver gets the lightest, and one no
   * heavier than {@code enough} ends the round. With {@code listsAll} it gets each word once, one
   * at a time, and ends the round by returning false.
   */
  Round(
      InformationSet set,
      int weight,
      int ceiling,
      int enough,
      boolean listsAll,
      Predicate<int[]> receiver) {
    this.set = set;
    this.weight = weight;
    this.limit = ceiling - 1 - weight;
    this.enough = enough;
    this.listsAll = listsAll;
    this.receiver = receiver;
  }

  /** One way to go through a round's words. */
  interface Way {
    /** On one core; infinite if it does not fit the memory. */
    double seconds();

    void run(Round round, Context context);
  }

  /** The ways to choose some first terms of a sum, each with one of so many scalars. */
  static double beginnings(InformationSet set, int weight, int terms, int scalars) {
    double scalings = scalars == 1 ? 1 : Math.pow(scalars, Math.max(0, terms - set.leastWeight()));
    return Binomials.of(set.k - weight + terms, terms) * scalings;
  }

  /** Goes through the round in that way. */
  void run(Way way, Context context) {
    try {
      way.run(this, context);
    } finally {
      if (best != null) {
        boolean unused = receiver.test(best);
      }
    }
  }

  /**
   * One pass of walkers, which choose the first terms of each sum with scalars from 1 to {@code
   * scalars}. Its tasks come after those of the passes with lower numbers.
   */
  void pass(
      int number,
      int terms,
      int scalars,
      double seconds,
      Supplier<Walker> walkers,
      Context context) {
    boolean shared = seconds >= PARALLEL_SECONDS;
    int depth = shared ? Math.min(1, terms) : 0;
    while (shared
        && depth < terms
        && beginnings(set, weight, depth + 1, scalars) * TASK_SECONDS < seconds) {
      depth++;
    }
    long first = firstTask(number);
    Walker.Tasks tasks =
        new Walker.Tasks(terms, scalars, depth, first, new AtomicLong(first), context);
    Context silent = context.step(shared ? context.threads() : 1, context.cap());
    silent.forEach(silent.threads(), () -> thread -> walkers.get().run(tasks, silent));
  }

  /** A pass of a year has fewer tasks than this leaves room for. */
  static long firstTask(int pass) {
    return (long) pass << 44;
  }

  /** Whether an earlier task has ended the round. */
  boolean isOver(long task) {
    return task > lastTask;
  }

  /** Whether the round has ended before it had met all its words. */
  boolean isCutShort() {
    return isOver(Long.MAX_VALUE);
  }

  /** Takes a task's find, and returns the limit for the rest of that task. */
  synchronized int found(long task, int[] word) {
    if (listsAll) {
      lastTask = !isOver(task) && receiver.test(word) ? lastTask : -1;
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
