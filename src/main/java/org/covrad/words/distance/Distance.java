package org.covrad.words.distance;

import java.util.Arrays;
import java.util.List;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.Orbits;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limits;
import org.covrad.core.runtime.SelfCheck;
import org.covrad.words.InformationSet;
import org.covrad.words.SternParameters;

/**
 * The minimum distance of a code, or the distance of a word from it, as an interval that narrows.
 *
 * <p>A {@code threshold} asks only whether that weight is reached; {@link #EXACT} asks for the
 * distance. After a cancelled or refused call the bounds still hold, and a later call goes on from
 * there. One thread at a time may work on it, and must hold no lease of memory; any may read the
 * bounds. Time is counted in one core's estimated seconds and never read from a clock, so the same
 * calls with the same memory give the same word, on any number of threads.
 */
public final class Distance {
  public static final int EXACT = Integer.MAX_VALUE;

  /** The seconds of one core that go into a light word before work is judged by its estimate. */
  public static final double BRIEF_SECONDS = 0.3;

  /** The share of a proof's time that may first go into a lighter word, or into a lower bound. */
  private static final double SHARE = 0.05;

  private final PreparedCode prepared;

  /** The word whose distance is sought, or null. */
  private final int[] word;

  private final Lightest lightest;
  private Divisibility weights = Divisibility.NONE;
  private InformationSets sets;
  private RandomSearch sampler;
  private volatile int lower;
  private double sampled;
  private double proved;

  /** Goes on from a word and a bound, which took that many seconds. */
  Distance(
      PreparedCode prepared,
      int[] word,
      Lightest lightest,
      int bound,
      double seconds,
      Context context) {
    this.prepared = prepared;
    this.word = word;
    this.lightest = lightest;
    proved = seconds;
    if (bound < lightest.weight()) {
      sets = word == null ? prepared.sets : new InformationSets(prepared.sets, word);
      weights = Divisibility.of(sets.own, context);
      sampler = new RandomSearch(sets.own, lightest);
      proved += SternParameters.PLANNING_SECONDS;
    }
    raise(bound);
    context.spend(proved);
  }

  /**
   * The least weight of a nonzero codeword, of which there must be one.
   *
   * @param maps any that are known to keep the code; they are not checked. For a binary code, those
   *     of length n + 1 must keep its extension by a last parity bit.
   */
  public static Distance minimum(SystematicCode code, List<Isometry> maps, Context context) {
    PreparedCode prepared = new PreparedCode(code, new Orbits(code.n, maps), context);
    InformationSet own = prepared.sets.own;
    int row = 0;
    for (int i = 1; i < code.k; i++) {
      row = own.weight(i) < own.weight(row) ? i : row;
    }
    Lightest lightest = new Lightest(own.word(own.row(code.k), new int[] {row}, new int[] {1}));
    int bound = ReedSolomon.of(code, context).isPresent() ? code.r + 1 : 1;
    Distance distance = new Distance(prepared, null, lightest, bound, 0, context);
    // Prange: if the extension is transitive, one of its lightest words has the parity bit set.
    if (distance.sets != null && code.field.q == 2 && new Orbits(code.n + 1, maps).count() == 1) {
      distance.weights = distance.weights.odd();
    }
    return distance;
  }

  /** Takes a lower bound that the caller has proved. */
  public void raise(int bound) {
    lower = Math.max(lower, weights.atLeast(bound));
    SelfCheck.require(lower <= upper(), "a word is lighter than a proved bound on its weight");
  }

  /** Takes a nonzero codeword, or a word of the coset, that may be light. */
  public void offer(int[] candidate) {
    lightest.offer(checked(candidate));
    raise(lower);
  }

  /** The distance is proved to be at least this. */
  public int lower() {
    return lower;
  }

  /** The distance is at most this, the weight of {@link #lightestWord}. */
  public int upper() {
    return lightest.weight();
  }

  /** The lightest nonzero codeword so far, or the lightest word of the coset. */
  public int[] lightestWord() {
    return checked(lightest.word().clone());
  }

  private int[] checked(int[] candidate) {
    InformationSet set = prepared.sets.own;
    long[] coset = word == null ? set.row(set.k) : set.reduce(word);
    SelfCheck.require(Arrays.equals(set.reduce(candidate), coset), "a word is not in its coset");
    return candidate;
  }

  /** One core's estimated seconds for the work so far. */
  public double spentSeconds() {
    return sampled + proved + (sets == null ? 0 : sets.improved);
  }

  /**
   * One core's estimated seconds for {@link #settle}; they may be infinite. It first looks for a
   * light word and for better sets, for a small share of that time and at most about {@code
   * allowed} seconds in all.
   */
  public double secondsToSettle(int threshold, double allowed, Context context) {
    while (!isSettled(threshold)) {
      double seconds = seconds(threshold, context);
      double left = Math.min(allowed - sets.improved, SHARE * seconds) - sampled;
      double step = sampler.stepSeconds();
      double worth = InformationSets.SHARE * seconds;
      // Better sets throw the rounds away that were made on the old ones.
      if (proved < worth && sets.improves(Math.min(allowed / 2, worth), context.memory() / 2)) {
        double before = sets.improved;
        sets.improve(context);
        context.spend(sets.improved - before);
      } else if (step < left) {
        double batch = Math.max(step, Math.min(left, sampled / 2));
        sampler.search(batch, goal(threshold), enough(threshold), context);
        sampled += batch;
      } else {
        return seconds;
      }
    }
    return 0;
  }

