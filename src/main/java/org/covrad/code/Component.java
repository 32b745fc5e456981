package org.covrad.code;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.covrad.core.algebra.Block;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;

/**
 * A summand of a direct sum, and where its copies lie. The zero columns of G together are one
 * summand, a zero code, and those of H are one too, a whole space. No other can be split further.
 *
 * @param copies the positions of each copy in the whole code, ascending
 */
public record Component(Structure structure, List<int[]> copies) {
  static List<Component> of(Structure whole, Context context) {
    SystematicCode code = whole.code;
    List<int[]> pieces = new ArrayList<>();
    BitSet zeros = new BitSet();
    BitSet free = new BitSet();
    free.set(0, code.n);
    for (Block block : Block.split(code, context)) {
      block.positions().forEach(free::clear);
      if (block.columns.length == 0) {
        zeros.set(block.position(0));
      } else {
        pieces.add(block.positions().sorted().toArray());
      }
    }
    Stream.of(zeros, free)
        .filter(set -> !set.isEmpty())
        .forEach(set -> pieces.add(set.stream().toArray()));
    if (pieces.size() == 1) {
      return List.of(new Component(whole, pieces));
    }
    Map<Form, Component> distinct = new LinkedHashMap<>();
    for (int[] positions : pieces) {
      List<Isometry> maps =
          whole.given.stream().flatMap(map -> map.restrict(positions).stream()).toList();
      SystematicCode own = code.summand(positions, context);
      // Checkpoints rest on the basis, whose pivots come first in the smaller of G and H.
      own = own.k <= own.r ? own : code.dual().summand(positions, context).dual();
      distinct
          .computeIfAbsent(
              new Form(own),
              form -> new Component(whole.derived(form.code(), maps), new ArrayList<>()))
          .copies
          .add(positions);
    }
    return List.copyOf(distinct.values());
  }
}
