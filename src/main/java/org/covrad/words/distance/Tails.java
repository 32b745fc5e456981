package org.covrad.words.distance;

/** A way to find, in a {@link SumTable}, the tails that nearly cancel a head. */
interface Tails {
  /** The first tail of the range that differs in at most {@code limit} entries, or -1. */
  int next(long[] head, int from, int to, int limit);

  /** The nanoseconds, very roughly, that a look among so many tails takes. */
  long work(int tails);
}
