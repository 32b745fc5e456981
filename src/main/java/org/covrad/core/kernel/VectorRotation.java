package org.covrad.core.kernel;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static org.covrad.core.kernel.VectorRadix.ROUNDER;
import static org.covrad.core.kernel.VectorRadix.ROUNDER_BITS;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Rotation on vectors. Lanes cannot look up their roots quickly, so there is a pass for each bit of
 * the exponent, which multiplies the lanes that have that bit by one root. The cells are reduced
 * first, and a product is then found as in {@link VectorRadix}, within 5 M / 8 of zero.
 */
final class VectorRotation extends Rotation {
  /** With more bits than this prime has, the scalar look-ups are quicker. */
  private static final int LARGEST_PRIME = 31;

  private static final VectorSpecies<Integer> S = VectorSpecies.of(int.class, Shapes.SHAPE);
  private static final VectorSpecies<Float> F = VectorSpecies.of(float.class, Shapes.SHAPE);
  private static final int V = S.length();
  private static final FloatVector ROUND = FloatVector.broadcast(F, ROUNDER);

  private final Modulus modulus;
  private final Residues residues;

  private VectorRotation(Modulus modulus) {
    super(modulus);
    this.modulus = modulus;
    this.residues = Residues.of(modulus, true);
  }

  static Rotation create(Modulus modulus) {
    return Simd.hasFma() && modulus.p <= LARGEST_PRIME
        ? new VectorRotation(modulus)
        : new Rotation(modulus);
  }

  @Override
  public void apply(int[] cells, int[] exponents, int count) {
    residues.reduce(cells, 0, Buffers.roundUp(count, V));
    for (int bit = 0; 1 << bit < modulus.p; bit++) {
      int root = modulus.root(1 << bit);
      int centred = 2 * root > modulus.value ? root - modulus.value : root;
      pass(cells, exponents, count, bit, centred, modulus.value);
    }
  }

  private static void pass(int[] cells, int[] exponents, int count, int bit, int root, int value) {
    FloatVector ratio = FloatVector.broadcast(F, (float) ((double) root / value));
    IntVector zeta = IntVector.broadcast(S, root);
    IntVector m = IntVector.broadcast(S, value);
    IntVector bias = IntVector.broadcast(S, value * ROUNDER_BITS);
    for (int i = 0; i < count; i += V) {
      IntVector x = IntVector.fromArray(S, cells, i);
      IntVector q = ((FloatVector) x.convert(I2F, 0)).fma(ratio, ROUND).reinterpretAsInts();
      IntVector product = x.mul(zeta).add(bias).sub(q.mul(m));
      product = product.add(product.lanewise(ASHR, 31).and(m));
      IntVector chosen =
          IntVector.fromArray(S, exponents, i).lanewise(LSHL, 31 - bit).lanewise(ASHR, 31);
      x.bitwiseBlend(product, chosen).intoArray(cells, i);
    }
  }
}
