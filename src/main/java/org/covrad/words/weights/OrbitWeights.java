package org.covrad.words.weights;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.covrad.core.algebra.BigCounts;
import org.covrad.core.algebra.Echelon;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.Space;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limits;
import org.covrad.core.runtime.Step;
import org.covrad.core.slabs.SlabRunner;
import org.covrad.core.slabs.Slabs;
import org.covrad.group.Group;
import org.covrad.group.Subgroups;
import org.covrad.group.action.LinearMap;
import org.covrad.group.action.MeatAxe;
import org.covrad.group.action.SyndromeAction;
import org.covrad.group.orbits.Forecast;
import org.covrad.group.orbits.OrbitList;
import org.covrad.group.orbits.OrbitPlan;
import org.covrad.group.orbits.OrbitTree;
import org.covrad.group.orbits.Section;

/**
 * Counts the words of a code with the help of a group. The group permutes the cosets of an
 * invariant subcode and keeps their weights, so an {@link OrbitPlan} lists the orbits of those
 * cosets, and one coset of each is counted. The choice of the group and the subcode decides the
 * time, and never the counts.
 */
public final class OrbitWeights {
  /**
   * A subcode should leave about this many orbits, but have so many words that they pay for each.
   */
  private static final double ORBITS = 1 << 18;

  private static final double LEAST_WORDS = 1 << 16;

  /** The search for a subcode takes this share of the best time at most, and so many subgroups. */
  private static final double SHARE = 0.1;

  private static final int SUBGROUPS = 100;
  private static final int SAMPLES = 6;

  private final SystematicCode code;
  private final SyndromeAction action;
  private final Section subcode;
  private final int inner;
  private final OrbitPlan plan;

  /**
   * The code's words are the linear forms on its dual's syndromes, of which these are invariant.
   */
  private OrbitWeights(
      SyndromeAction action, Group group, Echelon invariant, Slabs slabs, Context context) {
    List<Section> halves = Section.whole(action.space).split(invariant);
    this.code = action.code.dual();
    this.action = action;
    this.subcode = halves.get(1);
    this.inner = subcode.space().dimension / code.field.m;
    // A coset is listed and reached in some calls, and only its words are counted on a cluster.
    double each =
        Step.CALL.seconds(50)
            + Step.WORD.seconds(code.n)
            + Math.pow(code.field.q, inner) * wordSeconds(code, inner, slabs, context);
    double bytes = 32.0 * action.space.words;
    DoubleFunction<Forecast> counting =
        orbits -> new Forecast(orbits, orbits * each, orbits * bytes);
    this.plan =
        new OrbitPlan(
            halves.get(0),
            action::onDualWords,
            group,
            counting,
            OrbitPlan.maxTable(context.memory()),
            context);
  }

  /**
   * The seconds for a word of a subcode of that dimension, as a share of this JVM's cores sees it.
   */
  private static double wordSeconds(SystematicCode code, int rows, Slabs slabs, Context context) {
    double memory = (double) context.memory() / context.threads();
    double seconds = WeightTiles.Choice.best(code.field, code.n, rows, false, memory).seconds();
    return seconds * Slabs.local().runner().cores(context) / slabs.runner().cores(context);
  }

