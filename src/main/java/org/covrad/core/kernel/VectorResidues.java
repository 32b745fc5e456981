package org.covrad.core.kernel;

import static jdk.incubator.vector.VectorOperators.ADD;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.I2F;
import static org.covrad.core.kernel.VectorRadix.ROUNDER;
import static org.covrad.core.kernel.VectorRadix.ROUNDER_BITS;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Residues on vectors. Cells are below 2^24 + 2^22 in size and M is at least 7, so a quotient is
 * below 3 * 2^20, and its two roundings of 2^-24 each and one to an integer are off by under 7/8.
 * The remainder is thus strictly between -M and M.
 */
final class VectorResidues extends Residues {
  private static final VectorSpecies<Integer> S = VectorSpecies.of(int.class, Shapes.SHAPE);
  private static final VectorSpecies<Float> F = VectorSpecies.of(float.class, Shapes.SHAPE);
  private static final int V = S.length();
  private static final FloatVector ROUND = FloatVector.broadcast(F, ROUNDER);

  /** A lane can add 127 residues below 2^24. */
  private static final int STRIP = 127 * V;

  private VectorResidues(Modulus modulus) {
    super(modulus);
  }

  static Residues create(Modulus modulus) {
    return Simd.hasFma() ? new VectorResidues(modulus) : new Residues(modulus);
  }

  @Override
  Totals pass(int[] cells, int start, int length, boolean store) {
    int whole = length - length % V;
    Totals rest = super.pass(cells, start + whole, length - whole, store);
    long sum = rest.sum();
    int zeros = rest.zeros() + whole;
    for (int from = start; from < start + whole; from += STRIP) {
      long packed = strip(cells, from, Math.min(from + STRIP, start + whole), store);
      sum += packed >> 16;
      zeros -= (char) packed;
    }
    return new Totals(sum, zeros);
  }

  /** The sum of the residues times 2^16, plus the number of nonzero ones. */
  private long strip(int[] cells, int from, int to, boolean store) {
    FloatVector inverse = FloatVector.broadcast(F, 1f / modulus);
    IntVector m = IntVector.broadcast(S, modulus);
    IntVector sums = IntVector.zero(S);
    IntVector nonzero = sums;
    for (int i = from; i < to; i += V) {
      IntVector x = IntVector.fromArray(S, cells, i);
      IntVector q = ((FloatVector) x.convert(I2F, 0)).fma(inverse, ROUND).reinterpretAsInts();
      IntVector r = x.sub(q.sub(ROUNDER_BITS).mul(m));
      r = r.add(r.lanewise(ASHR, 31).and(m));
      if (store) {
        r.intoArray(cells, i);
      }
      sums = sums.add(r);
      nonzero = nonzero.add(r.min(1));
    }
    long high = sums.lanewise(ASHR, 16).reduceLanes(ADD);
    long sum = (high << 16) + sums.and(0xffff).reduceLanes(ADD);
    return (sum << 16) + nonzero.reduceLanes(ADD);
  }
}
