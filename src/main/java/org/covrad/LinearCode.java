package org.covrad;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.covrad.code.GivenMatrix;
import org.covrad.code.StatedDistance;
import org.covrad.code.Structure;
import org.covrad.code.families.Modifications;
import org.covrad.code.families.Presentation;
import org.covrad.core.algebra.BigCounts;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.Krawtchouk;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.algebra.WordBatch;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limits;
import org.covrad.core.slabs.Tally;
import org.covrad.core.transform.ReducedDistribution;
import org.covrad.cosets.CosetOrbit;
import org.covrad.cosets.Estimate;
import org.covrad.cosets.decode.Syndromes;
import org.covrad.group.FoundGroup;
import org.covrad.plan.CombinedQuestions;
import org.covrad.plan.Cosets;
import org.covrad.plan.GeneralizedRadius;
import org.covrad.plan.MinimumDistance;
import org.covrad.plan.NearestWords;
import org.covrad.plan.Proved;
import org.covrad.plan.RadiusQuestions;
import org.covrad.plan.Request;
import org.covrad.plan.TinyCode;
import org.covrad.plan.WeightWays;
import org.covrad.words.distance.Lightest;

/**
 * A linear [n, k] code over GF(q). It is immutable and safe to share between threads. It keeps what
 * it learns of its structure, but no results. Every computation is exact, or raises {@link
 * TooLargeException}.
 *
 * <p>A matrix is an array of rows of {@link Field} elements. Its rows may be zero or dependent.
 * Errors count rows and columns from 0.
 */
public final class LinearCode implements Serializable {
  private static final long serialVersionUID = 1;

  /** One core's seconds for the search, when the automorphisms themselves are asked for. */
  private static final double SEARCH_SECONDS = 2;

  private final Field field;
  final GivenMatrix given;
  final SystematicCode code;

  /** Those that the user gave. */
  private final Isometry[] automorphisms;

  private final StatedDistance stated;

  private final transient Structure structure;
  final transient RadiusQuestions cosets;

  LinearCode(Field field, GivenMatrix given, List<Isometry> automorphisms, StatedDistance stated) {
    this.stated = stated;
    this.field = field;
    this.given = given;
    this.code = given.code;
    this.automorphisms = automorphisms.toArray(new Isometry[0]);
    this.structure = new Structure(code, List.copyOf(automorphisms));
    this.cosets =
        new RadiusQuestions(
            structure, () -> given.generates ? List.of() : new Syndromes(given).unitWords());
  }

  /** A code that is read from a stream begins with nothing known of its structure. */
  private Object readResolve() {
    return new LinearCode(field, given, List.of(automorphisms), stated);
  }

  /** The code that the rows span; there must be at least one. */
  public static LinearCode fromGenerator(Field field, int[][] rows) {
    return fromGenerator(field, lengthOf(rows), rows);
  }

  /** The code that the rows span; with no rows, the zero code of that length. */
  public static LinearCode fromGenerator(Field field, int length, int[][] rows) {
    return of(field, checked(field, length, rows), length, true);
  }

  /** The words orthogonal to the rows; there must be at least one row. */
  public static LinearCode fromParityCheck(Field field, int[][] rows) {
    return fromParityCheck(field, lengthOf(rows), rows);
  }

  /** The words orthogonal to the rows; with no rows, all the words of that length. */
  public static LinearCode fromParityCheck(Field field, int length, int[][] rows) {
    return of(field, checked(field, length, rows), length, false);
  }

  /** The code of rows whose entries are known to be elements of the field. */
  @Internal
  public static LinearCode of(Field field, char[][] rows, int length, boolean generates) {
    if (length < 1) {
      throw new IllegalArgumentException(
          "the matrix has no columns: a code's length is at least 1");
    }
    return new LinearCode(
        field,
        new GivenMatrix(field.arithmetic, length, rows, generates),
        List.of(),
        StatedDistance.NONE);
  }

  private static char[][] checked(Field field, int length, int[][] rows) {
    char[][] checked = new char[length < 1 ? 0 : rows.length][];
    Arrays.setAll(checked, i -> GivenMatrix.narrow(field.vector(rows[i], length, "row", i)));
    return checked;
  }

