package org.covrad.words.distance;

import java.util.function.Predicate;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.MemoryBudget;
import org.covrad.words.InformationSet;
import org.covrad.words.Orbits;

/**
 * Lists the words of a code up to a weight, and proves that it leaves none out: every such word is
 * a multiple of an image of a listed one, under the group whose orbits are given. A word may be
 * listed more than once. It runs on one thread with tables of a fixed size, so neither its cost nor
 * its order depends on the caller's limits.
 */
public final class AllLightWords {
  private static final long MEMORY = Math.min(64 << 20, MemoryBudget.SHARED.capacity() / 8);

  /** The share of the listing's time that may first go into better information sets. */
  private static final double SETS_SHARE = 0.2;

  private final int goal;
  private final Context context;
  private final Divisibility weights;
  private final Proof proof;
  private Predicate<int[]> receiver;
  private boolean refused;

  /** Plans the listing, for a small share of its time and of the seconds that are allowed. */
  public AllLightWords(
      SystematicCode code, Orbits orbits, int weight, double allowed, Context context) {
    this(code, orbits, weight, allowed, Strategy.QUICKEST, context);
  }

  AllLightWords(
      SystematicCode code,
      Orbits orbits,
      int weight,
      double allowed,
      Strategy strategy,
      Context context) {
    this.goal = weight + 1;
    this.context = context.step(1, MEMORY);
    InformationSet own = InformationSet.of(code, null, context);
    Summands rows = Summands.of(own);
    weights = Divisibility.of(rows, context);
    Lightest all = new Lightest(rows.lightestRow(), this::offer);
    InformationSets sets = new InformationSets(own, rows, orbits, all, strategy);
    Matching matching = new Matching(code, null, orbits, weights, all);
    double rest = Math.min(allowed, seconds(matching));
    for (double spent = sets.improvementSeconds(MEMORY);
        spent < SETS_SHARE * Math.min(rest, seconds(sets));
        spent += sets.improvementSeconds(MEMORY)) {
      sets.improve(context);
    }
    boolean quicker = strategy == Strategy.QUICKEST && seconds(matching) < seconds(sets);
    proof = quicker || strategy == Strategy.MATCHING ? matching : sets;
  }

  /** One core's estimated seconds for {@link #list}, but for the words that it meets. */
  public double seconds() {
    return seconds(proof);
  }

  private double seconds(Proof method) {
    return method.plan(weights.atLeast(1), goal, 0, MEMORY).seconds();
  }

  /** Hands the words over until the receiver returns false, and says whether it took them all. */
  public boolean list(Predicate<int[]> receiver) {
    this.receiver = receiver;
    for (int lower = weights.atLeast(1); lower < goal && !refused; ) {
      int bound = proof.plan(lower, goal, 0, MEMORY).first().applyAsInt(context);
      lower = Math.max(lower, weights.atLeast(bound));
    }
    return !refused;
  }

  private boolean offer(int[] word) {
    refused = refused || !receiver.test(word);
    return !refused;
  }
}
