package org.covrad.group.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Integers;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;
import org.covrad.group.action.Subspace;
import org.covrad.group.action.WideSpace;
import org.covrad.group.check.Basis;
import org.covrad.words.InformationSet;
import org.covrad.words.SternParameters;
import org.covrad.words.SternStep;

/**
 * Samples a code until it has all its words up to the least weight at which they span it.
 *
 * <p>Automorphisms keep only the whole set of words of a weight. That counts as met once its N
 * words have come up ln N + 7 times each on average, and none rarely: a word is then missing about
 * once in a thousand. It counts sooner if it covers all positions evenly, as it does under a
 * transitive group, since a few missing words would not. A miss can only hide automorphisms, and a
 * {@link WordProof} finds it out.
 */
final class WordSampler {
  private static final double MARGIN = 7;

  /** With more words met just once than this, some are likely to be missing. */
  private static final int FEW_SINGLES = 30;

  /** Dependent words in a row after which a weight is taken to add nothing to the span. */
  private static final int PATIENCE = 24;

  /** The code that is sampled, and where its positions lie among the n of the whole code. */
  final SystematicCode code;

  final int[] positions;

  /** Whether this is the dual of the code whose automorphisms are sought. */
  final boolean isDual;

  final WordsByWeight held;

  private final InformationSet set;
  private final int n;
  private final Context context;

  private final SplittableRandom random = new SplittableRandom(0);

  /** By weight, how often a word should have come up. */
  private final double[] exposures;

  private SternStep stern;
  private double plannedAt;
  private int plannedFor;

  /** How far the last call to {@link #deepen} raised the limit. */
  private int raise;

  /** Words up to this weight are known to span the code, and are the ones wanted. */
  private int spanning;

  private double work;

  WordSampler(
      Basis basis,
      SystematicCode summands,
      int[] positions,
      boolean isDual,
      long bytes,
      Context context) {
    this.code = isDual ? summands.dual() : summands;
    this.positions = positions;
    this.isDual = isDual;
    this.set = InformationSet.of(code, basis.context);
    this.n = basis.n;
    this.context = context;
    spanning = set.heaviest();
    held = new WordsByWeight(code.field, positions, n, set.r + 1, bytes);
    held.limit = spanning;
    exposures = new double[set.r + 2];
  }

  /** The seconds spent here. */
  double work() {
    return work;
  }

  /** Whether more steps would add nothing. */
  boolean isOver() {
    return held.floor >= held.limit;
  }

  /** Whether the complete weights span the code. */
  boolean spans() {
    return held.floor >= spanning;
  }

  /** Asks for heavier words than those that span the code, if any might help. */
  void deepen() {
    // Above r + 1, a word's support holds that of a lighter one.
    if (!spans() || spanning > set.r) {
      return;
    }
    raise = Math.max(1, 2 * raise);
    spanning = Math.min(set.r + 1, spanning + raise);
    held.floor = Math.min(held.floor, held.limit);
    Arrays.fill(exposures, held.limit + 1, exposures.length, 0);
    held.limit = spanning;
  }

  /** The words of each weight that is complete. */
  List<WordClass> completeWords() {
    List<WordClass> classes = new ArrayList<>();
    for (int weight = 1; weight <= Math.min(held.floor, held.limit); weight++) {
      if (held.words(weight) != null) {
        classes.add(held.words(weight));
      }
    }
    return classes;
  }

  /** A guess at the seconds until the complete weights span the code. */
  double remainingCost() {
    if (stern == null) {
      return 0;
    }
    int weight = held.limit;
    if (weight < spanning) {
      return Double.POSITIVE_INFINITY;
    }
    WordClass words = held.words(weight);
    double count =
        words == null ? 1 : Math.max(words.count, words.meetings / (1e-9 + exposures[weight]));
    double meetings = Math.max(1, StrictMath.log(count) + MARGIN - exposures[weight]);
    double perMeeting = stern.parameters.seconds(set) / stern.parameters.chance(set, weight);
    return meetings * (perMeeting + count * WordClass.meetingSeconds(code.field.q, weight));
  }

