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
  private static final long FIXED_MEMORY = Math.min(64 << 20, MemoryBudget.SHARED.capacity() / 8);

  private final SystematicCode code;
  private final int weight;
  private final Context planning;
  private final long memory;
  private final InformationSets sets;
  private final int goal;

  /** The seconds for the words that are met, were the code a random one. */
  private double meeting;

  private boolean refused;

  /** Plans a {@link #count}, for a small share of its time and of the seconds that are allowed. */
  public AllLightWords(SystematicCode code, int weight, double allowed, Context context) {
    this(code, new Orbits(code.n), weight, allowed, context.memory() / 2, context);
    int q = code.field.q;
    for (int w = 1; w < Math.min(goal, code.n + 1); w++) {
      double logWords = Binomials.log(code.n, w) + (w - 1) * Math.log(q - 1) - code.r * Math.log(q);
      meeting += Math.exp(logWords) * (Step.LOOKUP.seconds(4.0 * code.n) + Step.CALL.seconds(10));
    }
  }

  /**
   * The same for a {@link #list} of words up to the group whose orbits are given. That runs on one
   * thread with tables of a fixed size, so its cost and its order depend on no limit.
   */
  public AllLightWords(
      SystematicCode code, Orbits orbits, int weight, double allowed, Context context) {
    this(code, orbits, weight, allowed, FIXED_MEMORY, context);
  }

  private AllLightWords(
      SystematicCode code,
      Orbits orbits,
      int weight,
      double allowed,
      long memory,
      Context context) {
    this.code = code;
    this.weight = weight;
    this.planning = context;
    this.memory = memory;
    sets = new InformationSets(InformationSet.of(code, context), orbits);
    goal = Math.max(0, Divisibility.of(sets.own, context).below(weight + 1)) + 1;
    for (double spent = sets.improvementSeconds(memory);
        spent < InformationSets.SHARE * Math.min(allowed, seconds());
        spent += sets.improvementSeconds(memory)) {
      sets.improve(context);
    }
  }

  /** One core's estimated seconds. Those of a list leave out the words that it meets. */
  public double seconds() {
    return sets.plan(goal, memory, 0, true, word -> true).seconds() + meeting;
  }

  /**
   * Hands words over until the receiver returns false, and says whether it took them all. Every
   * light word is a multiple of an image of one of them, and none comes twice.
   */
  public boolean list(Predicate<int[]> receiver) {
    return list(receiver, planning.step(1, memory));
  }

  private boolean list(Predicate<int[]> receiver, Context context) {
    Predicate<int[]> once =
        word -> {
          refused = sets.isNew(word) && !receiver.test(word);
          return !refused;
        };
    double total = sets.plan(goal, memory, 0, true, once).seconds();
    for (int lower = 1; lower < goal && !refused; ) {
      Proof proof = sets.plan(goal, memory, 0, true, once);
      lower = proof.first().applyAsInt(context.part(total > 0 ? proof.firstSeconds() / total : 0));
    }
    return !refused;
  }

  /** The number of codewords of each weight from 0 on. It may be asked for once. */
  public List<BigInteger> count(Context context) {
    long[] points = new long[weight + 1];
    list(word -> ++points[Lightest.weightOf(word)] > 0, context);
    BigInteger multiples = BigInteger.valueOf(code.field.q - 1);
    return IntStream.rangeClosed(0, weight)
        .mapToObj(w -> w == 0 ? BigInteger.ONE : multiples.multiply(BigInteger.valueOf(points[w])))
        .toList();
  }
}
