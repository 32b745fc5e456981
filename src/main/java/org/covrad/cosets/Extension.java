package org.covrad.cosets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.covrad.core.algebra.Block;
import org.covrad.core.algebra.Echelon;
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

  public Extension(Part part, Context context) {
    Block block = part.block.withoutRepeats(context);
    SystematicCode own = block.code(context);
    boolean added = part.q == 2 && part.punctured < 0;
    this.positions = new int[own.n + (added ? 1 : 0)];
    Arrays.setAll(positions, j -> j < own.n ? block.position(j) : Integer.MAX_VALUE);
    Arrays.sort(positions);
    this.parity = added ? own.n : part.q == 2 ? place(part.punctured) : -1;
    int[] places = new int[own.n];
    Arrays.setAll(places, j -> place(block.position(j)));
    Echelon checks = new Echelon(own.field, true);
    char[] row = new char[positions.length];
    for (int i = 0; i < own.r; i++) {
      char[] given = own.checkRow(i);
      for (int j = 0; j < own.n; j++) {
        row[places[j]] = given[j];
      }
      checks.add(row, context);
    }
    if (added) {
      Arrays.fill(row, (char) 1);
      checks.add(row, context);
    }
    this.code = SystematicCode.checkedBy(own.field, positions.length, checks);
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
  public List<Isometry> restrict(SystematicCode whole, List<Isometry> maps) {
    List<Isometry> restricted = new ArrayList<>();
    if (maps.isEmpty()) {
      return restricted;
    }
    Restriction restriction = new Restriction(whole, positions);
    for (Isometry map : maps) {
      restriction
          .restrict(map)
          .filter(own -> Automorphisms.preserves(code, own))
          .ifPresent(restricted::add);
    }
    return restricted;
  }
}