  /** Samples for a fraction of the time spent so far, within the allowance, and takes stock. */
  void advance(double allowance) {
    if (stern == null || plannedFor != held.limit || work > 4 * plannedAt) {
      plan(Math.min(allowance, stern == null ? 0 : SternParameters.PLANNING_SECONDS + work / 4));
    }
    double end =
        work + Math.min(Math.min(allowance, work / (isNearlyOver() ? 12 : 2)), remainingCost());
    double cost = stern.parameters.seconds(set);
    boolean exhaustive = stern.parameters.isExhaustive(set);
    int count = 0;
    do {
      held.step++;
      stern.run(random);
      spend(cost + held.takeWork());
      count++;
    } while (work < end && !exhaustive && held.limit == plannedFor);
    lowerLimit(exhaustive ? Integer.MAX_VALUE : PATIENCE + count);
    for (int weight = held.floor + 1; weight <= held.limit; weight++) {
      exposures[weight] += count * stern.parameters.chance(set, weight);
      spend(Step.CALL.seconds(8));
      if (held.floor == weight - 1 && (exhaustive || isComplete(weight))) {
        held.floor = weight;
      }
    }
  }

  private void plan(double cap) {
    SternParameters step = SternParameters.cheapest(set, held.limit, set.mixingExchanges(), cap);
    if (stern == null || !step.isSameAs(stern.parameters)) {
      stern = new SternStep(set, step, held);
      spend(Math.min(cap, step.seconds(set)));
    }
    plannedAt = work;
    plannedFor = held.limit;
    spend(SternParameters.PLANNING_SECONDS);
  }

  private boolean isComplete(int weight) {
    WordClass words = held.words(weight);
    if (words == null) {
      return exposures[weight] >= MARGIN;
    }
    double met = Math.min(exposures[weight], (double) words.meetings / words.count);
    if (words.rare == 0 && met >= StrictMath.log(words.count) + MARGIN) {
      return true;
    }
    int length = set.k + set.r;
    if (words.singles > FEW_SINGLES || met < MARGIN || 2 * weight >= length) {
      return false;
    }
    spend(Step.LOOKUP.seconds((double) words.count * weight));
    return words.coversEvenly(length);
  }

  /** Whether the heaviest words may be complete at any time, so that it pays to look often. */
  private boolean isNearlyOver() {
    WordClass words = held.words(held.limit);
    return words != null && words.singles < words.count / 100;
  }

  /** Finds out whether lighter words span the code than were known to. */
  private void lowerLimit(int patience) {
    int heaviest = Math.min(held.limit, spanning - 1);
    long count = 0;
    for (int weight = 1; weight <= heaviest; weight++) {
      count += held.words(weight) == null ? 0 : held.words(weight).count;
    }
    if (count < set.k || raise > 0) {
      return;
    }
    GaloisField field = code.field;
    Subspace span = new Subspace(new WideSpace(GaloisField.of(field.p), set.k * field.m));
    int[] places = new int[n];
    Arrays.fill(places, -1);
    for (int i = 0; i < set.k; i++) {
      places[positions[set.pivots[i]]] = i * field.m;
    }
    spend(Step.WORD.seconds(2 * n));
    for (int weight = 1; weight <= heaviest; weight++) {
      WordClass words = held.words(weight);
      int stride = words == null ? 1 : Integers.scatteringStride(words.count);
      for (int i = 0, idle = 0; words != null && i < words.count && idle < patience; i++) {
        int word = (int) ((held.step + (long) i * stride) % words.count);
        idle = enlarges(span, places, words, word) ? 0 : idle + 1;
        if (span.rank() == span.space.dimension) {
          spanning = weight;
          held.lower(weight);
          return;
        }
      }
    }
  }

  /** Adds a word's multiples to a span over GF(p), by their entries on the information set. */
  private boolean enlarges(Subspace span, int[] places, WordClass words, int word) {
    boolean outside = true;
    for (int factor = 1; outside && factor < code.field.q; factor *= code.field.p) {
      long[] vector = span.space.zero();
      for (int entry = word * words.weight; entry < (word + 1) * words.weight; entry++) {
        if (places[words.positions[entry]] >= 0) {
          span.space.putElement(
              vector,
              places[words.positions[entry]],
              code.field.multiply(factor, words.value(entry)));
        }
      }
      outside = span.add(vector);
      spend(
          Step.LOOKUP.seconds(
              2 * words.weight + span.rank() * (1 + vector.length / 8.0) * span.space.width));
    }
    return outside;
  }

  private void spend(double seconds) {
    work += seconds;
    context.spend(seconds);
  }
}
