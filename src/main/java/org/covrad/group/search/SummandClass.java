package org.covrad.group.search;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.covrad.core.algebra.Orbits;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.group.check.Basis;

/**
 * The indecomposable summands of one length and dimension, which automorphisms keep together. Each
 * class has its own light words, from the code and from the dual: the cheaper side gets most time.
 *
 * @param sides none for zero columns of the code or of its dual, which need no words
 */
record SummandClass(List<Integer> positions, List<WordSampler> sides) {
  /** The cheaper side's work for each unit of the other's, whose prospects may yet improve. */
  private static final double FAVOUR = 12;

  /** The classes of a code's summands. */
  static List<SummandClass> of(Basis basis, Orbits summands, Context context) {
    long[] shapes = new long[basis.n];
    for (int j = 0; j < basis.n; j++) {
      shapes[summands.least(j)] += basis.rowAt[j] < 0 ? 1 : 1L << 32;
    }
    return IntStream.range(0, basis.n)
        .boxed()
        .collect(
            Collectors.groupingBy(
                j -> shapes[summands.least(j)], LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(members -> of(basis, members, context))
        .toList();
  }

  private static SummandClass of(Basis basis, List<Integer> members, Context context) {
    int[] positions = members.stream().mapToInt(j -> j).toArray();
    int n = positions.length;
    SystematicCode code = n == basis.n ? basis.code : basis.code.summand(positions, context);
    long bytes = LightWords.MEMORY * n / basis.n;
    return new SummandClass(
        members,
        Stream.of(false, true)
            .filter(dual -> code.k > 0 && code.r > 0)
            .map(
                dual ->
                    new WordSampler(new LightWords(code, dual, positions, basis.n, bytes), context))
            .toList());
  }

  /** The rounds of sampling that have ended. */
  int rounds() {
    return sides.stream().mapToInt(side -> side.rounds).sum();
  }

  double work() {
    return sides.stream().mapToDouble(side -> side.work).sum();
  }

  boolean isOver() {
    return sides.stream().allMatch(WordSampler::isOver);
  }

  /** The side to sample next, unless it is over. */
  WordSampler next() {
    WordSampler first = sides.get(0);
    WordSampler second = sides.get(1);
    boolean wins =
        second.isOver() || (!first.isOver() && first.remainingCost() <= second.remainingCost());
    WordSampler cheaper = wins ? first : second;
    WordSampler other = wins ? second : first;
    return !other.isOver() && FAVOUR * other.work < cheaper.work ? other : cheaper;
  }

  /** The words of the side that has more in its complete weights, if there are sides. */
  Stream<LightWords> best() {
    return sides.stream()
        .map(side -> side.held)
        .max(Comparator.comparingLong(LightWords::completeEntries))
        .stream();
  }
}
