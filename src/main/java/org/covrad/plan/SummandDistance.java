package org.covrad.plan;

import java.util.ArrayList;
import java.util.List;
import org.covrad.code.DistanceBounds;
import org.covrad.code.FixedSubcodes;
import org.covrad.code.GroupCache;
import org.covrad.code.Structure;
import org.covrad.code.families.Modifications;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limits;
import org.covrad.core.runtime.SelfCheck;
import org.covrad.core.slabs.Slabs;
import org.covrad.cosets.Task;
import org.covrad.words.distance.Distance;

/**
 * The minimum distance of one summand, by a search or by counting its words. The search starts from
 * what the structure proves. Only counting can use a cluster or a checkpoint.
 */
final class SummandDistance {
  private final Structure structure;
  private final SystematicCode code;
  private final WeightWays weights;
  private final boolean recorded;
  private final Context planning;

  /** Its ways give the distance, or else 0 and leave the rest to the search. */
  private final DistanceChoice<Integer> choice;

  /** What is being asked, as in {@link Distance}. */
  private int threshold;

  private boolean aided;

  /** The automorphisms that the search has. */
  private List<Isometry> maps = List.of();

  /** Null until it is needed, as tiny codes do without. */
  private volatile Distance search;

  /** The distance, once counting has given it; else 0. */
  private volatile int counted;

  SummandDistance(Structure structure, WeightWays weights, Slabs slabs, Context context) {
    this.structure = structure;
    this.code = structure.code;
    this.recorded = slabs.recorded();
    this.planning = context.part(0);
    this.weights = weights;
    choice = new DistanceChoice<>(weights.minimumWeight(), this::bySearch);
  }

  int lower() {
    return counted > 0 ? counted : search == null ? 1 : search.lower();
  }

  int upper() {
    return counted > 0 ? counted : search == null ? code.r + 1 : search.upper();
  }

  /** Looks briefly for a word below the threshold, and returns the seconds that are then left. */
  double look(int threshold) {
    this.threshold = threshold;
    return choice.after(GroupCache.WORTH_SECONDS).seconds();
  }

  Way<Integer> best(int threshold) {
    this.threshold = threshold;
    if (!aided) {
      aided = true;
      double bounding = Math.max(GroupCache.WORTH_SECONDS, DistanceBounds.seconds(code));
      choice.aid(bounding, seconds -> useStructure(0));
      choice.aid(
          bounding,
          seconds -> {
            // A long run may be cut short, and should have more to say than that d is positive.
            search.narrow(Math.min(GroupCache.WORTH_SECONDS, PlanCosts.looking(seconds)), planning);
            useStructure(PlanCosts.groupSearch(seconds));
          });
      choice.aid(bounding, time -> weights.minimumWeightByOrbits(time).ifPresent(choice::offer));
    }
    return choice.best();
  }

  private Way<Integer> bySearch(double looking) {
    double seconds = search().secondsToSettle(threshold, looking, planning) / planning.threads();
    double handicap = recorded && seconds > Task.BRIEF_SECONDS ? PlanCosts.CHECKPOINT_WORTH : 1;
    return new Way<>(seconds * handicap, context -> 0);
  }

  private Distance search() {
    if (search == null) {
      search = Distance.minimum(code, structure.given, planning);
    }
    return search;
  }

  /**
   * Takes the bounds that the structure gives, with a group that is sought for that long. If need
   * be, it then begins the search anew with the maps, and looks for light words that subgroups fix.
   * The extension of an odd binary code often has a far larger group; if that is transitive, d is
   * odd.
   */
  private void useStructure(double searching) {
    List<Isometry> found = structure.automorphisms(searching, planning);
    if (searching > 0 && found.size() <= maps.size()) {
      return;
    }
    maps = found;
    DistanceBounds.lightWord(structure, planning).ifPresent(search::offer);
    search.raise(DistanceBounds.lower(structure, maps, planning));
    if (maps.isEmpty() || look(threshold) <= GroupCache.WORTH_SECONDS) {
      return;
    }
    List<Isometry> all = new ArrayList<>(maps);
    List<FixedSubcodes> sources = new ArrayList<>(List.of(new FixedSubcodes(code, maps)));
    if (code.field.q == 2 && !structure.isEven()) {
      Structure longer = structure.derived(Modifications.extended(code, planning), List.of());
      List<Isometry> own = longer.automorphisms(searching, planning);
      all.addAll(own);
      if (!own.isEmpty()) {
        sources.add(new FixedSubcodes(longer.code, own));
      }
    }
    Distance anew = Distance.minimum(code, all, planning);
    anew.offer(search.lightestWord());
    anew.raise(search.lower());
    search = anew;
    for (FixedSubcodes source : sources) {
      while (source.spentSeconds() < PlanCosts.looking(look(threshold)) / sources.size()) {
        source.next(code.n, search.lower(), search.upper(), planning).ifPresent(search::offer);
      }
    }
  }

  /** Works until the bounds say on which side of the threshold the distance lies. */
  void settle(int threshold, Context context) {
    int distance = 0;
    try {
      distance = best(threshold).run(context);
    } catch (Limits.Exceeded outOfReach) {
      // The search needs less memory, and proves what it can before it is refused.
    }
    if (distance == 0) {
      search().settle(threshold, context);
    } else {
      SelfCheck.require(
          lower() <= distance && distance <= upper(),
          "counting and searching give different minimum distances");
      counted = distance;
    }
  }

  /** A codeword of weight d. Counting keeps no word, but spares the search its proof. */
  int[] lightestWord() {
    return search().wordOfWeight(upper(), planning);
  }
}
