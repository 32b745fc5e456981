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
      if (p == 5) {
        even5(cells, from, end, stride, width, jump);
        odd5(cells, from, end, stride, width, jump);
      } else {
        even7(cells, from, end, stride, width, jump);
        odd7(cells, from, end, stride, width, jump);
      }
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

  /** Writes output 0, and replaces the sums by the even parts of the other outputs. */
  private void even5(int[] cells, int start, int end, int stride, int run, int jump) {
    IntVector c1 = IntVector.broadcast(S, cosines[1]);
    FloatVector r1 = FloatVector.broadcast(F, cosineRatios[1]);
    IntVector c2 = IntVector.broadcast(S, cosines[2]);
    FloatVector r2 = FloatVector.broadcast(F, cosineRatios[2]);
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
      x.add(s1).add(s2).intoArray(cells, i);
      IntVector base = x.add(bias);
      IntVector q1 = f2.fma(r2, f1.fma(r1, ROUND)).reinterpretAsInts();
      base.add(s1.mul(c1)).add(s2.mul(c2)).sub(q1.mul(m)).intoArray(cells, i + stride);
      IntVector q2 = f2.fma(r1, f1.fma(r2, ROUND)).reinterpretAsInts();
      base.add(s1.mul(c2)).add(s2.mul(c1)).sub(q2.mul(m)).intoArray(cells, i + 2 * stride);

      i += V;
      if (i == stop) {
        i += jump;
        stop = i + run;
      }
    }
  }

  /** Outputs k and -k are the even part plus and minus the odd part. */
  private void odd5(int[] cells, int start, int end, int stride, int run, int jump) {
    IntVector c1 = IntVector.broadcast(S, sines[1]);
    FloatVector r1 = FloatVector.broadcast(F, sineRatios[1]);
    IntVector c2 = IntVector.broadcast(S, sines[2]);
    FloatVector r2 = FloatVector.broadcast(F, sineRatios[2]);
    FloatVector minusR1 = r1.neg();
    IntVector m = IntVector.broadcast(S, modulus);
    IntVector bias = IntVector.broadcast(S, modulus * ROUNDER_BITS);
    for (int i = start, stop = start + run; i < end; ) {
      IntVector d1 = IntVector.fromArray(S, cells, i + 4 * stride);
      FloatVector f1 = (FloatVector) d1.convert(I2F, 0);
      IntVector d2 = IntVector.fromArray(S, cells, i + 3 * stride);
      FloatVector f2 = (FloatVector) d2.convert(I2F, 0);
      IntVector q1 = f2.fma(r2, f1.fma(r1, ROUND)).reinterpretAsInts();
      IntVector odd1 = bias.add(d1.mul(c1)).add(d2.mul(c2)).sub(q1.mul(m));
      IntVector even1 = IntVector.fromArray(S, cells, i + stride);
      even1.add(odd1).intoArray(cells, i + stride);
      even1.sub(odd1).intoArray(cells, i + 4 * stride);
      IntVector q2 = f2.fma(minusR1, f1.fma(r2, ROUND)).reinterpretAsInts();
      IntVector odd2 = bias.add(d1.mul(c2)).sub(d2.mul(c1)).sub(q2.mul(m));
      IntVector even2 = IntVector.fromArray(S, cells, i + 2 * stride);
      even2.add(odd2).intoArray(cells, i + 2 * stride);
      even2.sub(odd2).intoArray(cells, i + 3 * stride);

      i += V;
      if (i == stop) {
        i += jump;
        stop = i + run;
      }
    }
  }

  private void even7(int[] cells, int start, int end, int stride, int run, int jump) {
    IntVector c1 = IntVector.broadcast(S, cosines[1]);
    FloatVector r1 = FloatVector.broadcast(F, cosineRatios[1]);
    IntVector c2 = IntVector.broadcast(S, cosines[2]);
    FloatVector r2 = FloatVector.broadcast(F, cosineRatios[2]);
    IntVector c3 = IntVector.broadcast(S, cosines[3]);
    FloatVector r3 = FloatVector.broadcast(F, cosineRatios[3]);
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
      IntVector s3 = IntVector.fromArray(S, cells, i + 3 * stride);
      FloatVector f3 = (FloatVector) s3.convert(I2F, 0);
      x.add(s1).add(s2).add(s3).intoArray(cells, i);
      IntVector base = x.add(bias);
      IntVector q1 = f3.fma(r3, f2.fma(r2, f1.fma(r1, ROUND))).reinterpretAsInts();
      base.add(s1.mul(c1))
          .add(s2.mul(c2))
          .add(s3.mul(c3))
          .sub(q1.mul(m))
          .intoArray(cells, i + stride);
      IntVector q2 = f3.fma(r1, f2.fma(r3, f1.fma(r2, ROUND))).reinterpretAsInts();
      base.add(s1.mul(c2))
          .add(s2.mul(c3))
          .add(s3.mul(c1))
          .sub(q2.mul(m))
          .intoArray(cells, i + 2 * stride);
      IntVector q3 = f3.fma(r2, f2.fma(r1, f1.fma(r3, ROUND))).reinterpretAsInts();
      base.add(s1.mul(c3))
          .add(s2.mul(c1))
          .add(s3.mul(c2))
          .sub(q3.mul(m))
          .intoArray(cells, i + 3 * stride);

      i += V;
      if (i == stop) {
        i += jump;
        stop = i + run;
      }
    }
  }

  private void odd7(int[] cells, int start, int end, int stride, int run, int jump) {
    IntVector c1 = IntVector.broadcast(S, sines[1]);
    FloatVector r1 = FloatVector.broadcast(F, sineRatios[1]);
    IntVector c2 = IntVector.broadcast(S, sines[2]);
    FloatVector r2 = FloatVector.broadcast(F, sineRatios[2]);
    IntVector c3 = IntVector.broadcast(S, sines[3]);
    FloatVector r3 = FloatVector.broadcast(F, sineRatios[3]);
    FloatVector minusR1 = r1.neg();
    FloatVector minusR3 = r3.neg();
    IntVector m = IntVector.broadcast(S, modulus);
    IntVector bias = IntVector.broadcast(S, modulus * ROUNDER_BITS);
    for (int i = start, stop = start + run; i < end; ) {
      IntVector d1 = IntVector.fromArray(S, cells, i + 6 * stride);
      FloatVector f1 = (FloatVector) d1.convert(I2F, 0);
      IntVector d2 = IntVector.fromArray(S, cells, i + 5 * stride);
      FloatVector f2 = (FloatVector) d2.convert(I2F, 0);
      IntVector d3 = IntVector.fromArray(S, cells, i + 4 * stride);
      FloatVector f3 = (FloatVector) d3.convert(I2F, 0);
      IntVector q1 = f3.fma(r3, f2.fma(r2, f1.fma(r1, ROUND))).reinterpretAsInts();
      IntVector odd1 = bias.add(d1.mul(c1)).add(d2.mul(c2)).add(d3.mul(c3)).sub(q1.mul(m));
      IntVector even1 = IntVector.fromArray(S, cells, i + stride);
      even1.add(odd1).intoArray(cells, i + stride);
      even1.sub(odd1).intoArray(cells, i + 6 * stride);
      IntVector q2 = f3.fma(minusR1, f2.fma(minusR3, f1.fma(r2, ROUND))).reinterpretAsInts();
      IntVector odd2 = bias.add(d1.mul(c2)).sub(d2.mul(c3)).sub(d3.mul(c1)).sub(q2.mul(m));
      IntVector even2 = IntVector.fromArray(S, cells, i + 2 * stride);
      even2.add(odd2).intoArray(cells, i + 2 * stride);
      even2.sub(odd2).intoArray(cells, i + 5 * stride);
      IntVector q3 = f3.fma(r2, f2.fma(minusR1, f1.fma(r3, ROUND))).reinterpretAsInts();
      IntVector odd3 = bias.add(d1.mul(c3)).sub(d2.mul(c1)).add(d3.mul(c2)).sub(q3.mul(m));
      IntVector even3 = IntVector.fromArray(S, cells, i + 3 * stride);
      even3.add(odd3).intoArray(cells, i + 3 * stride);
      even3.sub(odd3).intoArray(cells, i + 4 * stride);

      i += V;
      if (i == stop) {
        i += jump;
        stop = i + run;
      }
    }
  }
}
