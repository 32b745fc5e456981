package org.covrad.words.distance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

  /** One core's seconds that have gone into better sets. */
  double improved;

  private final Orbits orbits;
  private final SplittableRandom random = new SplittableRandom(1);
  private boolean balanced;
  private int retries;

  /** The weight, on each set, of its next round. */
  private int[] next;

  /** The rounds so far have looked at least for all words lighter than this. */
  private int ceiling;

  /** The ways that have been priced, by goal and weight, and the memory that they may use. */
  private final Map<Long, Round.Way> ways = new HashMap<>();

  private long wayMemory;

  /** A set, and the coverage of that set and those before it. */
  record Member(InformationSet set, Coverage coverage) {}

  InformationSets(InformationSet own, Orbits orbits) {
    this.own = own;
    this.orbits = orbits;
    members.add(new Member(own, new Coverage(orbits).with(own.pivots)));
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

  /** Whether {@link #improve} has more to try, within that memory and so many seconds in all. */
  boolean improves(double allowed, long memory) {
    double room = memory / (8.0 * (own.k + 1) * own.longs + 24.0 * orbits.length());
    int made = balanced && !isShort() ? members.size() : 1;
    return improved + made * setSeconds() < allowed
        && members.size() + made <= room
        && (!balanced || isShort() || (retries < MAX_RETRIES && excess(members) > 0));
  }

  private double setSeconds() {
    return Math.min(own.k, own.r) * (own.exchangeSeconds() + Step.LOOKUP.seconds(own.k))
        + Step.CALL.seconds(6.0 * orbits.length());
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
      others.add(new Member(set, before.with(set.pivots)));
      improved += setSeconds();
    }
    retries += balanced && !adds ? 1 : 0;
    if (adds || !balanced || excess(others) < excess(members)) {
      members = others;
      ceiling = adds ? ceiling : 0;
    }
    balanced = true;
  }

  private static long excess(List<Member> list) {
    return list.stream().mapToLong(member -> member.coverage.excess()).sum();
  }

  /** A word that has at least these weights on the sets has at least this weight. */
  int bound(int[] weights) {
    int entries = 0;
    int bound = 0;
    for (int i = 0; i < weights.length; i++) {
      entries += weights[i];
      while (bound <= orbits.length() && members.get(i).coverage.entries(bound) < entries) {
        bound++;
      }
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

  /** Plans the rounds for all words lighter than the goal. The last two go to each round. */
  Proof plan(int goal, long memory, int enough, Predicate<int[]> receiver) {
    int[] weights = new int[members.size()];
    // Rounds that had a lower ceiling than the goal are of no use for it.
    Arrays.setAll(weights, i -> goal <= ceiling && i < next.length ? next[i] : own.leastWeight());
    double least = Double.POSITIVE_INFINITY;
    int first = 0;
    for (int used = 1; used <= members.size(); used++) {
      int needed = members.get(used - 1).coverage.entries(goal - 1) + 1;
      double seconds = 0;
      int behind = -1;
      for (int i = 0; i < used; i++) {
        int end = (needed + used - 1 - i) / used;
        behind = weights[i] < end && (behind < 0 || weights[i] < weights[behind]) ? i : behind;
        for (int weight = weights[i]; weight < end && seconds < least; weight++) {
          seconds += way(weight, goal, memory).seconds();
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
    Round round = new Round(members.get(index).set, weights[index], goal, enough, receiver);
    Round.Way way = way(round.weight, goal, memory);
    return new Proof(
        least,
        way.seconds(),
        context -> {
          context.spend(way.seconds());
          next = weights;
          ceiling = goal;
          next[index] += round.run(way, context) ? 1 : 0;
          return Math.min(goal, bound(next));
        });
  }

  /** The quickest way through a round. */
  private Round.Way way(int weight, int goal, long memory) {
    if (memory != wayMemory) {
      ways.clear();
      wayMemory = memory;
    }
    return ways.computeIfAbsent(
        goal * (own.k + 1L) + weight,
        key -> {
          Solving solving = Solving.of(own, weight, goal - 1 - weight);
          Listing listing = Listing.of(own, weight, goal - 1 - weight, memory);
          return listing.seconds() < solving.seconds() ? listing : solving;
        });
  }
}
