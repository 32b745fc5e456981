package org.covrad;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Codes that lie deeper than random ones must not lead the planner into work without end. */
class PlanningTest {
  private static final Field BINARY = Field.of(2);
  private static final Options OPTIONS = Options.defaults();
  private static final Options SEEDED = OPTIONS.withAlgorithm(Algorithm.SEEDED);

  private static LinearCode product(int width) {
    return LinearCode.fromParityCheck(BINARY, Checks.parityProduct(3, width));
  }

  private static LinearCode random(int r, int n) {
    return LinearCode.fromParityCheck(BINARY, BruteForce.matrix(new Random(n), 2, r, n, 0));
  }

  /** A deep code whose first checks are those of a random one, so that no probe sees its depth. */
  private static LinearCode disguised(int width) {
    int[][] front = BruteForce.matrix(new Random(1), 2, 14, 40, 0);
    int[][] h = Checks.directSum(front, Checks.parityProduct(3, width));
    h[14][0] = 1;
    h[17][0] = 1;
    return LinearCode.fromParityCheck(BINARY, h);
  }

  @Test
  void aProductIsNotTakenForARandomCode(@TempDir Path directory) {
    Options tight = OPTIONS.withMemory("1g");
    assertNotEquals(Algorithm.SEEDED, product(30).plan(tight).algorithm());
    Options recorded = OPTIONS.withThreads(1).withCheckpoint(directory.resolve("run"));
    assertEquals(24, product(24).coveringRadius(recorded));
  }

  @Test
  void forcedSlabsGiveWayToTheWholeSweep() {
    assertEquals(22, product(22).coveringRadius(SEEDED));
    assertEquals(
        disguised(10).cosetLeaderDistribution(OPTIONS.withAlgorithm(Algorithm.SWEEP)),
        disguised(10).cosetLeaderDistribution(SEEDED));
  }

  @Test
  void forcedSlabsAreRefusedWithTheirTrueCost() {
    Options tight = SEEDED.withMemory("1m");
    for (LinearCode code : List.of(product(22), product(30))) {
      TooLargeException refusal =
          assertThrows(TooLargeException.class, () -> code.cosetLeaderDistribution(tight));
      assertTrue(refusal.seconds() > 60, refusal.getMessage());
      assertTrue(refusal.getMessage().contains("'seeded'"), refusal.getMessage());
    }
    assertEquals(0, Covrad.engineInfo().memoryInUse());
  }

  @Test
  void aGraphCodeIsNotLeftToTheLevels() {
    int[][] h = Checks.graph(BINARY, 25, 0.9, new Random(1));
    LinearCode code = LinearCode.fromParityCheck(BINARY, h);
    assertEquals(Algorithm.SWEEP, code.plan(OPTIONS).algorithm());
    assertEquals(12, code.coveringRadius());
  }

  @Test
  void boundsThatMeetNeedNoTable() {
    LinearCode code = LinearCode.fromGenerator(BINARY, Families.reedMuller(2, 1, 6));
    assertEquals(Algorithm.BOUNDS, code.plan(OPTIONS.withAlgorithm(Algorithm.BOUNDS)).algorithm());
    assertEquals(28, code.coveringRadius());
    assertFalse(code.covers(27, OPTIONS));
    assertTrue(code.covers(28, OPTIONS));
    int[] hole = code.deepHole(OPTIONS);
    assertEquals(28, BruteForce.weight(hole));
    assertEquals(28, code.distance(hole, OPTIONS));
  }

  /** Sage's cross-validation tells by this that two methods would check nothing. */
  @Test
  void aPlanTakesNoTimeJustIfNoMethodRuns() {
    assertEquals(0, random(1, 40).plan(OPTIONS).seconds());
    assertTrue(random(5, 40).plan(OPTIONS).seconds() > 0);
  }

  @Test
  void aForcedMethodRunsOrRaises() {
    LinearCode code = random(10, 40);
    for (Algorithm algorithm : List.of(Algorithm.FARTHEST, Algorithm.BOUNDS)) {
      Options forced = OPTIONS.withAlgorithm(algorithm);
      LinearCode hard = algorithm == Algorithm.FARTHEST ? code : random(22, 44);
      assertEquals(algorithm, hard.plan(forced).algorithm());
      assertFalse(hard.plan(forced).feasible());
      String message =
          assertThrows(TooLargeException.class, () -> hard.coveringRadius(forced)).getMessage();
      assertTrue(message.contains("'" + algorithm + "' is out of reach"), message);
    }
    Options sums = OPTIONS.withAlgorithm(Algorithm.SUMS);
    assertThrows(IllegalArgumentException.class, () -> code.cosetTable(sums));
    assertThrows(IllegalArgumentException.class, () -> code.cosetClasses(sums));
  }

