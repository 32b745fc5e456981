package org.covrad.group;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.runtime.Context;

/**
 * The automorphisms that were found for a code, and what is proved about their group.
 *
 * @param maps with the scalar multiples of whole words, these generate the group
 * @param complete whether it is proved that the code has no further automorphism
 */
public record FoundGroup(
    List<Isometry> maps, boolean complete, Function<Context, BigInteger> count) {
  /**
   * The exact number of semilinear maps in the group, scalars included. It is at hand if the group
   * is complete, and is otherwise computed by each call.
   *
   * @throws org.covrad.core.runtime.Limits.Exceeded if the generators were too many to hold
   */
  public BigInteger order(Context context) {
    return count.apply(context);
  }
}
