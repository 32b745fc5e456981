package org.covrad.words.distance;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.covrad.core.algebra.Orbits;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.MemoryBudget;
import org.covrad.core.runtime.Step;
import org.covrad.words.Binomials;
import org.covrad.words.InformationSet;

/** Lists or counts the words of a code up to a weight, and proves that it leaves none out. */
public final class AllLightWords {
  /** A list has one thread and this memory, so its cost and its order depend on no limit. */
  private static final long LIST_MEMORY = Math.min(64 << 20, MemoryBudget.SHARED.capacity() / 8);

  private final SystematicCode code;
  private final int weight;
  private final Context planning;
  private final InformationSets sets;
  private final int goal;
  private boolean refused;

  /**
   * Plans for the words up to the group whose orbits are given. That takes a small share of their
   * time and of the seconds that are allowed.
   */
  public AllLightWords(
      SystematicCode code, Orbits orbits, int weight, double allowed, Context context) {
    this.code = code;
    this.weight = Math.min(weight, code.n);
    this.planning = context;
    sets = new InformationSets(InformationSet.of(code, context), orbits);
    goal = Math.max(0, Divisibility.of(sets.own, context).below(this.weight + 1)) + 1;
    while (sets.improves(InformationSets.SHARE * Math.min(allowed, seconds()), LIST_MEMORY)) {
      sets.improve(context);
    }
  }

  /** One core's estimated seconds for {@link #list}, but for the words that it meets. */
  public double seconds() {
    return seconds(LIST_MEMORY);
  }

  private double seconds(long memory) {
    return sets.plan(goal, memory, Round.ALL, word -> true).seconds();
  }

  /** The same for {@link #count}, with as many words as a random code has. */
  public double countSeconds(Context context) {
    int q = code.field.q;
    double words = 0;
    for (int w = 1; w < goal; w++) {
      words +=
          Math.exp(Binomials.log(code.n, w) + (w - 1) * Math.log(q - 1) - code.r * Math.log(q));
    }
    return seconds(context.memory() / 2)
        + words * (Step.LOOKUP.seconds(4.0 * code.n) + Step.CALL.seconds(10));
  }

  /**
   * Hands words over until the receiver returns false, and says whether it took them all. Every
   * light word is a multiple of an image of one of them, and none comes twice.
   */
  public boolean list(Predicate<int[]> receiver) {
    return list(receiver, LIST_MEMORY, planning.step(1, LIST_MEMORY));
  }

  private boolean list(Predicate<int[]> receiver, long memory, Context context) {
    Predicate<int[]> once =
        word -> {
          refused = sets.isNew(word) && !receiver.test(word);
          return !refused;
        };
    double total = seconds(memory);
    for (int lower = 1; lower < goal && !refused; ) {
      Proof proof = sets.plan(goal, memory, Round.ALL, once);
      lower = proof.first().applyAsInt(context.part(total > 0 ? proof.firstSeconds() / total : 0));
    }
    return !refused;
  }

  /** The number of codewords of each weight from 0 on, if no group was given. Ask only once. */
  public List<BigInteger> count(Context context) {
    long[] points = new long[weight + 1];
    list(word -> ++points[Lightest.weightOf(word)] > 0, context.memory() / 2, context);
    BigInteger multiples = BigInteger.valueOf(code.field.q - 1);
    return IntStream.rangeClosed(0, weight)
        .mapToObj(w -> w == 0 ? BigInteger.ONE : multiples.multiply(BigInteger.valueOf(points[w])))
        .toList();
  }
}
