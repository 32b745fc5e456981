package org.covrad.core.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.covrad.core.runtime.SelfCheck;

/** Lists of counts of any size. */
public final class BigCounts {
  private BigCounts() {}

  public static List<BigInteger> of(long[] counts) {
    return Arrays.stream(counts).mapToObj(BigInteger::valueOf).toList();
  }

  /** Checks that a distribution counts q^dimension things in all, and returns it. */
  public static List<BigInteger> withTotal(List<BigInteger> counts, int q, int dimension) {
    BigInteger total = counts.stream().reduce(BigInteger.ZERO, BigInteger::add);
    SelfCheck.require(
        total.equals(BigInteger.valueOf(q).pow(dimension)), "a distribution has the wrong total");
    return counts;
  }

  /** Each count as that many limbs of so many bits, lowest first, as a checkpoint holds it. */
  public static long[] cut(List<BigInteger> counts, int limbs, int bits) {
    long[] pieces = new long[counts.size() * limbs];
    Arrays.setAll(
        pieces,
        i -> counts.get(i / limbs).shiftRight(i % limbs * bits).longValue() & ((1L << bits) - 1));
    return pieces;
  }

  /** The way back, also for sums of limbs. Those that are missing at the end are zeros. */
  public static List<BigInteger> join(long[] pieces, int limbs, int bits) {
    List<BigInteger> counts = new ArrayList<>();
    for (int start = 0; start < pieces.length; start += limbs) {
      BigInteger count = BigInteger.ZERO;
      for (int i = Math.min(pieces.length, start + limbs) - 1; i >= start; i--) {
        count = count.shiftLeft(bits).add(BigInteger.valueOf(pieces[i]));
      }
      counts.add(count);
    }
    return counts;
  }

  /** The least weight above 0 that has a count, if any has. */
  public static OptionalInt leastWeight(List<BigInteger> counts) {
    return IntStream.range(1, counts.size()).filter(w -> counts.get(w).signum() != 0).findFirst();
  }
}
