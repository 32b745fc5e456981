package org.covrad.core.kernel;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.I2F;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/**
 * Passes of length 3, 5 and 7, with their constants in registers. Java 17 stops inlining vector
 * operations in a long method, so a pass is cut into steps: pairs, even parts and odd parts.
 *
 * <p>Cells are below 2^24 in size. A fold subtracts floor(x / 2^20) times a multiple of M that is
 * within 2^14 of 2^20, and leaves -2^18 <= x < 2^20 + 2^18. So a pair's sum or difference is below
 * 2.5 * 2^20 in size, three quotients together are below 2^22, as their rounding requires, and an
 * output is below 9 * 2^20. For p = 3 it is below 3.75 * 2^20, and every second pass need not fold.
 */
final class VectorSmallRadix extends VectorRadix {

  private static final int FOLD_BIT = Modulus.ODD_FOLD_BIT;

  /** The cells of each row that the steps of a pass work through in turn; p of them fit in L1. */
  private static final int STRIP = 512;

  private final int nearMultiple;

  VectorSmallRadix(Modulus modulus) {
    super(modulus);
    this.nearMultiple = (1 << FOLD_BIT) - modulus.foldFactor();
  }

  @Override
  void pass(int[] cells, int start, int stride, int groups, int digit) {
    int end = start + groups * p * stride;
    if (p == 3) {
      radix3(cells, start, end, stride, digit % 2 == 0);
      return;
    }
    int run = Math.min(stride, STRIP);
    for (int from = start; from < start + stride; from += run) {
      int width = Math.min(run, start + stride - from);
      int jump = p * stride - width;
      for (int j = 1; 2 * j < p; j++) {
        pair(cells, from + j * stride, end, (p - 2 * j) * stride, width, jump);
      }
      even(cells, from, end, stride, width, jump);
      odd(cells, from, end, stride, width, jump);
    }
  }

  /** With t = zeta (b - c), the outputs are a + b + c, a - c + t and a - b - t. */
  private void radix3(int[] cells, int start, int end, int stride, boolean fold) {
    int root = centred(Math.floorMod(cosines[1] + sines[1], modulus));
    FloatVector ratio = FloatVector.broadcast(F, (float) ((double) root / modulus));
    IntVector zeta = IntVector.broadcast(S, root);
    IntVector m = IntVector.broadcast(S, modulus);
    IntVector near = IntVector.broadcast(S, nearMultiple);
    IntVector bias = IntVector.broadcast(S, modulus * ROUNDER_BITS);
    for (int i = start, stop = start + stride; i < end; ) {
      IntVector a = IntVector.fromArray(S, cells, i);
      IntVector b = IntVector.fromArray(S, cells, i + stride);
      IntVector c = IntVector.fromArray(S, cells, i + 2 * stride);
      if (fold) {
        a = a.sub(a.lanewise(ASHR, FOLD_BIT).mul(near));
        b = b.sub(b.lanewise(ASHR, FOLD_BIT).mul(near));
        c = c.sub(c.lanewise(ASHR, FOLD_BIT).mul(near));
      }
      IntVector d = b.sub(c);
      IntVector q = ((FloatVector) d.convert(I2F, 0)).fma(ratio, ROUND).reinterpretAsInts();
      IntVector t = d.mul(zeta).add(bias).sub(q.mul(m));
      a.add(b).add(c).intoArray(cells, i);
      a.sub(c).add(t).intoArray(cells, i + stride);
      a.sub(b).sub(t).intoArray(cells, i + 2 * stride);
      i += V;
      if (i == stop) {
        i += 2 * stride;
        stop = i + stride;
      }
    }
  }

  /** Replaces two rows, {@code stride} apart, by their sum and their difference. */
  private void pair(int[] cells, int start, int end, int stride, int run, int jump) {
    IntVector near = IntVector.broadcast(S, nearMultiple);
    for (int i = start, stop = start + run; i < end; ) {
      IntVector a = IntVector.fromArray(S, cells, i);
      IntVector b = IntVector.fromArray(S, cells, i + stride);
      a = a.sub(a.lanewise(ASHR, FOLD_BIT).mul(near));
      b = b.sub(b.lanewise(ASHR, FOLD_BIT).mul(near));
      a.add(b).intoArray(cells, i);
      a.sub(b).intoArray(cells, i + stride);
      i += V;
      if (i == stop) {
        i += jump;
        stop = i + run;
      }
    }
  }