  private static int lengthOf(int[][] rows) {
    if (rows.length == 0) {
      throw new IllegalArgumentException("the matrix has no rows, so its length is unknown");
    }
    return rows[0].length;
  }

  /** The field of the entries. */
  public Field field() {
    return field;
  }

  /** n. */
  public int length() {
    return code.n;
  }

  /** k. */
  public int dimension() {
    return code.k;
  }

  /** A basis: the independent rows of the given generator matrix, else a systematic one. */
  public int[][] generatorMatrix() {
    return basis(true, code.k);
  }

  /** A basis of the dual: the independent rows of the given H, else a systematic one. */
  public int[][] parityCheckMatrix() {
    return basis(false, code.r);
  }

  private int[][] basis(boolean generator, int size) {
    return Options.defaults()
        .answer(
            context -> {
              String name = "the " + size + " x " + code.n + " matrix";
              Limits.requireMemory(name, 4.0 * size * code.n, context.memory() / 2);
              int[][] rows = new int[size][];
              for (int i = 0; i < size; i++) {
                context.checkCancelled();
                rows[i] = GivenMatrix.widen(given.basisRow(generator, i));
              }
              return rows;
            });
  }

  /** The dual code, from the same matrix in the other role, with the given automorphisms' duals. */
  public LinearCode dual() {
    return new LinearCode(
        field,
        new GivenMatrix(code.field, code.n, given.rows, !given.generates),
        structure.given.stream().map(Isometry::dual).toList(),
        StatedDistance.NONE);
  }

  /**
   * The code with a last position that makes each word's sum zero. It keeps the given automorphisms
   * that extend.
   */
  public LinearCode extended() {
    return Codes.build(field, context -> Modifications.extended(presentation()));
  }

  /**
   * The codewords without these positions, which count from 0. It keeps automorphisms from the
   * given group that take the set of them to itself.
   */
  public LinearCode punctured(int... positions) {
    return Codes.build(
        field, context -> Modifications.without(presentation(), positions, false, context));
  }

  /**
   * The codewords that are zero at these positions, without them. It keeps automorphisms as {@link
   * #punctured} does.
   */
  public LinearCode shortened(int... positions) {
    return Codes.build(
        field, context -> Modifications.without(presentation(), positions, true, context));
  }

  /**
   * The words of this code followed by those of the other, which must be over the same field. It
   * keeps the given automorphisms that are linear.
   */
  public LinearCode directSum(LinearCode other) {
    return Codes.build(
        field, context -> Modifications.directSum(presentation(), other.presentation()));
  }

  private Presentation presentation() {
    return new Presentation(given, structure.given);
  }

  /**
   * The same code, with these as its given automorphisms. They can only make computations quicker,
   * and are no part of equality.
   *
   * @throws IllegalArgumentException naming the first map that is no automorphism, and why
   */
  public LinearCode withAutomorphisms(List<Automorphism> maps) {
    return new LinearCode(field, given, checked(maps), stated);
  }

  /** The same code, for which any result that shows another minimum distance is an error. */
  @Internal
  public LinearCode withStatedDistance(int distance) {
    return new LinearCode(field, given, structure.given, new StatedDistance(distance));
  }

  /** The minimum distance that the code's file gives, or 0. */
  @Internal
  public int statedDistance() {
    return stated.value();
  }

  private List<Isometry> checked(List<Automorphism> maps) {
    List<Isometry> checked = new ArrayList<>();
    for (Automorphism map : maps) {
      String name = "automorphism " + checked.size();
      Isometry isometry = map.isometry(field, code.n, name);
      given.requireKeptBy(isometry, name);
      checked.add(isometry);
    }
    return checked;
  }

  /** The automorphisms that this code was given. */
  public List<Automorphism> givenAutomorphisms() {
    return Automorphism.publish(structure.given);
  }

  /** The automorphisms, with the default options. */
  public List<Automorphism> automorphisms() {
    return automorphisms(Options.defaults());
  }

  /**
   * The given automorphisms, then those that the order of the positions shows, then those that a
   * search of a few seconds at most finds. With the scalar multiples of whole words, which go
   * without saying, they generate a group that may not be the whole one.
   */
  public List<Automorphism> automorphisms(Options options) {
    return options.answer(
        context -> Automorphism.publish(structure.automorphisms(SEARCH_SECONDS, context)));
  }

