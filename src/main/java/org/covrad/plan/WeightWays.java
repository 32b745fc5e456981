package org.covrad.plan;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.covrad.code.Component;
import org.covrad.code.DerivedCodes;
import org.covrad.code.RepeatedPositions;
import org.covrad.code.Structure;
import org.covrad.core.algebra.Digest;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limits;
import org.covrad.core.slabs.Slabs;
import org.covrad.cosets.LeaderCounts;
import org.covrad.words.weights.MdsWeights;
import org.covrad.words.weights.OrbitWeights;
import org.covrad.words.weights.SubsetRanks;
import org.covrad.words.weights.WeightCosts;
import org.covrad.words.weights.Weights;

/** The ways to the weight distribution of a code, and of a coset. */
public final class WeightWays {
  private static final String WHAT = "the weight distribution";

  private final Structure structure;
  private final SystematicCode code;
  private final Slabs slabs;
  private final Context planning;

  /** What the names of this code's sections in a checkpoint begin with. */
  private final String section;

  public WeightWays(Structure structure, Request request, Context context) {
    this(structure, request.slabs(), Weights.SECTION, context.part(0));
  }

  private WeightWays(Structure structure, Slabs slabs, String section, Context planning) {
    this.structure = structure;
    this.code = structure.code;
    this.slabs = slabs;
    this.section = section;
    this.planning = planning;
  }

  /** The ways for a code that is made of this one, and has that name in a checkpoint. */
  WeightWays derived(Structure other, String name) {
    return new WeightWays(other, slabs, section + " " + name, planning);
  }

  /** Whether the checkpoint holds a part of this code's listing. */
  boolean isBegun() {
    return slabs.savedFraction(section) > 0;
  }

  /** The number of codewords of each weight from 0 to n. */
  public List<BigInteger> distribution(Context context) {
    return best().run(context);
  }

  /** The number of words of each weight from 0 to n in the coset of the word. */
  public List<BigInteger> cosetDistribution(int[] word, Context context) {
    return bestForCoset(word).run(context);
  }

  Way<List<BigInteger>> best() {
    Way<List<BigInteger>> best = expanded(listing(WHAT));
    if (best.seconds() <= PlanCosts.TINY_SECONDS) {
      return best;
    }
    if (structure.isDirectSum(planning)) {
      return best.or(overSummands(new int[code.n]));
    }
    if (structure.isMds(planning)) {
      return best.or(formula(MdsWeights.seconds(code), context -> MdsWeights.of(code, context)));
    }
    double bySubsets = SubsetRanks.seconds(code, planning.threads());
    best = best.or(formula(bySubsets, context -> SubsetRanks.weights(code, context)));
    Optional<RepeatedPositions> repeats = structure.repeatedPositions(planning);
    if (repeats.isPresent() && repeats.get().isUniform()) {
      Way<List<BigInteger>> once = derived(repeats.get().projective, "projective").best();
      best = best.or(once.then(0, (weights, context) -> stretched(weights)));
    }
    return byOrbits(WHAT, best.seconds()).map(this::expanded).map(best::or).orElse(best);
  }

  /** The minimum distance, by counting all the words. The code must have a nonzero word. */
  Way<Integer> minimumWeight(String what) {
    return least(listing(what));
  }

  /** The same with the help of a group, if one is found that beats that time. */
  Optional<Way<Integer>> minimumWeightByOrbits(String what, double timeToBeat) {
    return byOrbits(what, timeToBeat).map(this::least);
  }

  private Way<Integer> least(Way<long[]> counting) {
    return counting.then(0, (counts, context) -> Weights.minimumDistance(code, counts, context));
  }

  /** Counts all the words of the code or of its dual, whichever is smaller. */
  Way<long[]> listing(String what) {
    int rows = Math.min(code.k, code.r);
    double seconds = Weights.listingSeconds(code, rows, slabs, planning);
    return new Way<>(
        seconds * (1 - slabs.savedFraction(section)),
        () -> Weights.requireListable(what, code, rows, slabs, planning),
        context -> Weights.count(code, section, slabs, context));
  }

  /** The same counts from one coset of a subcode for each orbit, if a group is found for that. */
  Optional<Way<long[]>> byOrbits(String what, double timeToBeat) {
    if (timeToBeat < PlanCosts.GROUP_SECONDS || !OrbitWeights.serves(code)) {
      return Optional.empty();
    }
    List<Isometry> evident = structure.evidentAutomorphisms(planning);
    Optional<Way<long[]>> best = byOrbits(what, evident, timeToBeat);
    double left = Math.min(timeToBeat, best.map(Way::seconds).orElse(timeToBeat));
    List<Isometry> found = structure.automorphisms(PlanCosts.groupSearch(left), planning);
    return found.size() == evident.size() ? best : byOrbits(what, found, left).or(() -> best);
  }

