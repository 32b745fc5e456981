package org.covrad.plan;

import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;
import java.util.function.DoubleFunction;
import org.covrad.core.runtime.Step;
import org.covrad.words.distance.Distance;

/**
 * The one choice of a way to a distance: between a search, whose price falls as it finds lighter
 * words, and ways whose prices are fixed. Aids make the search cheaper or offer a further way. Each
 * is taken up once, and only while the question costs more than the aid does.
 */
final class DistanceChoice<T> {
  /** No search is set up and done in less time than this. */
  private static final double SET_UP_SECONDS = Step.CALL.seconds(10_000);

  /** An aid is told the time to beat, and may return a way. */
  private record Aid<T>(double seconds, DoubleFunction<Optional<Way<T>>> use) {}

  private final Queue<Aid<T>> aids = new ArrayDeque<>();

  /** The quickest way so far that is no search. */
  private Way<T> fixed;

  DistanceChoice(Way<T> fixed) {
    this.fixed = fixed;
  }

  /** Adds an aid that takes about that long. */
  void aid(double seconds, DoubleFunction<Optional<Way<T>>> use) {
    aids.add(new Aid<>(seconds, use));
  }

  /** The quicker way, once the search has looked for light words for at most that long. */
  Way<T> after(double looking, DoubleFunction<Way<T>> search) {
    return fixed.seconds() <= SET_UP_SECONDS
        ? fixed
        : search.apply(Math.min(looking, PlanCosts.LOOKING_SHARE * fixed.seconds())).or(fixed);
  }

  /** The quickest way. The search is given the seconds for which it may look ahead. */
  Way<T> best(DoubleFunction<Way<T>> search) {
    while (!aids.isEmpty()) {
      Aid<T> aid = aids.remove();
      double seconds = after(Math.min(aid.seconds, PlanCosts.GROUP_SECONDS), search).seconds();
      if (seconds > aid.seconds) {
        fixed = aid.use.apply(seconds).map(fixed::or).orElse(fixed);
      }
    }
    return after(Distance.BRIEF_SECONDS, search);
  }
}