  /**
   * Generators of the automorphism group, their group's exact order, and whether it is proved to be
   * the whole one. The search for them takes some seconds at most.
   */
  public AutomorphismGroup automorphismGroup(Options options) {
    return automorphismGroup(MapKind.SEMILINEAR, options);
  }

  /** The same for the maps of one kind. */
  public AutomorphismGroup automorphismGroup(MapKind kind, Options options) {
    return ask(options, (request, context) -> AutomorphismGroup.of(structure, kind, context));
  }

  /** Whether a map of that kind takes this code to the other; see {@link Equivalence}. */
  public boolean isEquivalent(LinearCode other, MapKind kind, Options options) {
    return equivalence(other, kind, options).isPresent();
  }

  /** A checked map that takes this code to the other, or nothing if it is proved that none does. */
  public Optional<Automorphism> equivalence(LinearCode other, MapKind kind, Options options) {
    return Equivalence.map(this, other, kind, options);
  }

  /**
   * How many columns of {@link #generatorMatrix} lie on each projective point, in the order of the
   * columns of G_k in Piperkov, Bouyukliev and Bouyuklieva's paper. Zero columns count nowhere.
   */
  public int[] characteristicVector(Options options) {
    return options.answer(
        context ->
            ReducedDistribution.characteristicVector(
                code.field, code.k, code.n, i -> given.basisRow(true, i), context));
  }

  /** The covering radius, with the default options. */
  public int coveringRadius() {
    return coveringRadius(Options.defaults());
  }

  /** The covering radius R: the largest distance from a word to the code. */
  public int coveringRadius(Options options) {
    return TinyCode.cosets(code, options.isPlain())
        .map(Tally::maximum)
        .orElseGet(() -> ask(options, cosets::radius));
  }

  /** The coset-leader distribution, with the default options. */
  public List<BigInteger> cosetLeaderDistribution() {
    return cosetLeaderDistribution(Options.defaults());
  }

  /** The number of cosets of each weight from 0 to R. */
  public List<BigInteger> cosetLeaderDistribution(Options options) {
    return TinyCode.cosets(code, options.isPlain())
        .map(all -> BigCounts.of(all.counts()))
        .orElseGet(() -> withCosets(options, Cosets::distribution));
  }

  /** The weight distribution, with the default options. */
  public List<BigInteger> weightDistribution() {
    return weightDistribution(Options.defaults());
  }

  /** The number of codewords of each weight from 0 to n. */
  public List<BigInteger> weightDistribution(Options options) {
    return stated.check(
        TinyCode.weights(code, options.isPlain())
            .orElseGet(() -> weights(options, WeightWays::distribution)),
        code.k);
  }

  /**
   * The number of codewords of each weight from 0 to {@code upTo}, or to n if that is less. It can
   * be in reach where the whole distribution is not.
   */
  public List<BigInteger> weightDistribution(int upTo, Options options) {
    if (upTo < 0) {
      throw new IllegalArgumentException("the greatest weight must be 0 or more, not " + upTo);
    }
    return stated.check(
        weights(options, (ways, context) -> ways.distribution(upTo, context)), code.k);
  }

  private List<BigInteger> weights(
      Options options, BiFunction<WeightWays, Context, List<BigInteger>> work) {
    return ask(
        options,
        (request, context) -> work.apply(new WeightWays(structure, request, context), context));
  }

  /** The minimum distance, with the default options. */
  public int minimumDistance() {
    return minimumDistance(Options.defaults());
  }

  /**
   * The least weight of a nonzero codeword. The message of a refusal or of a cancelled run says
   * what is proved of it.
   *
   * @throws IllegalArgumentException for the zero code
   */
  public int minimumDistance(Options options) {
    return stated.check(
        TinyCode.minimumDistance(code, options.isPlain())
            .orElseGet(() -> lightest(options, MinimumDistance::value)));
  }

  private <T> T lightest(Options options, BiFunction<MinimumDistance, Context, T> work) {
    return ask(
        options,
        (request, context) ->
            work.apply(new MinimumDistance(structure, request, context), context));
  }

