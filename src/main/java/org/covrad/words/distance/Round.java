package org.covrad.words.distance;

import java.util.function.Predicate;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;
import org.covrad.words.Binomials;
import org.covrad.words.InformationSet;

/**
 * A search of the words that have a given weight on an information set, for the lightest below a
 * ceiling or for all of them. A codeword's first scalar is 1, since its multiples weigh the same.
 *
 * <p>A task is the sums of rows that begin alike. Tasks are numbered, and prune by their own finds
 * alone. Of those that end the round, the earliest wins. So the word that is found depends on
 * neither threads nor timing.
 */
final class Round {
  /** In place of a weight that is light enough: every word below the ceiling is wanted, once. */
  static final int ALL = Integer.MIN_VALUE;

  /** To set a round up. */
  static final double START_SECONDS = Step.CALL.seconds(100);

  /** Less work than this is done before another thread has woken. */
  static final double PARALLEL_SECONDS = 4e-4;

  /** One way to go through a round's words. */
  interface Way {
    /** On one core; infinite if it does not fit the memory. */
    double seconds();

    void run(Round round, Context context);
  }

  final InformationSet set;
  final int weight;

  /** The most nonzero entries that a word of interest has outside the set. */
  final int limit;

  final int enough;
  private final Predicate<int[]> receiver;
  private volatile long lastTask = Long.MAX_VALUE;
  private int[] lastWord;

  /**
   * The receiver gets words lighter than the ceiling, one at a time. The round ends when it returns
   * false, or with a word that is no heavier than {@code enough}.
   */
  Round(InformationSet set, int weight, int ceiling, int enough, Predicate<int[]> receiver) {
    this.set = set;
    this.weight = weight;
    this.limit = ceiling - 1 - weight;
    this.enough = enough;
    this.receiver = receiver;
  }

  /** The ways to choose some first terms of a sum, each with one of so many scalars. */
  static double beginnings(InformationSet set, int weight, int terms, int scalars) {
    double scalings = Math.pow(scalars, Math.max(0, terms - set.leastWeight()));
    return Binomials.of(set.k - weight + terms, terms) * scalings;
  }

  /** Goes through the round in that way, and says whether it has met all its words. */
  boolean run(Way way, Context context) {
    way.run(this, context);
    if (lastWord != null) {
      boolean unused = receiver.test(lastWord);
    }
    return !isOver(Long.MAX_VALUE);
  }

  /** Whether an earlier task has ended the round. */
  boolean isOver(long task) {
    return task > lastTask;
  }

  /** Takes a task's find, and returns the limit for the rest of that task. */
  synchronized int found(long task, int[] word) {
    int found = Lightest.weightOf(word);
    if (task < lastTask && found <= enough) {
      lastTask = task;
      lastWord = word;
    } else if (task < lastTask && !receiver.test(word)) {
      lastTask = -1;
    }
    return task >= lastTask ? -1 : enough == ALL ? limit : found - 1 - weight;
  }
}
