package org.covrad.cosets;

import java.math.BigInteger;
import java.util.List;
import org.covrad.core.algebra.BigCounts;
import org.covrad.core.runtime.Context;
import org.covrad.core.slabs.Tally;

/**
 * Answers for one part, in the way that was planned. It reserves its own memory, but for {@link
 * #table}, and is only asked what its task's {@link Goal} covers.
 */
public interface Solver {
  /** The solver of a plan that is only ever refused, or that has no part. */
  Solver NONE = new Solver() {};

  /** R. The hint is a guess that R is at least that, and is never trusted. */
  default int radius(int hint, Context context) {
    return distribution(context).size() - 1;
  }

  default boolean covers(int radius, Context context) {
    return radius(0, context) <= radius;
  }

  /** Writes a deep hole into the part's positions of the word, which hold zeros, and returns R. */
  default int deepHole(int[] word, Context context) {
    throw new IllegalStateException("this plan gives no deep hole");
  }

  /** Adds all the deepest cosets to the set, and returns R. */
  default int deepest(PointSet points, Context context) {
    throw new IllegalStateException("this plan lists no cosets");
  }

  /** The cosets by weight. */
  default Tally tally(Context context) {
    throw new IllegalStateException("this plan gives no distribution");
  }

  /** The same in numbers of any size, which a solver of a part past 2^63 cosets gives instead. */
  default List<BigInteger> distribution(Context context) {
    return BigCounts.of(tally(context).counts());
  }

  /** The table of all weights; the caller has reserved the estimate's bytes. */
  default WeightTable table(Context context) {
    throw new IllegalStateException("this plan gives no table");
  }

  /** Whether it soon gives up work that outruns its plan, so that a wrong guess costs little. */
  default boolean givesUp() {
    return false;
  }

  /** The order of the group of automorphisms that it uses, or 1. */
  default BigInteger groupOrder() {
    return BigInteger.ONE;
  }

  /** Those of the estimate's bytes that the finished table keeps. */
  default double tableBytes() {
    return Double.POSITIVE_INFINITY;
  }
}
