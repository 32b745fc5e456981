package org.covrad.group;

import java.util.List;
import java.util.SplittableRandom;
import org.covrad.core.algebra.Isometry;

/** The old name of the class. */
public final class RandomElements extends RandomProducts<Isometry> {
  public RandomElements(List<Isometry> generators, SplittableRandom random) {
    super(generators, random);
  }
}
