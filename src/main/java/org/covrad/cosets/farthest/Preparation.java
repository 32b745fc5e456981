package org.covrad.cosets.farthest;

import java.util.Optional;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.MemoryBudget;
import org.covrad.core.runtime.Step;

/**
 * What goes before a long proof. A proof is far cheaper for each unit that the word in hand is
 * farther, and some orders of search are much better than others. So both are sought, in stages
 * that each take three times as long, until that has taken a share of the proof itself. An easy
 * code is settled on the way. Times are one core's counted seconds.
 */
final class Preparation {
  /** The goal of a search for the radius itself. */
  static final int FARTHEST = Integer.MAX_VALUE;

  /** A stage may take this share of the proof, and all stages this long. */
  static final double SHARE = 0.1;

  static final double MOST_SECONDS = 80;

  /** A plan may wait for a sample of this long. Where it takes more, a proof is hopeless. */
  static final double NEEDED_SAMPLE = 0.4;

  /** The first stage, and the first that samples. */
  private static final double FIRST_STAGE = 1.6e-5;

  private static final double SAMPLING_STAGE = 2.4e-3;

  /** Making an order of search, with its pieces; and looking for its group. */
  private static final double ORDER = 8e-4;

  private static final double GROUP_SEARCH = 0.016;

  /** The one distance that is asked about, or {@link #FARTHEST}. */
  int goal = FARTHEST;

  /** The best order so far, or null, and the sampled time of its proof. */
  SearchOrder order;

  double proof = Double.POSITIVE_INFINITY;

  private final FarthestWord search;
  private final Multiset code;
  private final double hopeless;
  private double stage;
  private int sampledFor;
  private int variant;
  private int samples;

  /** The most cosets whose orbits have been sought; infinite if there is no group to use. */
  private double cosets;

  /** It ends once the proof is estimated at more than {@code hopeless}. */
  Preparation(FarthestWord search, double hopeless) {
    this.hopeless = hopeless;
    this.search = search;
    this.code = search.code;
    stage = Math.max(FIRST_STAGE, code.points() * Tabu.stepSeconds(code));
    cosets = code.length > code.points() ? Double.POSITIVE_INFINITY : 0;
  }

  /** The distance that the next proof is about. */
  int target() {
    return goal == FARTHEST ? search.lower() + 1 : goal;
  }

  boolean isOpen() {
    return search.lower() < target() && target() <= search.upper;
  }

  /** Runs the stages that are worth their time, and that end within a total of {@code allowed}. */
  void run(double allowed, Context context) {
    if (order != null && isOpen() && sampledFor != target()) {
      proof = sample(order, context);
    }
    // Even the least sample of a large tree is dear, and waits for a stage that can pay for it.
    double least = TreeSample.leastSeconds(code.field.q, code.points(), code.dimension());
    while (isOpen()
        && search.spent + 2 * stage <= allowed
        && (order == null || (2 * stage <= SHARE * proof && proof < hopeless))) {
      step(stage >= (least > NEEDED_SAMPLE ? least : SAMPLING_STAGE), context);
    }
  }

  /** One stage, which ends with an estimate if {@code sampling} is set and there is memory. */
  void step(boolean sampling, Context context) {
    search.raise(stage, goal, context);
    if (order == null) {
      search.refute(stage, context);
    }
    if (sampling && isOpen()) {
      compare(context);
    }
    stage *= 3;
  }

  /** Samples the best order afresh, so that a lucky sample does not last, and then new ones. */
  private void compare(Context context) {
    double end = search.spent + stage;
    if (order == null) {
      offer(SearchOrder.of(code, ++variant, true, context), context);
      if (order != null && order.bits() && code.dimension() < FarthestWord.BITS_FROM + 2) {
        offer(SearchOrder.of(code, variant, false, context), context);
      }
    } else {
      proof = sample(order, context);
    }
    if (proof * SHARE * SHARE > GROUP_SEARCH && proof < hopeless) {
      tryGroup(context);
    }
    while (order != null && order.orbits().blocks == 0 && search.spent < end) {
      offer(SearchOrder.of(code, ++variant, order.bits(), context), context);
    }
  }

  private void tryGroup(Context context) {
    double affordable = Math.max(stage, GROUP_SEARCH) / Step.MISS.seconds(4);
    int blocks = PrefixOrbits.blocksWithin(order.chain(), affordable);
    if (affordable > cosets && blocks > order.orbits().blocks) {
      Optional<PrefixOrbits> orbits = PrefixOrbits.of(order.chain(), blocks, context);
      search.spent += GROUP_SEARCH;
      cosets = orbits.isEmpty() ? Double.POSITIVE_INFINITY : affordable;
      orbits.ifPresent(found -> offer(order.under(found), context));
    }
  }

  private void offer(SearchOrder other, Context context) {
    search.spent += ORDER + FarthestWord.setUpSeconds(code.field.q, 1, code.dimension());
    if (other.bytes() <= context.memory()) {
      double sampled = sample(other, context);
      order = sampled < proof ? other : order;
      proof = Math.min(proof, sampled);
    }
  }

  private double sample(SearchOrder sampled, Context context) {
    sampledFor = target();
    try (MemoryBudget.Lease unused = context.reserve(sampled.bytes())) {
      SearchTree tree = sampled.tree(search.length - sampledFor, context);
      // A larger stage has both more samples and larger ones.
      double allowed = Math.sqrt(stage * SAMPLING_STAGE);
      double estimate = TreeSample.seconds(tree, allowed, samples++, context);
      search.spent += SearchTree.seconds((double) tree.work);
      return estimate;
    }
  }
}
