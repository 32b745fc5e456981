package org.covrad.cosets.bounds;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.covrad.Algorithm;
import org.covrad.BruteForce;
import org.covrad.Families;
import org.covrad.Options;
import org.covrad.core.algebra.Block;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.words.distance.PreparedCode;
import org.covrad.words.distance.ReedSolomon;
import org.covrad.words.distance.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RadiusBoundsTest {
  /** A budget that is never used up by a code whose bounds meet, however slow the machine. */
  private static final double AMPLE = 600;

  private final Context context = Context.of(2);

  private static int radius(SystematicCode code) {
    return Samples.open(code).coveringRadius(Options.defaults().withAlgorithm(Algorithm.SWEEP));
  }

  private static int firstWeight(List<BigInteger> distribution, int from) {
    int weight = from;
    while (distribution.get(weight).signum() == 0) {
      weight++;
    }
    return weight;
  }

  private static int distance(SystematicCode code, int[] word) {
    return firstWeight(Samples.open(code).cosetWeightDistribution(word, Options.defaults()), 0);
  }

  private static List<SystematicCode> codes(int q, int count) {
    SplittableRandom random = new SplittableRandom(q);
    int most = Samples.digits(q, 17);
    List<SystematicCode> codes = new ArrayList<>(Samples.structured(q));
    for (int trial = 0; trial < count; trial++) {
      int r = 1 + random.nextInt(most);
      int k = random.nextInt(trial % 4 == 0 ? 40 : 6);
      codes.add(Families.checkedBy(q, Samples.rows(q, r, r + k, random)));
      codes.add(Families.spannedBy(q, Samples.rows(q, k, r + k, random)));
    }
    codes.removeIf(code -> code.r > most);
    return codes;
  }

  @ParameterizedTest
  @MethodSource("org.covrad.words.distance.Samples#fields")
  void eachFormulaHoldsForEachTrueLowerBoundOnTheDistances(int q) {
    for (SystematicCode code : codes(q, 20)) {
      int radius = radius(code);
      String name = "[" + code.n + "," + code.k + "]";
      List<BigInteger> weights = Samples.open(code).weightDistribution();
      boolean even =
          q == 2
              && code.k > 0
              && IntStream.rangeClosed(0, code.n)
                  .allMatch(w -> w % 2 == 0 || weights.get(w).signum() == 0);
      assertTrue(Formulas.sphereCovering(q, code.n, code.r, even) <= radius, name);
      List<BigInteger> dual = Samples.open(code.dual()).weightDistribution();
      int delsarte = (int) dual.stream().filter(count -> count.signum() > 0).count() - 1;
      assertTrue(delsarte >= radius, name);
      if (code.r > 0) {
        assertEquals(delsarte, new Delsarte(code).bound(delsarte, AMPLE, context));
      }
      for (int d = code.r == 0 ? 0 : firstWeight(dual, 1); d > 0; d--) {
        assertTrue(Formulas.dualDistance(q, code.n, d, context) >= radius, name);
      }
      for (int d = code.k == 0 ? 0 : firstWeight(weights, 1); d > 0; d--) {
        assertTrue(Formulas.janwa(q, code.n, code.k, d) >= radius, name);
      }
      Optional<ReedSolomon> recognised = ReedSolomon.of(code, context);
      recognised.ifPresent(found -> assertEquals(code.r + 1, firstWeight(weights, 1)));
      recognised
          .flatMap(ReedSolomon::deepHole)
          .ifPresent(hole -> assertEquals(code.r, distance(code, hole)));
    }
  }

  @Test
  void formulasGiveTheirKnownValues() {
    assertEquals(28, Formulas.dualDistance(2, 64, 4, context));
    assertEquals(58, Formulas.dualDistance(2, 128, 4, context));
    assertEquals(31, Formulas.dualDistance(2, 63, 3, context));
    assertEquals(66, Formulas.dualDistance(3, 100, 2, context));
    assertEquals(
        Formulas.dualDistance(2, 100_000, 1024, context),
        Formulas.dualDistance(2, 100_000, 40_001, context));
    assertEquals(26, Formulas.janwa(3, 40, 4, 27));
    assertEquals(4, Formulas.sphereCovering(2, 32, 11, true));
    assertEquals(3, Formulas.sphereCovering(2, 32, 11, false));
  }

  @ParameterizedTest
  @MethodSource("org.covrad.words.distance.Samples#fields")
  void blocksAddUpToTheRadiusAndEachSideHoldsOnThem(int q) {
    for (SystematicCode code : codes(q, 8)) {
      int sum = 0;
      for (Block block : Block.split(code, context)) {
        if (block.rows.length == 1) {
          sum++;
          continue;
        }
        Summand part = new Summand(block, new Hints(code, List.of()), context);
        SystematicCode own = part.block.code(context);
        int radius = radius(own);
        sum += radius;
        part.ceiling.improve(1e-3, 1, 0, own.r, context);
        part.raise(5e-4, radius + 1, context);
        assertTrue(part.floor.value <= radius && radius <= part.ceiling.value);
        if (part.floor.witness != null) {
          assertEquals(part.floor.value, distance(own, part.floor.witness));
        }
      }
      assertEquals(radius(code), sum);
    }
  }

  @ParameterizedTest
  @MethodSource("org.covrad.words.distance.Samples#fields")
  void everyFormHoldsWhereverItIsCutOff(int q) {
    SplittableRandom random = new SplittableRandom(q);
    for (SystematicCode code : codes(q, 8)) {
      int radius = radius(code);
      int asked = radius - random.nextInt(2);
      List<int[]> given = List.of(Families.random(q, 2, code.n, random));
      double seconds = random.nextDouble(0.004);
      RadiusBounds bounds =
          switch (random.nextInt(3)) {
            case 0 -> RadiusBounds.best(code, given, seconds, context);
            case 1 -> RadiusBounds.meeting(code, given, random.nextBoolean(), seconds, context);
            default -> RadiusBounds.deciding(code, given, asked, seconds, context);
          };
      assertTrue(bounds.lower() <= radius && radius <= bounds.upper());
      bounds.decide(asked).ifPresent(covers -> assertEquals(radius <= asked, covers));
      if (bounds.witness().isPresent()) {
        assertEquals(bounds.lower(), BruteForce.weight(bounds.witness().get()));
        assertEquals(bounds.lower(), distance(code, bounds.witness().get()));
      }
    }
  }

  private void assertSettled(int radius, int q, int[][] rows) {
    for (int seed = 0; seed < 3; seed++) {
      int[][] shuffled = Families.shuffle(q, rows, new SplittableRandom(seed));
      SystematicCode code = Families.spannedBy(q, shuffled);
      RadiusBounds bounds = RadiusBounds.meeting(code, List.of(), true, AMPLE, context);
      assertEquals(List.of(radius, radius), List.of(bounds.lower(), bounds.upper()));
      int[] witness = bounds.witness().orElseThrow();
      assertEquals(radius, BruteForce.weight(witness));
      assertEquals(
          radius, new PreparedCode(code, 1, context).distance(witness, context).solve(context));
    }
  }

  @Test
  void classicalCodesAreSettledInAnyOrderAndScaling() {
    for (int q : new int[] {2, 3, 4, 49, 256, 65521}) {
      for (int n : new int[] {1, 2, 7, 100, 1001}) {
        assertSettled(n - (n + q - 1) / q, q, Samples.repetition(n));
      }
    }
    for (int m = 2; m <= 8; m++) {
      assertSettled((1 << (m - 1)) - 1, 2, Families.simplex(2, m));
    }
    assertSettled(28, 2, Families.reedMuller(2, 1, 6));
    assertSettled(120, 2, Families.reedMuller(2, 1, 8));
    assertSettled(27, 2, Families.bch(2, 63, 31));
    assertSettled(3, 65521, Families.reedSolomon(65521, 3, IntStream.range(0, 6).toArray()));
    assertSettled(4, 65521, Families.reedSolomon(65521, 16, IntStream.range(0, 20).toArray()));
    assertSettled(4, 17, Families.reedSolomon(17, 13, IntStream.range(0, 17).toArray()));
  }

  @Test
  void tallPartsOfADirectSumAddUp() {
    int[][] reedMuller = Families.reedMuller(2, 1, 8);
    int[][] rows = new int[reedMuller.length + 2][256 + 100 + 3];
    Arrays.setAll(rows, i -> i < 9 ? Arrays.copyOf(reedMuller[i], rows[i].length) : rows[i]);
    Arrays.fill(rows[9], 256, 356, 1);
    rows[10][356] = 1;
    assertSettled(120 + 50 + 2, 2, rows);
  }

  private void assertDecided(int lower, int upper, SystematicCode code, List<int[]> given) {
    RadiusBounds above = RadiusBounds.deciding(code, given, upper, AMPLE, context);
    assertEquals(Optional.of(true), above.decide(upper));
    RadiusBounds below = RadiusBounds.deciding(code, given, lower - 1, AMPLE, context);
    assertEquals(Optional.of(false), below.decide(lower - 1));
  }

  @Test
  void farWordsAreFoundByWalksAndInSupercodes() {
    SplittableRandom random = new SplittableRandom(1);
    int[][] reedMuller = Families.shuffle(2, Families.reedMuller(2, 1, 7), random);
    assertDecided(56, 58, Families.spannedBy(2, reedMuller), List.of());
    int[][] simplex = Families.shuffle(3, Families.simplex(3, 4), random);
    assertDecided(24, 26, Families.spannedBy(3, simplex), List.of());
    assertDecided(5, 5, Families.spannedBy(2, Families.bch(2, 127, 7)), List.of());
  }

  @Test
  void aGivenWordCounts() {
    SystematicCode code = Families.spannedBy(2, Families.reedMuller(2, 2, 6));
    int[] cubic = new int[64];
    int[][] terms = {{1, 2, 3}, {1, 4, 5}, {2, 4, 6}, {3, 5, 6}, {4, 5, 6}};
    for (int point = 0; point < 64; point++) {
      for (int[] term : terms) {
        cubic[point] ^=
            (point >> (term[0] - 1)) & (point >> (term[1] - 1)) & (point >> (term[2] - 1)) & 1;
      }
    }
    assertDecided(18, 22, code, List.of(cubic));
  }

  @Test
  void boundsThatCrossAreAnInternalError() {
    assertThrows(
        IllegalStateException.class,
        () -> new RadiusBounds(5, "supercode", 4, "Janwa", Optional.empty()));
  }

  @Test
  void theWitnessIsSeeded() {
    SystematicCode code = Families.spannedBy(2, Families.reedMuller(2, 1, 6));
    assertArrayEquals(
        RadiusBounds.best(code, List.of(), AMPLE, Context.of(1)).witness().orElseThrow(),
        RadiusBounds.best(code, List.of(), AMPLE, Context.of(4)).witness().orElseThrow());
  }

  @Test
  void theEndOfTheBudgetIsNoErrorButCancellingIs() {
    SystematicCode code =
        Families.spannedBy(2, Families.random(2, 200, 400, new SplittableRandom(1)));
    assertFalse(RadiusBounds.best(code, List.of(), 0.02, context).meet());
    assertEquals("redundancy", RadiusBounds.best(code, List.of(), 0, context).upperName());
    assertThrows(
        IllegalArgumentException.class, () -> RadiusBounds.best(code, List.of(), -1, context));
    context.stop();
    assertThrows(CancellationException.class, () -> RadiusBounds.best(code, List.of(), 1, context));
  }
}
