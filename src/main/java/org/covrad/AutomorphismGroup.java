package org.covrad;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.covrad.code.Structure;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.group.Automorphisms;
import org.covrad.group.FoundGroup;
import org.covrad.group.check.Kind;

/**
 * A group of semilinear maps that take a code to itself.
 *
 * @param generators maps that generate it; where scalars other than 1 count, the first multiplies
 *     all positions by a primitive element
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

  static AutomorphismGroup of(Structure structure, MapKind kind, Context context) {
    SystematicCode code = structure.code;
    Kind allowed = kind.allowed.over(code.field);
    FoundGroup found =
        allowed == Kind.SEMILINEAR
            ? structure.group(SEARCH_SECONDS, context)
            : Automorphisms.group(code, allowed, structure.given, SEARCH_SECONDS, context);
    List<Isometry> maps = new ArrayList<>(found.maps());
    if (code.field.q > 2 && allowed != Kind.PERMUTATION) {
      maps.add(0, Isometry.scaling(code.field, code.n, code.field.exp(1)));
    }
    return new AutomorphismGroup(
        Automorphism.publish(maps), found.order(context), found.complete());
  }
}
