package org.covrad.words.distance;

import java.util.SplittableRandom;
import org.covrad.core.runtime.Context;
import org.covrad.words.InformationSet;
import org.covrad.words.SternParameters;
import org.covrad.words.SternStep;
import org.covrad.words.WordSink;

/**
 * The seeded search for a light word, by Stern's method on several threads. It proves no lower
 * bound. Where the field is too large to list multiples of rows, it solves for the sums of two.
 */
final class RandomSearch {
  /** A batch is split into walks of at least this many seconds and steps. */
  private static final double WALK_SECONDS = 2e-3;

  private static final int WALK_STEPS = 8;

  /** A step of this many seconds has lists of a few MiB at most. */
  private static final double LONGEST_STEP = 1e-3;

  private static final int LARGEST_LISTED_FIELD = 32;

  private final Lightest lightest;
  private final int exchanges;
  private InformationSet start;
  private long walks;

  RandomSearch(InformationSet start, Lightest lightest) {
    this.start = start;
    this.lightest = lightest;
    exchanges = Math.min(start.lanes.field.q == 2 ? 64 : 16, start.mixingExchanges());
  }

  /** The seconds of the shortest search. */
  double stepSeconds() {
    return SternParameters.PLANNING_SECONDS + exchanges * start.exchangeSeconds();
  }

  /** Looks for words lighter than the ceiling for about that many seconds of one core. */
  void search(double seconds, int ceiling, int enough, Context context) {
    context.spend(seconds);
    boolean lists = start.lanes.field.q <= LARGEST_LISTED_FIELD;
    double cap = Math.min(seconds / WALK_STEPS, LONGEST_STEP + stepSeconds());
    SternParameters step = SternParameters.cheapest(start, ceiling - 1, exchanges, lists ? cap : 0);
    int weight = start.leastWeight() + 1;
    Solving pairs = Solving.of(start, weight, ceiling - 1 - weight);
    boolean solves =
        !lists && weight <= start.k && pairs.seconds() < Math.min(seconds, 3 * stepSeconds());
    double each = step.seconds(start) + (solves ? pairs.seconds() : 0);
    long steps = step.isExhaustive(start) ? 1 : (long) Math.max(1, seconds / each);
    int count =
        (int)
            Math.max(
                1, Math.min(256, Math.min(seconds / WALK_SECONDS, (double) steps / WALK_STEPS)));
    double bytes = 8.0 * start.k * start.longs();
    int threads = (int) Math.max(1, Math.min(context.threads(), context.memory() / bytes));
    Walk[] ended = new Walk[count];
    InformationSet[] next = new InformationSet[1];
    Context alone = context.step(1, context.cap());
    context
        .step(Math.min(64, threads), context.cap())
        .forEach(
            count,
            () ->
                number -> {
                  InformationSet set = start.copy();
                  Walk walk = new Walk(lightest.word(), ceiling);
                  SternStep stern = new SternStep(set, step, walk);
                  SplittableRandom random = new SplittableRandom(walks + number);
                  for (long i = 0; i < steps / count && walk.best.weight() > enough; i++) {
                    alone.checkCancelled();
                    stern.run(random);
                    int below = Math.min(ceiling, walk.best.weight());
                    if (solves && weight < below) {
                      new Round(set, weight, below, enough, false, walk.best::offer)
                          .run(pairs, alone);
                    }
                  }
                  ended[(int) number] = walk;
                  if (number == 0) {
                    next[0] = set;
                  }
                });
    walks += count;
    start = next[0];
    for (Walk walk : ended) {
      lightest.offer(walk.best.word());
    }
  }

  /** The lightest word of one walk, which no other walk sees, so that threads change nothing. */
  private static final class Walk extends WordSink {
    final Lightest best;

    Walk(int[] word, int ceiling) {
      best = new Lightest(word);
      limit = ceiling - 1;
    }

    @Override
    public void take(int[] support, int[] entries, int weight) {
      int[] word = new int[support.length];
      for (int i = 0; i < weight; i++) {
        word[support[i]] = entries[i];
      }
      best.offer(word);
      limit = weight - 1;
    }
  }
}