  /**
   * A codeword whose weight is the minimum distance.
   *
   * @throws IllegalArgumentException for the zero code
   */
  public int[] minimumWeightWord(Options options) {
    int[] word = lightest(options, MinimumDistance::word);
    stated.check(Lightest.weightOf(word));
    return word;
  }

  /** The distance from the word to the code, by a search or from a table, whichever is quicker. */
  public int distance(int[] word, Options options) {
    return distance(field.batch(word, code.n), options)[0];
  }

  /** The distance from each word to the code. */
  public int[] distance(int[][] words, Options options) {
    return distance(field.batch(words, code.n), options);
  }

  /** The same for words whose entries are known to be elements. */
  @Internal
  public int[] distance(WordBatch words, Options options) {
    return nearest(words, options, NearestWords::distances);
  }

  /** A codeword nearest to the word, by a search or from a table, whichever is quicker. */
  public int[] nearestCodeword(int[] word, Options options) {
    return nearestCodeword(field.batch(word, code.n), options).word(0);
  }

  /** A nearest codeword for each word. */
  public int[][] nearestCodeword(int[][] words, Options options) {
    return nearestCodeword(field.batch(words, code.n), options).toArrays();
  }

  /** The same for words whose entries are known to be elements. */
  @Internal
  public WordBatch nearestCodeword(WordBatch words, Options options) {
    return nearest(words, options, NearestWords::nearest);
  }

  private <T> T nearest(
      WordBatch words, Options options, BiFunction<NearestWords, Context, T> work) {
    return ask(
        options.withoutCheckpoint(),
        (request, context) -> work.apply(new NearestWords(structure, words, request), context));
  }

  /** The number of words of each weight from 0 to n in {@code word} plus the code. */
  public List<BigInteger> cosetWeightDistribution(int[] word, Options options) {
    int[] checked = field.batch(word, code.n).word(0);
    return weights(options, (ways, context) -> ways.cosetDistribution(checked, context));
  }

  /** A word at distance R from the code, of weight R: the leader of a deepest coset. */
  public int[] deepHole(Options options) {
    return ask(options, cosets::deepHole);
  }

  /** The weights of all cosets, held in memory until the table is closed or collected. */
  public CosetTable cosetTable(Options options) {
    return new CosetTable(field, given, withCosets(options, Cosets::decoder), options);
  }

  /** Whether R is at most {@code radius}. It stops as soon as that is settled. */
  public boolean covers(int radius, Options options) {
    return TinyCode.cosets(code, options.isPlain())
        .map(all -> all.maximum() <= radius)
        .orElseGet(
            () -> ask(options, (request, context) -> cosets.covers(radius, request, context)));
  }

  /** Whether the balls of radius R tile the space. The zero code and the whole space do. */
  public boolean isPerfect(Options options) {
    return combined(options, CombinedQuestions::isPerfect);
  }

  /** Whether R is one more than the number of errors corrected. A perfect code's is not. */
  public boolean isQuasiPerfect(Options options) {
    return combined(options, CombinedQuestions::isQuasiPerfect);
  }

  /** Proved bounds on R, in about a second at most. */
  public Bounds coveringRadiusBounds(Options options) {
    return coveringRadiusBounds(RadiusQuestions.DEFAULT_BOUNDS_SECONDS, options);
  }

  /**
   * Proved bounds on R, in about that many seconds at most, however large the code. The search is
   * seeded, but a slower machine gets less far in it.
   */
  public Bounds coveringRadiusBounds(double seconds, Options options) {
    if (!(seconds >= 0) || Double.isInfinite(seconds)) {
      throw new IllegalArgumentException("seconds must be finite and 0 or more, not " + seconds);
    }
    return Bounds.of(new Proved("R", cosets.bounds(seconds, options.newContext())));
  }

  /**
   * R_t of Elimelech, Firer and Schwartz: any t syndromes lie in the span of that many columns of a
   * parity-check matrix. It is the covering radius of the same matrix over GF(q^t).
   *
   * @throws IllegalArgumentException if t is below 1, or if q^t is above 65536 and no bound settles
   *     the answer
   */
  public int generalizedCoveringRadius(int t, Options options) {
    GeneralizedRadius radius = new GeneralizedRadius(cosets, t);
    return options.answer(radius::fingerprints, radius::compute);
  }

