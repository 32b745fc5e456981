package org.covrad.group.search;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.covrad.core.algebra.Echelon;
import org.covrad.core.algebra.Orbits;
import org.covrad.core.algebra.PackedDigits;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;
import org.covrad.group.check.Basis;

/**
 * The indecomposable summands of one length and dimension, which automorphisms keep together. Each
 * class has its own light words, from the code and from the dual: the cheaper side gets most time.
 */
final class SummandClass {
  /** The cheaper side's work for each unit of the other's, whose prospects may yet improve. */
  private static final double FAVOUR = 12;

  /** The most longs in the square matrix that tells whether a side's words span it. */
  private static final long MAX_SPAN = 1 << 21;

  final int[] positions;
  final List<WordSampler> sides = new ArrayList<>();

  /** Whether these are zero columns of the code or of its dual, which need no words. */
  private final boolean isPlain;

  private SummandClass(
      Basis basis, List<Integer> members, long bytes, double seconds, Context context) {
    positions = new int[members.size()];
    int rank = 0;
    for (int j = 0; j < positions.length; j++) {
      positions[j] = members.get(j);
      rank += basis.rowAt[positions[j]] < 0 ? 0 : 1;
    }
    isPlain = rank == 0 || rank == positions.length;
    SystematicCode code = null;
    for (boolean dual : new boolean[] {false, true}) {
      int k = dual ? positions.length - rank : rank;
      double square =
          k * Math.ceil(k * new PackedDigits(basis.field.p).width * basis.field.m / 64.0);
      double spanning =
          Step.WORD.seconds(square * k * basis.field.m * (basis.field.p == 2 ? 0.5 : 8));
      if (!isPlain && square <= MAX_SPAN && spanning <= seconds) {
        code = code == null ? restrict(basis) : code;
        context.spend(Step.LOOKUP.seconds(3.0 * code.k * code.r + 20.0 * code.n));
        sides.add(new WordSampler(basis, code, positions, dual, bytes, context));
      }
    }
  }

  /** The classes of a code's summands, which share that much memory and that many seconds. */
  static List<SummandClass> of(
      Basis basis, Orbits summands, long bytes, double seconds, Context context) {
    long[] shapes = new long[basis.n];
    for (int j = 0; j < basis.n; j++) {
      shapes[summands.least(j)] += basis.rowAt[j] < 0 ? 1 : 1L << 32;
    }
    Map<Long, List<Integer>> members = new LinkedHashMap<>();
    for (int j = 0; j < basis.n; j++) {
      long shape = shapes[summands.least(j)];
      members.computeIfAbsent(shape, absent -> new ArrayList<>()).add(j);
    }
    List<SummandClass> classes = new ArrayList<>();
    for (List<Integer> each : members.values()) {
      classes.add(
          new SummandClass(basis, each, bytes / 2 * each.size() / basis.n, seconds, context));
    }
    return classes;
  }

  /** The direct sum of these summands. */
  private SystematicCode restrict(Basis basis) {
    if (positions.length == basis.n) {
      return basis.code;
    }
    Echelon echelon = new Echelon(basis.field, false);
    char[] row = new char[positions.length];
    for (int pivot : positions) {
      if (basis.rowAt[pivot] >= 0) {
        for (int j = 0; j < row.length; j++) {
          row[j] = basis.rows[basis.rowAt[pivot]][positions[j]];
        }
        echelon.add(row, basis.context);
      }
    }
    return SystematicCode.spannedBy(basis.field, positions.length, echelon);
  }

  /** Whether the words of one side are complete, and span it. */
  boolean isDescribed() {
    boolean described = isPlain;
    for (WordSampler side : sides) {
      described |= side.spans();
    }
    return described;
  }

  /** The side to sample next, or null if there is no more to be had or needed. */
  WordSampler next() {
    WordSampler cheaper = null;
    WordSampler other = null;
    for (WordSampler side : sides) {
      if (side.isOver()) {
        continue;
      }
      boolean wins = cheaper == null || side.remainingCost() < cheaper.remainingCost();
      other = wins ? cheaper : side;
      cheaper = wins ? side : cheaper;
    }
    if (isDescribed()) {
      return null;
    }
    return other != null && FAVOUR * other.work() < cheaper.work() ? other : cheaper;
  }

  /** Asks for more words than describe it. */
  void deepen() {
    for (WordSampler side : sides) {
      side.deepen();
    }
  }

  List<WordClass> completeWords() {
    List<WordClass> classes = new ArrayList<>();
    for (WordSampler side : sides) {
      classes.addAll(side.completeWords());
    }
    return classes;
  }
}
