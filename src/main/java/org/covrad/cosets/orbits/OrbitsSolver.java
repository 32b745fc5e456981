package org.covrad.cosets.orbits;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.covrad.core.algebra.BigCounts;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limits;
import org.covrad.core.slabs.Tally;
import org.covrad.cosets.Extension;
import org.covrad.cosets.Solver;
import org.covrad.cosets.Task;
import org.covrad.group.action.SyndromeAction;
import org.covrad.group.orbits.OrbitList;
import org.covrad.group.orbits.OrbitPlan;

/**
 * A part's answers, from the orbits of its {@link Extension}. A binary part's coset of weight w
 * extends to one of weight w and one of weight w + 1, which differ in the parity bit.
 */
record OrbitsSolver(
    Task task,
    Extension extension,
    SyndromeAction action,
    OrbitPlan plan,
    Function<Context, BigInteger> provedOrder)
    implements Solver {
  /** A checkpoint holds each count in pieces of this many bits. */
  private static final int LIMB_BITS = 62;

  private int limbs() {
    return 1 + BigInteger.valueOf(task.part().q).pow(task.part().r).bitLength() / LIMB_BITS;
  }

  static String section(Task task) {
    return task.name() + " orbits";
  }

  @Override
  public List<BigInteger> distribution(Context context) {
    long[] answer = answer(context);
    return BigCounts.join(
        Arrays.copyOfRange(answer, extension.code.n, answer.length), limbs(), LIMB_BITS);
  }

  @Override
  public int deepHole(int[] word, Context context) {
    long[] answer = answer(context);
    int weight = 0;
    for (int j = 0; j < extension.code.n; j++) {
      if (answer[j] != 0) {
        word[extension.position(j)] = (int) answer[j];
        weight++;
      }
    }
    return weight;
  }

  @Override
  public BigInteger groupOrder() {
    return plan.group.order();
  }

  /** A deep hole and then the limbs of the counts, which is how a checkpoint holds them. */
  private long[] answer(Context context) {
    return task.slabs()
        .once(
            section(task),
            "orbits limbs=" + limbs(),
            () -> plan.ask(provedOrder, /* exact= */ true, this::answer, this::reconsider, context))
        .counts();
  }

  private Tally answer(OrbitList orbits, Context context) {
    WeighedOrbits weights = new WeighedOrbits(action, orbits, task.slabs(), section(task), context);
    List<BigInteger> counts = new ArrayList<>(weights.distribution(context));
    if (isExtended()) {
      counts.remove(counts.size() - 1);
      for (int weight = 1; weight < counts.size(); weight++) {
        counts.set(weight, counts.get(weight).subtract(counts.get(weight - 1)));
      }
    }
    LongStream hole = Arrays.stream(deepHole(weights, context)).asLongStream();
    LongStream pieces = Arrays.stream(BigCounts.cut(counts, limbs(), LIMB_BITS));
    return new Tally(LongStream.concat(hole, pieces).toArray(), Tally.NO_WITNESS);
  }

  /** Every neighbour of an even code's deepest coset is lighter, so it has a leader at any bit. */
  private int[] deepHole(WeighedOrbits weights, Context context) {
    long deepest = weights.withWeight(weights.radius()).findFirst().orElseThrow();
    long[] syndrome = weights.orbits.representative(deepest);
    return weights.leader(
        isExtended() ? action.addError(syndrome, extension.parity, 1) : syndrome, context);
  }

  private boolean isExtended() {
    return extension.parity >= 0;
  }

  /** Another method may take over, unless this one was asked for. */
  private void reconsider(double secondsLeft) {
    if (!task.forced()) {
      task.depth().deepen(0, radius -> Math.min(Limits.MAX_SECONDS, secondsLeft));
    }
  }
}
