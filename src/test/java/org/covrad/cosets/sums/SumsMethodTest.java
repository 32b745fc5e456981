package org.covrad.cosets.sums;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.covrad.Algorithm;
import org.covrad.BruteForce;
import org.covrad.Checks;
import org.covrad.CosetClass;
import org.covrad.CosetTable;
import org.covrad.Covrad;
import org.covrad.Families;
import org.covrad.Field;
import org.covrad.LinearCode;
import org.covrad.Options;
import org.covrad.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The method as a user meets it, on codes that are too large for brute force. */
class SumsMethodTest {
  private static final Options SUMS = Options.defaults().withAlgorithm(Algorithm.SUMS);
  private static final Options SWEEP = Options.defaults().withAlgorithm(Algorithm.SWEEP);

  @TempDir Path directory;

  private static LinearCode code(int q, int[][] h) {
    return LinearCode.fromParityCheck(Field.of(q), h);
  }

  private static LinearCode random(int q, int r, int n) {
    return code(q, BruteForce.matrix(new Random(n), q, r, n, 0));
  }

  /** A long code whose last checks meet few columns, so that it lies deeper than it looks. */
  private static LinearCode disguised(int q, int rows, int n, int tail) {
    int[][] front = BruteForce.matrix(new Random(1), q, rows, n, 0);
    int[][] h = Checks.directSum(front, Checks.parityProduct(2, tail));
    h[rows][0] = 1;
    return code(q, h);
  }

  static Stream<LinearCode> codes() {
    return Stream.of(
        random(2, 20, 400),
        random(3, 11, 90),
        random(4, 9, 60),
        random(31, 4, 30),
        code(2, Families.bchChecks(2, 127, 7)),
        code(2, Checks.parityProduct(3, 18)),
        code(3, Checks.graph(Field.of(3), 12, 1, new Random(1))),
        disguised(2, 14, 300, 6),
        disguised(3, 8, 100, 3));
  }

  @ParameterizedTest
  @MethodSource("codes")
  void everyQuestionAgreesWithTheSweep(LinearCode code) {
    List<BigInteger> leaders = code.cosetLeaderDistribution(SWEEP);
    int radius = leaders.size() - 1;
    assertEquals(Algorithm.SUMS, code.plan(SUMS).algorithm());
    Options recorded = SUMS.withMemory(200).withCheckpoint(directory.resolve("run"));
    try (CosetTable table = code.cosetTable(SWEEP)) {
      for (Options options : List.of(SUMS, recorded)) {
        assertFalse(code.covers(radius - 1, options));
        assertTrue(code.covers(radius, options));
        assertEquals(leaders, code.cosetLeaderDistribution(options));
        int[] hole = code.deepHole(options);
        assertEquals(radius, BruteForce.weight(hole));
        assertEquals(radius, table.distance(hole));
      }
    }
  }

  @Test
  void theDeepestCosetsAreAllListed() {
    LinearCode code = random(2, 18, 2100);
    List<CosetClass> classes = code.deepHoleClasses(List.of(), SUMS);
    assertEquals(code.cosetLeaderDistribution(SWEEP).get(3).intValue(), classes.size());
    assertEquals(code.deepHoleClasses(List.of(), SWEEP).toString(), classes.toString());
  }

  @Test
  void itIsChosenWhereTheSumsAreFew() {
    Options options = Options.defaults().withThreads(2);
    assertEquals(Algorithm.SUMS, random(2, 26, 817).plan(options).algorithm());
    assertNotEquals(Algorithm.SUMS, random(2, 24, 36).plan(options).algorithm());
    Plan large = random(2, 38, 13102).plan(SUMS.withThreads(2).withMemory("1g"));
    assertTrue(large.feasible() && large.bytes() <= 1 << 30, large.toString());
  }

  @Test
  void aCancelledRunResumesWithOtherLimits() throws IOException {
    LinearCode code = random(2, 28, 800);
    Path file = directory.resolve("run");
    Options options = SUMS.withCheckpoint(file).withThreads(1).withMemory(200);
    Thread caller = Thread.currentThread();
    Options cancelling =
        options.withProgress(
            fraction -> {
              if (fraction > 0) {
                caller.interrupt();
              }
            });
    assertThrows(CancellationException.class, () -> code.cosetLeaderDistribution(cancelling));
    Thread.interrupted();
    assertEquals(0, Covrad.engineInfo().memoryInUse());
    long begun = Files.size(file);
    assertEquals(
        code.cosetLeaderDistribution(SUMS),
        code.cosetLeaderDistribution(options.withThreads(2).withMemory("1g")));
    String content = Files.readString(file, StandardCharsets.ISO_8859_1);
    assertTrue(content.length() > begun);
    assertTrue(content.contains("sums top="));
    assertEquals(content.indexOf("sums top="), content.lastIndexOf("sums top="));
  }
}
