package org.covrad.cosets.bounds;

import java.util.List;
import org.covrad.core.algebra.Block;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;

/** A part of a direct sum, of two rows or more and without repeated columns, and its bounds. */
record Summand(Block block, Floor floor, Ceiling ceiling) {
  static Summand of(Block given, Hints hints, Context context) {
    Block block = given.withoutRepeats(context);
    SystematicCode code = block.code(context);
    // Repeated columns can leave the dual with fewer weights.
    List<SystematicCode> codes =
        block.columns.length == given.columns.length
            ? List.of(code)
            : List.of(code, given.code(context));
    FewWords few = new FewWords(code);
    Floor floor =
        new Floor(code, block.isEven(context), new Candidates(code, block.rows, hints), few);
    return new Summand(block, floor, new Ceiling(codes, few, context));
  }

  int gap() {
    return ceiling.value - floor.value;
  }
}
