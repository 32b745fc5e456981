package org.covrad.group.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;
import org.covrad.words.InformationSet;
import org.covrad.words.SternParameters;
import org.covrad.words.SternStep;

/**
 * Samples a code for all its words up to some weight. In the first round that is the least weight
 * that gives each position about ln n words, and each further round doubles their entries.
 *
 * <p>Automorphisms keep only the whole set of words of a weight. That counts as met once its N
 * words have come up ln N + 7 times each on average, and none rarely: a word is then missing about
 * once in a thousand. It counts sooner if it covers all positions evenly, as it does under a
 * transitive group, since a few missing words would not. A miss can only hide automorphisms, and
 * {@link LightWords#complete} finds it out.
 */
final class WordSampler {
  private static final double MARGIN = 7;

  /** With more words met just once than this, some are likely to be missing. */
  private static final int FEW_SINGLES = 30;

  final LightWords held;

  /** The seconds spent on the present round, and the rounds that have ended. */
  double work;

  int rounds;

  private final InformationSet set;
  private final Context context;
  private final SplittableRandom random = new SplittableRandom(0);

  /** By weight, how often a word should have come up. */
  private final double[] exposures;

  /** The nonzero entries that the words of this round should have. */
  private double wanted;

  private SternStep stern;
  private double plannedAt;
  private int plannedFor;

  WordSampler(LightWords held, Context context) {
    this.held = held;
    this.context = context;
    context.spend(Step.LOOKUP.seconds(3.0 * held.code.k * held.code.r + 20.0 * held.code.n));
    set = InformationSet.of(held.code, context);
    exposures = new double[set.r + 2];
    held.limit = set.heaviest();
    wanted = held.code.n * StrictMath.log(held.code.n);
  }

  /** Whether no more words are to be had. Above r + 1, a support holds that of a lighter word. */
  boolean isOver() {
    return held.floor >= held.limit;
  }

  /** A guess at the seconds until the round ends. */
  double remainingCost() {
    if (stern == null) {
      return 0;
    }
    int weight = held.limit;
    double count = Math.max(1, expected(weight));
    double meetings = Math.max(1, StrictMath.log(count) + MARGIN - exposures[weight]);
    double perMeeting = stern.parameters.seconds(set) / stern.parameters.chance(set, weight);
    return meetings * (perMeeting + count * WordClass.meetingSeconds(held.code.field.q, weight));
  }

  /** A cautious guess at the number of words of a weight above the floor. */
  private double expected(int weight) {
    WordClass words = held.words(weight);
    return words == null
        ? 0
        : Math.max(words.count, (words.meetings - 3) / (1e-9 + exposures[weight]));
  }

  /** Samples for a fraction of the time spent so far, within the allowance, and takes stock. */
  void advance(double allowance) {
    if (stern == null || plannedFor != held.limit || work > 4 * plannedAt) {
      plan(Math.min(allowance, stern == null ? 0 : SternParameters.PLANNING_SECONDS + work / 4));
    }
    // When the heaviest words may be complete at any time, it pays to look often.
    WordClass words = held.words(held.limit);
    double share = words != null && words.singles < words.count / 100 ? work / 12 : work / 2;
    double end = work + Math.min(Math.min(allowance, share), remainingCost());
    double cost = stern.parameters.seconds(set);
    boolean exhaustive = stern.parameters.isExhaustive(set);
    int count = 0;
    do {
      held.step++;
      stern.run(random);
      spend(cost + held.takeWork());
      count++;
    } while (work < end && !exhaustive && held.limit == plannedFor);
    takeStock(count, exhaustive);
  }

  /** Raises the floor over complete weights, and lowers the limit to the words that are wanted. */
  private void takeStock(int steps, boolean exhaustive) {
    double entries = held.completeEntries();
    for (int weight = held.floor + 1; weight <= held.limit; weight++) {
      exposures[weight] += steps * stern.parameters.chance(set, weight);
      spend(Step.CALL.seconds(8));
      if (held.floor == weight - 1 && (exhaustive || isComplete(weight))) {
        held.floor = weight;
      }
      entries += weight * expected(weight);
      if (entries >= wanted) {
        held.lower(weight);
      }
    }
    if (isOver()) {
      rounds++;
      work = 0;
      stern = null;
      Arrays.fill(exposures, 0);
      wanted = Math.max(wanted, 2.0 * held.completeEntries());
      held.limit = held.isFull ? held.limit : set.r + 1;
    }
  }

  private void plan(double cap) {
    SternParameters step = SternParameters.cheapest(set, held.limit, set.mixingExchanges(), cap);
    if (stern == null || !step.isSameAs(stern.parameters)) {
      stern = new SternStep(set, step, held);
      spend(Math.min(cap, step.seconds(set)));
    }
    plannedAt = work;
    plannedFor = held.limit;
    spend(SternParameters.PLANNING_SECONDS);
  }

  private boolean isComplete(int weight) {
    WordClass words = held.words(weight);
    if (words == null) {
      return exposures[weight] >= MARGIN;
    }
    double met = Math.min(exposures[weight], (double) words.meetings / words.count);
    if (words.rare == 0 && met >= StrictMath.log(words.count) + MARGIN) {
      return true;
    }
    if (words.singles > FEW_SINGLES || met < MARGIN || 2 * weight >= held.code.n) {
      return false;
    }
    spend(Step.LOOKUP.seconds((double) words.entries()));
    return words.coversEvenly(held.code.n, held.n);
  }

  private void spend(double seconds) {
    work += seconds;
    context.spend(seconds);
  }
}
