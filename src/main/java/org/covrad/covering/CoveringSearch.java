package org.covrad.covering;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.covrad.core.algebra.Space;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limits;
import org.covrad.core.runtime.MemoryBudget;

/**
 * One search for a short code of a given redundancy and radius.
 *
 * <p>It runs in rounds of numbered {@link Trial}s. A trial depends on its own seed and on the
 * {@link CoverPool}s as its round found them, and the pools take the trials' covers in the order of
 * their numbers. So the threads and the clock decide only how far the search gets. The first trial
 * by number that reaches the wanted length gives the result.
 */
public final class CoveringSearch {
  private static final int MAX_POINTS = 1 << 24;
  private static final int MAX_LENGTH = 1 << 18;

  private static final long NONE = Long.MAX_VALUE;

  /** Ends a trial whose time is up, or that an earlier one has made needless. */
  private static final class Ended extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final long began = System.nanoTime();
  private final Space space;
  private final int redundancy;
  private final int radius;
  private final double seconds;
  private final Context context;
  private final Consumer<Cover> listener;
  private final long trialBytes;

  /** The number in its round of the first trial that has reached the wanted length. */
  private final AtomicLong winner = new AtomicLong(NONE);

  private int shortest = Integer.MAX_VALUE;
  private double fractionDone;

  /**
   * A search whose clock starts now.
   *
   * @param listener takes each cover that is shorter than all before, from one thread at a time
   * @throws Limits.Exceeded if the space is too large
   */
  public CoveringSearch(
      Space space,
      int redundancy,
      int radius,
      double seconds,
      Context context,
      Consumer<Cover> listener) {
    this.space = space;
    this.redundancy = redundancy;
    this.radius = Math.min(radius, redundancy);
    this.seconds = seconds;
    this.context = context;
    this.listener = listener;
    int q = space.field.q;
    double points = Space.points(q, redundancy);
    // A walk holds about twenty ints for each point, and a few more for each level of its sums.
    double bytes = points * (80 + 8.0 * this.radius);
    String name = "a search at redundancy " + redundancy + " over " + space.field;
    int most = radius == 1 ? MAX_LENGTH : MAX_POINTS;
    if (points > most) {
      int largest = Space.digitsWithin(q, most * (q - 1L) + 1);
      throw new Limits.Exceeded(
          name + " is too large: with this field and radius, the limit is " + largest,
          bytes,
          context.memory(),
          Double.NaN);
    }
    Limits.requireMemory(name, bytes, context.memory());
    this.trialBytes = (long) bytes;
  }

  /**
   * Searches until the time is up, or a cover has the wanted length or less, or the sphere-covering
   * bound leaves no shorter one. The listener gets at least one cover.
   *
   * @param starts covers to improve on, besides the direct sum of Hamming codes
   */
  public void run(List<Cover> starts, int wanted, long seed) {
    Cover sum = Cover.hammingSum(space, redundancy, radius);
    starts.forEach(this::report);
    report(sum);
    if (radius == 1 || radius == redundancy || shortest <= wanted || isTimeUp()) {
      return;
    }
    List<CoverPool> pools = new ArrayList<>();
    pools.add(new CoverPool(new Points(space, redundancy), radius, wanted));
    starts.forEach(start -> pools.get(0).add(new CoverPool.Find(start, -1)));
    for (int r = redundancy - radius; r > 0; r -= radius) {
      if (Concatenation.suits(space, r, (redundancy - r) / radius, radius)) {
        pools.add(new CoverPool(new Points(space, r), radius, 0));
      }
    }
    SingerCycles cycles = new SingerCycles(space, redundancy);
    SplittableRandom seeds = new SplittableRandom(seed);
    // The first rounds find short codes of the smaller redundancies, from the smallest up.
    for (int round = 2 - pools.size(); !pools.get(0).isFinished() && !isTimeUp(); round++) {
      List<Trial> trials = new ArrayList<>();
      for (int number = 0; number < Tuning.TRIALS_IN_ROUND; number++) {
        boolean smaller = number % 16 == 15 && pools.size() > 1;
        int first = round < 1 ? 1 - round : smaller ? seeds.nextInt(1, pools.size()) : 0;
        List<CoverPool> own = pools.subList(first, pools.size());
        trials.add(new Trial(own, cycles, number, Math.max(1, round), seeds.split()));
      }
      runRound(trials, pools.get(0));
      if (winner.get() != NONE) {
        report(trials.get((int) winner.get()).shortest());
        return;
      }
      trials.forEach(Trial::addFindsToPool);
    }
  }

  private void runRound(List<Trial> trials, CoverPool main) {
    int threads = (int) Math.min(context.threads(), context.memory() / trialBytes);
    Context round = context.withThreads(Math.max(1, threads)).part(0);
    round.forEach(
        trials.size(),
        () ->
            number -> {
              Trial trial = trials.get((int) number);
              run(trial, number, round);
              if (trial.pool.equals(main) && trial.isFinished()) {
                winner.accumulateAndGet(number, Math::min);
              } else if (trial.pool.equals(main)) {
                report(trial.shortest());
              }
            });
  }

  /** The lease ends before a cover is reported, as the listener's check needs memory too. */
  private void run(Trial trial, long number, Context round) {
    Runnable check =
        () -> {
          round.checkCancelled();
          // The trials before a winner run to their ends, since one of them may be the first.
          if (winner.get() == NONE ? isTimeUp() : number > winner.get()) {
            throw new Ended();
          }
        };
    Effort effort = new Effort(check);
    try (MemoryBudget.Lease unused = round.reserve(trialBytes)) {
      check.run();
      trial.run(effort, round);
    } catch (Ended early) {
      // The trial keeps what it has found.
    }
  }

  private synchronized void report(Cover cover) {
    if (cover.length() < shortest) {
      listener.accept(cover);
      shortest = cover.length();
    }
    double fraction = isTimeUp() ? 1 : elapsed() / seconds;
    context.advance(fraction - fractionDone);
    fractionDone = fraction;
  }

  private double elapsed() {
    return (System.nanoTime() - began) / 1e9;
  }

  private boolean isTimeUp() {
    return elapsed() >= seconds;
  }
}
