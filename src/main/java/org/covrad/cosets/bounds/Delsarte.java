package org.covrad.cosets.bounds;

import java.util.BitSet;
import java.util.SplittableRandom;
import org.covrad.code.GivenMatrix;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limits;
import org.covrad.core.runtime.Step;
import org.covrad.words.distance.Lightest;
import org.covrad.words.weights.Weights;

/**
 * Delsarte's bound: the number of weights that nonzero words of the dual have. A few of those words
 * show most codes to have too many weights, and spare the count.
 */
final class Delsarte {
  private static final int SAMPLES = 256;

  private final SystematicCode code;
  private final double seconds;

  /** The bound is at least this; 0 before the sample. */
  private int least;

  /** The code must have a check. */
  Delsarte(SystematicCode code) {
    this.code = code;
    seconds = Weights.seconds(code.dual());
  }

  boolean isPromising(int useful, double allowed) {
    return seconds <= allowed && least <= useful;
  }

  /** It is just n if it is sure to exceed {@code useful}, does not fit, or was given before. */
  int bound(int useful, double allowed, Context context) {
    if (least == 0 && isPromising(useful, allowed)) {
      least = sampledWeights(context);
    }
    if (!isPromising(useful, allowed)) {
      return code.n;
    }
    least = Integer.MAX_VALUE;
    context.spend(seconds);
    try {
      return Weights.distinctWeights(code.dual(), context);
    } catch (Limits.Exceeded outOfReach) {
      return code.n;
    }
  }

  private int sampledWeights(Context context) {
    SplittableRandom random = new SplittableRandom(1);
    BitSet weights = new BitSet();
    char[] word = new char[code.n];
    for (int i = 0; i < SAMPLES && Step.MISS.seconds((double) i * code.n) <= seconds; i++) {
      context.checkCancelled();
      int scalar = random.nextInt(1, code.field.q);
      code.field.addMultiple(word, scalar, code.checkRow(random.nextInt(code.r)));
      weights.set(Lightest.weightOf(GivenMatrix.widen(word)));
    }
    weights.clear(0);
    return weights.cardinality();
  }
}
