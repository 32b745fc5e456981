package org.covrad.covering;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.covrad.core.algebra.Space;
import org.covrad.core.algebra.SphereCovering;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limit;
import org.covrad.core.runtime.Limits;
import org.covrad.core.runtime.MemoryBudget;
import org.covrad.core.runtime.Step;

/**
 * One search for a short code of a given redundancy and radius.
 *
 * <p>It runs in rounds of numbered {@link Trial}s, which a {@link Schedule} hands out. A trial
 * depends on its own seed and on the {@link CoverPool}s as its round found them, and the pools take
 * the trials' covers in the order of their numbers. So the threads and the clock decide only how
 * far the search gets. The first trial by number that reaches the wanted length gives the result.
 */
public final class CoveringSearch {
  private static final int MAX_LENGTH = 1 << 18;
  private static final int NONE = Integer.MAX_VALUE;

  private final Space space;
  private final int redundancy;
  private final int radius;
  private final Context context;
  private final Consumer<Cover> listener;
  private final Limit clock;

  /** The number in its round of the first trial that has reached the wanted length. */
  private final AtomicInteger winner = new AtomicInteger(NONE);

  private Cover shortest;
  private int reportedLength = Integer.MAX_VALUE;
  private double nextReport;

  /** How many times longer than expected a check has taken. */
  private double slowness = 1;

  private double fractionDone;

  /**
   * A search whose clock starts now.
   *
   * @param listener takes ever shorter covers, from one thread at a time
   * @throws Limits.Exceeded if the codes are too long, or a check would take over half of the time
   */
  public CoveringSearch(
      Space space,
      int redundancy,
      int radius,
      double seconds,
      Context context,
      Consumer<Cover> listener) {
    this.clock = Limit.clock(seconds);
    this.space = space;
    this.redundancy = redundancy;
    this.radius = Math.min(radius, redundancy);
    this.context = context;
    this.listener = listener;
    int q = space.field.q;
    long hamming = Space.digitsWithin(q, MAX_LENGTH * (q - 1L) + 1);
    long largest = Math.min(space.maxDimension(), hamming * this.radius);
    if (redundancy > largest) {
      throw refusal("with this field and radius, the limit is " + largest, Double.NaN);
    }
    double check = checkSeconds(CoverPool.leastLength(q, redundancy, this.radius) * 1.25);
    if (2 * check > seconds) {
      String need = "the exact check of one code would take " + Limits.duration(check);
      throw refusal(need + ", and the search needs twice that or more", check);
    }
  }

  /**
   * The check of a code of that length marks each sum, or passes over the points for each column.
   * In a space that a walk can hold, it is too brief to count.
   */
  private double checkSeconds(double length) {
    int q = space.field.q;
    double sums = SphereCovering.volume(q, (int) length, radius) / (q - 1);
    double marking = Step.LOOKUP.seconds(q % 2 == 0 ? sums : 2 * sums);
    double passing = Step.WORD.seconds(Space.points(q, redundancy) * length / 4);
    boolean brief = space.theta(redundancy) <= Points.MOST || radius == redundancy;
    return brief ? 0 : slowness * Math.min(marking, passing) / context.threads();
  }

  private Limits.Exceeded refusal(String cause, double seconds) {
    String name = "a search at redundancy " + redundancy + " over " + space.field;
    return new Limits.Exceeded(
        name + " is too large: " + cause, Double.NaN, context.memory(), seconds);
  }

  /**
   * Searches until the time is up, or a cover has the wanted length or less, or the sphere-covering
   * bound leaves no shorter one. The listener ends with the shortest cover whose check fits the
   * time.
   *
   * @param starts covers to improve on, or to lift if their redundancy is smaller
   */
  public void run(List<Cover> starts, int wanted, long seed) {
    Schedule schedule = new Schedule(space, redundancy, radius, wanted, context.memory());
    for (Cover start : starts) {
      if (!schedule.add(start)) {
        throw refusal(
            "a start of redundancy " + start.redundancy() + " cannot be lifted", Double.NaN);
      }
    }
    shortest = schedule.main.shortest();
    report();
    SplittableRandom seeds = new SplittableRandom(seed);
    for (int round = 1; !schedule.isFinished() && timeToSearch() > 0; round++) {
      Limit searching = Limit.clock(timeToSearch());
      List<Trial> trials = schedule.round(round, seeds);
      boolean whole = context.attempt(searching, own -> run(trials, schedule, own)).isPresent();
      if (winner.get() != NONE) {
        // The clock may have cut short an earlier trial that reaches the length too.
        shortest = trials.get(whole ? winner.get() : run(trials, schedule, context)).shortest;
      }
      if (winner.get() != NONE || !whole) {
        break;
      }
      schedule.settle(trials);
    }
    if (winner.get() != NONE || 2 * checkSeconds(shortest.length()) <= clock.seconds()) {
      report();
    }
  }

  /** The last check gets twice its estimate, up to half the time. Later covers need no more. */
  private double timeToSearch() {
    return clock.left() - Math.min(2 * checkSeconds(shortest.length()), clock.seconds() / 2);
  }

  /** Runs the trials up to the winner, and returns its number. */
  private int run(List<Trial> trials, Schedule schedule, Context outer) {
    long bytes = trials.stream().mapToLong(trial -> trial.source.bytes).max().orElseThrow();
    int threads = (int) Math.min(outer.threads(), outer.memory() / bytes);
    Context round = outer.withThreads(Math.max(1, threads)).part(0);
    round.forEach(
        trials.size(),
        () ->
            number -> {
              if (number <= winner.get()) {
                run(trials.get((int) number), (int) number, schedule.main, round);
              }
            });
    return winner.get();
  }

  /** The lease ends before a cover is reported, as the listener's check needs memory too. */
  private void run(Trial trial, int number, CoverPool main, Context round) {
    try (MemoryBudget.Lease unused = round.reserve(trial.source.bytes)) {
      trial.run(round);
    } finally {
      if (trial.source.pool.equals(main) && trial.isFinished()) {
        winner.accumulateAndGet(number, Math::min);
      } else if (trial.source.pool.equals(main)) {
        keep(trial.shortest);
      }
    }
    reportIfDue();
  }

  private synchronized void keep(Cover cover) {
    shortest = cover.length() < shortest.length() ? cover : shortest;
  }

  /** The checks along the way get a third of the time at most, and none runs into the last. */
  private synchronized void reportIfDue() {
    double room = Math.min(clock.spent() - nextReport, clock.left());
    if (room > 2 * checkSeconds(shortest.length()) && winner.get() == NONE) {
      report();
    }
    double fraction = Math.min(1, clock.spent() / clock.seconds());
    context.advance(fraction - fractionDone);
    fractionDone = fraction;
  }

  private synchronized void report() {
    if (shortest.length() < reportedLength) {
      double began = clock.spent();
      listener.accept(shortest);
      reportedLength = shortest.length();
      double took = clock.spent() - began;
      double expected = checkSeconds(reportedLength);
      slowness *= expected > 1 && took > expected ? took / expected : 1;
      nextReport = clock.spent() + 2 * took;
    }
  }
}
