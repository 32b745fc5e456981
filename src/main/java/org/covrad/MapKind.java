package org.covrad;

import java.util.Arrays;
import java.util.Locale;
import org.covrad.group.check.Kind;

/** The maps that count as automorphisms, or as equivalences. Over GF(2) the kinds agree. */
public enum MapKind {
  /** Permutations of the positions, a scalar at each, and one automorphism of the field. */
  SEMILINEAR(Kind.SEMILINEAR),
  /** Permutations and scalars. */
  MONOMIAL(Kind.MONOMIAL),
  /** Permutations alone. */
  PERMUTATION(Kind.PERMUTATION);

  final Kind allowed;

  MapKind(Kind allowed) {
    this.allowed = allowed;
  }

  /** The kind whose name, in lower case, is given. */
  public static MapKind parse(String name) {
    for (MapKind kind : values()) {
      if (kind.toString().equals(name)) {
        return kind;
      }
    }
    throw new IllegalArgumentException(
        "kind '" + name + "' is not one of " + Arrays.toString(values()));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