  /**
   * The orbits of the cosets of weight R under the whole automorphism group.
   *
   * @throws TooLargeException if {@link #automorphismGroup} is not proved complete
   */
  public List<CosetClass> deepHoleClasses(Options options) {
    return classes(options, (all, context) -> all.deepHoleClasses(wholeGroup(context), context));
  }

  /**
   * The orbits of the cosets of weight R under the scalars and the maps, which may be none.
   *
   * @throws IllegalArgumentException naming the first map that is no automorphism, and why
   */
  public List<CosetClass> deepHoleClasses(List<Automorphism> maps, Options options) {
    return classes(options, (all, context) -> all.deepHoleClasses(checked(maps), context));
  }

  /**
   * The orbits of all the cosets under the whole automorphism group, in rising weight.
   *
   * @throws TooLargeException if {@link #automorphismGroup} is not proved complete
   */
  public List<CosetClass> cosetClasses(Options options) {
    return classes(options, (all, context) -> all.classes(wholeGroup(context), context));
  }

  /**
   * The orbits of all the cosets under the scalars and the maps, which may be none.
   *
   * @throws IllegalArgumentException naming the first map that is no automorphism, and why
   */
  public List<CosetClass> cosetClasses(List<Automorphism> maps, Options options) {
    return classes(options, (all, context) -> all.classes(checked(maps), context));
  }

  private List<Isometry> wholeGroup(Context context) {
    FoundGroup group = structure.group(AutomorphismGroup.SEARCH_SECONDS, context.part(0));
    if (!group.complete()) {
      throw new Limits.Exceeded(
          "the automorphisms that covrad found are not proved to be all that the code has, and a"
              + " larger group would merge classes. For the classes under some maps, pass them as"
              + " the first argument: generators of your own, or those of the automorphism group",
          context);
    }
    return group.maps();
  }

  private List<CosetClass> classes(
      Options options, BiFunction<Cosets, Context, List<CosetOrbit>> work) {
    return withCosets(options, work).stream()
        .map(orbit -> new CosetClass(orbit.leader(), orbit.cosets()))
        .toList();
  }

  /** The intersection array, if the code is completely regular. */
  public Optional<IntersectionArray> intersectionArray(Options options) {
    return combined(options, CombinedQuestions::regularity)
        .map(found -> new IntersectionArray(found.b(), found.c()));
  }

  /** How {@link #coveringRadius(Options)} would run, without running it. */
  public Plan plan(Options options) {
    Estimate estimate = ask(options.withoutCheckpoint(), cosets::estimate);
    return new Plan(
        Algorithm.valueOf(estimate.method().name()),
        estimate.bytes(),
        estimate.seconds(),
        estimate.slabs(),
        estimate.feasible(),
        estimate.solver().groupOrder());
  }

  /** Both distributions and the covering density. */
  public Summary summary(Options options) {
    List<List<BigInteger>> both = combined(options, CombinedQuestions::distributions);
    BigInteger ball = Krawtchouk.ball(field.order(), code.n, both.get(0).size() - 1, 0);
    return new Summary(
        both.get(0),
        stated.check(both.get(1), code.k),
        ball,
        BigInteger.valueOf(field.order()).pow(code.r));
  }

  private <T> T combined(Options options, BiFunction<CombinedQuestions, Context, T> work) {
    return ask(
        options,
        (request, context) ->
            request.proving(
                cosets::proved, () -> work.apply(new CombinedQuestions(cosets, request), context)));
  }

  private <T> T withCosets(Options options, BiFunction<Cosets, Context, T> work) {
    return ask(
        options,
        (request, context) -> cosets.answer(request, context, all -> work.apply(all, context)));
  }

  private <T> T ask(Options options, BiFunction<Request, Context, T> question) {
    return options.answer(() -> List.of(code.fingerprint()), question);
  }

  /** Whether both have the same field and the same codewords, whichever matrices gave them. */
  @Override
  public boolean equals(Object other) {
    return other instanceof LinearCode that
        && code.n == that.code.n
        && code.fingerprint().equals(that.code.fingerprint());
  }

  @Override
  public int hashCode() {
    return (31 * field.hashCode() + code.n) * 31 + code.k;
  }

  @Override
  public String toString() {
    return "[" + code.n + ", " + code.k + "] code over " + field;
  }
}
