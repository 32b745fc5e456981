package org.covrad;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.covrad.core.runtime.Warmth;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReferenceCasesTest {
  private static final String ALL = "org.covrad.ReferenceCase#all";

  @BeforeAll
  static void useVectorsFromTheStart() {
    Warmth.payAll();
  }

  static List<ReferenceCase> withWeights() throws IOException {
    return ReferenceCase.all().stream().filter(c -> c.weightDistribution != null).toList();
  }

  private static void assertCosets(ReferenceCase expected, Options options) {
    LinearCode code = expected.code();
    int radius = expected.coveringRadius;
    assertEquals(expected.cosetLeaderDistribution, code.cosetLeaderDistribution(options));
    assertEquals(radius, code.coveringRadius(options));
    assertFalse(code.covers(radius - 1, options));
    int[] hole = code.deepHole(options);
    assertEquals(radius, Arrays.stream(hole).filter(entry -> entry != 0).count());
    try (CosetTable table = code.cosetTable(Options.defaults())) {
      assertEquals(radius, table.distance(hole));
    }
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void byTheTransform(ReferenceCase expected) {
    Options options = Options.defaults().withAlgorithm(Algorithm.TRANSFORM);
    assertEquals(expected.k, expected.code().dimension());
    assertCosets(expected, options);
    assertTrue(expected.code().covers(expected.coveringRadius, options));
    assertEquals(
        expected.coveringRadius, expected.code().coveringRadius(options.withLowerBound(99)));
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void byTheSweep(ReferenceCase expected) {
    Options options = Options.defaults().withAlgorithm(Algorithm.SWEEP);
    assertCosets(expected, options);
    assertTrue(expected.code().covers(expected.coveringRadius, options));
  }

  /** Room for a q-th or an eighth of the syndromes at most, at that many bytes each. */
  private static Options tinyBudget(ReferenceCase expected, int bytes) {
    double cells = Math.pow(expected.q, expected.n - expected.k) / Math.max(8, expected.q + 1);
    return Options.defaults().withMemory(bytes * (long) Math.max(expected.q, cells));
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void bySeededSlabs(ReferenceCase expected) {
    assertCosets(expected, tinyBudget(expected, 1).withAlgorithm(Algorithm.SEEDED));
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void byFoldedSlabs(ReferenceCase expected) {
    assertCosets(expected, tinyBudget(expected, 5).withAlgorithm(Algorithm.FOLDED));
  }

  @ParameterizedTest
  @MethodSource("withWeights")
  void weights(ReferenceCase expected) {
    LinearCode code = expected.code();
    List<BigInteger> weights = expected.weightDistribution;
    assertEquals(weights, code.weightDistribution());
    if (expected.k > 0) {
      int distance = code.minimumDistance();
      assertTrue(weights.subList(1, distance).stream().allMatch(count -> count.signum() == 0));
      assertEquals(1, weights.get(distance).signum());
    }
  }
}
