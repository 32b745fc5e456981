package org.covrad.words.distance;

import java.util.List;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.words.InformationSet;
import org.covrad.words.Orbits;

/**
 * What is known of the least weight in a code or a coset, and the choice of the next step. Time is
 * counted in one core's estimated seconds and never read from a clock, so every run is the same.
 *
 * <p>A {@code threshold} asks only whether that weight is reached; {@link #EXACT} asks for it all.
 */
final class Search {
  static final int EXACT = Integer.MAX_VALUE;

  /** The shares of a proof's time that may first go into a lighter word, and into better sets. */
  private static final double SAMPLING_SHARE = 0.05;

  private static final double SETS_SHARE = 0.2;

  final Lightest lightest;

  private final Strategy strategy;
  private final Divisibility weights;
  private final InformationSets sets;
  private final Matching matching;
  private final RandomSearch sampler;
  private volatile int lower;
  private double sampled;
  private double improved;
  private double proved;

  /** The syndrome is null for the code itself. */
  Search(
      SystematicCode code,
      int[] syndrome,
      List<Isometry> automorphisms,
      Strategy strategy,
      Context context) {
    this.strategy = strategy;
    InformationSet own = InformationSet.of(code, syndrome, context);
    Summands rows = Summands.of(own);
    Orbits orbits = new Orbits(code.n, automorphisms);
    Divisibility divisibility = Divisibility.of(rows, context);
    // Prange: if the extension is transitive, one of its lightest words has the parity bit set.
    boolean odd = code.field.q == 2 && new Orbits(code.n + 1, automorphisms).count() == 1;
    weights = odd ? divisibility.odd() : divisibility;
    lightest = new Lightest(rows.lightestRow());
    sets = new InformationSets(own, rows, orbits, lightest, strategy);
    matching = new Matching(code, syndrome, orbits, weights, lightest);
    sampler = new RandomSearch(own, lightest);
    boolean separable =
        syndrome == null
            && strategy == Strategy.QUICKEST
            && ReedSolomon.of(code, context).isPresent();
    raise(code.k == 0 || separable ? lightest.weight() : 1);
  }

  int lower() {
    return lower;
  }

  double spent() {
    return sampled + improved + proved;
  }

  /** Takes note of a proved lower bound. */
  void raise(int bound) {
    lower = Math.max(lower, Math.min(lightest.weight(), weights.atLeast(bound)));
  }

  boolean isSettled(int threshold) {
    int upper = lightest.weight();
    return lower >= Math.min(threshold, upper) || (threshold != EXACT && upper < threshold);
  }

  /** The least bound that settles the question once it is rounded up. */
  private int goal(int threshold) {
    return weights.below(Math.min(threshold, lightest.weight())) + 1;
  }

  private int enough(int threshold) {
    return threshold == EXACT ? lower : threshold - 1;
  }

  /** The estimated seconds that are left. */
  double seconds(int threshold, Context context) {
    return isSettled(threshold) ? 0 : plan(threshold, context).seconds();
  }

  private Proof.Plan plan(int threshold, Context context) {
    long memory = context.memory() / 2;
    Proof.Plan onSets = sets.plan(lower, goal(threshold), enough(threshold), memory);
    if (strategy == Strategy.LISTING || strategy == Strategy.SOLVING) {
      return onSets;
    }
    Proof.Plan matched = matching.plan(lower, goal(threshold), enough(threshold), memory);
    return strategy == Strategy.MATCHING || matched.seconds() < onSets.seconds() ? matched : onSets;
  }

  /** Makes the proof cheaper while that pays, until {@code allowed} seconds have gone into it. */
  void prepare(int threshold, double allowed, Context context) {
    while (!isSettled(threshold)) {
      double seconds = seconds(threshold, context);
      double improvement = sets.improvementSeconds(context.memory() / 2);
      double left = Math.min(allowed - improved, SAMPLING_SHARE * seconds) - sampled;
      double step = sampler.stepSeconds();
      // Better sets throw the rounds away that were made on the old ones.
      if (improved + improvement < Math.min(allowed / 2, SETS_SHARE * seconds)
          && proved < SETS_SHARE * seconds) {
        sets.improve(context);
        improved += improvement;
      } else if (step < left && strategy == Strategy.QUICKEST) {
        double batch = Math.max(step, Math.min(left, sampled / 2));
        sampler.search(batch, goal(threshold), enough(threshold), context);
        sampled += batch;
      } else {
        return;
      }
    }
  }

  /** Runs the rounds, which are all the context's work; {@code sampling} goes on between them. */
  void settle(int threshold, boolean sampling, Context context) {
    double left = 1;
    while (!isSettled(threshold)) {
      Proof.Plan plan = plan(threshold, context);
      double allowed = SETS_SHARE * (proved + plan.firstSeconds());
      if (sampling && allowed > sampled + improved) {
        prepare(threshold, allowed, context);
        if (isSettled(threshold)) {
          break;
        }
        plan = plan(threshold, context);
      }
      double share = plan.seconds() > 0 ? Math.min(1, plan.firstSeconds() / plan.seconds()) : 0;
      raise(plan.first().applyAsInt(context.part(left * share)));
      left *= 1 - share;
      proved += plan.firstSeconds();
    }
    context.advance(left);
  }

  /** Proves the highest lower bound that about so many seconds allow. */
  void raiseWithin(double allowed, Context context) {
    while (!isSettled(EXACT)) {
      int reached = lower;
      for (int beyond = lightest.weight() + 1; beyond - reached > 1; ) {
        int middle = (reached + beyond) >>> 1;
        if (seconds(middle, context) <= allowed) {
          reached = middle;
        } else {
          beyond = middle;
        }
      }
      // A lighter word cuts the proof short, and makes the next one cheaper.
      settle(reached, false, context);
      if (lower >= reached) {
        return;
      }
    }
  }
}
