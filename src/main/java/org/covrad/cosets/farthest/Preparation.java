package org.covrad.cosets.farthest;

import java.util.Optional;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.MemoryBudget;
import org.covrad.core.runtime.Step;

/**
 * What goes before a long proof. A proof is far cheaper for each unit that the word in hand is
 * farther, and some orders of search are much better than others. So both are sought, in stages of
 * growing work, until that has taken a share of the proof itself. An easy code is settled on the
 * way.
 */
final class Preparation {
  /** The work of the first stage, its growth, and that of the first stage that samples. */
  private static final double FIRST_STAGE = 2e4;

  private static final double GROWTH = 3;
  private static final double SAMPLING_STAGE = 3e6;

  /** A stage may take this share of the proof. */
  private static final double SHARE = 0.1;

  /** A plan may wait for a sample of this much work. Where it takes more, a proof is hopeless. */
  static final double NEEDED_SAMPLE = 5e8;

  /** Making an order of search, with its pieces; and looking for its group. */
  private static final double ORDER = 1e6;

  private static final double GROUP_SEARCH = 2e7;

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
    stage = Math.max(FIRST_STAGE, code.points() * Tabu.stepWork(code));
    // Even the least sample of a large tree is dear, and waits for a stage that can pay for it.
    double tree = TreeSample.leastWork(code.field.q, code.points(), code.dimension());
    leastSampling = Math.max(SAMPLING_STAGE, tree > NEEDED_SAMPLE ? tree : 0);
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
        && (order == null || 2 * stage <= SHARE * work)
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
    stage *= GROWTH;
  }

  /** Samples the best order afresh, so that a lucky sample does not last, and then new ones. */
  private void compare(int goal, Context context) {
    double end = search.spent + stage;
    int k = code.dimension();
    if (order == null) {
      offer(new SearchOrder(code, ++variant, true, context), goal, context);
      if (order != null && order.bits && k < FarthestWord.BITS_FROM + 2) {
        offer(new SearchOrder(code, variant, false, context), goal, context);
      }
    } else {
      work = sample(order, goal, context);
    }
    if (order != null && work * SHARE * SHARE > GROUP_SEARCH && work < hopeless) {
      tryGroup(goal, context);
    }
    while (order != null && order.orbits == null && search.spent < end) {
      offer(new SearchOrder(code, ++variant, order.bits, context), goal, context);
    }
  }

  private void tryGroup(int goal, Context context) {
    double affordable = SearchTree.seconds(Math.max(stage, GROUP_SEARCH)) / Step.MISS.seconds(4);
    int blocks = PrefixOrbits.blocksWithin(order.chain, affordable);
    if (affordable <= cosets || (order.orbits != null && order.orbits.blocks >= blocks)) {
      return;
    }
    Optional<PrefixOrbits> orbits = PrefixOrbits.of(order.chain, blocks, context);
    search.spent += GROUP_SEARCH;
    cosets = orbits.isEmpty() ? Double.POSITIVE_INFINITY : affordable;
    if (orbits.isPresent()) {
      offer(order.under(orbits.get()), goal, context);
    }
  }

  private void offer(SearchOrder other, int goal, Context context) {
    search.spent += ORDER + FarthestWord.setUpWork(code.field.q, code.dimension(), 1);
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
      // A larger stage has both more samples and larger ones.
      double estimate =
          TreeSample.work(tree, Math.sqrt(stage * SAMPLING_STAGE), samples++, context);
      search.spent += tree.work;
      return estimate;
    }
  }
}
