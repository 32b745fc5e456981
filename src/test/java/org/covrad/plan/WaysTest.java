package org.covrad.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.covrad.BruteForce;
import org.covrad.Checks;
import org.covrad.Codes;
import org.covrad.Families;
import org.covrad.Field;
import org.covrad.LinearCode;
import org.covrad.code.DistanceBounds;
import org.covrad.code.Structure;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.slabs.Slabs;
import org.covrad.words.weights.MdsWeights;
import org.covrad.words.weights.OrbitWeights;
import org.covrad.words.weights.SubsetRanks;
import org.covrad.words.weights.Weights;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The planner takes these ways only on large codes, so each is held to brute force by itself. */
class WaysTest {
  private final Context context = Context.of(2);

  static IntStream seeds() {
    return IntStream.range(0, 60);
  }

  /** A cyclic code, perhaps extended, shuffled or with its positions repeated. */
  private static int[][] cyclic(int q, SplittableRandom random) {
    int[] lengths =
        q == 2
            ? new int[] {15, 17, 21, 23, 31}
            : q == 3 ? new int[] {8, 11, 13, 16} : new int[] {5, 9, 15, 17};
    int n = lengths[random.nextInt(lengths.length)];
    while (true) {
      LinearCode code =
          Codes.cyclicWithZeros(q, n, random.ints(random.nextInt(1, n), 0, n).toArray(), 1);
      if (code.dimension() > 0 && Math.pow(q, code.dimension()) < 70_000) {
        int[][] rows = code.generatorMatrix();
        return switch (random.nextInt(4)) {
          case 0 -> Families.extend(q, rows);
          case 1 ->
              Checks.repeat(
                  Field.of(q),
                  Families.product(q, rows, new int[][] {{1, 1}}),
                  0,
                  random.nextInt(q),
                  3);
          case 2 -> Families.shuffle(q, rows, random);
          default -> rows;
        };
      }
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theStructureNeverOverstatesTheDistance(int seed) {
    int q = 2 + seed % 3;
    int[][] rows = cyclic(q, new SplittableRandom(seed));
    List<BigInteger> weights = BruteForce.weights(Field.of(q), rows, new int[rows[0].length]);
    int distance =
        IntStream.range(1, weights.size())
            .filter(w -> weights.get(w).signum() > 0)
            .findFirst()
            .orElseThrow();
    Structure structure = new Structure(Families.spannedBy(q, rows), List.of());
    assertTrue(
        DistanceBounds.lower(structure, structure.automorphisms(0.05, context), context)
            <= distance);
    DistanceBounds.lightWord(structure, context)
        .ifPresent(
            word -> {
              assertEquals(0, BruteForce.weight(structure.code.syndrome(word)));
              assertTrue(BruteForce.weight(word) >= distance);
            });
  }

  @ParameterizedTest
  @CsvSource({"2, 63, 11", "2, 255, 7", "3, 80, 6", "4, 63, 5"})
  void oneCosetOfEachOrbitGivesTheWeights(int q, int n, int distance) {
    SystematicCode code = Families.checkedBy(q, Families.bchChecks(q, n, distance));
    List<Isometry> maps = new Structure(code, List.of()).evidentAutomorphisms(context);
    assertEquals(
        Weights.count(code, new int[0], "", Slabs.local(), context),
        OrbitWeights.find(
                code.dual(),
                maps.stream().map(Isometry::dual).toList(),
                1e6,
                0.1,
                Slabs.local(),
                context)
            .orElseThrow()
            .count("", Slabs.local(), context));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void formulasGiveTheWeights(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int q = new int[] {2, 3, 4, 5, 7, 8, 9}[seed % 7];
    int[][] rows =
        Families.dual(
            q,
            Families.dual(
                q,
                Checks.repeat(
                    Field.of(q), Families.random(q, 3, 7, random), 0, random.nextInt(q), 2)));
    assertEquals(
        BruteForce.weights(Field.of(q), rows, new int[8]), bySubsets(Families.spannedBy(q, rows)));
    rows = Families.projectiveReedSolomon(q, random.nextInt(1, Math.min(q, 4) + 1));
    assertEquals(
        BruteForce.weights(Field.of(q), rows, new int[q + 1]),
        MdsWeights.of(Families.spannedBy(q, rows), q + 1, context));
  }

  @ParameterizedTest
  @CsvSource({"2, 9", "2, 10", "3, 7", "3, 9", "4, 6", "5, 6", "7, 4"})
  void theFormulaGivesTheLeadersOfARepetitionCode(int q, int n) {
    int[] ones = new int[n];
    Arrays.fill(ones, 1);
    Collection<Integer> cosets =
        BruteForce.cosetWeights(Field.of(q), Families.dual(q, new int[][] {ones})).values();
    assertEquals(
        BruteForce.histogram(cosets, Collections.max(cosets) + 1),
        RepetitionFormula.leaders(q, n, context));
  }

  private List<BigInteger> bySubsets(SystematicCode code) {
    return Weights.expand(code, SubsetRanks.count(code, context), code.n, context);
  }
}
