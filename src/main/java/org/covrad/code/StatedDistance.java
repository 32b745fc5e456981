package org.covrad.code;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.List;
import org.covrad.core.algebra.BigCounts;

/** The minimum distance that a code's file gives, or 0. A result that shows another is an error. */
public record StatedDistance(int value) implements Serializable {
  public static final StatedDistance NONE = new StatedDistance(0);

  public int check(int distance) {
    require(distance == value, "the minimum distance of its matrix is " + distance);
    return distance;
  }

  /** The same for the numbers of words by weight, which may end below the minimum distance. */
  public List<BigInteger> check(List<BigInteger> weights, int dimension) {
    BigCounts.leastWeight(weights)
        .ifPresentOrElse(
            this::check,
            () ->
                require(
                    dimension == 0 || value >= weights.size(),
                    "its matrix has no nonzero word below weight " + weights.size()));
    return weights;
  }

  private void require(boolean agrees, String finding) {
    if (value != 0 && !agrees) {
      throw new IllegalArgumentException("the file gives d = " + value + ", but " + finding);
    }
  }
}
