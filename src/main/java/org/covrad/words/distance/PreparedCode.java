package org.covrad.words.distance;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.covrad.core.algebra.Orbits;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;
import org.covrad.words.Buckets;
import org.covrad.words.Combinations;
import org.covrad.words.InformationSet;

/**
 * A code that is made ready for the distances of many words. They share its information sets, and
 * the tables of their first rounds, which settle most short words with no planning. Threads may
 * share it.
 */
public final class PreparedCode {
  /** What may be spent, for each word, on the sets and again on the tables. */
  public static final double SECONDS_A_WORD = Step.CALL.seconds(250);

  /** The tables have at most this many longs. Past that, a planned round is quicker. */
  private static final int MAX_LONGS = 1 << 17;

  final SystematicCode code;
  final InformationSets sets;

  /** No nonzero codeword is lighter than this. */
  volatile int separation = 1;

  /** For the Reed-Muller code of order 2, the point at each position; otherwise null. */
  volatile int[] points;

  private final List<FirstRound> rounds = new ArrayList<>();

  /** The sums of some rows of one set, and the weight of any word that no round so far has met. */
  private record FirstRound(int set, int weight, Buckets sums, int first, int bound) {}

  /** Prepares as much as pays for that many words. */
  public PreparedCode(SystematicCode code, long words, Context context) {
    this(code, new Orbits(code.n), context);
    double allowed = words * SECONDS_A_WORD;
    while (code.k > 0 && sets.improves(allowed, context.memory() / 2)) {
      sets.improve(context);
    }
    int q = code.field.q;
    int[] next = new int[sets.members.size()];
    double room =
        Math.min(MAX_LONGS, allowed / Step.LOOKUP.seconds(8)) / next.length / sets.own.longs;
    for (int w = 0; w == 0 || (w <= code.k && Combinations.size(q, code.k, w, false) < room); w++) {
      int first = (int) Combinations.size(q, code.k, w - 1, false);
      for (int i = 0; i < next.length; i++) {
        InformationSet set = sets.members.get(i).set();
        Combinations sums = new Combinations(set, 0, code.k, w, false, context);
        Buckets table = new Buckets(sums.fill(false), first, 0, code.r);
        table.sort(new long[set.longs], context);
        next[i]++;
        rounds.add(new FirstRound(i, w, table, first, sets.bound(next)));
      }
    }
  }

  PreparedCode(SystematicCode code, Orbits orbits, Context context) {
    this.code = code;
    sets = new InformationSets(InformationSet.of(code, context), orbits);
  }

  /** Takes a proved lower bound on the code's minimum distance. */
  public void knowMinimumDistance(int bound) {
    separation = bound;
  }

  /** Takes the point of each position, under which the code is the Reed-Muller code of order 2. */
  public void knowPoints(int[] byPosition) {
    SecondOrder.require(code, byPosition);
    points = byPosition;
  }

  /** The distance of a word from the code: the least weight in its coset. It keeps the word. */
  public Distance distance(int[] word, Context context) {
    Lightest lightest = new Lightest(word);
    long[][] heads = new long[sets.members.size()][];
    int bound = 0;
    double longs = 0;
    for (int i = 0; i < rounds.size() && bound < lightest.weight(); i++) {
      FirstRound round = rounds.get(i);
      InformationSet set = sets.members.get(round.set).set();
      long[] head = round.weight == 0 ? set.reduce(word) : heads[round.set];
      heads[round.set] = head;
      int[] nearest = {-1};
      IntBinaryOperator near =
          (number, weight) -> {
            nearest[0] = number;
            return weight - 1;
          };
      longs +=
          head.length * (round.sums.meet(head, round.first, lightest.weight() - 1, near) + code.k);
      if (nearest[0] >= 0) {
        int[] rows = new int[round.weight];
        int[] scalars = new int[round.weight];
        round.sums.list.write(nearest[0], true, rows, scalars, 0);
        lightest.offer(set.word(head, rows, scalars));
      }
      bound = round.bound;
    }
    double seconds =
        Step.WORD.seconds(2 * longs) + Step.LOOKUP.seconds(4.0 * code.n * heads.length);
    return new Distance(this, word, lightest, Math.min(bound, lightest.weight()), seconds, context);
  }
}
