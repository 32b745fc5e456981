package org.covrad.words.distance;

import org.covrad.core.runtime.Context;

/** One thread's part in a round: it goes through the sums of one task after another. */
abstract class Walker {
  /** About a millisecond of {@link #worked}. */
  private static final long WORK_BETWEEN_CHECKS = 1 << 20;

  final Round round;

  /** The rows of the sum at hand, descending, and their scalars. */
  final int[] chosen;

  final int[] scalars;

  /** The most nonzero entries that a sum of interest has; negative once the task is over. */
  int limit;

  private long task;
  private long work;
  private Context context;

  Walker(Round round) {
    this.round = round;
    chosen = new int[round.terms];
    scalars = new int[round.terms];
  }

  /** Goes through the sums that begin with the first {@code depth} chosen terms. */
  abstract void walk(int depth);

  final void run(long number, int depth, Context watched) {
    task = number;
    context = watched;
    limit = round.limit;
    walk(depth);
  }

  /** Reports the sum at hand, which is within the limit. */
  final void found() {
    limit = round.found(task, round.summands.word(chosen, scalars));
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
