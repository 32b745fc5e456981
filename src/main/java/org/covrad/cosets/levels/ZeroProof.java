package org.covrad.cosets.levels;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.covrad.core.kernel.Modulus;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.SelfCheck;
import org.covrad.core.transform.IntTable;

/**
 * Proves which counts of words are zero, from their residues under one modulus after another.
 *
 * <p>A nonzero residue proves a count nonzero. The counts are not negative and their total is
 * known, so if the residues reach that total they are the counts. Failing that, a cell that is zero
 * modulo primes whose product exceeds every count is zero.
 */
public final class ZeroProof {
  private final BigInteger total;
  private final BigInteger largest;
  private final int multiples;
  private BigInteger product = BigInteger.ONE;
  private long[][] suspects;

  /**
   * @param total the sum of all counts
   * @param multiples how many counts each cell but the first stands for
   */
  public ZeroProof(Ball ball, BigInteger total, int multiples) {
    this.total = total;
    this.largest = ball.mostPerSyndrome().min(total);
    this.multiples = multiples;
  }

  /** The zeros; {@code counts} fills the table with the counts modulo its argument. */
  Uncovered complete(
      IntTable table,
      BiConsumer<Modulus, Context> counts,
      Iterable<Modulus> moduli,
      boolean vectors,
      Context context) {
    Context step = context;
    for (Modulus modulus : moduli) {
      counts.accept(modulus, step);
      step = context.part(0);
      Optional<Uncovered> zeros = offer(table, modulus, vectors, step);
      if (zeros.isPresent()) {
        return zeros.get();
      }
    }
    throw new AssertionError("the moduli ran out");
  }

  /** Takes the counts under a further modulus, and gives the zeros if that settles them. */
  public Optional<Uncovered> offer(
      IntTable table, Modulus modulus, boolean vectors, Context context) {
    Uncovered zeros = new Uncovered(table, modulus, suspects, vectors, context);
    BigInteger m = BigInteger.valueOf(modulus.value);
    product = product.multiply(m);
    BigInteger first = BigInteger.valueOf(modulus.reduce(table.get(0)));
    BigInteger reached =
        zeros.sum().subtract(first).multiply(BigInteger.valueOf(multiples)).add(first);
    SelfCheck.require(
        reached.compareTo(total) <= 0 && total.subtract(reached).mod(m).signum() == 0,
        "the transformed counts do not add up to the ball");
    if (zeros.cells() == 0 || reached.equals(total) || product.compareTo(largest) > 0) {
      return Optional.of(zeros);
    }
    suspects = zeros.asBits(context);
    return Optional.empty();
  }
}
