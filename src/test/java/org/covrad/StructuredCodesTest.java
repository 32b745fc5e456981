package org.covrad;

import static org.covrad.BruteForce.key;
import static org.covrad.BruteForce.times;
import static org.covrad.BruteForce.weight;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.covrad.core.algebra.Space;
import org.covrad.core.runtime.Warmth;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every algorithm against brute force, on seeded structured and degenerate codes. */
class StructuredCodesTest {
  private static final int[] ORDERS = {2, 2, 3, 2, 4, 2, 5, 2, 9, 3, 11};
  private static final int FAMILIES = 7;

  @TempDir Path directory;

  @BeforeAll
  static void useVectorsFromTheStart() {
    Warmth.payAll();
  }

  static IntStream seeds() {
    return IntStream.range(0, FAMILIES * ORDERS.length);
  }

  /** Checks of rank up to {@code rows}. */
  private static int[][] family(int kind, Field field, int rows, Random random) {
    int q = field.order();
    int some = 1 + random.nextInt(rows);
    return switch (rows < 2 ? 0 : kind) {
      case 1 -> Checks.parityProduct(some, rows + 1 - some);
      case 2 -> Checks.graph(field, rows + 1, random.nextBoolean() ? 1 : 0.5, random);
      case 3 ->
          Checks.directSum(
              family(random.nextInt(FAMILIES), field, rows / 2, random),
              family(random.nextInt(FAMILIES), field, rows - rows / 2, random));
      case 4 -> Checks.even(family(random.nextInt(FAMILIES), field, rows - 1, random));
      case 5 -> Families.extendChecks(family(random.nextInt(FAMILIES), field, rows - 1, random));
      case 6 ->
          q > rows
              ? Families.projectiveReedSolomon(q, rows)
              : Arrays.copyOf(Families.reedMuller(q, 2, q == 2 ? 4 : q == 3 ? 3 : 2), rows);
      default -> BruteForce.matrix(random, q, rows, rows + some, 0.4);
    };
  }

  /** Repeats, zeroes, shortens or punctures a few positions. */
  private static int[][] disturb(Field field, int[][] given, Random random) {
    int[][] h = given;
    for (int steps = random.nextInt(4); steps > 0; steps--) {
      int n = h[0].length;
      int column = random.nextBoolean() ? n - 1 : random.nextInt(n);
      LinearCode code = LinearCode.fromParityCheck(field, h);
      int kind = n < 3 || code.dimension() == 0 || n - code.dimension() < 2 ? 0 : random.nextInt(4);
      h =
          switch (kind) {
            case 2 -> Checks.without(h, column);
            case 3 ->
                LinearCode.fromGenerator(field, Checks.without(code.generatorMatrix(), column))
                    .parityCheckMatrix();
            default ->
                Checks.repeat(
                    field, h, column, random.nextInt(field.order()), random.nextInt(n + 1));
          };
    }
    return h;
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void allAlgorithmsAgreeWithSearch(int seed) {
    Random random = new Random(seed * 104729L);
    Field field = Field.of(ORDERS[seed % ORDERS.length]);
    int rows = Space.digitsWithin(field.order(), 1400) - random.nextInt(2);
    int[][] h = disturb(field, family(seed % FAMILIES, field, rows, random), random);
    check(field, h, random);
  }

  /** Puncturing an even code turns a copy of its last check column into a zero. */
  @ParameterizedTest
  @ValueSource(ints = {3, 5})
  void anEvenCodeMayRepeatAnyColumnInAnyPlace(int rows) {
    int[][] h = repetition(rows);
    for (int column = 0; column <= rows; column++) {
      for (int place = 0; place <= rows + 1; place++) {
        check(Field.of(2), Checks.repeat(Field.of(2), h, column, 1, place), new Random(place));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "sweep"})
  void soMayALargeOne(String algorithm) {
    int[][] h = Checks.repeat(Field.of(2), repetition(25), 25, 1, 1);
    Options options = Options.defaults().withAlgorithm(Algorithm.parse(algorithm));
    assertEquals(13, LinearCode.fromParityCheck(Field.of(2), h).coveringRadius(options));
  }

  private static int[][] repetition(int rows) {
    int[][] h = new int[rows][rows + 1];
    for (int i = 0; i < rows; i++) {
      h[i][0] = 1;
      h[i][i + 1] = 1;
    }
    return h;
  }

  private void check(Field field, int[][] h, Random random) {
    LinearCode code = LinearCode.fromParityCheck(field, h);
    Map<List<Integer>, Integer> weights = BruteForce.cosetWeights(field, h);
    for (Algorithm algorithm : Algorithm.values()) {
      Options options =
          Options.defaults()
              .withThreads(1 + random.nextInt(2))
              .withMemory(random.nextBoolean() ? 200 : 1 << 20);
      if (random.nextInt(5) == 0) {
        options =
            options.withCheckpoint(
                directory.resolve(code.hashCode() + "-" + Arrays.deepHashCode(h)));
      }
      new Forced(code, algorithm, options).agrees(h, weights);
    }
    try (CosetTable table = code.cosetTable(Options.defaults())) {
      for (int[] word : BruteForce.matrix(random, field.order(), 10, code.length(), 0.3)) {
        int[] syndrome = times(field, h, word);
        int[] leader = table.leader(syndrome);
        assertEquals(key(syndrome), key(times(field, h, leader)));
        assertEquals(weights.get(key(syndrome)), weight(leader));
      }
    }
  }
}
