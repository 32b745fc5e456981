package org.covrad.plan;

import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import org.covrad.code.GroupCache;
import org.covrad.core.runtime.Step;
import org.covrad.words.distance.Distance;

/**
 * The one choice of a way to a distance: between a search, whose price falls as it finds lighter
 * words, and ways whose prices are fixed.
 */
final class DistanceChoice<T> {
  /** No search is set up and done in less time than this. */
  private static final double SET_UP_SECONDS = Step.CALL.seconds(10_000);

  /** The search, once it has looked for light words for so many seconds. */
  private final DoubleFunction<Way<T>> search;

  /** The quickest way so far that is no search. */
  private Way<T> fixed;

  DistanceChoice(Way<T> fixed, DoubleFunction<Way<T>> search) {
    this.fixed = fixed;
    this.search = search;
  }

  void offer(Way<T> way) {
    fixed = fixed.or(way);
  }

  /**
   * Takes up an aid of about that many seconds, if the question costs more. It is told the time to
   * beat, and makes the search cheaper or offers a further way.
   */
  void aid(double seconds, DoubleConsumer aid) {
    double timeToBeat = after(Math.min(seconds, GroupCache.WORTH_SECONDS)).seconds();
    if (timeToBeat > seconds) {
      aid.accept(timeToBeat);
    }
  }

  /** The quickest way, once the search has looked for light words for at most that long. */
  Way<T> after(double looking) {
    return fixed.seconds() <= SET_UP_SECONDS
        ? fixed
        : search.apply(Math.min(looking, PlanCosts.LOOKING_SHARE * fixed.seconds())).or(fixed);
  }

  Way<T> best() {
    return after(Distance.BRIEF_SECONDS);
  }
}