  /** Narrows the bounds as far as about that many seconds of one core allow. It never refuses. */
  public void narrow(double seconds, Context context) {
    secondsToSettle(EXACT, seconds / 3, context);
    raiseWithin(seconds * 2 / 3, EXACT, false, context.part(0));
  }

  /** The distance; see {@link #settle}. */
  public int solve(Context context) {
    settle(EXACT, context);
    return upper();
  }

  /**
   * Works until the bounds say on which side of the threshold the distance lies, and says whether
   * it is reached.
   *
   * @throws Limits.Exceeded if that would take over a year
   */
  public boolean settle(int threshold, Context context) {
    if (isSettled(threshold)) {
      context.advance(1);
      return lower >= threshold;
    }
    if (secondsToSettle(threshold, BRIEF_SECONDS, context)
        > Limits.MAX_SECONDS * context.threads()) {
      narrow(3 * BRIEF_SECONDS, context);
      String what = word == null ? "the minimum distance" : "the distance of the word";
      Limits.requireTime(what, seconds(threshold, context) / context.threads(), context.memory());
    }
    prove(threshold, true, context);
    checked(lightest.word());
    return lower >= threshold;
  }

  /** A lightest word, given its weight. That spares the proof, and it is never refused. */
  public int[] wordOfWeight(int weight, Context context) {
    raise(weight);
    prove(weight + 1, true, context);
    SelfCheck.require(upper() == weight, "no word has the weight that was found");
    return lightestWord();
  }

  private boolean isSettled(int threshold) {
    // Two words of a coset differ by a nonzero codeword.
    raise(Math.min(upper(), prepared.separation - upper()));
    return lower >= Math.min(threshold, upper()) || (threshold != EXACT && upper() < threshold);
  }

  /** The least bound that settles the question once it is rounded up. */
  private int goal(int threshold) {
    return weights.below(Math.min(threshold, upper())) + 1;
  }

  private int enough(int threshold) {
    return threshold == EXACT ? lower : threshold - 1;
  }

  private double seconds(int threshold, Context context) {
    return isSettled(threshold) ? 0 : plan(threshold, context).seconds();
  }

  private Proof plan(int threshold, Context context) {
    int goal = goal(threshold);
    Proof rounds = sets.plan(goal, context.memory() / 2, enough(threshold), lightest::offer);
    if (prepared.points == null) {
      return rounds;
    }
    Proof tree =
        SecondOrder.plan(word, prepared.points, weights, goal, enough(threshold), lightest);
    return tree.seconds() < rounds.seconds() ? tree : rounds;
  }

  /**
   * Takes the steps of the proof; {@code sampling} goes on between them. A long proof begins with
   * those of lower bounds, which cost little beside it and may show a rare light word.
   */
  private void prove(int threshold, boolean sampling, Context context) {
    double lesser = SHARE * seconds(threshold, context);
    double left = lesser > Round.PARALLEL_SECONDS ? 1 - SHARE : 1;
    if (left < 1) {
      raiseWithin(Math.min(lesser, Limits.MAX_SECONDS), threshold, sampling, context.part(SHARE));
    }
    while (!isSettled(threshold)) {
      double allowed = InformationSets.SHARE * (proved + plan(threshold, context).firstSeconds());
      if (sampling && allowed > sampled + sets.improved) {
        secondsToSettle(threshold, allowed, context);
      }
      if (!isSettled(threshold)) {
        Proof proof = plan(threshold, context);
        double share =
            proof.seconds() > 0 ? Math.min(1, proof.firstSeconds() / proof.seconds()) : 0;
        int bound = proof.first().applyAsInt(context.part(left * share));
        raise(Math.min(bound, upper()));
        left *= 1 - share;
        proved += proof.firstSeconds();
      }
    }
    context.advance(left);
  }

  /** Proves the highest lower bound, up to the threshold, that about so many seconds allow. */
  private void raiseWithin(double allowed, int threshold, boolean sampling, Context context) {
    for (double share = 1; !isSettled(threshold); share = 0) {
      int reached = lower;
      for (int beyond = Math.min(threshold, upper()) + 1; beyond - reached > 1; ) {
        int middle = (reached + beyond) >>> 1;
        if (seconds(middle, context) <= allowed) {
          reached = middle;
        } else {
          beyond = middle;
        }
      }
      // A lighter word cuts the proof short, and makes the next one cheaper.
      prove(reached, sampling, context.part(share));
      if (lower >= reached) {
        return;
      }
    }
  }
}
