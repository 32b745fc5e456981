package org.covrad;

import static org.covrad.BruteForce.big;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.covrad.core.runtime.Warmth;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables of many blocks, tiles and pages, where the transform and the sweep check each other. */
class LargeTablesTest {
  private static final Options TRANSFORM = Options.defaults().withAlgorithm(Algorithm.TRANSFORM);
  private static final Options SWEEP = Options.defaults().withAlgorithm(Algorithm.SWEEP);

  @BeforeAll
  static void useVectorsFromTheStart() {
    Warmth.payAll();
  }

  private static LinearCode random(int q, int r, int k) {
    int[][] h = BruteForce.matrix(new Random(q), q, r, r + k, 0);
    return LinearCode.fromParityCheck(Field.of(q), h);
  }

  @ParameterizedTest
  @CsvSource({
    "2,20,40",
    "2,16,1500",
    "2,17,30000",
    "3,11,9000",
    "2,21,13",
    "2,25,110",
    "3,14,20",
    "4,11,12",
    "5,10,9",
    "7,8,8",
    "8,8,7",
    "9,7,9",
    "11,6,5",
    "13,6,6",
    "16,6,4",
    "27,5,3",
    "37,4,4",
    "67,4,3",
    "128,3,5",
    "131,3,6",
    "243,3,4",
    "256,3,9",
    "2048,3,2",
    "65521,2,9",
    "65536,2,7",
    "59049,2,3"
  })
  void theTransformAndTheSweepAgree(int q, int r, int k) {
    LinearCode code = random(q, r, k);
    assertEquals(code.cosetLeaderDistribution(SWEEP), code.cosetLeaderDistribution(TRANSFORM));
  }

  @ParameterizedTest
  @CsvSource({"2,22,14,9", "3,14,8,7", "4,11,6,5", "5,10,5,12", "9,7,4,8"})
  void slabsOfSeveralBlocksAgreeWithTheSweep(int q, int r, int k, int megabytes) {
    LinearCode code = random(q, r, k);
    List<BigInteger> expected = code.cosetLeaderDistribution(SWEEP);
    Options options = Options.defaults().withMemory((long) megabytes << 20).withThreads(1);
    assertEquals(expected, code.cosetLeaderDistribution(options.withAlgorithm(Algorithm.SEEDED)));
    Options folded = options.withAlgorithm(Algorithm.FOLDED).withThreads(2);
    assertEquals(expected.size() - 1, code.coveringRadius(folded));
  }

  /** Each size of prime packs its digits differently. There is no group here but the scalars. */
  @ParameterizedTest
  @CsvSource({
    "2,18,9",
    "3,11,7",
    "7,7,5",
    "17,5,4",
    "37,4,4",
    "67,4,3",
    "243,3,4",
    "257,3,5",
    "1021,2,3"
  })
  void theSymmetricMethodAgreesWithTheSweep(int q, int r, int k) {
    LinearCode code = random(q, r, k);
    Options symmetric = Options.defaults().withAlgorithm(Algorithm.SYMMETRIC);
    assertEquals(Algorithm.SYMMETRIC, code.plan(symmetric).algorithm());
    assertEquals(code.cosetLeaderDistribution(SWEEP), code.cosetLeaderDistribution(symmetric));
  }

  /** The odd-weight vectors of 18 bits: the dual weights 0, n / 2 and n span more than 16 bits. */
  @Test
  void dualWeightsPastSixteenBitsAreKept() {
    int n = 1 << 17;
    int[][] h = new int[18][n];
    Arrays.fill(h[17], 1);
    for (int i = 0; i < 17; i++) {
      int bit = i;
      Arrays.setAll(h[i], j -> j >> bit & 1);
    }
    LinearCode extendedHamming = LinearCode.fromParityCheck(Field.of(2), h);
    assertEquals(4, extendedHamming.minimumDistance());
    int[][] shortened =
        Arrays.stream(h).map(row -> Arrays.copyOf(row, n - 3)).toArray(int[][]::new);
    assertEquals(
        big(1, n - 3, n - 1, 3),
        LinearCode.fromParityCheck(Field.of(2), shortened).cosetLeaderDistribution(TRANSFORM));
  }

  /** A Reed-Solomon code is MDS, so its weights follow from its parameters. */
  @ParameterizedTest
  @CsvSource({"257,3", "1024,3", "65521,2"})
  void weightsOverLargeFields(int q, int k) {
    Field field = Field.of(q);
    int n = Math.min(q, 300);
    int[][] g = new int[k][n];
    for (int i = 0; i < k; i++) {
      int degree = i;
      Arrays.setAll(g[i], x -> field.power(x, degree));
    }
    List<BigInteger> weights = LinearCode.fromGenerator(field, g).weightDistribution();
    long lightest = (q - 1L) * (k == 2 ? n : n * (n - 1) / 2);
    assertEquals(BigInteger.valueOf(lightest), weights.get(n - k + 1));
    assertEquals(
        BigInteger.valueOf(q).pow(k), weights.stream().reduce(BigInteger.ZERO, BigInteger::add));
  }
}
