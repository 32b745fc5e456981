package org.covrad.cosets.levels;

import java.io.Serializable;
import java.math.BigInteger;
import org.covrad.core.algebra.Krawtchouk;
import org.covrad.core.kernel.Modulus;
import org.covrad.cosets.Part;

/** The words of at most some weight, by their transform (K_0 + ... + K_level)(w). */
public final class Ball implements Serializable {
  private static final long serialVersionUID = 1;

  private final long syndromes;

  /** By dual weight; null for those that do not occur. */
  private final BigInteger[] values;

  private final BigInteger mostPerSyndrome;

  Ball(Part part, long[] dualWeights, int level) {
    this.syndromes = part.space.size(part.r);
    this.values = new BigInteger[part.n() + 1];
    BigInteger sum = BigInteger.ZERO;
    for (int w = 0; w < values.length; w++) {
      if (dualWeights[w] != 0) {
        values[w] = Krawtchouk.ball(part.q, part.n(), level, w);
        sum = sum.add(values[w].abs().multiply(BigInteger.valueOf(dualWeights[w])));
      }
    }
    this.mostPerSyndrome = sum.divide(BigInteger.valueOf(syndromes)).min(values[0]);
  }

  public BigInteger volume() {
    return values[0];
  }

  /** No syndrome has more words than this: each term of the transform is at most its size. */
  public BigInteger mostPerSyndrome() {
    return mostPerSyndrome;
  }

  /** The transform at a dual word of that weight. */
  BigInteger value(int weight) {
    return values[weight];
  }

  /** The values over q^r, modulo M, by dual weight. */
  public int[] residues(Modulus modulus) {
    BigInteger m = BigInteger.valueOf(modulus.value);
    int inverse = modulus.inverse(syndromes);
    int[] residues = new int[values.length];
    for (int w = 0; w < residues.length; w++) {
      if (values[w] != null) {
        residues[w] = modulus.multiply(values[w].mod(m).intValue(), inverse);
      }
    }
    return residues;
  }
}
