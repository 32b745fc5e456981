package org.covrad;

import static org.covrad.BruteForce.big;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LinearCodeTest {
  private static final Field BINARY = Field.of(2);
  private static final Options OPTIONS = Options.defaults();

  private static LinearCode named(String name) throws IOException {
    return ReferenceCase.all().stream()
        .filter(c -> c.name.equals(name))
        .findAny()
        .orElseThrow()
        .code();
  }

  private static LinearCode random(int rows, int n) {
    return LinearCode.fromParityCheck(BINARY, BruteForce.matrix(new Random(1), 2, rows, n, 0));
  }

  private static void assertRejected(String message, Executable action) {
    String actual = assertThrows(IllegalArgumentException.class, action).getMessage();
    assertTrue(actual.contains(message), actual);
  }

  @Test
  void badInputNamesItsCause() {
    assertRejected(
        "row 1, column 2: 2 is not",
        () -> LinearCode.fromGenerator(BINARY, new int[][] {{1, 0, 0}, {0, 1, 2}}));
    assertRejected(
        "row 1 has 1 entries, not 2",
        () -> LinearCode.fromGenerator(BINARY, new int[][] {{1, 0}, {1}}));
    assertRejected("-1 is not", () -> LinearCode.fromGenerator(Field.of(4), new int[][] {{-1}}));
    assertRejected("no rows", () -> LinearCode.fromGenerator(BINARY, new int[0][]));
    assertRejected("q = 6 is not a prime power", () -> Field.of(6));
    assertRejected("above the limit", () -> Field.of(65537));
    assertRejected("reducible", () -> Field.of(16, 1, 0, 1, 0, 1));
    assertRejected("degree 2", () -> Field.of(9, 1, 1));
    assertRejected("'8x' is not a size", () -> OPTIONS.withMemory("8x"));
    assertRejected(
        "zero code", () -> LinearCode.fromGenerator(BINARY, new int[1][3]).minimumDistance());
  }

  @Test
  void theUsersRowsAreKeptAndMinusOneIsRead() {
    int[][] rows = {{1, -1, 0}, {0, 0, 0}, {2, 1, 0}, {1, 1, 1}};
    assertArrayEquals(
        new int[][] {{1, 2, 0}, {1, 1, 1}},
        LinearCode.fromGenerator(Field.of(3), rows).generatorMatrix());
  }

  @Test
  void classicalCodesHaveTheirBoundsAndDensity() throws IOException {
    assertTrue(named("golay-23").isPerfect(OPTIONS));
    assertTrue(named("golay-11").isPerfect(OPTIONS));
    assertFalse(named("golay-23").isQuasiPerfect(OPTIONS));
    assertTrue(named("golay-24").isQuasiPerfect(OPTIONS));
    Bounds bounds = named("golay-24").coveringRadiusBounds(30, OPTIONS);
    assertEquals(new Bounds(4, "sphere covering", 4, "Delsarte"), bounds);
    Summary summary = named("golay-24").summary(OPTIONS);
    assertEquals(big(12951, 4096), List.of(summary.ballVolume(), summary.cosets()));
    assertEquals(8, summary.minimumDistance().orElseThrow());
  }

  @Test
  void aDirectSumIsSolvedFarPastAnyTable() throws IOException {
    int[][] golay = named("golay-23").generatorMatrix();
    int[][] g = new int[12 * 10][23 * 10 + 5];
    for (int i = 0; i < g.length; i++) {
      System.arraycopy(golay[i % 12], 0, g[i], i / 12 * 23, 23);
    }
    LinearCode code = LinearCode.fromGenerator(BINARY, g);
    assertEquals(35, code.coveringRadius());
    assertEquals(big(1771).get(0).pow(10), code.cosetLeaderDistribution().get(35));
    assertFalse(code.covers(34, OPTIONS));
    assertTrue(code.covers(35, OPTIONS));
  }

  @Test
  void hopelessWorkIsRefusedWithItsBounds() {
    LinearCode code = random(100, 200);
    TooLargeException refusal = assertThrows(TooLargeException.class, code::coveringRadius);
    Bounds bounds = refusal.bounds().orElseThrow();
    assertTrue(bounds.lower() == 24 && bounds.upper() < 100, bounds.toString());
    assertTrue(refusal.getMessage().endsWith("Known: " + bounds), refusal.getMessage());
    assertTrue(assertThrows(TooLargeException.class, code::weightDistribution).seconds() > 1e9);
    assertFalse(code.plan(OPTIONS).feasible());
    assertFalse(code.covers(23, OPTIONS));
    assertFalse(code.isPerfect(OPTIONS));
    assertFalse(code.isQuasiPerfect(OPTIONS));
    assertThrows(TooLargeException.class, () -> random(60, 120).coveringRadius());
    assertThrows(TooLargeException.class, () -> random(2000, 2100).cosetTable(OPTIONS));
    assertThrows(
        TooLargeException.class, () -> random(24, 48).cosetTable(OPTIONS.withMemory("1m")));
    assertEquals(0, Covrad.engineInfo().memoryInUse());
  }

  @Test
  void thePlannerFollowsTheRateAndTheMemory() {
    assertEquals(Algorithm.SEEDED, random(28, 56).plan(OPTIONS).algorithm());
    assertEquals(Algorithm.SUMS, random(24, 4000).plan(OPTIONS).algorithm());
    Options small = OPTIONS.withMemory("256m");
    assertEquals(Algorithm.SEEDED, random(34, 68).plan(small).algorithm());
    assertEquals(
        Algorithm.SEEDED, random(34, 68).plan(small.withAlgorithm(Algorithm.SWEEP)).algorithm());
    Plan folded = random(30, 2000).plan(small.withAlgorithm(Algorithm.TRANSFORM));
    assertEquals(Algorithm.FOLDED, folded.algorithm());
    assertEquals(Algorithm.FARTHEST, random(97, 100).plan(OPTIONS).algorithm());
    assertTrue(folded.feasible() && folded.bytes() <= 256 << 20 && folded.slabs() > 1);
  }

  @ParameterizedTest
  @EnumSource(value = Algorithm.class, mode = EnumSource.Mode.EXCLUDE, names = "BOUNDS")
  void anInterruptCancelsAndFreesTheMemory(Algorithm algorithm) {
    Thread caller = Thread.currentThread();
    List<Double> reports = new ArrayList<>();
    Options options =
        OPTIONS
            .withAlgorithm(algorithm)
            .withMemory("128m")
            .withProgress(
                fraction -> {
                  reports.add(fraction);
                  caller.interrupt();
                });
    LinearCode code =
        switch (algorithm) {
          case ORBITS -> random(22, 52);
          case FARTHEST -> random(52, 64);
          case AUTO, SWEEP, SEEDED -> random(38, 70);
          default -> random(32, 52);
        };
    assertThrows(CancellationException.class, () -> code.coveringRadius(options));
    assertTrue(Thread.interrupted());
    assertTrue(reports.get(0) > 0 && reports.get(0) < 1);
    assertEquals(0, Covrad.engineInfo().memoryInUse());
  }

  @Test
  void aTableHoldsItsMemoryUntilClosedAndChecksSyndromes() {
    int[][] h = {{1, 1, 0, 1}, {0, 1, 1, 1}, {1, 0, 1, 0}};
    CosetTable table = LinearCode.fromParityCheck(BINARY, h).cosetTable(OPTIONS);
    assertTrue(Covrad.engineInfo().memoryInUse() > 0);
    assertArrayEquals(new int[] {1, 0, 0, 0}, table.leader(new int[] {1, 0, 1}));
    assertRejected("no word has this syndrome", () -> table.leader(new int[] {1, 0, 0}));
    table.close();
    assertEquals(0, Covrad.engineInfo().memoryInUse());
    assertThrows(IllegalStateException.class, () -> table.distance(new int[4]));
  }

  @Test
  void aBatchKeepsItsOrder() throws IOException {
    List<ReferenceCase> cases = ReferenceCase.all();
    assertEquals(
        cases.stream().map(c -> c.coveringRadius).toList(),
        Arrays.stream(
                Covrad.coveringRadii(cases.stream().map(ReferenceCase::code).toList(), OPTIONS))
            .boxed()
            .toList());
  }

  @Test
  void aLargeSweepIsPlannedAtTheSizeOfItsSlabs() {
    Plan plan = random(34, 68).plan(OPTIONS.withAlgorithm(Algorithm.SWEEP).withThreads(2));
    assertEquals(Algorithm.SEEDED, plan.algorithm());
    assertTrue(plan.feasible() && plan.bytes() < 3e9, plan.toString());
  }
}
