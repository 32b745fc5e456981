package org.covrad;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.group.FoundGroup;

/**
 * A group of semilinear maps that take a code to itself.
 *
 * @param generators maps that generate it; for q > 2 the first multiplies all positions by a
 *     primitive element
 * @param order the exact number of its elements, scalars and field automorphisms included: 2160 for
 *     the hexacode
 * @param complete whether it is proved that the code has no further automorphism
 */
public record AutomorphismGroup(List<Automorphism> generators, BigInteger order, boolean complete)
    implements Serializable {
  /** One core's seconds for the search and its proof, when the group itself is asked for. */
  static final double SEARCH_SECONDS = 10;

  /** Copies the list. */
  public AutomorphismGroup {
    generators = List.copyOf(generators);
  }

  static AutomorphismGroup of(SystematicCode code, FoundGroup found, Context context) {
    List<Isometry> maps = new ArrayList<>(found.maps());
    if (code.field.q > 2 && code.n > 0) {
      maps.add(0, Isometry.scaling(code.field, code.n, code.field.exp(1)));
    }
    List<Automorphism> generators = new ArrayList<>();
    for (Isometry map : maps) {
      int[] permutation = new int[code.n];
      int[] scalars = new int[code.n];
      for (int j = 0; j < code.n; j++) {
        permutation[j] = map.target(j);
        scalars[j] = map.scalar(j);
      }
      generators.add(Automorphism.of(permutation, scalars, map.frobenius));
    }
    return new AutomorphismGroup(generators, found.order(context), found.complete());
  }
}
