package org.covrad.words.distance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.covrad.core.runtime.Context;
import org.covrad.words.InformationSet;
import org.covrad.words.Orbits;
import org.covrad.words.WordCosts;

/**
 * The proof of Brouwer and Zimmermann. A round lists the words with so many nonzero entries on one
 * set. A word that no round has met has more on each set, and {@link Coverage} turns that into a
 * weight. One set that is taken to the end is the plain listing of the code.
 */
final class InformationSets implements Proof {
  private static final int MAX_SETS = 64;

  /** Two random halves of a binary code are both information sets three times in ten. */
  private static final int MAX_RETRIES = 24;

  private final InformationSet own;
  private final Orbits orbits;
  private final Lightest lightest;
  private final Strategy strategy;
  private final SplittableRandom random = new SplittableRandom(1);
  private List<Member> members = new ArrayList<>();
  private boolean balanced;
  private int retries;

  /** The rounds so far have looked at least for all words lighter than this. */
  private int ceiling = Integer.MAX_VALUE;

  private final class Member {
    final Summands set;

    /** Of this set and those before it. */
    final Coverage coverage;

    /** The weight, on this set, of its next round. */
    int next;

    Member(Summands set, Coverage before) {
      this.set = set;
      coverage = new Coverage(before, set.rowPositions);
      next = own.leastWeight();
    }
  }

  /** The rows are those of the code's own set. */
  InformationSets(
      InformationSet own, Summands rows, Orbits orbits, Lightest lightest, Strategy strategy) {
    this.own = own;
    this.orbits = orbits;
    this.lightest = lightest;
    this.strategy = strategy;
    members.add(new Member(rows, new Coverage(orbits)));
    balanced = orbits.count() == orbits.length() || orbits.count() == 1;
  }

  /** The seconds that {@link #improve} would take; infinite if it has nothing to try. */
  double improvementSeconds(long memory) {
    int n = own.k + own.r;
    double one =
        1e-9 * Math.min(own.k, own.r) * (WordCosts.exchange(own) + own.k)
            + RoundCosts.PACK * own.k * own.r
            + RoundCosts.POSITION * n;
    double room = memory / ((own.k + 1) * (2.0 * own.r + 32) + 8.0 * n) - members.size();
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
    if (!balanced) {
      members = randomSets(1, context);
      balanced = true;
    } else if (isShort()) {
      extend(members, context);
    } else {
      List<Member> others = randomSets(members.size(), context);
      members = excess(others) < excess(members) ? others : members;
      retries++;
    }
  }

  private List<Member> randomSets(int count, Context context) {
    List<Member> sets = new ArrayList<>();
    while (sets.size() < count) {
      extend(sets, context);
    }
    return sets;
  }

  private void extend(List<Member> list, Context context) {
    Coverage before = list.isEmpty() ? new Coverage(orbits) : list.get(list.size() - 1).coverage;
    list.add(new Member(Summands.of(own.preferring(before.order(random), context)), before));
  }

  private static long excess(List<Member> list) {
    long excess = 0;
    for (Member member : list) {
      excess += member.coverage.excess();
    }
    return excess;
  }

  @Override
  public Plan plan(int lower, int goal, int enough, long memory) {
    if (goal > ceiling) {
      ceiling = Integer.MAX_VALUE;
      members.forEach(member -> member.next = own.leastWeight());
    }
    Prices prices = new Prices(goal, memory);
    double least = Double.POSITIVE_INFINITY;
    Member first = members.get(0);
    for (int used = 1; used <= members.size(); used++) {
      long needed = members.get(used - 1).coverage.entries(goal - 1) + 1;
      double seconds = 0;
      Member behind = null;
      for (int i = 0; i < used; i++) {
        Member member = members.get(i);
        int end = (int) ((needed + used - 1 - i) / used);
        if (member.next < end) {
          seconds += prices.between(member.next, end);
          behind = behind == null || member.next < behind.next ? member : behind;
        }
      }
      if (behind == null) {
        return new Plan(0, 0, context -> goal);
      }
      if (seconds < least) {
        least = seconds;
        first = behind;
      }
    }
    Member member = first;
    Round.Way way = prices.way(member.next);
    return new Plan(least, way.seconds(), context -> run(member, way, goal, enough, context));
  }

  private int run(Member member, Round.Way way, int goal, int enough, Context context) {
    way.run(new Round(member.set, member.next, goal, enough, lightest), context);
    if (lightest.weight() <= enough) {
      return 0;
    }
    member.next++;
    ceiling = goal;
    long entries = 0;
    int bound = 0;
    for (Member each : members) {
      entries += each.next;
      bound = Math.max(bound, each.coverage.weight(entries));
    }
    return Math.min(goal, bound);
  }

  /** The seconds of the rounds of one set, worked out as far as they are asked for. */
  private final class Prices {
    private final int goal;
    private final long memory;
    private double[] before = new double[16];
    private int known = own.leastWeight();

    Prices(int goal, long memory) {
      this.goal = goal;
      this.memory = memory;
    }

    Round.Way way(int weight) {
      Summands summands = members.get(0).set;
      return strategy.way(summands.shape(), summands.terms(weight), goal - 1 - weight, memory);
    }

    double between(int from, int to) {
      for (; known < to && before[known] < Double.POSITIVE_INFINITY; known++) {
        before = known + 1 < before.length ? before : Arrays.copyOf(before, 2 * before.length);
        before[known + 1] = before[known] + way(known).seconds();
      }
      boolean endless = before[Math.min(known, to)] == Double.POSITIVE_INFINITY;
      return endless ? Double.POSITIVE_INFINITY : before[to] - before[from];
    }
  }
}
