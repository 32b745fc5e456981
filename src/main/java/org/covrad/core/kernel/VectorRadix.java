package org.covrad.core.kernel;

import static jdk.incubator.vector.VectorOperators.I2F;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * One pass of length-p transforms modulo M, for odd p, on cells from -M to M.
 *
 * <p>Lanes have no high multiply. A product x c is computed modulo 2^32, and a multiple t M is
 * subtracted, where t is a float's estimate of x c / M. Any t gives a congruent number, so rounding
 * decides nothing; t only has to bring the true difference within 32 bits. With M <= 2^22, |x| <= 2
 * M and |c| <= M / 2, the float x is exact, c / M is off by at most 2^-26, and the fused product is
 * rounded once, to an integer. So a term is within 5 M / 8, and a sum of p of them within p M <
 * 2^31. One more such step brings the sum within 0.51 M.
 */
class VectorRadix {
  /** Adding this to a float below 2^22 in size leaves its nearest integer in the low bits. */
  static final float ROUNDER = 0x1.8p23f;

  static final int ROUNDER_BITS = Float.floatToRawIntBits(ROUNDER);

  static final VectorSpecies<Integer> S = VectorSpecies.of(int.class, Shapes.SHAPE);
  static final VectorSpecies<Float> F = VectorSpecies.of(float.class, Shapes.SHAPE);
  static final int V = S.length();
  static final FloatVector ROUND = FloatVector.broadcast(F, ROUNDER);

  final int p;
  final int modulus;

  /** (zeta^e + zeta^-e) / 2 and (zeta^e - zeta^-e) / 2, least in size, and their ratios to M. */
  final int[] cosines;

  final int[] sines;
  final float[] cosineRatios;
  final float[] sineRatios;
  private final int[] pairs;
  private final float[] floatPairs;

  VectorRadix(Modulus modulus) {
    this.p = modulus.p;
    this.modulus = modulus.value;
    cosines = new int[p];
    sines = new int[p];
    cosineRatios = new float[p];
    sineRatios = new float[p];
    int half = modulus.inverse(2);
    for (int e = 0; e < p; e++) {
      int conjugate = modulus.root((p - e) % p);
      cosines[e] = centred(modulus.multiply(modulus.root(e) + conjugate, half));
      sines[e] = centred(modulus.multiply(modulus.root(e) - conjugate, half));
      cosineRatios[e] = (float) ((double) cosines[e] / modulus.value);
      sineRatios[e] = (float) ((double) sines[e] / modulus.value);
    }
    pairs = new int[p * V];
    floatPairs = new float[p * V];
  }

  int centred(int residue) {
    return residue > modulus / 2 ? residue - modulus : residue;
  }

  /**
   * Transforms each of {@code groups} adjacent sets of p rows of {@code stride} cells, a multiple
   * of the vector's length. The passes over the same cells are numbered by {@code digit}, from 0.
   */
  void pass(int[] cells, int start, int stride, int groups, int digit) {
    for (int first = start; first < start + groups * p * stride; first += p * stride) {
      for (int i = first; i < first + stride; i += V) {
        pairUp(cells, i, stride);
        for (int k = 1; 2 * k < p; k++) {
          combine(cells, i + k * stride, i + (p - k) * stride, k);
        }
      }
    }
  }

  /** Saves x_0, each x_j + x_-j and each x_j - x_-j, and writes output 0. */
  private void pairUp(int[] cells, int i, int stride) {
    IntVector total = IntVector.fromArray(S, cells, i);
    total.intoArray(pairs, 0);
    for (int j = 1; 2 * j < p; j++) {
      IntVector x = IntVector.fromArray(S, cells, i + j * stride);
      IntVector y = IntVector.fromArray(S, cells, i + (p - j) * stride);
      IntVector sum = x.add(y);
      IntVector difference = x.sub(y);
      total = total.add(sum);
      sum.intoArray(pairs, (2 * j - 1) * V);
      difference.intoArray(pairs, 2 * j * V);
      ((FloatVector) sum.convert(I2F, 0)).intoArray(floatPairs, (2 * j - 1) * V);
      ((FloatVector) difference.convert(I2F, 0)).intoArray(floatPairs, 2 * j * V);
    }
    FloatVector inverse = FloatVector.broadcast(F, 1f / modulus);
    IntVector q = ((FloatVector) total.convert(I2F, 0)).fma(inverse, ROUND).reinterpretAsInts();
    total.sub(q.sub(ROUNDER_BITS).mul(modulus)).intoArray(cells, i);
  }

  /** Writes outputs k and -k, which are the even part plus and minus the odd part. */
  private void combine(int[] cells, int plus, int minus, int k) {
    IntVector even = IntVector.fromArray(S, pairs, 0);
    IntVector odd = IntVector.zero(S);
    IntVector evenQuotient = IntVector.broadcast(S, -(p / 2) * ROUNDER_BITS);
    IntVector oddQuotient = evenQuotient;
    for (int at = V, e = k; at < p * V; at += 2 * V, e = e + k < p ? e + k : e + k - p) {
      even = even.add(IntVector.fromArray(S, pairs, at).mul(cosines[e]));
      odd = odd.add(IntVector.fromArray(S, pairs, at + V).mul(sines[e]));
      evenQuotient =
          evenQuotient.add(
              FloatVector.fromArray(F, floatPairs, at)
                  .fma(FloatVector.broadcast(F, cosineRatios[e]), ROUND)
                  .reinterpretAsInts());
      oddQuotient =
          oddQuotient.add(
              FloatVector.fromArray(F, floatPairs, at + V)
                  .fma(FloatVector.broadcast(F, sineRatios[e]), ROUND)
                  .reinterpretAsInts());
    }
    even = even.sub(evenQuotient.mul(modulus));
    odd = odd.sub(oddQuotient.mul(modulus));
    IntVector x = even.add(odd);
    IntVector y = even.sub(odd);
    FloatVector inverse = FloatVector.broadcast(F, 1f / modulus);
    IntVector qx = ((FloatVector) x.convert(I2F, 0)).fma(inverse, ROUND).reinterpretAsInts();
    IntVector qy = ((FloatVector) y.convert(I2F, 0)).fma(inverse, ROUND).reinterpretAsInts();
    x.sub(qx.sub(ROUNDER_BITS).mul(modulus)).intoArray(cells, plus);
    y.sub(qy.sub(ROUNDER_BITS).mul(modulus)).intoArray(cells, minus);
  }
}
