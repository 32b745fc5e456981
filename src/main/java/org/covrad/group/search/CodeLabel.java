package org.covrad.group.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.covrad.core.algebra.Orbits;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limit;
import org.covrad.group.check.Basis;
import org.covrad.group.check.FoundMaps;
import org.covrad.group.check.NormalForm;
import org.covrad.words.distance.AllLightWords;

/**
 * What one choice of words says of an indecomposable code. Equivalent codes that are labelled by
 * the same {@link Words} have the same invariant, and the same form if both have one.
 *
 * @param form the canonical form, or null if the search was given up
 */
public record CodeLabel(long invariant, NormalForm form) {
  /** A code's words may take this many bytes for each entry that they were chosen for. */
  private static final int SLACK = 128;

  private static final int FEW_BYTES = 1 << 20;
  private static final int MANY_ENTRIES = 1 << 21;

  /**
   * All the words up to a weight in the basis's span and up to one in its dual; or if both weights
   * are 0, the {@link HullWords}.
   *
   * @param entries the nonzero entries of those words in the code for which they were chosen
   */
  public record Words(int weight, int dualWeight, long entries) {
    /** The choice that needs no search. */
    public static final Words EVIDENT = new Words(0, 0, 0);

    /** Those of both choices. Their number is known for neither code, so it may be large. */
    public Words and(Words other) {
      return equals(EVIDENT)
          ? other
          : new Words(
              Math.max(weight, other.weight),
              Math.max(dualWeight, other.dualWeight),
              Math.max(MANY_ENTRIES, entries + other.entries));
    }

    /** The choice that these words of an indecomposable code are: one side's, or none. */
    static Words of(List<LightWords> chosen) {
      if (chosen.isEmpty()) {
        return EVIDENT;
      }
      LightWords side = chosen.get(0);
      int weight = side.heaviest();
      return new Words(side.isDual ? 0 : weight, side.isDual ? weight : 0, side.completeEntries());
    }

    /** The words that can be listed in about that many seconds, if they are not many. */
    public static Words affordable(Basis basis, double seconds, Context context) {
      int[] weights = new int[2];
      for (int side = 0; side < 2; side++) {
        SystematicCode code = side == 0 ? basis.code : basis.code.dual();
        while (weights[side] < code.n
            && new AllLightWords(code, new Orbits(code.n), weights[side] + 1, seconds, context)
                    .seconds()
                < seconds) {
          weights[side]++;
        }
      }
      return new Words(weights[0], weights[1], MANY_ENTRIES);
    }
  }

  /**
   * Labels a code by the words that need no search, and searches only as long as they are worth.
   */
  public static CodeLabel evident(FoundMaps found, double seconds, Context context) {
    List<WordClass> words = HullWords.of(found.basis, seconds, context);
    double brief =
        Math.min(Refiner.briefSeconds(found.basis, words), LeonSearch.BRIEF_SHARE * seconds);
    return search(found, words, LeonSearch.FAILURES, brief, context);
  }

  /** The labelling by those words, or nothing if listing them would take over that many seconds. */
  public static Optional<CodeLabel> of(
      FoundMaps found, Words words, long failures, double seconds, Context context) {
    Basis basis = found.basis;
    List<WordClass> classes = new ArrayList<>();
    long bytes = Math.min(2 * LightWords.MEMORY, SLACK * words.entries + FEW_BYTES);
    int[] weights = {words.weight, words.dualWeight};
    for (int side = 0; side < 2; side++) {
      if (weights[side] > 0) {
        LightWords light = new LightWords(basis, side == 1, bytes);
        light.limit = weights[side];
        if (!light.complete(weights[side], found.maps(), seconds, context)) {
          // To have so many words is an invariant too.
          return light.limit < weights[side]
              ? Optional.of(new CodeLabel(0, null))
              : Optional.empty();
        }
        classes.addAll(light.upTo(weights[side]));
      }
    }
    classes.addAll(
        weights[0] + weights[1] == 0 ? HullWords.of(basis, seconds, context) : List.of());
    return Optional.of(search(found, classes, failures, seconds, context));
  }

  private static CodeLabel search(
      FoundMaps found, List<WordClass> words, long failures, double seconds, Context context) {
    Basis basis = found.basis;
    long[] colours = new long[basis.n];
    Arrays.setAll(colours, j -> WordClass.mix(1 + found.equivalent().place(j)));
    // The root is refined outside the limit, so that every code has its invariant.
    Colouring root = new Refiner(basis, colours, words, context).root();
    Function<Context, Optional<NormalForm>> search =
        limited -> new Backtrack(found, colours, words, failures, limited).canonicalForm(root);
    NormalForm form =
        root.isDiscrete()
            ? NormalForm.of(basis, root.ranks(), context)
            : context.attempt(Limit.counted(seconds), search).flatMap(ended -> ended).orElse(null);
    return new CodeLabel(root.trace[root.trace.length - 1], form);
  }
}
