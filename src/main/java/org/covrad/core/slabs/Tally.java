package org.covrad.core.slabs;

import java.io.Serializable;
import java.util.Arrays;

/** A histogram of weights, and one vector that has the largest of them: the result of a slab. */
public final class Tally implements Serializable {
  /** The witness of a tally that has none. */
  public static final long NO_WITNESS = -1;

  public static final Tally EMPTY = new Tally(new long[0], NO_WITNESS);

  private static final long UNPROVED = -2;
  private static final long serialVersionUID = 1;

  private final long[] counts;
  private final long witness;

  /** Copies the counts, without their trailing zeros. */
  public Tally(long[] counts, long witness) {
    int length = counts.length;
    while (length > 0 && counts[length - 1] == 0) {
      length--;
    }
    this.counts = Arrays.copyOf(counts, length);
    this.witness = witness;
  }

  public long[] counts() {
    return counts.clone();
  }

  /** The largest weight that occurs, or -1. */
  public int maximum() {
    return counts.length - 1;
  }

  public long witness() {
    return witness;
  }

  /** These counts, as those of a slab that was given up. It is never recorded or added. */
  public Tally unproved() {
    return new Tally(counts, UNPROVED);
  }

  public boolean isProved() {
    return witness != UNPROVED;
  }

  /** The tally of both. The order of merging does not change the result. */
  public Tally plus(Tally other) {
    if (other.counts.length > counts.length) {
      return other.plus(this);
    }
    long[] sum = counts.clone();
    for (int i = 0; i < other.counts.length; i++) {
      sum[i] = Math.addExact(sum[i], other.counts[i]);
    }
    boolean tie = other.counts.length == counts.length;
    return new Tally(sum, tie ? Math.max(witness, other.witness) : witness);
  }
}
