package org.covrad.words.distance;

import java.util.function.ToIntFunction;
import org.covrad.core.runtime.Context;

/** A method that either finds a word lighter than a goal, or proves that there is none. */
interface Proof {
  /**
   * What is left to do, in one core's seconds.
   *
   * @param seconds for all the rounds up to the goal
   * @param firstSeconds for the next one
   * @param first runs that round, and returns a weight that no word is below but the lightest found
   */
  record Plan(double seconds, double firstSeconds, ToIntFunction<Context> first) {}

  /**
   * Plans the way from a proved bound to a higher goal. A word no heavier than {@code enough} ends
   * a round early.
   */
  Plan plan(int lower, int goal, int enough, long memory);
}
