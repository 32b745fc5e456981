package org.covrad.group.search;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.covrad.core.algebra.Orbits;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limit;
import org.covrad.group.check.EquivalentPositions;
import org.covrad.group.check.FoundMaps;

/**
 * Leon's method: gathers light words, and backtracks over the permutations that keep them.
 *
 * <p>Words that span a binary code leave no permutations but its automorphisms. Fewer words often
 * do too, so each time a weight is complete there is a short attempt with those in hand. Over other
 * fields even spanning words may say too little, and then heavier ones are added. Before any of
 * that, a {@link Frame} or the {@link HullWords} get a brief attempt, which needs no proof.
 */
public final class LeonSearch {
  /** The memory for words. No cap on tables changes it, since it would change the result. */
  private static final long WORD_BYTES = Math.min(192L << 20, Runtime.getRuntime().maxMemory() / 4);

  /** The share of the budget that sampling leaves for the last attempt. */
  private static final double RESERVE = 0.15;

  /** An early attempt may take this share of the work before it, and meet this many false maps. */
  private static final double EARLY_SHARE = 0.3;

  private static final int EARLY_FAILURES = 3;

  /** For q > 2, the false maps after which words that span the code are deemed too few. */
  static final int FAILURES = 40;

  /** The most of the budget that goes to the attempt without light words. */
  static final double BRIEF_SHARE = 0.5;

  private final FoundMaps found;
  private final EquivalentPositions equivalent;
  private final Limit budget;
  private final Context context;
  private final List<SummandClass> parts;

  /** The result of the last attempt. */
  private BigInteger order;

  /** Whether that needed no light words. */
  private boolean evident;

  /** The proofs of the words that it did need. */
  private final List<WordProof> proved = new ArrayList<>();

  /** The context is within the budget, and any of the work here may be ended by that. */
  public LeonSearch(
      FoundMaps found,
      EquivalentPositions equivalent,
      Orbits summands,
      Limit budget,
      Context context) {
    this.found = found;
    this.equivalent = equivalent;
    this.budget = budget;
    this.context = context;
    parts = SummandClass.of(found.basis, summands, WORD_BYTES, budget.left(), context);
  }

  /** Finds automorphisms that keep the indices of equivalent positions: almost surely all. */
  public void run(boolean proving) {
    boolean hull = proving && HullWords.seconds(found.basis) < BRIEF_SHARE * budget.left();
    List<WordClass> words = hull ? HullWords.of(found.basis, context) : List.of();
    double brief = Math.min(Refiner.briefSeconds(found.basis, words), BRIEF_SHARE * budget.left());
    evident = brief > 0 && attempt(words, brief, words.isEmpty() ? Long.MAX_VALUE : FAILURES);
    if (!evident) {
      sample();
    }
  }

  private void sample() {
    double reserve = RESERVE * budget.left();
    int tried = 0;
    for (WordSampler side = next(); side != null && budget.left() > reserve; side = next()) {
      side.advance(budget.left() - reserve);
      List<WordClass> classes = completeWords();
      boolean fresh = classes.size() > tried;
      tried = classes.size();
      if (next() != null) {
        if (fresh && attempt(classes, EARLY_SHARE * budget.spent(), EARLY_FAILURES)) {
          return;
        }
      } else if (found.basis.field.q > 2) {
        if (fresh && attempt(classes, budget.left(), FAILURES)) {
          return;
        }
        for (SummandClass part : parts) {
          part.deepen();
        }
      }
    }
    attempt(completeWords(), budget.left(), Long.MAX_VALUE);
  }

  /**
   * After {@link #run}, proves that no such automorphism is missing, and returns the number of
   * their permutations; or null if the budget does not allow it. It backtracks again over words
   * that are proved to be all of their weights: first those of each class's cheaper side alone.
   */
  public BigInteger prove() {
    if (order == null || evident) {
      return order;
    }
    List<WordProof> cheaper = new ArrayList<>();
    List<WordProof> others = new ArrayList<>();
    for (SummandClass part : parts) {
      List<WordProof> proofs = new ArrayList<>();
      for (WordSampler side : part.sides) {
        if (!side.completeWords().isEmpty()) {
          proofs.add(new WordProof(found, side, budget, context));
        }
      }
      if (proofs.size() == 2) {
        others.add(proofs.remove(proofs.get(0).cost <= proofs.get(1).cost ? 1 : 0));
      }
      cheaper.addAll(proofs);
    }
    List<WordClass> classes = new ArrayList<>();
    if (!prove(cheaper, classes)) {
      return null;
    }
    double otherCost = 0;
    for (WordProof proof : others) {
      otherCost += proof.cost;
    }
    // Where the other sides can be afforded, these words get no longer than those would take.
    boolean fallBack = !others.isEmpty() && otherCost < budget.left() / 2;
    if (!attempt(classes, fallBack ? otherCost : budget.left(), Long.MAX_VALUE)
        && fallBack
        && prove(others, classes)) {
      attempt(classes, budget.left(), Long.MAX_VALUE);
    }
    return order;
  }

  /** After {@link #prove}, for an indecomposable code: the words on which the proof rests. */
  CodeLabel.Words words() {
    int[] weights = new int[2];
    long entries = 0;
    for (WordProof proof : proved) {
      for (WordClass words : proof.words()) {
        weights[proof.side.isDual ? 1 : 0] = words.weight;
        entries += (long) words.count * words.weight;
      }
    }
    return new CodeLabel.Words(weights[0], weights[1], entries);
  }

  /** Runs the proofs, and adds their words to the list. */
  private boolean prove(List<WordProof> proofs, List<WordClass> classes) {
    for (WordProof proof : proofs) {
      if (!proof.run()) {
        return false;
      }
      classes.addAll(proof.words());
      proved.add(proof);
    }
    return true;
  }

  /** Of the samplers that the classes of summands still need, the one that has had least time. */
  private WordSampler next() {
    WordSampler next = null;
    for (SummandClass part : parts) {
      WordSampler side = part.next();
      if (next == null || (side != null && side.work() < next.work())) {
        next = side;
      }
    }
    return next;
  }

  private List<WordClass> completeWords() {
    List<WordClass> classes = new ArrayList<>();
    for (SummandClass part : parts) {
      classes.addAll(part.completeWords());
    }
    return classes;
  }

  /** Backtracks over these words, and says whether that came to its end. */
  private boolean attempt(List<WordClass> classes, double allowance, long failures) {
    long[] colours = new long[found.basis.n];
    for (int i = 0; i < parts.size(); i++) {
      for (int j : parts.get(i).positions) {
        colours[j] = WordClass.mix(((i + 1L) << 40) + equivalent.place(j));
      }
    }
    Function<Context, Optional<BigInteger>> backtrack =
        limited -> {
          Refiner refiner = new Refiner(found.basis, colours, classes, limited);
          return new Backtrack(found, refiner, equivalent, failures, limited).group();
        };
    order =
        context.attempt(Limit.counted(allowance), backtrack).flatMap(ended -> ended).orElse(null);
    return order != null;
  }
}
