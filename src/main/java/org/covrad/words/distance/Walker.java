package org.covrad.words.distance;

import java.util.concurrent.atomic.AtomicLong;
import org.covrad.core.runtime.Context;
import org.covrad.words.Binomials;

/**
 * One thread's share of a round. Every thread goes through all the beginnings that make the tasks,
 * and follows up those whose numbers it draws.
 */
abstract class Walker {
  /** About a millisecond of {@link #worked}. */
  private static final long WORK_BETWEEN_CHECKS = 1 << 20;

  /** Walkers choose {@code terms} terms, of which the first {@code depth} make a task. */
  record Tasks(
      int terms, int scalars, int depth, long first, AtomicLong tickets, Context progress) {}

  final Round round;

  /** The rows of the sum at hand, ascending, and their scalars. */
  final int[] chosen;

  final int[] scalars;

  /** The most nonzero entries that a sum of interest has; negative once the task is over. */
  int limit;

  /** The packed row to which the terms are added. */
  final long[] start;

  private Tasks tasks;
  private Context context;
  private long passed;
  private long task;
  private long work;

  Walker(Round round) {
    this.round = round;
    chosen = new int[round.weight];
    scalars = new int[round.weight];
    start = round.set.row(round.set.k);
  }

  /** Takes note of a term that has just been chosen. */
  abstract void add(int term);

  /**
   * Goes through the sums of the chosen terms, whose others are among the rows from that one on.
   */
  abstract void finish(int from);

  final void run(Tasks shared, Context watched) {
    tasks = shared;
    context = watched;
    passed = tasks.first;
    task = tasks.tickets.getAndIncrement();
    descend(0, 0);
  }

  private void descend(int term, int from) {
    if (term != tasks.depth) {
      choose(term, from);
    } else if (passed++ == task) {
      limit = round.limit;
      choose(term, from);
      double all = Round.beginnings(round.set, round.weight, round.weight, 1);
      double scalings = Math.pow(tasks.scalars, Math.max(0, term - round.set.leastWeight()));
      tasks.progress.advance(
          Binomials.of(round.set.k - from, round.weight - term) / all / scalings);
      task = tasks.tickets.getAndIncrement();
      limit = round.isOver(task) ? -1 : 0;
    }
  }

  private void choose(int term, int from) {
    if (term == tasks.terms) {
      finish(from);
      return;
    }
    int lastScalar = term < round.set.leastWeight() ? 1 : tasks.scalars;
    for (int row = from; row <= round.set.k - round.weight + term && limit >= 0; row++) {
      chosen[term] = row;
      for (int scalar = 1; scalar <= lastScalar && limit >= 0; scalar++) {
        scalars[term] = scalar;
        add(term);
        descend(term + 1, row + 1);
      }
    }
  }

  /** The word of the chosen rows with those scalars. */
  final int[] word(int[] factors) {
    worked(4L * (round.set.k + round.set.r));
    return round.set.word(start, chosen, factors);
  }

  /** Reports a word that is within the limit. */
  final void found(int[] word) {
    limit = Math.min(limit, round.found(task, word));
  }

  /** Counts work, in nanoseconds or so, and now and then looks whether to go on. */
  final void worked(long amount) {
    work += amount;
    if (work > WORK_BETWEEN_CHECKS) {
      work = 0;
      context.checkCancelled();
      limit = round.isOver(task) ? -1 : limit;
    }
  }
}
