package org.covrad.plan;

import java.util.ArrayList;
import java.util.List;
import org.covrad.code.DistanceBounds;
import org.covrad.code.FixedSubcodes;
import org.covrad.code.Structure;
import org.covrad.code.families.Modifications;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limits;
import org.covrad.core.slabs.Slabs;
import org.covrad.cosets.Task;
import org.covrad.words.distance.Distance;

/**
 * The minimum distance of one summand, by a search or by counting its words, whichever is quicker.
 * The search starts from what the structure proves. Only counting can use a cluster or a
 * checkpoint.
 */
final class SummandDistance {
  /** As a threshold, it asks for the distance itself. */
  static final int EXACT = Integer.MAX_VALUE;

  private static final String WHAT = "the minimum distance";

  private final Structure structure;
  private final SystematicCode code;
  private final WeightWays weights;
  private final boolean recorded;
  private Way<Integer> counting;
  private boolean structured;

  /** Null until it is needed, as tiny codes do without. */
  private volatile Distance search;

  /** The distance, once counting has given it; else 0. */
  private volatile int counted;

  SummandDistance(Structure structure, WeightWays weights, Slabs slabs) {
    this.structure = structure;
    this.code = structure.code;
    this.weights = weights;
    this.recorded = slabs.recorded();
    this.counting = weights.minimumWeight(WHAT);
  }

  int lower() {
    return counted > 0 ? counted : search == null ? 1 : search.lower();
  }

  int upper() {
    return counted > 0 ? counted : search == null ? code.r + 1 : search.upper();
  }

  /** The estimated seconds to settle the threshold, after a brief look for a light word. */
  double seconds(int threshold, Context context) {
    return counting.seconds() <= PlanCosts.TINY_SECONDS
        ? counting.seconds()
        : Math.min(counting.seconds(), searchSeconds(threshold, PlanCosts.GROUP_SECONDS, context));
  }

  private double searchSeconds(int threshold, double most, Context context) {
    double looking = Math.min(most, PlanCosts.LOOKING_SHARE * counting.seconds());
    return search(context).secondsToSettle(threshold, looking, context.part(0)) / context.threads();
  }

  private Distance search(Context context) {
    if (search == null) {
      search = Distance.minimum(code, structure.given, context);
    }
    return search;
  }

  /** The same after a look at the structure, if that may pay. */
  double bestSeconds(int threshold, Context context) {
    double seconds = seconds(threshold, context);
    if (!structured && seconds > Math.max(PlanCosts.GROUP_SECONDS, DistanceBounds.seconds(code))) {
      structured = true;
      useStructure(threshold, context.part(0));
      return seconds(threshold, context);
    }
    return seconds;
  }

  /** Takes each step only while the question is still dear. */
  private void useStructure(int threshold, Context context) {
    DistanceBounds.lightWord(structure, context).ifPresent(search::offer);
    List<Isometry> maps = structure.evidentAutomorphisms(context);
    search.raise(DistanceBounds.lower(structure, maps, context));
    useGroup(maps, 0, threshold, context);
    double seconds = seconds(threshold, context);
    if (seconds > PlanCosts.GROUP_SECONDS) {
      double searching = PlanCosts.groupSearch(seconds);
      List<Isometry> more = structure.automorphisms(searching, context);
      if (more.size() > maps.size()) {
        search.raise(DistanceBounds.lower(structure, more, context));
        useGroup(more, searching, threshold, context);
      }
    }
    seconds = seconds(threshold, context);
    if (seconds > 1) {
      // A long run may be cancelled early, and should have more to say than that d is positive.
      search.narrow(PlanCosts.GROUP_SECONDS, context);
    }
    counting = weights.minimumWeightByOrbits(WHAT, seconds).map(counting::or).orElse(counting);
  }

  /**
   * Begins the search anew with the maps, and looks for light words that subgroups fix. The
   * extension of an odd binary code often has a far larger group; if that is transitive, d is odd.
   */
  private void useGroup(List<Isometry> maps, double searching, int threshold, Context context) {
    if (maps.isEmpty() || seconds(threshold, context) <= PlanCosts.GROUP_SECONDS) {
      return;
    }
    List<Isometry> all = new ArrayList<>(maps);
    List<FixedSubcodes> sources = new ArrayList<>(List.of(new FixedSubcodes(code, maps)));
    if (code.field.q == 2 && !structure.isEven()) {
      Structure longer = structure.derived(Modifications.extended(code, context), List.of());
      List<Isometry> own = longer.automorphisms(searching, context);
      all.addAll(own);
      if (!own.isEmpty()) {
        sources.add(new FixedSubcodes(longer.code, own));
      }
    }
    Distance before = search;
    Distance anew = Distance.minimum(code, all, context);
    anew.offer(before.lightestWord());
    anew.raise(before.lower());
    search = anew;
    for (FixedSubcodes source : sources) {
      double seconds = seconds(threshold, context);
      while (source.spentSeconds() < PlanCosts.looking(seconds) / sources.size()) {
        source.next(code.n, search.lower(), search.upper(), context).ifPresent(search::offer);
        seconds = seconds(threshold, context);
      }
    }
  }

  /** Works until the bounds say on which side of the threshold the distance lies. */
  void settle(int threshold, Context context) {
    bestSeconds(threshold, context);
    if (isCountingQuicker(threshold, context)) {
      try {
        counted = counting.run(context);
        return;
      } catch (Limits.Exceeded noRoom) {
        // The search needs less memory.
      }
    }
    if (threshold == EXACT) {
      search(context).solve(context);
    } else {
      search(context).isAtLeast(threshold, context);
    }
  }

  private boolean isCountingQuicker(int threshold, Context context) {
    if (counting.seconds() <= PlanCosts.TINY_SECONDS || counting.seconds() > Limits.MAX_SECONDS) {
      return counting.seconds() <= PlanCosts.TINY_SECONDS;
    }
    double seconds = searchSeconds(threshold, Distance.BRIEF_SECONDS, context);
    double handicap = recorded && seconds > Task.BRIEF_SECONDS ? PlanCosts.CHECKPOINT_WORTH : 1;
    return counting.seconds() < seconds * handicap;
  }

  /**
   * A codeword of weight {@link #upper}. Counting keeps no word, but spares the search its proof.
   */
  int[] lightestWord(Context context) {
    for (double seconds = PlanCosts.TINY_SECONDS; search(context).upper() > upper(); seconds *= 2) {
      search.narrow(seconds, context.part(0));
    }
    return search.lightestWord();
  }
}
