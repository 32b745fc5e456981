package org.covrad.group.search;

import org.covrad.core.algebra.GaloisField;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;
import org.covrad.group.check.Basis;

/**
 * Tells words apart by their entries, where their supports may say nothing, as in an MDS code.
 *
 * <p>An automorphism multiplies the ratio of a word's entries at two fixed positions by one unknown
 * constant, and may conjugate it. So it keeps which words have equal ratios; and, up to conjugates,
 * the N-th power of a word's ratio over the product of all N.
 */
final class Ratios {
  /** How many pairs of successive fixed positions count, from the last. */
  private static final int PAIRS = 3;

  /** The number of field automorphisms that a map may have. */
  final int conjugations;

  private final GaloisField field;
  private final Context context;

  /** By the logarithm of a ratio, the sum of its words' colours. Zero between calls. */
  private final long[] sums;

  /** The least conjugate of each logarithm, or 0 if that was not needed yet. */
  private final char[] least;

  Ratios(Basis basis, Context context) {
    this.field = basis.field;
    this.context = context;
    conjugations = basis.kind.conjugations(field);
    sums = new long[field.q - 1];
    least = new char[field.q - 1];
  }

  void refine(WordClass words, int[] active, int[] fixed, long[] colours) {
    for (int last = Math.max(1, fixed.length - PAIRS); last < fixed.length; last++) {
      refine(words, active, fixed[last - 1], fixed[last], colours);
    }
  }

  private void refine(WordClass words, int[] active, int a, int b, long[] colours) {
    int[] members = new int[active.length];
    int[] logs = new int[active.length];
    int count = 0;
    for (int i = 0; i < active.length; i++) {
      int top = words.find(active[i], b);
      int bottom = top < 0 ? -1 : words.find(active[i], a);
      if (bottom >= 0) {
        members[count] = i;
        logs[count++] = field.log(field.divide(words.value(top), words.value(bottom)));
      }
    }
    context.spend(Step.LOOKUP.seconds(active.length * (4 + words.weight / 2.0)));
    refine(members, logs, count, colours);
  }

  /** Refines the colours of that many members, whose ratios have these logarithms. */
  void refine(int[] members, int[] logs, int count, long[] colours) {
    long total = 0;
    for (int i = 0; i < count; i++) {
      sums[logs[i]] += colours[members[i]];
      total += logs[i];
    }
    for (int i = 0; i < count; i++) {
      int centred = Math.floorMod((long) count * logs[i] - total, field.q - 1);
      long own = WordClass.mix(colours[members[i]] + leastConjugate(centred));
      colours[members[i]] = WordClass.mix(own + sums[logs[i]]);
    }
    for (int i = 0; i < count; i++) {
      sums[logs[i]] = 0;
    }
    context.spend(Step.LOOKUP.seconds(10.0 * count));
  }

  private int leastConjugate(int log) {
    if (least[log] == 0) {
      least[log] = (char) log;
      for (int i = 1, conjugate = log; i < conjugations; i++) {
        conjugate = conjugate * field.p % (field.q - 1);
        least[log] = (char) Math.min(least[log], conjugate);
      }
    }
    return least[log];
  }
}