  private Optional<Way<long[]>> byOrbits(String what, List<Isometry> maps, double timeToBeat) {
    int cores = slabs.runner().cores(planning);
    double seconds = PlanCosts.looking(timeToBeat);
    return OrbitWeights.find(code, maps, timeToBeat * cores, seconds, planning)
        .map(
            orbits ->
                Way.of(
                    what,
                    orbits.seconds() / cores,
                    planning,
                    context -> orbits.count(section + " by orbits", slabs, context)));
  }

  private Way<List<BigInteger>> expanded(Way<long[]> counting) {
    double seconds = Weights.expansionSeconds(code);
    return counting
        .then(seconds, (counts, context) -> Weights.expand(code, counts, context))
        .requiring(() -> requireResult(seconds));
  }

  private Way<List<BigInteger>> formula(double seconds, Function<Context, List<BigInteger>> work) {
    return new Way<>(seconds, () -> requireResult(seconds), work);
  }

  private void requireResult(double seconds) {
    Limits.requireTime(WHAT, seconds, planning.memory());
    Limits.requireHeap(WHAT, code.n * Weights.bits(code) / 8);
  }

  private List<BigInteger> stretched(List<BigInteger> weights) {
    int copies = code.n / (weights.size() - 1);
    return IntStream.rangeClosed(0, code.n)
        .mapToObj(w -> w % copies == 0 ? weights.get(w / copies) : BigInteger.ZERO)
        .toList();
  }

  private Way<List<BigInteger>> bestForCoset(int[] word) {
    int[] syndrome = code.syndrome(word);
    if (Arrays.stream(syndrome).allMatch(entry -> entry == 0)) {
      return best();
    }
    String what = "the coset's weight distribution";
    String name = "of coset " + Digest.of(syndrome);
    int rows = code.k <= code.r ? code.k + 1 : code.r - 1;
    Way<List<BigInteger>> enlarged =
        expanded(
            new Way<>(
                Weights.listingSeconds(code, rows, slabs, planning)
                    * (1 - slabs.savedFraction(section + " " + name)),
                () -> Weights.requireListable(what, code, rows, slabs, planning),
                context ->
                    Weights.countEnlarged(code, syndrome, section + " " + name, slabs, context)));
    boolean split = structure.isDirectSum(planning);
    if (!split && enlarged.seconds() > PlanCosts.GROUP_SECONDS) {
      Structure larger = structure.derived(DerivedCodes.enlarged(code, word, planning), List.of());
      enlarged = enlarged.or(derived(larger, name + " enlarged").best());
    }
    Way<List<BigInteger>> whole =
        Way.all(List.of(enlarged, best()))
            .then(0, (both, context) -> perCoset(both.get(0), both.get(1)));
    return split && whole.seconds() > PlanCosts.TINY_SECONDS ? whole.or(overSummands(word)) : whole;
  }

  /** The code and the word span a larger code, whose q - 1 other cosets are multiples of one. */
  private List<BigInteger> perCoset(List<BigInteger> larger, List<BigInteger> own) {
    BigInteger multiples = BigInteger.valueOf(code.field.q - 1);
    return IntStream.rangeClosed(0, code.n)
        .mapToObj(w -> larger.get(w).subtract(own.get(w)).divide(multiples))
        .toList();
  }

  /** The convolution of the distributions of the word's cosets in the summands. */
  private Way<List<BigInteger>> overSummands(int[] word) {
    List<Way<List<BigInteger>>> ways = new ArrayList<>();
    List<Integer> factors = new ArrayList<>();
    double seconds = 0;
    double terms = 1;
    double bits = 0;
    List<Component> components = structure.components(planning);
    for (int i = 0; i < components.size(); i++) {
      WeightWays summand = derived(components.get(i).structure(), "summand " + i);
      SystematicCode own = summand.code;
      // Copies that have the same coset are counted once.
      Map<List<Integer>, Integer> bySyndrome = new HashMap<>();
      for (int[] positions : components.get(i).copies()) {
        int[] part = IntStream.of(positions).map(j -> word[j]).toArray();
        List<Integer> syndrome = IntStream.of(own.syndrome(part)).boxed().toList();
        if (bySyndrome.putIfAbsent(syndrome, ways.size()) == null) {
          ways.add(summand.bestForCoset(part));
        }
        factors.add(bySyndrome.get(syndrome));
        double ownTerms = Math.min(own.n + 1, Math.pow(code.field.q, own.k));
        seconds += terms * ownTerms * WeightCosts.product(bits, Weights.bits(own));
        terms = Math.min(code.n + 1, terms * ownTerms);
        bits = Math.min(Weights.bits(code), bits + Weights.bits(own));
      }
    }
    double convolving = seconds;
    return Way.all(ways)
        .then(
            convolving,
            (lists, context) ->
                LeaderCounts.convolve(
                    code.field.q, 0, factors.stream().map(lists::get).toList(), context))
        .requiring(() -> requireResult(convolving));
  }
}
