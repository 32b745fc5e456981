package org.covrad.words;

import java.util.List;
import org.covrad.core.algebra.Isometry;

/** The old place of the class. */
public final class Orbits extends org.covrad.core.algebra.Orbits {
  public Orbits(int n) {
    super(n);
  }

  public Orbits(int n, List<Isometry> maps) {
    super(n, maps);
  }
}
