package org.covrad.cosets.orbits;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limits;
import org.covrad.core.slabs.Tally;
import org.covrad.cosets.Extension;
import org.covrad.cosets.Solver;
import org.covrad.cosets.Task;

/**
 * A part's answers, from the orbits of its {@link Extension}. A binary part's coset of weight w
 * extends to one of weight w and one of weight w + 1, which differ in the parity bit.
 */
final class OrbitsSolver implements Solver {
  /** A checkpoint holds each count in pieces of this many bits. */
  private static final int LIMB_BITS = 62;

  private final Task task;
  private final Extension extension;
  private final OrbitSearch search;
  private final BigInteger order;
  private final int limbs;

  OrbitsSolver(Task task, Extension extension, OrbitSearch search, BigInteger order) {
    this.task = task;
    this.extension = extension;
    this.search = search;
    this.order = order;
    this.limbs = 1 + BigInteger.valueOf(task.part().q).pow(task.part().r).bitLength() / LIMB_BITS;
  }

  static String section(Task task) {
    return task.name() + " orbits";
  }

  @Override
  public List<BigInteger> distribution(Context context) {
    long[] answer = answer(context);
    List<BigInteger> counts = new ArrayList<>();
    for (int start = extension.code.n; start < answer.length; start += limbs) {
      BigInteger count = BigInteger.ZERO;
      for (int i = Math.min(answer.length, start + limbs) - 1; i >= start; i--) {
        count = count.shiftLeft(LIMB_BITS).or(BigInteger.valueOf(answer[i]));
      }
      counts.add(count);
    }
    return counts;
  }

  @Override
  public Tally tally(Context context) {
    long[] counts = distribution(context).stream().mapToLong(BigInteger::longValueExact).toArray();
    return new Tally(counts, Tally.NO_WITNESS);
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
    return order;
  }

  /** A deep hole and then the limbs of the counts, which is how a checkpoint holds them. */
  private long[] answer(Context context) {
    return task.slabs()
        .once(
            section(task),
            "orbits limbs=" + limbs,
            () ->
                search.ask(
                    section(task), weights -> answer(weights, context), this::reconsider, context))
        .counts();
  }

  private Tally answer(WeighedOrbits weights, Context context) {
    LongStream.Builder numbers = LongStream.builder();
    Arrays.stream(deepHole(weights, context)).forEach(numbers::add);
    List<BigInteger> counts = weights.distribution(context);
    BigInteger count = BigInteger.ZERO;
    for (int weight = 0; weight < counts.size() - (isExtended() ? 1 : 0); weight++) {
      count = counts.get(weight).subtract(isExtended() ? count : BigInteger.ZERO);
      for (int i = 0; i < limbs; i++) {
        numbers.add(count.shiftRight(i * LIMB_BITS).longValue() & ((1L << LIMB_BITS) - 1));
      }
    }
    return new Tally(numbers.build().toArray(), Tally.NO_WITNESS);
  }

  /** Every neighbour of an even code's deepest coset is lighter, so it has a leader at any bit. */
  private int[] deepHole(WeighedOrbits weights, Context context) {
    long[] syndrome =
        weights.representative(weights.withWeight(weights.radius()).findFirst().orElseThrow());
    return weights.leader(
        isExtended() ? weights.neighbour(syndrome, extension.parity, 1) : syndrome, context);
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
