package org.covrad.words.distance;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.covrad.core.runtime.Context;
import org.covrad.words.Binomials;
import org.covrad.words.InformationSet;

/**
 * One thread's share of a pass over the first terms of a round's sums. Every thread goes through
 * all the beginnings that make the tasks, and follows up those whose numbers it draws.
 */
abstract class Walker {
  /** Tasks are split while they take this long on average. */
  private static final double TASK_SECONDS = 2e-5;

  /** About a millisecond of {@link #worked}. */
  private static final long WORK_BETWEEN_CHECKS = 1 << 20;

  /** What the walkers of a pass share. They advance one context, and watch the other. */
  private record Tasks(double seconds, AtomicLong tickets, Context progress, Context watched) {}

  final Round round;
  final InformationSet set;

  /** The rows of the sum at hand, ascending, and their scalars. */
  final int[] chosen;

  final int[] scalars;

  /** The most nonzero entries that a sum of interest has; negative once the task is over. */
  int limit;

  private final int terms;
  private final int lastScalar;
  private Tasks tasks;

  /** The terms that make a task. */
  private int depth;

  private long passed;
  private long task;
  private long work;

  /** It chooses that many terms, with scalars from 1 to the last. */
  Walker(Round round, int terms, int lastScalar) {
    this.round = round;
    this.terms = terms;
    this.lastScalar = lastScalar;
    set = round.set;
    chosen = new int[round.weight];
    scalars = new int[round.weight];
  }

  /** Takes note of a term that has just been chosen. */
  void add(int term) {}

  /** Goes through the sums of the chosen terms, with any further ones from that row on. */
  abstract void finish(int from);

  /** Makes a pass of that many seconds, whose tasks are numbered from the first. */
  static void pass(long first, double seconds, Supplier<Walker> walkers, Context context) {
    Context silent =
        context.step(seconds < Round.PARALLEL_SECONDS ? 1 : context.threads(), context.cap());
    Tasks tasks = new Tasks(seconds, new AtomicLong(first), context, silent);
    silent.forEach(silent.threads(), () -> thread -> walkers.get().run(first, tasks));
  }

  private void run(long first, Tasks shared) {
    tasks = shared;
    double most = tasks.seconds / TASK_SECONDS;
    while (tasks.seconds >= Round.PARALLEL_SECONDS
        && depth < terms
        && (depth == 0 || Round.beginnings(set, round.weight, depth + 1, lastScalar) < most)) {
      depth++;
    }
    passed = first;
    task = tasks.tickets.getAndIncrement();
    descend(0, 0);
  }

  private void descend(int term, int from) {
    if (term != depth) {
      choose(term, from);
    } else if (passed++ == task) {
      limit = round.limit;
      choose(term, from);
      double scalings = Math.pow(lastScalar, Math.max(0, term - set.leastWeight()));
      double all = Binomials.of(set.k, round.weight) * scalings;
      tasks.progress.advance(Binomials.of(set.k - from, round.weight - term) / all);
      task = tasks.tickets.getAndIncrement();
      limit = round.isOver(task) ? -1 : 0;
    }
  }

  private void choose(int term, int from) {
    if (term == terms) {
      finish(from);
      return;
    }
    int last = term < set.leastWeight() ? 1 : lastScalar;
    for (int row = from; row <= set.k - round.weight + term && limit >= 0; row++) {
      chosen[term] = row;
      for (int scalar = 1; scalar <= last && limit >= 0; scalar++) {
        scalars[term] = scalar;
        add(term);
        descend(term + 1, row + 1);
      }
    }
  }

  /** The word of the chosen rows with those scalars. */
  final int[] word(int[] factors) {
    worked(4L * (set.k + set.r));
    return set.word(set.row(set.k), chosen, factors);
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
      tasks.watched.checkCancelled();
      limit = round.isOver(task) ? -1 : limit;
    }
  }
}
