package org.covrad.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limits;

/**
 * One way to an answer, not yet begun. All ways to one question give the same answer.
 *
 * @param seconds its estimated time on all the cores, which may be infinite
 * @param check throws the refusal if the way is out of reach
 */
record Way<T>(double seconds, Runnable check, Function<Context, T> work) {

  /** A way that is not refused before it has begun. */
  Way(double seconds, Function<Context, T> work) {
    this(seconds, () -> {}, work);
  }

  /** A way that needs no large table. {@code what} names the answer in a refusal. */
  static <T> Way<T> of(String what, double seconds, Context planning, Function<Context, T> work) {
    return new Way<>(seconds, () -> Limits.requireTime(what, seconds, planning.memory()), work);
  }

  /** All the ways, one after the other. None begins unless each is in reach. */
  static <T> Way<List<T>> all(List<Way<T>> ways) {
    double seconds = ways.stream().mapToDouble(Way::seconds).sum();
    return new Way<>(
        seconds,
        () -> ways.forEach(way -> way.check.run()),
        context -> {
          List<T> answers = new ArrayList<>();
          for (Way<T> way : ways) {
            double share = ways.size() == 1 ? 1 : share(way.seconds, seconds);
            answers.add(way.work.apply(context.part(share)));
          }
          return answers;
        });
  }

  /** The quicker of the two. */
  Way<T> or(Way<T> other) {
    return other.seconds < seconds ? other : this;
  }

  /** This way, and then a further step that takes that long and may be refused. */
  <U> Way<U> then(double further, Runnable furtherCheck, BiFunction<T, Context, U> step) {
    double share = share(further, seconds + further);
    return new Way<>(
        seconds + further,
        () -> List.of(check, furtherCheck).forEach(Runnable::run),
        context -> step.apply(work.apply(context.part(1 - share)), context.part(share)));
  }

  /** This way, and then a step that takes no time to speak of. */
  <U> Way<U> map(Function<T, U> step) {
    return new Way<>(seconds, check, work.andThen(step));
  }

  T run(Context context) {
    check.run();
    return work.apply(context);
  }

  /** A step's part of the progress bar. */
  private static double share(double seconds, double total) {
    return total > 0 && Double.isFinite(total) ? seconds / total : 0;
  }
}
