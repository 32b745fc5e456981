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
import org.covrad.code.GroupCache;
import org.covrad.code.RepeatedPositions;
import org.covrad.code.Structure;
import org.covrad.code.families.Modifications;
import org.covrad.core.algebra.BigCounts;
import org.covrad.core.algebra.Digest;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.Orbits;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limits;
import org.covrad.core.runtime.Step;
import org.covrad.core.slabs.Slabs;
import org.covrad.cosets.LeaderCounts;
import org.covrad.group.Group;
import org.covrad.words.distance.AllLightWords;
import org.covrad.words.weights.MdsWeights;
import org.covrad.words.weights.OrbitWeights;
import org.covrad.words.weights.SubsetRanks;
import org.covrad.words.weights.WeightSlabs;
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

  /** The heaviest weight that is asked for, which is at most n. */
  private final int upTo;

  public WeightWays(Structure structure, Request request, Context context) {
    this(structure, request.slabs(), Weights.SECTION, structure.code.n, context.part(0));
  }

  private WeightWays(Structure structure, Slabs slabs, String section, int upTo, Context planning) {
    this.structure = structure;
    this.code = structure.code;
    this.slabs = slabs;
    this.section = section;
    this.upTo = Math.min(upTo, code.n);
    this.planning = planning;
  }

  /** The ways for a code that is made of this one, and has that name in a checkpoint. */
  WeightWays derived(Structure other, String name) {
    return new WeightWays(
        other, slabs, section + " " + name, upTo < code.n ? upTo : other.code.n, planning);
  }

  /** Whether the checkpoint holds a part of this code's listing. */
  boolean isBegun() {
    return slabs.savedFraction(section) > 0;
  }

  /** The number of codewords of each weight from 0 to n. */
  public List<BigInteger> distribution(Context context) {
    return best().run(context);
  }

  /** The same from 0 to {@code upTo}, or to n if that is less. It must not be negative. */
  public List<BigInteger> distribution(int upTo, Context context) {
    return new WeightWays(structure, slabs, section, upTo, planning).distribution(context);
  }

  /** The number of words of each weight from 0 to n in the coset of the word. */
  public List<BigInteger> cosetDistribution(int[] word, Context context) {
    return checked(bestForCoset(word)).run(context);
  }

  Way<List<BigInteger>> best() {
    return checked(bestUnchecked());
  }

  /** Only all the weights have a total. Those that they come from are checked for theirs. */
  private Way<List<BigInteger>> checked(Way<List<BigInteger>> way) {
    return upTo < code.n ? way : way.map(all -> BigCounts.withTotal(all, code.field.q, code.k));
  }

  private Way<List<BigInteger>> bestUnchecked() {
    Way<List<BigInteger>> best = expanded(listing(WHAT, new int[0]));
    if (best.seconds() <= PlanCosts.TINY_SECONDS) {
      return best;
    }
    if (structure.isDirectSum(planning)) {
      return best.or(overSummands(new int[code.n]));
    }
    if (structure.isMds(planning)) {
      return best.or(
          formula(MdsWeights.seconds(code, upTo), context -> MdsWeights.of(code, upTo, context)));
    }
    double bySubsets = SubsetRanks.seconds(code, planning.threads());
    best =
        best.or(expanded(Way.of(WHAT, bySubsets, planning, own -> SubsetRanks.count(code, own))));
    Optional<RepeatedPositions> repeats = structure.repeatedPositions(planning);
    if (repeats.isPresent() && repeats.get().isUniform()) {
      Structure projective = repeats.get().projective;
      int copies = code.n / projective.code.n;
      WeightWays once =
          new WeightWays(projective, slabs, section + " projective", upTo / copies, planning);
      best = best.or(once.best().map(weights -> stretched(weights, copies)));
    }
    // Planning the light words takes some passes over the matrix.
    if (upTo < code.n && best.seconds() > Step.CALL.seconds((double) code.k * code.r)) {
      best = best.or(lightWords(best.seconds()));
    }
    return byOrbits(best.seconds() - Weights.expansionSeconds(code, upTo))
        .map(this::expanded)
        .map(best::or)
        .orElse(best);
  }

  /** Lists the words up to the weight, however many the others are. */
  private Way<List<BigInteger>> lightWords(double timeToBeat) {
    double allowed = timeToBeat * planning.threads();
    AllLightWords words = new AllLightWords(code, new Orbits(code.n), upTo, allowed, planning);
    return formula(words.countSeconds(planning) / planning.threads(), words::count);
  }

  /** The minimum distance, by counting all the words. The code must have a nonzero word. */
  Way<Integer> minimumWeight() {
    return least(listing("the minimum distance", new int[0]));
  }

  /** The same with the help of a group, if one is found that beats that time. */
  Optional<Way<Integer>> minimumWeightByOrbits(double timeToBeat) {
    return byOrbits(timeToBeat).map(this::least);
  }

  private Way<Integer> least(Way<List<BigInteger>> counting) {
    return counting.map(counts -> Weights.minimumDistance(code, counts, planning));
  }

  /** See {@link Weights#count}; the syndrome may be empty. {@code what} names the answer. */
  private Way<List<BigInteger>> listing(String what, int[] syndrome) {
    int more = Integer.signum(syndrome.length);
    int rows = Weights.isDirect(code) ? code.k + more : code.r - more;
    String name = more == 0 ? section : section + " of coset " + Digest.of(syndrome);
    double memory = (double) planning.memory() / planning.threads();
    double seconds =
        WeightSlabs.seconds(code.field, code.n, rows, memory) / slabs.runner().cores(planning);
    return new Way<>(
        seconds * (1 - slabs.savedFraction(name)),
        () -> {
          Limits.requireTime(what, seconds, planning.memory());
          Limits.requireIndexable(what, Math.pow(code.field.q, rows), planning.memory(), seconds);
        },
        context -> Weights.count(code, syndrome, name, slabs, context));
  }

  /**
   * The same counts from one coset of a subcode for each orbit, if a group is found for that. The
   * maps that the order of the positions shows come first, since they may leave no search worth it.
   */
  private Optional<Way<List<BigInteger>>> byOrbits(double timeToBeat) {
    Way<List<BigInteger>> best = new Way<>(timeToBeat, null);
    int known = 0;
    for (int round = 0; round < 2 && best.seconds() >= GroupCache.WORTH_SECONDS; round++) {
      double searching = round * PlanCosts.groupSearch(best.seconds());
      List<Isometry> maps = structure.automorphisms(searching, planning);
      if (maps.size() > known) {
        best = byOrbits(code, !Weights.isDirect(code), maps, "", best.seconds()).orElse(best);
      }
      known = maps.size();
      Group group = new Group(code.field, code.n, maps);
      if (group.isTransitive()
          && 20 * group.chainSeconds() < best.seconds()
          && (round == 0 || searching > 0)) {
        best = byExtension(searching, best.seconds()).orElse(best);
      }
    }
    return Optional.of(best).filter(way -> way.seconds() < timeToBeat);
  }

  /**
   * The extension of a cyclic code, or of its dual, often has n times the group. If that is
   * transitive, its weights give those of the code that was extended, and its dual's the others.
   */
  private Optional<Way<List<BigInteger>>> byExtension(double searching, double timeToBeat) {
    int[] ones = new int[code.n];
    Arrays.fill(ones, 1);
    boolean ofDual = Arrays.stream(code.dual().syndrome(ones)).allMatch(sum -> sum == 0);
    SystematicCode longer = Modifications.extended(ofDual ? code.dual() : code, planning);
    List<Isometry> maps = structure.derived(longer, List.of()).automorphisms(searching, planning);
    boolean punctured = Weights.isDirect(code) != ofDual;
    return new Group(code.field, longer.n, maps).isTransitive()
        ? byOrbits(longer, !punctured, maps, " extended", timeToBeat)
            .map(way -> way.map(counts -> Weights.withoutPosition(counts, punctured)))
        : Optional.empty();
  }

  /** Counts the words of a code that has those automorphisms, or those of its dual. */
  private Optional<Way<List<BigInteger>>> byOrbits(
      SystematicCode kept, boolean dual, List<Isometry> maps, String name, double timeToBeat) {
    List<Isometry> own = dual ? maps.stream().map(Isometry::dual).toList() : maps;
    double allowed = PlanCosts.looking(timeToBeat);
    return OrbitWeights.find(dual ? kept.dual() : kept, own, timeToBeat, allowed, slabs, planning)
        .map(
            orbits ->
                Way.of(
                    WHAT,
                    orbits.seconds(),
                    planning,
                    context -> orbits.count(section + name + " by orbits", slabs, context)));
  }

  private Way<List<BigInteger>> expanded(Way<List<BigInteger>> counting) {
    double seconds = Weights.expansionSeconds(code, upTo);
    return counting.then(
        seconds,
        () -> requireResult(seconds),
        (counts, context) -> Weights.expand(code, counts, upTo, context));
  }

  private Way<List<BigInteger>> formula(double seconds, Function<Context, List<BigInteger>> work) {
    return new Way<>(seconds, () -> requireResult(seconds), work);
  }

  private void requireResult(double seconds) {
    Limits.requireTime(WHAT, seconds, planning.memory());
    Limits.requireHeap(WHAT, upTo * Weights.bits(code, upTo) / 8);
  }

  private List<BigInteger> stretched(List<BigInteger> weights, int copies) {
    return IntStream.rangeClosed(0, upTo)
        .mapToObj(w -> w % copies == 0 ? weights.get(w / copies) : BigInteger.ZERO)
        .toList();
  }

  private Way<List<BigInteger>> bestForCoset(int[] word) {
    int[] syndrome = code.syndrome(word);
    if (Arrays.stream(syndrome).allMatch(entry -> entry == 0)) {
      return best();
    }
    Way<List<BigInteger>> enlarged = expanded(listing("the coset's weight distribution", syndrome));
    boolean split = structure.isDirectSum(planning);
    if (!split && enlarged.seconds() > GroupCache.WORTH_SECONDS) {
      Structure larger = structure.derived(code.enlarged(word, planning), List.of());
      String name = "of coset " + Digest.of(syndrome) + " enlarged";
      enlarged = enlarged.or(derived(larger, name).best());
    }
    Way<List<BigInteger>> whole =
        Way.all(List.of(enlarged, best())).map(both -> perCoset(both.get(0), both.get(1)));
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
        double ownTerms = Math.min(summand.upTo + 1, Math.pow(code.field.q, own.k));
        seconds += terms * ownTerms * Weights.productSeconds(bits, Weights.bits(own, upTo));
        terms = Math.min(upTo + 1, terms * ownTerms);
        bits = Math.min(Weights.bits(code, upTo), bits + Weights.bits(own));
      }
    }
    double convolving = seconds;
    return Way.all(ways)
        .then(
            seconds,
            () -> requireResult(convolving),
            (lists, context) -> {
              List<BigInteger> product = List.of(BigInteger.ONE);
              for (int factor : factors) {
                List<List<BigInteger>> both = List.of(product, lists.get(factor));
                product = LeaderCounts.convolve(code.field.q, 0, both, context);
                product = product.subList(0, Math.min(product.size(), upTo + 1));
              }
              return product;
            });
  }
}