  @Test
  void aQuestionPastItsLimitBoundsWhatWasAsked() {
    LinearCode code = random(46, 92);
    LinearCode larger = random(100, 200);
    int[] word = BruteForce.matrix(new Random(1), 2, 1, 200, 0)[0];
    Options brief = OPTIONS.withSeconds(0.05);
    Map<String, Runnable> questions =
        Map.of(
            "R", () -> code.coveringRadius(brief),
            "R_2", () -> random(20, 40).generalizedCoveringRadius(2, brief),
            "d", () -> larger.minimumDistance(brief),
            "distance", () -> larger.distance(word, brief),
            "none", () -> code.weightDistribution(brief));
    questions.forEach(
        (quantity, question) -> {
          Optional<Bounds> bounds = assertThrows(TooLargeException.class, question::run).bounds();
          assertEquals(quantity, bounds.map(Bounds::quantity).orElse("none"));
          bounds.ifPresent(each -> assertTrue(each.lower() < each.upper(), each.toString()));
        });
    assertEquals(0, Covrad.engineInfo().memoryInUse());
  }

  @Test
  void aGeneralizedRadiusSharesItsCodesCheckpoint(@TempDir Path directory) {
    LinearCode code = random(7, 16);
    Options recorded = OPTIONS.withCheckpoint(directory.resolve("run"));
    for (int t : new int[] {1, 2, 3, 2, 1}) {
      assertEquals(
          code.generalizedCoveringRadius(t, OPTIONS), code.generalizedCoveringRadius(t, recorded));
    }
    // A file may also be that of the same matrix over the large field.
    Options large = OPTIONS.withCheckpoint(directory.resolve("large"));
    assertEquals(
        LinearCode.fromParityCheck(Field.of(4), code.parityCheckMatrix()).coveringRadius(large),
        code.generalizedCoveringRadius(2, large));
  }

  @Test
  void aGroupIsFoundAndUsedUnasked() {
    LinearCode code = LinearCode.fromParityCheck(BINARY, Families.bchChecks(2, 255, 9));
    Plan plan = code.plan(OPTIONS);
    assertEquals(Algorithm.SYMMETRIC, plan.algorithm());
    assertEquals(BigInteger.valueOf(256 * 255 * 8), plan.groupOrder());
    assertEquals(
        BruteForce.big(1, 255, 32385, 2731135, 172061505, 3662224575L, 457884545, 32895),
        code.cosetLeaderDistribution());
  }

  /** The large code needs all of the memory, and would not fit one thread's share. */
  @Test
  void eachCodeOfABatchGetsItsOwnPlan() {
    List<LinearCode> codes = List.of(random(5, 9), product(22), random(6, 12));
    Options options = OPTIONS.withAlgorithm(Algorithm.SWEEP).withThreads(3).withMemory("12m");
    assertArrayEquals(
        new int[] {codes.get(0).coveringRadius(), 22, codes.get(2).coveringRadius()},
        Covrad.coveringRadii(codes, options));
  }

  @Test
  void aRefusalSpeaksOfTheQuestionAndOfTheCallersMemory() {
    LinearCode code = random(1000, 2000);
    Options options = OPTIONS.withMemory("5m");
    Map<String, Runnable> questions =
        Map.of(
            "the minimum distance", () -> code.minimumDistance(options),
            "the weight distribution", () -> code.weightDistribution(options),
            "the covering radius", () -> code.coveringRadius(options));
    questions.forEach(
        (name, question) -> {
          TooLargeException refusal = assertThrows(TooLargeException.class, question::run);
          String message = refusal.getMessage();
          assertTrue(message.matches(name + " needs [a-z]+ \\S+ years.*"), message);
          assertEquals(name.endsWith("radius"), message.contains("<= R <="), message);
          assertEquals(5 << 20, refusal.availableBytes());
        });
  }
}
