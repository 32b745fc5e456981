package org.covrad.cosets.farthest;

import java.util.Optional;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.MemoryBudget;

/**
 * What goes before a long proof. A proof is far cheaper for each unit that the word in hand is
 * farther, and some orders of search are much better than others. So both are sought, in stages of
 * growing work, until that has taken a share of the proof itself. An easy code is settled on the
 * way.
 */
final class Preparation {
  private final FarthestWord search;
  private final Multiset code;
  private final double hopeless;
  private final double leastSampling;

  /** The best order so far, or null, and the sampled work of its tree for that agreement. */
  SearchOrder order;

  double work = Double.POSITIVE_INFINITY;
  private int sampledFor = -1;

  private double stage;
  private int variant;
  private int samples;

  /** The most cosets whose orbits have been sought; infinite if there is no group to use. */
  private double cosets;

  /** It ends once the proof is estimated at more work than {@code hopeless}. */
  Preparation(FarthestWord search, double hopeless) {
    this.hopeless = hopeless;
    this.search = search;
    this.code = search.code;
    stage = Math.max(FarthestCosts.FIRST_STAGE, code.points() * FarthestCosts.tabuStep(code));
    // Even the least sample of a large tree is dear, and waits for a stage that can pay for it.
    double tree = FarthestCosts.leastSample(code.field.q, code.points(), code.dimension());
    leastSampling =
        Math.max(FarthestCosts.SAMPLING_STAGE, tree > FarthestCosts.NEEDED_SAMPLE ? tree : 0);
    cosets = code.length > code.points() ? Double.POSITIVE_INFINITY : 0;
  }

  /** The agreement that the next proof is about. The goal is the one asked for, or -1 for all. */
  int target(int goal) {
    return goal < 0 ? search.reached - 1 : goal;
  }

  boolean isOpen(int goal) {
    return search.least <= target(goal) && target(goal) < search.reached;
  }

  /** Runs the stages that are worth their work, and that end within a total of {@code allowed}. */
  void run(int goal, double allowed, Context context) {
    if (order != null && isOpen(goal) && sampledFor != target(goal)) {
      work = sample(order, goal, context);
    }
    while (isOpen(goal)
        && search.spent + 2 * stage <= allowed
        && (order == null || 2 * stage <= FarthestCosts.PREPARATION_SHARE * work)
        && (order == null || work < hopeless)) {
      step(goal, stage >= leastSampling, context);
    }
  }

  /** One stage, which ends with an estimate if {@code sampling} is set and there is memory. */
  void step(int goal, boolean sampling, Context context) {
    search.walk(stage, goal, context);
    if (order == null) {
      search.refute(stage, context);
    }
    if (sampling && isOpen(goal)) {
      compare(goal, context);
    }
    stage *= FarthestCosts.GROWTH;
  }

  /** Samples the best order afresh, so that a lucky sample does not last, and then new ones. */
  private void compare(int goal, Context context) {
    double end = search.spent + stage;
    int k = code.dimension();
    if (order == null) {
      offer(new SearchOrder(code, ++variant, true, context), goal, context);
      if (order != null && order.bits && k < FarthestCosts.ONLY_BITS_FROM) {
        offer(new SearchOrder(code, variant, false, context), goal, context);
      }
    } else {
      work = sample(order, goal, context);
    }
    if (order != null && work > FarthestCosts.GROUP_WORK && work < hopeless) {
      tryGroup(goal, context);
    }
    while (order != null && order.orbits == null && search.spent < end) {
      offer(new SearchOrder(code, ++variant, order.bits, context), goal, context);
    }
  }

  private void tryGroup(int goal, Context context) {
    double affordable = Math.max(stage, FarthestCosts.GROUP_SEARCH) / FarthestCosts.COSET;
    int blocks = PrefixOrbits.blocksWithin(order.chain, affordable);
    if (affordable <= cosets || (order.orbits != null && order.orbits.blocks >= blocks)) {
      return;
    }
    Optional<PrefixOrbits> orbits = PrefixOrbits.of(order.chain, blocks, context);
    search.spent += FarthestCosts.GROUP_SEARCH;
    cosets = orbits.isEmpty() ? Double.POSITIVE_INFINITY : affordable;
    if (orbits.isPresent()) {
      offer(order.under(orbits.get()), goal, context);
    }
  }

  private void offer(SearchOrder other, int goal, Context context) {
    search.spent += FarthestCosts.ORDER + FarthestCosts.setUp(code.field.q, code.dimension(), 1);
    if (other.bytes() <= context.memory()) {
      double sampled = sample(other, goal, context);
      if (order == null || sampled < work) {
        order = other;
        work = sampled;
      }
    }
  }

  private double sample(SearchOrder sampled, int goal, Context context) {
    sampledFor = target(goal);
    MemoryBudget.Lease lease = context.reserve(sampled.bytes());
    try (lease) {
      SearchTree tree = sampled.tree(sampledFor, context);
      double estimate = TreeSample.work(tree, FarthestCosts.sample(stage), samples++, context);
      search.spent += tree.work;
      return estimate;
    }
  }
}