  /**
   * The best count that about {@code allowed} seconds of search find, if it beats that time. Where
   * the group of the maps keeps no subcode of a useful size, its subgroups are tried.
   */
  public static Optional<OrbitWeights> find(
      SystematicCode code,
      List<Isometry> maps,
      double timeToBeat,
      double allowed,
      Slabs slabs,
      Context context) {
    Group whole = new Group(code.field, code.n, maps);
    if (maps.isEmpty()
        || !OrbitPlan.takes(code.field.q, code.k)
        || whole.chainSeconds() > SHARE * timeToBeat) {
      return Optional.empty();
    }
    // No group gains more than its order.
    double plain =
        Math.pow(code.field.q, code.k)
            * wordSeconds(code, code.k, slabs, context)
            / Slabs.local().runner().cores(context);
    double ideal = plain / whole.order().doubleValue();
    double least = Math.min(timeToBeat, Limits.MAX_SECONDS);
    if (ideal >= least) {
      return Optional.empty();
    }
    SyndromeAction action = new SyndromeAction(code.dual());
    SplittableRandom random = new SplittableRandom(1);
    Subgroups subgroups = new Subgroups(whole, random);
    OrbitWeights best = null;
    List<Isometry> chosen = List.of();
    double spent = 0;
    for (int trial = 0;
        trial == 0
            || (trial < SUBGROUPS && least > 2 * ideal && spent < Math.min(allowed, SHARE * least));
        trial++) {
      List<Isometry> generators =
          trial == 0
              ? maps
              : trial % 2 == 1 ? List.of(whole.random(random)) : subgroups.propose(chosen);
      Group group = trial == 0 ? whole : new Group(code.field, code.n, generators);
      spent += group.chainSeconds();
      if (group.isTruncated() || plain / group.order().doubleValue() >= least) {
        continue;
      }
      spent += MeatAxe.seconds(action.space, SAMPLES);
      for (Echelon invariant : invariants(action, group, random)) {
        OrbitWeights found = new OrbitWeights(action, group, invariant, slabs, context);
        spent += found.plan.sample(least, Math.min(allowed, SHARE * least), context);
        if (found.seconds() < least && found.plan.bytes() <= context.memory()) {
          best = found;
          chosen = generators;
          least = found.seconds();
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** Invariant subspaces of syndromes, the larger first. The scalars make them GF(q)-linear. */
  private static List<Echelon> invariants(
      SyndromeAction action, Group group, SplittableRandom random) {
    GaloisField field = group.field;
    Function<Isometry, LinearMap> matrix = map -> action.matrix(map.dual());
    List<LinearMap> samples =
        Stream.generate(() -> group.random(random)).limit(SAMPLES).map(matrix).toList();
    MeatAxe axe = new MeatAxe(group.generators().stream().map(matrix).toList(), samples, random);
    double regular = action.space.size() / group.order().doubleValue();
    double words = Math.max(regular / ORBITS, Math.max(LEAST_WORDS, 16.0 * group.n));
    int rows = Math.min(action.code.r - 1, (int) Math.round(Math.log(words) / Math.log(field.q)));
    int least = (action.code.r - new Space(field).maxDimension()) * field.m;
    return axe.around((action.code.r - rows) * field.m).stream()
        .filter(forms -> forms.rank() >= least)
        .sorted(Comparator.comparingInt(forms -> -forms.rank()))
        .toList();
  }

  /** The estimated seconds on all the cores. */
  public double seconds() {
    return plan.seconds();
  }

  /** The number of words of each weight from 0 to n; {@code section} names it in a checkpoint. */
  public List<BigInteger> count(String section, Slabs slabs, Context context) {
    double mark = context.mark();
    Function<Context, BigInteger> order = step -> plan.group.exactOrder(code, step);
    NavigableMap<BigInteger, long[]> cosets =
        plan.ask(order, /* exact= */ false, OrbitWeights::bySize, secondsLeft -> {}, context);
    SlabRunner runner = slabs.runner();
    int[] classes =
        cosets.values().stream().mapToInt(words -> words.length / action.space.words).toArray();
    double seconds =
        IntStream.of(classes).sum()
            * WeightSlabs.seconds(code.field, code.n, inner, Double.POSITIVE_INFINITY)
            * (code.field.q - 1);
    long wanted = WeightSlabs.wantedSlabs(seconds, slabs.distributed() ? runner.cores(context) : 1);
    long count =
        slabs.recorded() || slabs.distributed()
            ? Math.min(IntStream.of(classes).max().orElseThrow(), wanted)
            : 1;
    char[][] basis = action.dualWords();
    int threads = runner.threads(context);
    double memory = (double) runner.memory(context) / threads;
    long[] columns = columns(basis, context);
    // If the rows add up to the word of all ones, those but the last give one of each two
    // complements.
    boolean halved =
        code.field.q == 2
            && inner > 1
            && Arrays.stream(columns).allMatch(column -> Long.bitCount(column) % 2 == 1);
    Space space = new Space(code.field);
    int rows = halved ? inner - 1 : inner;
    Arrays.setAll(columns, j -> columns[j] % space.size(rows));
    CosetSlabs job = new CosetSlabs(space, columns, rows, basis, cosets, count, memory, threads);
    List<BigInteger> counts = job.weights(slabs.run(section, job, context.restSince(mark)));
    List<BigInteger> all =
        IntStream.rangeClosed(0, code.n)
            .mapToObj(w -> halved ? counts.get(w).add(counts.get(code.n - w)) : counts.get(w))
            .toList();
    return BigCounts.withTotal(all, code.field.q, code.k);
  }

  private static NavigableMap<BigInteger, long[]> bySize(OrbitList orbits, Context context) {
    Map<BigInteger, LongStream.Builder> words = new HashMap<>();
    for (int orbit = 0; orbit < OrbitTree.requireIndexable(orbits.count()); orbit++) {
      context.checkCancelled();
      LongStream.Builder alike =
          words.computeIfAbsent(orbits.size(orbit), size -> LongStream.builder());
      for (long word : orbits.representative(orbit)) {
        alike.add(word);
      }
    }
    NavigableMap<BigInteger, long[]> cosets = new TreeMap<>();
    words.forEach((size, alike) -> cosets.put(size, alike.build().toArray()));
    return cosets;
  }

  /** The packed columns of a generator matrix of the subcode. */
  private long[] columns(char[][] basis, Context context) {
    Echelon rows = new Echelon(code.field, /* pivotsLast= */ false);
    for (int i = 0; i < subcode.space().dimension; i++) {
      char[] word = new char[code.n];
      for (int j = 0; j < basis.length; j++) {
        code.field.addMultiple(word, subcode.basis().entry(j, i), basis[j]);
      }
      rows.add(word, context);
    }
    return SystematicCode.checkedBy(code.field, code.n, rows).checkColumns(new Space(code.field));
  }
}
