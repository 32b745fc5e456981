package org.covrad.words.distance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.covrad.Families;
import org.covrad.Options;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.Orbits;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limits;
import org.covrad.group.Automorphisms;
import org.covrad.words.InformationSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DistanceTest {
  private final Context context = Context.of(2);

  private static int firstWeight(List<BigInteger> distribution, int from) {
    int weight = from;
    while (distribution.get(weight).signum() == 0) {
      weight++;
    }
    return weight;
  }

  private static void assertWitnessed(SystematicCode code, int[] word, Distance distance) {
    int[] light = distance.lightestWord();
    assertEquals(distance.upper(), Lightest.weightOf(light));
    assertArrayEquals(word == null ? new int[code.r] : code.syndrome(word), code.syndrome(light));
  }

  /** Holds each question to the true value. */
  private void check(SystematicCode code, int[] word, Supplier<Distance> searches, int truth) {
    String name = "[" + code.n + "," + code.k + "]";
    Distance distance = searches.get();
    assertEquals(truth, distance.solve(context), name);
    assertEquals(truth, distance.lower(), name);
    assertWitnessed(code, word, distance);
    Distance asked = searches.get();
    for (int weight = truth - 1; weight <= truth + 1; weight++) {
      assertEquals(weight <= truth, asked.settle(weight, context), name);
      assertTrue(asked.lower() <= truth && truth <= asked.upper(), name);
    }
    assertEquals(truth, asked.solve(context), name);
    assertEquals(truth, Lightest.weightOf(searches.get().wordOfWeight(truth, context)), name);
  }

  private void check(SystematicCode code, List<Isometry> maps) {
    if (code.k > 0) {
      int truth = firstWeight(Samples.open(code).weightDistribution(), 1);
      check(code, null, () -> Distance.minimum(code, maps, context), truth);
      // The rounds by themselves, with no random search to help, must meet a lightest word.
      AllLightWords all = new AllLightWords(code, new Orbits(code.n, maps), truth, 1, context);
      assertFalse(all.list(word -> Lightest.weightOf(word) != truth));
    }
  }

  private void checkCoset(SystematicCode code, SplittableRandom random) {
    int[] word = random.ints(code.n, 0, code.field.q).toArray();
    int truth =
        firstWeight(Samples.open(code).cosetWeightDistribution(word, Options.defaults()), 0);
    for (int words : new int[] {0, 100}) {
      PreparedCode prepared = new PreparedCode(code, words, context);
      check(code, word, () -> prepared.distance(word, context), truth);
    }
  }

  @ParameterizedTest
  @MethodSource("org.covrad.words.distance.Samples#fields")
  void randomAndDegenerateCodesAgreeWithTheirWeights(int q) {
    SplittableRandom random = new SplittableRandom(q);
    for (int trial = 0; trial < (q < 6 ? 60 : 16); trial++) {
      int count = random.nextInt(Samples.digits(q, 16)) + 1;
      int n = count + random.nextInt(trial % 5 == 0 ? 80 : 2 * count + 4);
      SystematicCode code = Families.spannedBy(q, Samples.rows(q, count, n, random));
      code = trial % 2 == 0 ? code : code.dual();
      check(code, List.of());
      checkCoset(code, random);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 7, 8, 9, 11, 13, 16, 25, 27})
  void structuredCodesAgreeWithTheirWeightsUnderAnySubgroup(int q) {
    SplittableRandom random = new SplittableRandom(q);
    for (SystematicCode code : Samples.structured(q)) {
      if (Math.min(code.k, code.r) > Samples.digits(q, 16) || (q > 4 && random.nextInt(3) == 0)) {
        continue;
      }
      List<Isometry> maps = Automorphisms.byPosition(code, context);
      check(code, maps);
      if (!maps.isEmpty()) {
        Isometry map = maps.get(random.nextInt(maps.size()));
        check(code, List.of(map.then(map).then(maps.get(random.nextInt(maps.size())))));
      }
      checkCoset(code, random);
    }
  }

  /** Their lightest words are few, and no row of the systematic form. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4})
  void quasiCyclicCodesWithFixedPositionsAgreeWithTheirWeights(int q) {
    SplittableRandom random = new SplittableRandom(q);
    for (int trial = 0; trial < 40; trial++) {
      int size = 2 + random.nextInt(Samples.digits(q, 16) - 1);
      int seeds = Samples.digits(q, 16) / size;
      int moved = size * (seeds + 1 + random.nextInt(2 * seeds));
      int[] targets = new int[moved + random.nextInt(3)];
      Arrays.setAll(targets, j -> j < moved ? j - j % size + (j + 1) % size : j);
      Isometry shift = Isometry.permutation(GaloisField.of(q), targets);
      int[][] rows = Families.random(q, seeds * size, targets.length, random);
      for (int i = seeds; i < rows.length; i++) {
        rows[i] = shift.apply(rows[i - seeds]);
      }
      check(Families.spannedBy(q, rows), List.of(shift));
      check(Families.checkedBy(q, rows), List.of(shift));
    }
  }

  @Test
  void divisibilityIsFoundAndHoldsForEveryWeight() {
    assertEquals(new Divisibility(4, 0b1001), divisibility(2, Families.quadraticResidue(2, 23)));
    assertEquals(new Divisibility(16, 1), divisibility(2, Families.reedMuller(2, 1, 5)));
    assertEquals(new Divisibility(4, 1), divisibility(2, Families.reedMuller(2, 2, 6)));
    assertEquals(new Divisibility(3, 1), divisibility(3, Families.simplex(3, 3)));
    assertEquals(new Divisibility(2, 1), divisibility(4, Families.simplex(4, 2)));
    for (int q = 2; q <= 4; q++) {
      for (SystematicCode code : Samples.structured(q)) {
        if (Math.min(code.k, code.r) <= Samples.digits(q, 16)) {
          Divisibility weights = Divisibility.of(InformationSet.of(code, context), context);
          List<BigInteger> counts = Samples.open(code).weightDistribution();
          for (int weight = 0; weight <= code.n; weight++) {
            assertTrue(counts.get(weight).signum() == 0 || weights.atLeast(weight) == weight);
          }
        }
      }
    }
  }

  private Divisibility divisibility(int q, int[][] rows) {
    return Divisibility.of(InformationSet.of(Families.spannedBy(q, rows), context), context);
  }

  @Test
  void aTransitiveExtensionMakesTheDistanceOdd() {
    int[][] rows = Families.bch(2, 63, 15);
    SystematicCode code = Families.spannedBy(2, rows);
    List<Isometry> maps = new ArrayList<>(Automorphisms.byPosition(code, context));
    double cyclic =
        Distance.minimum(code, maps, context).secondsToSettle(Distance.EXACT, 1, context);
    maps.addAll(Automorphisms.byPosition(Families.spannedBy(2, Families.extend(2, rows)), context));
    Distance distance = Distance.minimum(code, maps, context);
    assertTrue(distance.secondsToSettle(Distance.EXACT, 1, context) < cyclic);
    assertEquals(15, distance.solve(context));
  }

  @ParameterizedTest
  @ValueSource(ints = {59049, 65521, 65536})
  void largeFieldsCostNoMoreThanSmallOnes(int q) {
    SplittableRandom random = new SplittableRandom(q);
    for (int k : new int[] {2, 3, 6, 11}) {
      int[][] rows = Families.reedSolomon(q, k, IntStream.range(0, 14).toArray());
      SystematicCode code = Families.spannedBy(q, Families.shuffle(q, rows, random));
      assertEquals(code.r + 1, Distance.minimum(code, List.of(), context).lower());
      Distance solved = Distance.minimum(code, List.of(), context);
      assertEquals(code.r + 1, solved.solve(context));
      int[] hole = ReedSolomon.of(code, context).orElseThrow().deepHole().orElseThrow();
      assertEquals(code.r, Samples.distance(code, hole, context).solve(context));
      // A codeword with fewer than d / 2 errors is decoded.
      int[] word = solved.lightestWord();
      for (int j = 0; j < code.r / 2; j++) {
        word[j] = code.field.add(word[j], 1 + random.nextInt(q - 1));
      }
      Distance decoded = Samples.distance(code, word, context);
      assertEquals(code.r / 2, decoded.solve(context));
      assertWitnessed(code, word, decoded);
      rows[k - 1][13] = code.field.add(rows[k - 1][13], 100);
      assertEquals(k == 2, ReedSolomon.of(Families.spannedBy(q, rows), context).isPresent());
    }
  }

  private static SystematicCode random(int q, int k, int n) {
    return Families.spannedBy(q, Families.random(q, k, n, new SplittableRandom(n)));
  }

  @Test
  void threadsChangeNoWordAndMemoryNoDistance() {
    for (SystematicCode code : List.of(random(2, 48, 96), random(3, 26, 52), random(2, 80, 110))) {
      Distance one = Distance.minimum(code, List.of(), Context.of(1));
      Distance many = Distance.minimum(code, List.of(), Context.of(5));
      assertEquals(one.solve(Context.of(1)), many.solve(Context.of(5)));
      assertArrayEquals(one.lightestWord(), many.lightestWord());
      Context small = new Context(2, 200_000, fraction -> {});
      assertEquals(one.upper(), Distance.minimum(code, List.of(), small).solve(small));
    }
    SystematicCode code = random(3, 10, 24);
    Context none = new Context(2, 0, fraction -> {});
    assertEquals(
        firstWeight(Samples.open(code).weightDistribution(), 1),
        Distance.minimum(code, List.of(), none).solve(none));
  }

  @Test
  void aCancelledRunKeepsWhatIsProved() {
    Distance distance = Distance.minimum(random(2, 100, 200), List.of(), context);
    Context[] watched = new Context[1];
    watched[0] = new Context(2, Long.MAX_VALUE, fraction -> watched[0].stop());
    assertThrows(CancellationException.class, () -> distance.solve(watched[0]));
    assertTrue(distance.lower() < distance.upper());
    assertTrue(distance.settle(9, context));
  }

  @Test
  void aRefusalKeepsWhatIsProved() {
    Distance distance = Distance.minimum(random(2, 300, 600), List.of(), context);
    Limits.Exceeded refusal = assertThrows(Limits.Exceeded.class, () -> distance.solve(context));
    assertTrue(refusal.seconds > Limits.MAX_SECONDS);
    assertTrue(distance.lower() >= 8);
    assertFalse(distance.settle(130, context));
  }

  @Test
  void boundsThatCrossAndWordsOfOtherCosetsAreInternalErrors() {
    SystematicCode golay = Families.spannedBy(2, Families.quadraticResidue(2, 23));
    int[] word = new int[23];
    word[3] = 1;
    word[20] = 1;
    List<Executable> faults =
        List.of(
            () -> Distance.minimum(golay, List.of(), context).raise(24),
            () -> Distance.minimum(golay, List.of(), context).offer(word),
            () -> Distance.minimum(golay, List.of(), context).wordOfWeight(4, context),
            () -> Samples.distance(golay, word, context).wordOfWeight(1, context),
            () -> Samples.distance(golay, word, context).wordOfWeight(3, context),
            () -> Lightest.checked(word, 3, golay, golay.syndrome(word)),
            () -> Lightest.checked(word, 2, golay, new int[11]));
    for (Executable fault : faults) {
      assertTrue(
          assertThrows(IllegalStateException.class, fault)
              .getMessage()
              .startsWith("internal error: "));
    }
  }

  /** The proof for the rows' weight would take years, and lower bounds show the word at once. */
  @Test
  void aRareLightWordOfALongCodeIsFound() {
    int[][] checks = Families.random(2, 70, 1000, new SplittableRandom(1));
    for (int[] check : checks) {
      check[999] = check[300] ^ check[500] ^ check[700];
    }
    assertEquals(
        4, Distance.minimum(Families.checkedBy(2, checks), List.of(), context).solve(context));
  }

  @Test
  void theZeroCodeAndTheWholeSpaceHaveDistances() {
    SystematicCode zero = Families.spannedBy(5, new int[1][4]);
    assertEquals(3, Samples.distance(zero, new int[] {1, 0, 4, 2}, context).solve(context));
    assertEquals(0, Samples.distance(zero.dual(), new int[] {1, 0, 4, 2}, context).solve(context));
    assertEquals(1, Distance.minimum(zero.dual(), List.of(), context).solve(context));
  }
}
