package org.covrad.cosets.farthest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.covrad.Algorithm;
import org.covrad.BruteForce;
import org.covrad.Families;
import org.covrad.Field;
import org.covrad.LinearCode;
import org.covrad.Options;
import org.covrad.Plan;
import org.covrad.TooLargeException;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.words.distance.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class FarthestMethodTest {
  private static final Options FARTHEST = Options.defaults().withAlgorithm(Algorithm.FARTHEST);

  private static LinearCode open(int q, int[][] rows) {
    return LinearCode.fromGenerator(Field.of(q), rows);
  }

  private static void assertRadius(int radius, LinearCode code) {
    assertFalse(code.covers(radius - 1, FARTHEST));
    assertTrue(code.covers(radius, FARTHEST));
    int[] hole = code.deepHole(FARTHEST);
    assertEquals(radius, BruteForce.weight(hole));
    assertEquals(radius, code.distance(hole, Options.defaults()));
    assertEquals(radius, code.coveringRadius(FARTHEST));
  }

  @ParameterizedTest
  @MethodSource("org.covrad.words.distance.Samples#fields")
  void itAgreesWithTheSweep(int q) {
    for (SystematicCode code : SearchTreeTest.codes(q, 25)) {
      int radius = SearchTreeTest.sweep(code);
      if (radius > 0) {
        assertRadius(radius, Samples.open(code));
      }
    }
  }

  @Test
  void itGivesRadiiThatNoTableHolds() {
    SplittableRandom random = new SplittableRandom(1);
    LinearCode simplex = open(3, Families.shuffle(3, Families.simplex(3, 4), random));
    assertEquals(Algorithm.FARTHEST, simplex.plan(Options.defaults()).algorithm());
    assertEquals(24, simplex.coveringRadius(FARTHEST));
    LinearCode game = open(2, Families.shuffle(2, Families.switchingGame(8, 8), random));
    assertEquals(22, game.distance(game.deepHole(FARTHEST), Options.defaults()));
  }

  @Test
  void itGivesTheRadiusOfTheCutsOfK12AndTheirComplements() {
    int[][] rows = new int[13][66];
    for (int u = 0, edge = 0; u < 12; u++) {
      for (int v = 0; v < u; v++, edge++) {
        rows[u][edge] = 1;
        rows[v][edge] = 1;
        rows[12][edge] = 1;
      }
    }
    assertEquals(24, open(2, rows).coveringRadius(FARTHEST));
  }

  /** Each point of RM(1,4) is taken an odd number of times, and each pair of copies adds 1. */
  @Test
  void theLengthDropsOut() {
    int[][] rows = Families.reedMuller(2, 1, 4);
    int n = 16 * 6251;
    int[][] repeated = new int[rows.length][n];
    for (int i = 0; i < rows.length; i++) {
      int[] row = rows[i];
      Arrays.setAll(repeated[i], j -> row[j % 16]);
    }
    LinearCode code = open(2, repeated);
    assertEquals(6 + (n - 16) / 2, code.coveringRadius());
    assertEquals(6 + (n - 16) / 2, BruteForce.weight(code.deepHole(FARTHEST)));
  }

  @Test
  void aHopelessCodeIsRefusedAtItsSampledCost() {
    LinearCode code = open(2, Families.random(2, 10, 300, new SplittableRandom(1)));
    Plan plan = code.plan(FARTHEST);
    assertEquals(Algorithm.FARTHEST, plan.algorithm());
    assertFalse(plan.feasible());
    assertEquals(plan, code.plan(FARTHEST));
    assertEquals(
        plan.seconds(),
        assertThrows(TooLargeException.class, () -> code.coveringRadius(FARTHEST)).seconds());
  }

  @Test
  void aCancelledRunResumesFromItsCheckpoint(@TempDir Path folder) throws IOException {
    int[][] rows = Families.simplex(3, 4);
    Options recorded = FARTHEST.withThreads(1).withCheckpoint(folder.resolve("run"));
    Thread caller = Thread.currentThread();
    AtomicInteger reports = new AtomicInteger();
    Options cancelled =
        recorded.withProgress(
            done -> {
              if (done > 0 && reports.incrementAndGet() == 1) {
                caller.interrupt();
              }
            });
    try {
      assertThrows(CancellationException.class, () -> open(3, rows).coveringRadius(cancelled));
    } finally {
      Thread.interrupted();
    }
    long begun = Files.size(folder.resolve("run"));
    assertEquals(24, open(3, rows).coveringRadius(recorded.withThreads(2)));
    long finished = Files.size(folder.resolve("run"));
    assertTrue(finished > begun);
    assertEquals(24, BruteForce.weight(open(3, rows).deepHole(recorded)));
    assertEquals(finished, Files.size(folder.resolve("run")));
  }

  /** An earlier release finished these. If a tree or its cut differed, the file would grow. */
  @ParameterizedTest
  @CsvSource({"game, 22", "counts, 28", "simplex, 24"})
  void anOldCheckpointIsTakenWhole(String name, int radius, @TempDir Path folder)
      throws IOException {
    LinearCode code =
        switch (name) {
          case "game" -> open(2, Families.switchingGame(8, 8));
          case "counts" -> open(2, Families.random(2, 8, 66, new SplittableRandom(1)));
          default -> open(3, Families.simplex(3, 4));
        };
    Path file = folder.resolve(name);
    try (InputStream old = getClass().getResourceAsStream("/farthest/" + name)) {
      long size = Files.copy(old, file);
      assertEquals(radius, BruteForce.weight(code.deepHole(FARTHEST.withCheckpoint(file))));
      assertEquals(size, Files.size(file));
    }
  }

  /**
   * Few choices at a repeated point are in standard form, so one pass of a sample may keep none.
   */
  @ParameterizedTest
  @CsvSource({"5, 60, 4", "7, 100, 4", "16, 60, 3"})
  void aSampleThatDiesOutIsNotTakenForASmallTree(int q, int n, int k) {
    for (int seed = 0; seed < 2; seed++) {
      int[][] rows = Families.random(q, k, n, new SplittableRandom(seed));
      assertFalse(LinearCode.fromGenerator(Field.of(q), rows).plan(Options.defaults()).feasible());
    }
  }
}
