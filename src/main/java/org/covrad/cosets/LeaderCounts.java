package org.covrad.cosets;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.covrad.core.algebra.BigCounts;
import org.covrad.core.algebra.Krawtchouk;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limits;
import org.covrad.core.runtime.SelfCheck;
import org.covrad.core.slabs.Tally;

/** The coset-leader distribution of a direct sum, from those of its parts. */
public final class LeaderCounts {
  private LeaderCounts() {}

  /** A sum of very many parts has up to r + 1 counts of r log q bits each. */
  public static void requireRoom(SystematicCode code) {
    double bytes = (double) code.r * code.r * Math.log(code.field.q) / Math.log(256);
    Limits.requireHeap("the coset-leader distribution", bytes);
  }

  /** The counts of a part, once they are seen to add up to all its cosets and to have no gap. */
  public static List<BigInteger> checked(Part part, List<BigInteger> counts) {
    SelfCheck.require(
        counts.get(0).equals(BigInteger.ONE)
            && counts.stream().allMatch(count -> count.signum() > 0),
        "the numbers of cosets by weight have a gap");
    return BigCounts.withTotal(counts, part.q, part.r);
  }

  /** The distribution of a sum, from the tallies of its parts. */
  public static List<BigInteger> of(int q, DirectSum sum, List<Tally> tallies, Context context) {
    List<List<BigInteger>> parts = new ArrayList<>();
    sum.parts.forEach(
        part -> parts.add(checked(part, BigCounts.of(tallies.get(parts.size()).counts()))));
    return convolve(q, sum.singles.length, parts, context);
  }

  /**
   * The distribution of the sum of the parts and of that many rows that are parts by themselves.
   */
  public static List<BigInteger> convolve(
      int q, int singles, List<List<BigInteger>> parts, Context context) {
    Krawtchouk spheres = new Krawtchouk(q, singles, 0);
    BigInteger[] counts = new BigInteger[singles + 1];
    for (int i = 0; i <= singles; i++) {
      context.checkCancelled();
      counts[i] = spheres.next();
    }
    for (List<BigInteger> factors : parts) {
      BigInteger[] product = new BigInteger[counts.length + factors.size() - 1];
      Arrays.fill(product, BigInteger.ZERO);
      for (int j = 0; j < factors.size(); j++) {
        context.checkCancelled();
        for (int i = 0; i < counts.length; i++) {
          product[i + j] = product[i + j].add(counts[i].multiply(factors.get(j)));
        }
      }
      counts = product;
    }
    return List.of(counts);
  }
}
