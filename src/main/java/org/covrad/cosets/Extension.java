package org.covrad.cosets;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.covrad.core.algebra.Block;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.group.Automorphisms;

/**
 * The code whose group serves a part: the part itself, or if that is binary its extension by a
 * parity bit, whose group is often n times as large. A part that was punctured so gets its position
 * back. The part may have any height.
 */
public final class Extension {
  /** Its positions are in the order that the whole code gave them. */
  public final SystematicCode code;

  /** The position here of the parity bit, or -1. */
  public final int parity;

  /** By position here: that in the whole code, or a number past its end for an added bit. */
  private final int[] positions;

  private final Restriction restriction;

  public Extension(Part part, Context context) {
    Block block = part.block.withoutRepeats(context);
    int[] added = part.q == 2 && part.punctured < 0 ? new int[] {block.whole.n} : new int[0];
    this.positions = IntStream.concat(block.positions(), IntStream.of(added)).sorted().toArray();
    this.parity = part.q == 2 ? place(added.length > 0 ? added[0] : part.punctured) : -1;
    this.restriction = new Restriction(block.whole, block.twins(context), positions);
    this.code = restriction.code(block.rows, context);
  }

  /** Where a position here, other than the parity bit, lies in the whole code. */
  public int position(int here) {
    return positions[here];
  }

  /** Where a position of the part, numbered as in the whole code, lies here. */
  public int place(int position) {
    return Arrays.binarySearch(positions, position);
  }

  /** What automorphisms of the whole code do here, less those that take this part elsewhere. */
  public List<Isometry> restrict(List<Isometry> maps) {
    return maps.stream()
        .flatMap(map -> restriction.restrict(map).stream())
        .filter(own -> Automorphisms.preserves(code, own))
        .toList();
  }
}
