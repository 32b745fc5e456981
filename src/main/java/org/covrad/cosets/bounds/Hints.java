package org.covrad.cosets.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.Orbits;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;
import org.covrad.group.Automorphisms;

/**
 * Syndromes of the whole code that may be deep: the caller's, and those of small invariant
 * subspaces. Both tend to lie in a slightly larger code of the same family, whose minimum distance
 * is then a lower bound on their weight.
 */
final class Hints {
  /** The search for automorphisms is not begun in a stage shorter than this. */
  private static final double GROUP_SECONDS = 2e-3;

  /** Each halves the components that are left, at best. */
  private static final int FILTERS = 12;

  /** The most terms of a filter. */
  private static final int MAX_DEGREE = 64;

  private final SystematicCode code;
  private final GaloisField field;
  private final List<int[]> words;

  /** The linear automorphisms whose longest cycles are the longest; null until they are sought. */
  private List<Isometry> shifts;

  private int period;

  Hints(SystematicCode code, List<int[]> words) {
    this.code = code;
    this.field = code.field;
    this.words = words;
  }

  /** Those of the caller's words, backwards and round and round. */
  int[] given(int index, Context context) {
    return words.isEmpty()
        ? null
        : syndrome(words.get(words.size() - 1 - index % words.size()), context);
  }

  private int[] syndrome(int[] word, Context context) {
    context.spend(Step.LOOKUP.seconds((double) code.k * code.r));
    return code.syndrome(word);
  }

  /**
   * A syndrome in few of the subspaces that a shift s leaves invariant, or null. A sum of the
   * powers t, t^q, ... of any power t of s multiplies each least such subspace by a scalar. So
   * taking a random scalar off it wipes out some of them.
   */
  int[] invariant(double allowed, SplittableRandom random, Context context) {
    if (shifts == null && allowed >= GROUP_SECONDS + Step.MISS.seconds((double) code.k * code.r)) {
      findShifts(context);
    }
    if (shifts == null || shifts.isEmpty()) {
      return null;
    }
    Isometry shift = shifts.get(random.nextInt(shifts.size()));
    int[] word = random.ints(code.n, 0, field.q).toArray();
    int[] syndrome = null;
    for (int i = 0; i < FILTERS; i++) {
      int[] filtered = filter(word, shift, random, context);
      int[] next = syndrome(filtered, context);
      if (Arrays.stream(next).anyMatch(entry -> entry != 0)) {
        word = filtered;
        syndrome = next;
      }
    }
    return syndrome;
  }

  private int[] filter(int[] word, Isometry shift, SplittableRandom random, Context context) {
    int scalar = random.nextInt(field.q);
    int[] sum = new int[code.n];
    Arrays.setAll(sum, j -> field.multiply(scalar, word[j]));
    int first = random.nextInt(period);
    Isometry term = shift.power(first);
    long exponent = first;
    for (int i = 0; i == 0 || (exponent != first && i < MAX_DEGREE); i++) {
      context.spend(Step.CALL.seconds(code.n * Math.log(field.q + 1)));
      int[] image = term.apply(word);
      Arrays.setAll(sum, j -> field.add(sum[j], image[j]));
      term = term.power(field.q);
      exponent = exponent * field.q % period;
    }
    return sum;
  }

  private void findShifts(Context context) {
    List<Isometry> maps = Automorphisms.byPosition(code, context);
    shifts = new ArrayList<>();
    for (Isometry map : maps) {
      Orbits cycles = new Orbits(code.n, List.of(map));
      int length = IntStream.range(0, code.n).map(cycles::size).max().orElseThrow();
      if (map.frobenius == 0 && length % field.p != 0 && length > 1 && length >= period) {
        if (length > period) {
          shifts.clear();
        }
        period = length;
        shifts.add(map);
      }
    }
  }
}
