package org.covrad.group.search;

import org.covrad.core.algebra.GaloisField;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;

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

  private final GaloisField field;
  private final Context context;

  /** By the logarithm of a ratio, the sum of its words' colours. Zero between calls. */
  private final long[] sums;

  Ratios(GaloisField field, Context context) {
    this.field = field;
    this.context = context;
    sums = new long[field.q - 1];
  }

  void refine(WordClass words, int[] active, int[] fixed, long[] colours) {
    for (int last = Math.max(1, fixed.length - PAIRS); last < fixed.length; last++) {
      refine(words, active, fixed[last - 1], fixed[last], colours);
    }
  }

  private void refine(WordClass words, int[] active, int a, int b, long[] colours) {
    int modulus = field.q - 1;
    int[] members = new int[active.length];
    int[] logs = new int[active.length];
    int count = 0;
    long total = 0;
    for (int i = 0; i < active.length; i++) {
      int top = words.find(active[i], b);
      int bottom = top < 0 ? -1 : words.find(active[i], a);
      if (bottom >= 0) {
        int log = field.log(field.multiply(words.value(top), field.inverse(words.value(bottom))));
        sums[log] += colours[i];
        total += log;
        members[count] = i;
        logs[count++] = log;
      }
    }
    for (int i = 0; i < count; i++) {
      int centred = Math.floorMod((long) count * logs[i] - total, modulus);
      long own = WordClass.mix(colours[members[i]] + leastConjugate(centred));
      colours[members[i]] = WordClass.mix(own + sums[logs[i]]);
    }
    for (int i = 0; i < count; i++) {
      sums[logs[i]] = 0;
    }
    context.spend(
        Step.LOOKUP.seconds(
            active.length * (4 + words.weight / 2.0) + count * (16 + 3.0 * field.m)));
  }

  private int leastConjugate(int log) {
    int least = log;
    for (int i = 1, conjugate = log; i < field.m; i++) {
      conjugate = conjugate * field.p % (field.q - 1);
      least = Math.min(least, conjugate);
    }
    return least;
  }
}
