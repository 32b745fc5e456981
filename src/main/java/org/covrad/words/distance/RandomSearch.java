package org.covrad.words.distance;

import java.util.SplittableRandom;
import org.covrad.core.runtime.Context;
import org.covrad.words.InformationSet;
import org.covrad.words.SternParameters;
import org.covrad.words.SternStep;
import org.covrad.words.WordSink;

/**
 * The seeded search for a light word, by Stern's method on several threads. It proves no lower
 * bound. No walk sees the finds of another, so threads change nothing.
 */
final class RandomSearch {
  /** A batch is split into walks of at least this many seconds and steps. */
  private static final double WALK_SECONDS = 2e-3;

  private static final int WALK_STEPS = 8;

  /** A step of this many seconds has lists of a few MiB at most. */
  private static final double LONGEST_STEP = 1e-3;

  private final Lightest lightest;
  private final int exchanges;
  private InformationSet start;
  private long seed;

  RandomSearch(InformationSet start, Lightest lightest) {
    this.start = start;
    this.lightest = lightest;
    exchanges = Math.min(start.field.q == 2 ? 64 : 16, start.mixingExchanges());
  }

  /** The seconds of the shortest search. */
  double stepSeconds() {
    return SternParameters.PLANNING_SECONDS + exchanges * start.exchangeSeconds();
  }

  /** Looks for words lighter than the ceiling for about that many seconds of one core. */
  void search(double seconds, int ceiling, int enough, Context context) {
    context.spend(seconds);
    double cap = Math.min(seconds / WALK_STEPS, LONGEST_STEP + stepSeconds());
    SternParameters step = SternParameters.cheapest(start, ceiling - 1, exchanges, cap);
    double steps = step.isExhaustive(start) ? 1 : Math.max(1, seconds / step.seconds(start));
    int walks =
        (int) Math.max(1, Math.min(256, Math.min(seconds / WALK_SECONDS, steps / WALK_STEPS)));
    long copies = Math.min(64, 1 + context.memory() / (8L * (start.k + 1) * start.longs));
    Context silent = context.step((int) Math.min(context.threads(), copies), context.cap());
    InformationSet from = start;
    silent.forEach(
        walks,
        () ->
            number -> {
              InformationSet set = from.copy();
              Finds finds = new Finds();
              finds.limit = ceiling - 1;
              SternStep stern = new SternStep(set, step, finds);
              SplittableRandom random = new SplittableRandom(seed + number);
              for (long i = 1; i <= steps / walks && finds.limit >= enough; i++) {
                silent.checkCancelled();
                stern.run(random);
              }
              if (number == 0) {
                start = set;
              }
            });
    seed += walks;
  }

  /** Offers each word of a walk that is lighter than its last. */
  private final class Finds extends WordSink {
    @Override
    public void take(int[] support, int[] entries, int weight) {
      int[] word = new int[support.length];
      for (int i = 0; i < weight; i++) {
        word[support[i]] = entries[i];
      }
      lightest.offer(word);
      limit = weight - 1;
    }
  }
}
