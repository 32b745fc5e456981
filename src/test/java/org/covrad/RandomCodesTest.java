package org.covrad;

import static org.covrad.BruteForce.key;
import static org.covrad.BruteForce.times;
import static org.covrad.BruteForce.weight;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.covrad.core.algebra.Space;
import org.covrad.core.runtime.Warmth;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every algorithm against brute force, on seeded matrices that are often sparse and dependent. */
class RandomCodesTest {
  private static final List<Field> FIELDS =
      List.of(
          Field.of(2),
          Field.of(3),
          Field.of(4),
          Field.of(5),
          Field.of(7),
          Field.of(8, 1, 0, 1, 1),
          Field.of(9, 1, 0, 1),
          Field.of(11),
          Field.of(16, 1, 1, 1, 1, 1),
          Field.of(25, 2, 0, 1));

  private static final Map<Algorithm, Integer> ANSWERS = new EnumMap<>(Algorithm.class);

  @AfterAll
  static void noMethodPassedByRefusing() {
    for (Algorithm algorithm : ANSWERS.isEmpty() ? new Algorithm[0] : Algorithm.values()) {
      assertTrue(
          4 * ANSWERS.getOrDefault(algorithm, 0) > ANSWERS.get(Algorithm.AUTO), "" + ANSWERS);
    }
  }

  @BeforeAll
  static void useVectorsFromTheStart() {
    Warmth.payAll();
  }

  static IntStream seeds() {
    return IntStream.range(0, 150);
  }

  private static final class Sample {
    final Random random;
    final Field field;
    final int[][] h;
    final LinearCode code;
    final Map<List<Integer>, Integer> weights;
    final int radius;

    Sample(int seed) {
      random = new Random(seed * 7919L);
      field = FIELDS.get(seed % FIELDS.size());
      int most = Space.digitsWithin(field.order(), 1400);
      int rows = most - random.nextInt(most) / 2;
      int n = Math.max(1, rows - 1 + random.nextInt(most + 2));
      h = BruteForce.matrix(random, field.order(), rows, n, random.nextInt(3) * 0.35);
      code = LinearCode.fromParityCheck(field, h);
      weights = BruteForce.cosetWeights(field, h);
      radius = Collections.max(weights.values());
    }

    int[] word() {
      return BruteForce.matrix(random, field.order(), 1, code.length(), 0)[0];
    }

    int distance(int[] word) {
      return weights.get(key(times(field, h, word)));
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void allAlgorithmsAgreeWithSearch(int seed) {
    Sample sample = new Sample(seed);
    for (Algorithm algorithm : Algorithm.values()) {
      Options options =
          Options.defaults()
              .withThreads(1 + sample.random.nextInt(3))
              .withLowerBound(sample.random.nextInt(sample.radius + 3))
              .withMemory(sample.random.nextBoolean() ? 200 : 1 << 20);
      if (new Forced(sample.code, algorithm, options).agrees(sample.h, sample.weights)) {
        ANSWERS.merge(algorithm, 1, Integer::sum);
      }
    }
    Bounds bounds = sample.code.coveringRadiusBounds(0.01, Options.defaults());
    assertTrue(bounds.lower() <= sample.radius && sample.radius <= bounds.upper());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theTableDecodesToANearestCodeword(int seed) {
    Sample sample = new Sample(seed);
    Algorithm algorithm = seed / FIELDS.size() % 2 == 0 ? Algorithm.SWEEP : Algorithm.TRANSFORM;
    try (CosetTable table = sample.code.cosetTable(Options.defaults().withAlgorithm(algorithm))) {
      int[][] words = IntStream.range(0, 20).mapToObj(i -> sample.word()).toArray(int[][]::new);
      assertArrayEquals(
          Arrays.stream(words).mapToInt(sample::distance).toArray(), table.distance(words));
      int[][] codewords = table.decode(words);
      for (int i = 0; i < words.length; i++) {
        int[] word = words[i];
        int[] codeword = codewords[i];
        assertEquals(0, sample.distance(codeword));
        assertEquals(
            sample.distance(word),
            IntStream.range(0, word.length).filter(j -> word[j] != codeword[j]).count());
        for (int[][] h : List.of(sample.h, sample.code.parityCheckMatrix())) {
          int[] leader = table.leader(times(sample.field, h, word));
          assertArrayEquals(times(sample.field, h, word), times(sample.field, h, leader));
          assertEquals(sample.distance(word), weight(leader));
        }
      }
      Set<List<Integer>> deepest = new HashSet<>();
      List<int[]> holes = table.deepHoles(Integer.MAX_VALUE);
      for (int[] hole : holes) {
        assertEquals(sample.radius, weight(hole));
        assertEquals(sample.radius, sample.distance(hole));
        deepest.add(key(times(sample.field, sample.h, hole)));
      }
      assertEquals(Collections.frequency(sample.weights.values(), sample.radius), deepest.size());
      assertEquals(deepest.size(), holes.size());
      assertEquals(Math.min(2, holes.size()), table.deepHoles(2).size());
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void weightsAgreeWithEnumeration(int seed) {
    Sample sample = new Sample(seed);
    for (LinearCode code : List.of(sample.code, sample.code.dual())) {
      int[][] basis = code.generatorMatrix();
      if (Math.pow(sample.field.order(), basis.length) < 20_000) {
        int[] word = sample.word();
        assertEquals(
            BruteForce.weights(sample.field, basis, new int[code.length()]),
            code.weightDistribution());
        assertEquals(
            BruteForce.weights(sample.field, basis, word),
            code.cosetWeightDistribution(word, Options.defaults()));
      }
      assertEquals(code, LinearCode.fromGenerator(sample.field, code.length(), basis));
      assertEquals(
          code, LinearCode.fromParityCheck(sample.field, code.length(), code.parityCheckMatrix()));
    }
    if (sample.code.dimension() > 0) {
      int errors = (sample.code.minimumDistance() - 1) / 2;
      assertEquals(sample.radius == errors, sample.code.isPerfect(Options.defaults()));
      assertEquals(sample.radius == errors + 1, sample.code.isQuasiPerfect(Options.defaults()));
    }
  }
}
