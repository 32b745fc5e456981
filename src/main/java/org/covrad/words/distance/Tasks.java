package org.covrad.words.distance;

import org.covrad.words.Binomials;

/** Hands out the beginnings of a round's sums in order: a lead, and then ever earlier rows. */
final class Tasks {
  /** The terms that a task fixes. */
  final int depth;

  private final int[] leads;
  private final int terms;
  private final int lastScalar;
  private final int[] chosen;
  private final int[] scalars;
  private int nextLead;
  private long count;

  Tasks(int[] leads, int terms, int depth, int lastScalar) {
    this.leads = leads;
    this.terms = terms;
    this.depth = depth;
    this.lastScalar = lastScalar;
    chosen = new int[depth];
    scalars = new int[depth];
    while (nextLead < leads.length && leads[nextLead] < terms - 1) {
      nextLead++;
    }
  }

  /** Gives the walker the next beginning, and returns its number, or -1 after the last. */
  synchronized long next(Walker walker) {
    int term = count == 0 ? 0 : depth - 1;
    while (term > 0 && scalars[term] == lastScalar && chosen[term] == chosen[term - 1] - 1) {
      term--;
    }
    if (term == 0) {
      if (nextLead == leads.length) {
        return -1;
      }
      chosen[0] = leads[nextLead++];
      scalars[0] = 1;
    } else if (scalars[term] < lastScalar) {
      scalars[term]++;
    } else {
      chosen[term]++;
      scalars[term] = 1;
    }
    while (++term < depth) {
      chosen[term] = terms - 1 - term;
      scalars[term] = 1;
    }
    System.arraycopy(chosen, 0, walker.chosen, 0, depth);
    System.arraycopy(scalars, 0, walker.scalars, 0, depth);
    return count++;
  }

  /** The work of the walker's task, if the last {@code free} terms cost nothing. */
  double size(Walker walker, int free) {
    return Binomials.of(walker.chosen[depth - 1] - free, terms - depth - free);
  }

  /** The work of all tasks, in the same unit. */
  double size(int free) {
    double size = 0;
    for (int lead : leads) {
      size += Binomials.of(lead - free, terms - 1 - free);
    }
    return size * Math.pow(lastScalar, depth - 1);
  }
}