  /**
   * Writes output 0, and replaces the sums by the even parts of the other outputs. Pair j has the
   * cosine of j k in output k, and for p = 7 those of 3 and 4 are equal, as are those of 6 and 1.
   */
  private void even(int[] cells, int start, int end, int stride, int run, int jump) {
    IntVector c1 = IntVector.broadcast(S, cosines[1]);
    FloatVector r1 = FloatVector.broadcast(F, cosineRatios[1]);
    IntVector c2 = IntVector.broadcast(S, cosines[2]);
    FloatVector r2 = FloatVector.broadcast(F, cosineRatios[2]);
    IntVector c4 = IntVector.broadcast(S, cosines[4]);
    FloatVector r4 = FloatVector.broadcast(F, cosineRatios[4]);
    IntVector m = IntVector.broadcast(S, modulus);
    IntVector near = IntVector.broadcast(S, nearMultiple);
    IntVector bias = IntVector.broadcast(S, modulus * ROUNDER_BITS);
    for (int i = start, stop = start + run; i < end; ) {
      IntVector raw = IntVector.fromArray(S, cells, i);
      IntVector x = raw.sub(raw.lanewise(ASHR, FOLD_BIT).mul(near));
      IntVector s1 = IntVector.fromArray(S, cells, i + stride);
      FloatVector f1 = (FloatVector) s1.convert(I2F, 0);
      IntVector s2 = IntVector.fromArray(S, cells, i + 2 * stride);
      FloatVector f2 = (FloatVector) s2.convert(I2F, 0);
      IntVector base = x.add(bias);
      IntVector total = x.add(s1).add(s2);
      IntVector even1 = base.add(s1.mul(c1)).add(s2.mul(c2));
      FloatVector q1 = f2.fma(r2, f1.fma(r1, ROUND));
      IntVector even2 = base.add(s1.mul(c2)).add(s2.mul(c4));
      FloatVector q2 = f2.fma(r4, f1.fma(r2, ROUND));
      if (p == 7) {
        IntVector s3 = IntVector.fromArray(S, cells, i + 3 * stride);
        FloatVector f3 = (FloatVector) s3.convert(I2F, 0);
        total = total.add(s3);
        even1 = even1.add(s3.mul(c4));
        q1 = f3.fma(r4, q1);
        even2 = even2.add(s3.mul(c1));
        q2 = f3.fma(r1, q2);
        IntVector even3 = base.add(s1.mul(c4)).add(s2.mul(c1)).add(s3.mul(c2));
        FloatVector q3 = f3.fma(r2, f2.fma(r1, f1.fma(r4, ROUND)));
        even3.sub(q3.reinterpretAsInts().mul(m)).intoArray(cells, i + 3 * stride);
      }
      total.intoArray(cells, i);
      even1.sub(q1.reinterpretAsInts().mul(m)).intoArray(cells, i + stride);
      even2.sub(q2.reinterpretAsInts().mul(m)).intoArray(cells, i + 2 * stride);
      i += V;
      if (i == stop) {
        i += jump;
        stop = i + run;
      }
    }
  }

  /** Outputs k and -k are the even part plus and minus the odd part, which has the sines. */
  private void odd(int[] cells, int start, int end, int stride, int run, int jump) {
    IntVector c1 = IntVector.broadcast(S, sines[1]);
    FloatVector r1 = FloatVector.broadcast(F, sineRatios[1]);
    IntVector c2 = IntVector.broadcast(S, sines[2]);
    FloatVector r2 = FloatVector.broadcast(F, sineRatios[2]);
    IntVector c4 = IntVector.broadcast(S, sines[4]);
    FloatVector r4 = FloatVector.broadcast(F, sineRatios[4]);
    FloatVector minusR1 = r1.neg();
    FloatVector minusR4 = r4.neg();
    IntVector m = IntVector.broadcast(S, modulus);
    IntVector bias = IntVector.broadcast(S, modulus * ROUNDER_BITS);
    int last = (p - 1) * stride;
    for (int i = start, stop = start + run; i < end; ) {
      IntVector d1 = IntVector.fromArray(S, cells, i + last);
      FloatVector f1 = (FloatVector) d1.convert(I2F, 0);
      IntVector d2 = IntVector.fromArray(S, cells, i + last - stride);
      FloatVector f2 = (FloatVector) d2.convert(I2F, 0);
      IntVector odd1 = bias.add(d1.mul(c1)).add(d2.mul(c2));
      FloatVector q1 = f2.fma(r2, f1.fma(r1, ROUND));
      IntVector odd2 = bias.add(d1.mul(c2)).add(d2.mul(c4));
      FloatVector q2 = f2.fma(r4, f1.fma(r2, ROUND));
      if (p == 7) {
        IntVector d3 = IntVector.fromArray(S, cells, i + 4 * stride);
        FloatVector f3 = (FloatVector) d3.convert(I2F, 0);
        odd1 = odd1.sub(d3.mul(c4));
        q1 = f3.fma(minusR4, q1);
        odd2 = odd2.sub(d3.mul(c1));
        q2 = f3.fma(minusR1, q2);
        IntVector q3 = f3.fma(r2, f2.fma(minusR1, f1.fma(minusR4, ROUND))).reinterpretAsInts();
        IntVector odd3 = bias.sub(d1.mul(c4)).sub(d2.mul(c1)).add(d3.mul(c2)).sub(q3.mul(m));
        IntVector even3 = IntVector.fromArray(S, cells, i + 3 * stride);
        even3.add(odd3).intoArray(cells, i + 3 * stride);
        even3.sub(odd3).intoArray(cells, i + 4 * stride);
      }
      odd1 = odd1.sub(q1.reinterpretAsInts().mul(m));
      IntVector even1 = IntVector.fromArray(S, cells, i + stride);
      even1.add(odd1).intoArray(cells, i + stride);
      even1.sub(odd1).intoArray(cells, i + last);
      odd2 = odd2.sub(q2.reinterpretAsInts().mul(m));
      IntVector even2 = IntVector.fromArray(S, cells, i + 2 * stride);
      even2.add(odd2).intoArray(cells, i + 2 * stride);
      even2.sub(odd2).intoArray(cells, i + last - stride);
      i += V;
      if (i == stop) {
        i += jump;
        stop = i + run;
      }
    }
  }
}
