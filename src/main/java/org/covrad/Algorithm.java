package org.covrad;

import java.util.Arrays;
import java.util.Locale;

/** The ways to find the weights of the cosets. All give the same, exact, results. */
public enum Algorithm {
  /** Whichever of the others the cost model expects to be fastest. */
  AUTO,
  /** The reduced-distribution transform; {@link #FOLDED} if its table exceeds the memory. */
  TRANSFORM,
  /** One pass a column over one byte a point; {@link #SEEDED} if that exceeds the memory. */
  SWEEP,
  /** The sweep in slabs, for low and middle rates. */
  SEEDED,
  /** The transform in slabs, for any rate. */
  FOLDED,
  /** The transform, reduced by a group of automorphisms, in slabs if need be. */
  SYMMETRIC,
  /** Proved bounds that meet; they give no distribution. */
  BOUNDS,
  /** One coset from each orbit of a very large group of automorphisms. */
  ORBITS,
  /** A search for the farthest word, for small dimensions; it gives no distribution. */
  FARTHEST,
  /** Marks the sums of up to R columns, in slabs, for long codes of small radius. */
  SUMS;

  /** The algorithm whose name, in lower case, is given. */
  public static Algorithm parse(String name) {
    for (Algorithm algorithm : values()) {
      if (algorithm.toString().equals(name)) {
        return algorithm;
      }
    }
    throw new IllegalArgumentException(
        "algorithm '" + name + "' is not one of " + Arrays.toString(values()));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
