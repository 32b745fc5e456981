package org.covrad.cosets.symmetric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Isometry;
import org.covrad.cosets.Extension;
import org.covrad.cosets.Part;
import org.covrad.group.action.LinearMap;
import org.covrad.group.action.SemilinearMap;
import org.covrad.group.action.WideSpace;

/**
 * How the automorphisms of a part's {@link Extension} act on the part's syndromes.
 *
 * <p>The binary words of weight up to j are the extension's words of weight up to j and of j's
 * parity. So an automorphism of the extension keeps level j's counts, by a map of the syndromes
 * that is linear for even j and has an offset for odd j: the column to which the parity bit goes.
 * Its matrix therefore takes one more digit, the last, which is 1 at the odd levels of a binary
 * part and otherwise 0.
 */
final class Action {
  private final Part part;
  private final Extension extension;

  /** By position of the extension: the column, zero for a parity bit. */
  private final long[] columns;

  Action(Part part, Extension extension) {
    this.part = part;
    this.extension = extension;
    this.columns = new long[extension.code.n];
    long[] all = part.allColumns();
    for (int j = 0; j < all.length; j++) {
      columns[extension.place(part.positions[j])] = all[j];
    }
  }

  /** The matrix of the map with these images of the digits over GF(p), and this offset. */
  static LinearMap matrix(Part part, IntToLongFunction images, long offset) {
    int digits = part.r * part.space.field.m;
    WideSpace space = new WideSpace(GaloisField.of(part.space.field.p), digits + 1);
    long[] last = space.put(space.vector(offset), digits, 1);
    return new LinearMap(
        space, space, i -> i < digits ? space.vector(images.applyAsLong(i)) : last);
  }

  /** Generators, at least one, of what the maps and the scalars do. */
  List<LinearMap> matrices(List<Isometry> maps) {
    List<Isometry> all = new ArrayList<>(maps);
    Isometry scalar = Isometry.scaling(part.space.field, columns.length, part.space.field.exp(1));
    if (!maps.contains(scalar) && (part.q > 2 || maps.isEmpty())) {
      all.add(scalar);
    }
    return all.stream().map(this::matrix).toList();
  }

  private LinearMap matrix(Isometry map) {
    long offset = extension.parity < 0 ? 0 : columns[map.target(extension.parity)];
    long[] images =
        Arrays.stream(part.positions, 0, part.r)
            .map(extension::place)
            .mapToLong(j -> part.space.scale(map.scalar(j), columns[map.target(j)]) ^ offset)
            .toArray();
    return matrix(part, new SemilinearMap(part.space, images, map.frobenius)::digitImage, offset);
  }
}
