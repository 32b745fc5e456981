package org.covrad.cosets.symmetric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.cosets.Extension;
import org.covrad.cosets.Part;
import org.covrad.group.action.AffineMap;

/**
 * How automorphisms act on a part's syndromes.
 *
 * <p>A binary part is extended by a parity bit, whose group is often n times as large. The words of
 * weight up to j are the extension's words of weight up to j and of j's parity. So an automorphism
 * of the extension keeps level j's counts, by a map of the syndromes that is linear for even j and
 * has an offset for odd j: the column to which the parity bit goes.
 */
final class Action {
  /** The part, or its extension, with the positions in the order that the code gave them. */
  final SystematicCode code;

  private final Part part;

  private final Extension extension;

  /** By position here: the column, zero for a parity bit. */
  private final long[] columns;

  /** The positions of the unit columns. */
  private final int[] units;

  Action(Part part, Context context) {
    this.part = part;

    this.extension = new Extension(part, context);
    this.code = extension.code;
    this.columns = new long[code.n];
    this.units = new int[part.r];
    long[] all = part.allColumns();
    for (int j = 0; j < all.length; j++) {
      columns[extension.place(part.positions[j])] = all[j];
    }
    Arrays.setAll(units, j -> extension.place(part.positions[j]));
  }

  static boolean isExtended(Part part) {
    return part.q == 2;
  }

  /** Generators, at least one, of what the maps and the scalars do to the syndromes. */
  List<AffineMap> onSyndromes(List<Isometry> maps) {
    List<AffineMap> generators = new ArrayList<>();
    for (Isometry map : maps) {
      generators.add(onSyndromes(map));
    }
    Isometry scalar = Isometry.scaling(code.field, code.n, code.field.exp(1));
    if (!maps.contains(scalar) && (part.q > 2 || maps.isEmpty())) {
      generators.add(onSyndromes(scalar));
    }
    return generators;
  }

  /** The map of the syndromes at odd levels; at even ones it has no offset. */
  private AffineMap onSyndromes(Isometry map) {
    long offset = extension.parity < 0 ? 0 : columns[map.target(extension.parity)];
    long[] images = new long[part.r];
    Arrays.setAll(
        images,
        i -> part.space.scale(map.scalar(units[i]), columns[map.target(units[i])]) ^ offset);
    return new AffineMap(part.space, images, offset, map.frobenius).overPrimeField();
  }

  /** What automorphisms of the whole code do here, less those that take this part elsewhere. */
  List<Isometry> restrict(SystematicCode whole, List<Isometry> maps) {
    return extension.restrict(whole, maps);
  }
}
