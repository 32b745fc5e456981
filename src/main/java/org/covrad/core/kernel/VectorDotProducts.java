package org.covrad.core.kernel;

import static jdk.incubator.vector.VectorOperators.LSHR;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/** Dot products with a vector over GF(p) in each lane. */
final class VectorDotProducts extends DotProducts {
  private static final VectorSpecies<Integer> S = VectorSpecies.of(int.class, Shapes.SHAPE);
  private static final int V = S.length();

  private VectorDotProducts(int p, int digits, int capacity) {
    super(p, digits, capacity);
  }

  static DotProducts create(int p, int digits, int capacity) {
    return new VectorDotProducts(p, digits, capacity);
  }

  @Override
  void finish(
      int[][] vectors, int[] form, int word, int[] earlier, int count, int radix, int[] target) {
    int[] x = vectors[word];
    int[] y = word(vectors, word + 1);
    int[] z = word(vectors, word + 2);
    IntVector a = IntVector.broadcast(S, form[word]);
    IntVector b = IntVector.broadcast(S, form[word + 1]);
    IntVector c = IntVector.broadcast(S, form[word + 2]);
    IntVector inverse = IntVector.broadcast(S, reciprocal);
    IntVector prime = IntVector.broadcast(S, p);
    IntVector base = IntVector.broadcast(S, radix);
    int down = shift;
    for (int i = 0; i < count; i += V) {
      IntVector sum =
          IntVector.fromArray(S, earlier, i)
              .add(IntVector.fromArray(S, x, i).mul(a))
              .add(IntVector.fromArray(S, y, i).mul(b))
              .add(IntVector.fromArray(S, z, i).mul(c))
              .lanewise(LSHR, down);
      IntVector residue = sum.mul(inverse).lanewise(LSHR, 16).add(1).mul(prime).lanewise(LSHR, 16);
      IntVector.fromArray(S, target, i).mul(base).add(residue).intoArray(target, i);
    }
  }
}
