package org.covrad;

import java.math.BigInteger;
import org.covrad.core.runtime.Limits;

/**
 * How the covering radius would be computed. Sizes are doubles, as they can be astronomical.
 *
 * @param algorithm never {@link Algorithm#AUTO}; of a direct sum, that of its costliest part
 * @param bytes the memory that the tables take
 * @param seconds a rough time, from a cost model
 * @param slabs the number of slabs; 1 if the whole table is held at once
 * @param feasible false if the computation would be refused
 * @param groupOrder the order of the group of automorphisms that it uses; 1 if it uses none
 */
public record Plan(
    Algorithm algorithm,
    double bytes,
    double seconds,
    double slabs,
    boolean feasible,
    BigInteger groupOrder) {

  @Override
  public String toString() {
    return algorithm
        + (groupOrder.equals(BigInteger.ONE) ? "" : " by a group of order " + groupOrder)
        + (slabs > 1 && slabs < 1e18 ? " in " + (long) slabs + " slabs" : "")
        + ": "
        + Limits.bytes(bytes)
        + ", "
        + Limits.duration(seconds)
        + (feasible ? "" : " (too large)");
  }
}
