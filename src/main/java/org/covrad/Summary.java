package org.covrad;

import java.math.BigInteger;
import java.util.List;
import java.util.OptionalInt;
import org.covrad.core.algebra.BigCounts;

/**
 * A code's two distributions, and what follows from them.
 *
 * @param cosetLeaderDistribution the number of cosets of each weight from 0 to R
 * @param weightDistribution the number of codewords of each weight from 0 to n
 * @param ballVolume the number of words within R of a word: the covering density's numerator
 * @param cosets q^(n-k): the covering density's denominator
 */
public record Summary(
    List<BigInteger> cosetLeaderDistribution,
    List<BigInteger> weightDistribution,
    BigInteger ballVolume,
    BigInteger cosets) {

  /** R. */
  public int coveringRadius() {
    return cosetLeaderDistribution.size() - 1;
  }

  /** The minimum distance; the zero code has none. */
  public OptionalInt minimumDistance() {
    return BigCounts.leastWeight(weightDistribution);
  }
}
