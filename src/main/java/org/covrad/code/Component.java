package org.covrad.code;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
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
    List<Rows> pieces = new ArrayList<>();
    IntStream.Builder zeros = IntStream.builder();
    BitSet checked = new BitSet();
    for (Block block : Block.split(code, context)) {
      if (block.columns.length == 0) {
        zeros.add(block.rows[0]);
      } else {
        pieces.add(new Rows(block.columns, block.rows));
        IntStream.of(block.columns).forEach(checked::set);
      }
    }
    pieces.add(new Rows(new int[0], zeros.build().toArray()));
    checked.flip(0, code.k);
    pieces.add(new Rows(checked.stream().toArray(), new int[0]));
    pieces.removeIf(piece -> piece.generators.length + piece.checks.length == 0);
    if (pieces.size() == 1) {
      return List.of(new Component(whole, List.of(IntStream.range(0, code.n).toArray())));
    }
    Map<Form, Component> distinct = new LinkedHashMap<>();
    for (Rows piece : pieces) {
      int[] positions = piece.positions(code);
      distinct
          .computeIfAbsent(
              new Form(piece.summand(code, positions, context)),
              form ->
                  new Component(
                      whole.derived(form.code(), restrict(whole.given, positions)),
                      new ArrayList<>()))
          .copies
          .add(positions);
    }
    return List.copyOf(distinct.values());
  }

  /** The maps that take these positions to themselves, as maps of them alone. */
  private static List<Isometry> restrict(List<Isometry> maps, int[] positions) {
    List<Isometry> restricted = new ArrayList<>();
    for (Isometry map : maps) {
      int[] targets =
          IntStream.of(positions).map(j -> Arrays.binarySearch(positions, map.target(j))).toArray();
      if (IntStream.of(targets).allMatch(target -> target >= 0)) {
        int[] scalars = IntStream.of(positions).map(map::scalar).toArray();
        restricted.add(new Isometry(map.field, targets, scalars, map.frobenius));
      }
    }
    return restricted;
  }

  /** The rows of the systematic G and H that belong to one summand. */
  private static final class Rows {
    final int[] generators;
    final int[] checks;

    Rows(int[] generators, int[] checks) {
      this.generators = generators;
      this.checks = checks;
    }

    int[] positions(SystematicCode code) {
      return IntStream.concat(
              IntStream.of(generators).map(code::informationPosition),
              IntStream.of(checks).map(code::checkPosition))
          .sorted()
          .toArray();
    }

    SystematicCode summand(SystematicCode code, int[] positions, Context context) {
      return generators.length <= checks.length
          ? DerivedCodes.spannedOn(code, generators, positions, context)
          : DerivedCodes.spannedOn(code.dual(), checks, positions, context).dual();
    }
  }
}
