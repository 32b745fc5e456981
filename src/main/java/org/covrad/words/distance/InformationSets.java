package org.covrad.words.distance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.covrad.core.algebra.Orbits;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;
import org.covrad.words.InformationSet;

/**
 * The proof of Brouwer and Zimmermann. A round lists the words with so many nonzero entries on one
 * set. A word that no round has met has more on each set, and {@link Coverage} turns that into a
 * weight. One set that is taken to the end is the plain listing of the code.
 */
final class InformationSets {
  private static final int MAX_SETS = 64;

  /** Two random halves of a binary code are both information sets three times in ten. */
  private static final int MAX_RETRIES = 24;

  /** The share of a proof's time that may first go into better sets. */
  static final double SHARE = 0.2;

  final InformationSet own;
  List<Member> members = new ArrayList<>();

  private final Orbits orbits;
  private final SplittableRandom random = new SplittableRandom(1);
  private boolean balanced;
  private int retries;

  /** The weight, on each set, of its next round. */
  private int[] next;

  /** The rounds so far have looked at least for all words lighter than this. */
  private int ceiling;

  private Prices prices;

  /** A set, and the coverage of that set and those before it. */
  record Member(InformationSet set, Coverage coverage) {}

  InformationSets(InformationSet own, Orbits orbits) {
    this.own = own;
    this.orbits = orbits;
    members.add(new Member(own, new Coverage(new Coverage(orbits), own.pivots)));
    balanced = orbits.count() == orbits.length() || orbits.count() == 1;
  }

  /** A code's sets, for the coset of a word. */
  InformationSets(InformationSets code, int[] word) {
    code.members.forEach(
        member -> members.add(new Member(member.set.coset(word), member.coverage)));
    own = members.get(0).set;
    orbits = code.orbits;
    balanced = code.balanced;
    retries = code.retries;
  }

  /** The seconds that {@link #improve} would take; infinite if it has nothing to try. */
  double improvementSeconds(long memory) {
    int n = own.k + own.r;
    double one =
        Math.min(own.k, own.r) * (own.exchangeSeconds() + Step.LOOKUP.seconds(own.k))
            + Step.CALL.seconds(6.0 * n);
    double room = memory / (8.0 * (own.k + 1) * own.longs() + 20.0 * n) - members.size();
    if (room >= 1 && (!balanced || isShort())) {
      return one;
    }
    boolean again = room >= members.size() && retries < MAX_RETRIES && excess(members) > 0;
    return again && !isShort() ? one * members.size() : Double.POSITIVE_INFINITY;
  }

  private boolean isShort() {
    return orbits.count() > 1
        && members.size() < MAX_SETS
        && (long) members.size() * own.k < own.k + own.r;
  }

  /** Balances the first set on the orbits, or adds a set, or looks for sets that overlap less. */
  void improve(Context context) {
    boolean adds = balanced && isShort();
    List<Member> others = new ArrayList<>(adds ? members : List.of());
    while (others.size() < members.size() + (adds ? 1 : 0)) {
      Coverage before =
          others.isEmpty() ? new Coverage(orbits) : others.get(others.size() - 1).coverage;
      InformationSet set = own.preferring(before.order(random), context);
      others.add(new Member(set, new Coverage(before, set.pivots)));
    }
    retries += balanced && !adds ? 1 : 0;
    if (adds || !balanced || excess(others) < excess(members)) {
      members = others;
      ceiling = adds ? ceiling : 0;
    }
    balanced = true;
  }

  private static long excess(List<Member> list) {
    long excess = 0;
    for (Member member : list) {
      excess += member.coverage.excess();
    }
    return excess;
  }

  /** Rounds that had a lower ceiling than the goal are of no use for it. */
  private int[] next(int goal) {
    int[] weights = new int[members.size()];
    Arrays.fill(weights, own.leastWeight());
    if (goal <= ceiling) {
      System.arraycopy(next, 0, weights, 0, next.length);
    }
    return weights;
  }

  /** A word that has at least these weights on the sets has at least this weight. */
  int bound(int[] weights) {
    long entries = 0;
    int bound = 0;
    for (int i = 0; i < weights.length; i++) {
      entries += weights[i];
      bound = Math.max(bound, members.get(i).coverage.weight(entries));
    }
    return bound;
  }

  /** Whether no finished round has met this word, which is below their ceiling. */
  boolean isNew(int[] word) {
    for (int i = 0; i < next.length; i++) {
      int weight = 0;
      for (int position : members.get(i).set.pivots) {
        weight += word[position] == 0 ? 0 : 1;
      }
      if (weight < next[i]) {
        return false;
      }
    }
    return true;
  }

  /**
   * Plans the rounds for all words lighter than the goal. The last three go to each {@link Round}.
   */
  Proof plan(int goal, long memory, int enough, boolean listsAll, Predicate<int[]> receiver) {
    if (prices == null || prices.goal != goal || prices.memory != memory) {
      prices = new Prices(goal, memory);
    }
    int[] weights = next(goal);
    double least = Double.POSITIVE_INFINITY;
    int first = 0;
    for (int used = 1; used <= members.size(); used++) {
      long needed = members.get(used - 1).coverage.entries(goal - 1) + 1;
      double seconds = 0;
      int behind = -1;
      for (int i = 0; i < used; i++) {
        int end = (int) ((needed + used - 1 - i) / used);
        if (weights[i] < end) {
          seconds += prices.between(weights[i], end);
          behind = behind < 0 || weights[i] < weights[behind] ? i : behind;
        }
      }
      if (behind < 0) {
        return new Proof(0, 0, context -> goal);
      }
      if (seconds < least) {
        least = seconds;
        first = behind;
      }
    }
    int index = first;
    Round.Way way = prices.way(weights[index]);
    return new Proof(
        least,
        way.seconds(),
        context -> {
          context.spend(way.seconds());
          next = weights;
          ceiling = goal;
          Round round =
              new Round(members.get(index).set, next[index], goal, enough, listsAll, receiver);
          round.run(way, context);
          next[index] += round.isCutShort() ? 0 : 1;
          return Math.min(goal, bound(next));
        });
  }

  /** The rounds of one set, worked out as far as they are asked for. */
  private final class Prices {
    private final int goal;
    private final long memory;
    private final List<Round.Way> ways = new ArrayList<>();

    Prices(int goal, long memory) {
      this.goal = goal;
      this.memory = memory;
    }

    Round.Way way(int weight) {
      for (int w = ways.size() + own.leastWeight(); w <= weight; w++) {
        Solving solving = Solving.of(own, w, goal - 1 - w);
        Listing listing = Listing.of(own, w, goal - 1 - w, memory);
        ways.add(listing.seconds() < solving.seconds() ? listing : solving);
      }
      return ways.get(weight - own.leastWeight());
    }

    double between(int from, int to) {
      double seconds = 0;
      for (int weight = from; weight < to && seconds < Double.POSITIVE_INFINITY; weight++) {
        seconds += way(weight).seconds();
      }
      return seconds;
    }
  }
}
