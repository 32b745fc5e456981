package org.covrad.group.orbits;

import java.math.BigInteger;
import java.util.SplittableRandom;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limit;

/**
 * The orbits of a group on the points of a {@link Section}, numbered from 0. A list is built in
 * stages, so that a plan can rest on a sample of it. However it is sampled, and on however many
 * threads it is completed, it comes out the same.
 */
public interface OrbitList {
  /**
   * Builds what lies along one random path through the list, and forecasts the whole list from it.
   * The context is within the limit.
   */
  Forecast sample(SplittableRandom random, Limit limit, Context context);

  /** Builds all that is missing. The methods from {@link #count} on need that. */
  default void complete(Context context) {
    context.advance(1);
  }

  default boolean isComplete() {
    return true;
  }

  long count();

  /** The number of points in an orbit. */
  BigInteger size(long orbit);

  /** A vector in the orbit's representative point. */
  long[] representative(long orbit);

  /**
   * The orbit of the cursor's point. A list that was made to <em>lead</em> also moves the cursor to
   * the representative point, by an element of the group. Any other may leave it anywhere.
   */
  long find(Cursor cursor);
}
