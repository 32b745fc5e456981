package org.covrad.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.algebra.Twins;
import org.covrad.core.runtime.Context;

/**
 * A code as its projective code, which has each point of G once, and the points' multiplicities.
 */
public final class RepeatedPositions {
  /** Its positions are in the order of falling multiplicity. */
  public final Structure projective;

  private final SystematicCode whole;
  private final List<List<Integer>> points;

  private RepeatedPositions(Structure structure, List<List<Integer>> points, Context context) {
    this.whole = structure.code;
    this.points = points;
    int[] firsts = points.stream().mapToInt(point -> point.get(0)).toArray();
    projective = structure.derived(on(firsts, context), List.of());
  }

  static Optional<RepeatedPositions> of(Structure structure, Context context) {
    SystematicCode code = structure.code;
    Twins twins = new Twins(code.dual(), true, context);
    List<List<Integer>> points =
        new ArrayList<>(
            IntStream.range(0, code.n)
                .filter(j -> !twins.isZero(j))
                .boxed()
                .collect(Collectors.groupingBy(twins::first))
                .values());
    points.sort((a, b) -> a.size() == b.size() ? a.get(0) - b.get(0) : b.size() - a.size());
    return points.size() == code.n
        ? Optional.empty()
        : Optional.of(new RepeatedPositions(structure, points, context));
  }

  /** The code on some positions, in that order. */
  private SystematicCode on(int[] positions, Context context) {
    SystematicCode generator = whole.dual();
    IntBinaryOperator entry = (i, j) -> generator.checkEntry(i, positions[j]);
    return SystematicCode.of(
        whole.field, whole.k, positions.length, entry, /* generates= */ true, context);
  }

  /** Whether all the points have the same multiplicity. */
  public boolean isUniform() {
    return points.get(0).size() * points.size() == whole.n;
  }

  /** The least weight of a codeword that has the given weight in the projective code. */
  int leastWeight(int weight) {
    return points.subList(points.size() - weight, points.size()).stream()
        .mapToInt(List::size)
        .sum();
  }

  /**
   * A nonzero codeword that vanishes on the most frequent points that it can. If the projective
   * code is MDS, there is no lighter one.
   */
  int[] lightWord(Context context) {
    int[] order = points.stream().flatMap(List::stream).mapToInt(Integer::intValue).toArray();
    char[] last = on(order, context).dual().checkRow(whole.k - 1);
    int[] word = new int[whole.n];
    for (int j = 0; j < order.length; j++) {
      word[order[j]] = last[j];
    }
    return word;
  }
}
