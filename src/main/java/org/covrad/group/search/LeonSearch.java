package org.covrad.group.search;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.covrad.core.algebra.Orbits;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limit;
import org.covrad.group.check.FoundMaps;

/**
 * Leon's method: gathers light words, and backtracks over the permutations that keep them.
 *
 * <p>Too few words are kept by permutations that are no automorphisms, so a backtrack that meets
 * several of those is given up, and heavier words are added. Before any of that, a {@link Frame} or
 * the {@link HullWords} get a brief attempt, which needs no proof.
 */
public final class LeonSearch {
  /** The share of the budget that sampling leaves for the last attempt. */
  private static final double RESERVE = 0.15;

  /**
   * An attempt within a round may take this many times the work before it, and three false maps.
   */
  private static final double EARLY_FACTOR = 20;

  private static final int EARLY_FAILURES = 3;

  /** The false maps after which a whole round's words are deemed too few. */
  public static final int FAILURES = 40;

  /** The most of the budget that goes to the attempt without light words. */
  static final double BRIEF_SHARE = 0.5;

  private final FoundMaps found;
  private final Limit budget;
  private final Context context;
  private final List<SummandClass> parts;

  /** The light words of the last attempt, and its result. */
  private List<LightWords> chosen = List.of();

  private BigInteger order;

  private LeonSearch(FoundMaps found, Orbits summands, Limit budget, Context context) {
    this.found = found;
    this.budget = budget;
    this.context = context;
    parts = SummandClass.of(found.basis, summands, context);
  }

  /** The number of permutations in a whole group, and the light words on which the proof rests. */
  public record Proof(BigInteger order, CodeLabel.Words words) {}

  /**
   * Finds automorphisms that keep the indices of equivalent positions: almost surely all. If asked,
   * it then proves that none is missing, as far as the budget allows.
   */
  public static Optional<Proof> run(
      FoundMaps found, Orbits summands, boolean proving, Limit budget, Context context) {
    return context
        .attempt(budget, own -> new LeonSearch(found, summands, budget, own).run(proving))
        .flatMap(proof -> proof);
  }

  private Optional<Proof> run(boolean proving) {
    List<WordClass> words =
        HullWords.of(found.basis, proving ? BRIEF_SHARE * budget.left() : 0, context);
    double brief = Math.min(Refiner.briefSeconds(found.basis, words), BRIEF_SHARE * budget.left());
    if (brief <= 0 || !attempt(words, brief, words.isEmpty() ? Long.MAX_VALUE : FAILURES)) {
      sample();
    }
    return proving && order != null && prove()
        ? Optional.of(new Proof(order, CodeLabel.Words.of(chosen)))
        : Optional.empty();
  }

  /** Every class ends a round before any goes on, and otherwise they share the time. */
  private void sample() {
    double reserve = RESERVE * budget.left();
    Comparator<SummandClass> turn =
        Comparator.<SummandClass, Boolean>comparing(part -> part.rounds() > 0)
            .thenComparing(SummandClass::work);
    List<SummandClass> open = new ArrayList<>(parts);
    open.removeIf(SummandClass::isOver);
    while (!open.isEmpty() && budget.left() > reserve) {
      WordSampler side = open.stream().min(turn).orElseThrow().next();
      long before = entries();
      int rounds = side.rounds;
      side.advance(budget.left() - reserve);
      open.removeIf(SummandClass::isOver);
      chosen = parts.stream().flatMap(SummandClass::best).toList();
      boolean whole =
          side.rounds > rounds
              && chosen.contains(side.held)
              && open.stream().allMatch(part -> part.rounds() > 0);
      if (whole
          ? attempt(words(), budget.left(), FAILURES)
          : entries() > Math.max(before, found.basis.n)
              && attempt(
                  words(),
                  Math.min(EARLY_FACTOR * budget.spent(), RESERVE * budget.left()),
                  EARLY_FAILURES)) {
        return;
      }
    }
    attempt(words(), budget.left(), Long.MAX_VALUE);
  }

  /** The backtrack missed nothing if its words were all of their weights. If not, it is redone. */
  private boolean prove() {
    long before = entries();
    for (LightWords side : chosen) {
      if (!side.complete(side.heaviest(), found.maps(), budget.left(), context)) {
        return false;
      }
    }
    return entries() == before || attempt(words(), budget.left(), Long.MAX_VALUE);
  }

  private List<WordClass> words() {
    return chosen.stream().flatMap(side -> side.upTo(side.floor).stream()).toList();
  }

  private long entries() {
    return chosen.stream().mapToLong(LightWords::completeEntries).sum();
  }

  /** Backtracks over these words, and says whether that came to its end. */
  private boolean attempt(List<WordClass> classes, double allowance, long failures) {
    long[] colours = new long[found.basis.n];
    for (int i = 0; i < parts.size(); i++) {
      for (int j : parts.get(i).positions()) {
        colours[j] = WordClass.mix(((i + 1L) << 40) + found.equivalent().place(j));
      }
    }
    Function<Context, Optional<BigInteger>> backtrack =
        limited -> new Backtrack(found, colours, classes, failures, limited).group();
    order =
        context.attempt(Limit.counted(allowance), backtrack).flatMap(ended -> ended).orElse(null);
    return order != null;
  }
}
