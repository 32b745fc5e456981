package org.covrad.plan;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.covrad.BruteForce;
import org.covrad.Codes;
import org.covrad.Families;
import org.covrad.Field;
import org.covrad.LinearCode;
import org.covrad.Options;
import org.covrad.code.Structure;
import org.covrad.code.families.Modifications;
import org.covrad.core.algebra.BigCounts;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.MacWilliams;
import org.covrad.core.algebra.Space;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.slabs.LocalRunner;
import org.covrad.core.slabs.Slabs;
import org.covrad.core.slabs.Tally;
import org.covrad.words.weights.OrbitWeights;
import org.covrad.words.weights.Weights;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WeightWaysTest {
  private final Context context = Context.of(2);

  private static List<BigInteger> weights(LinearCode code) {
    return code.weightDistribution(Options.defaults());
  }

  /** The extended code's group serves a cyclic code and its dual, with a zero at 1 and without. */
  @ParameterizedTest
  @CsvSource({"2, 31, 7", "2, 63, 9", "3, 26, 5", "4, 15, 5"})
  void aTransitiveExtensionGivesTheWeights(int q, int n, int distance) {
    SystematicCode code = Families.checkedBy(q, Families.bchChecks(q, n, distance));
    SystematicCode longer = Modifications.extended(code, context);
    assertEquals(all(code), Weights.withoutPosition(all(longer), true));
    assertEquals(all(code.dual()), Weights.withoutPosition(all(longer.dual()), false));
  }

  private List<BigInteger> all(SystematicCode code) {
    return Weights.expand(
        code, Weights.count(code, new int[0], "", Slabs.local(), context), code.n, context);
  }

  /** Cyclic codes, some extended or shuffled, and quadratic residue codes, which need subgroups. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 8, 9})
  void theOrbitsOfCosetsGiveTheWeights(int q) {
    SplittableRandom random = new SplittableRandom(q);
    List<int[][]> codes = new ArrayList<>();
    if (q < 4) {
      codes.add(Families.extend(q, Families.quadraticResidue(q, q == 2 ? 47 : 23)));
    }
    int n = q == 2 ? 63 : q == 3 ? 40 : q == 4 ? 51 : q == 5 ? 24 : q == 8 ? 21 : 20;
    while (codes.size() < 5) {
      LinearCode code =
          Codes.cyclicWithZeros(q, n, random.ints(random.nextInt(1, n), 0, n).toArray(), 1);
      double words = Math.pow(q, code.dimension());
      if (words > 1e3 && words < 5e6) {
        int[][] rows = code.generatorMatrix();
        codes.add(
            random.nextBoolean() ? rows : Families.shuffle(q, Families.extend(q, rows), random));
      }
    }
    int counted = 0;
    for (int[][] rows : codes) {
      SystematicCode code = Families.spannedBy(q, rows);
      List<Isometry> maps = new Structure(code, List.of()).automorphisms(0.05, context);
      Optional<OrbitWeights> orbits =
          OrbitWeights.find(code, maps, 1e6, 0.02, Slabs.local(), context);
      if (orbits.isPresent()) {
        assertEquals(all(code), orbits.get().count("", Slabs.local(), context));
        counted++;
      }
    }
    assertTrue(counted >= 3, counted + " codes were counted by orbits");
  }

  @Test
  void aHugeGroupReachesPastSixtyFourBits(@TempDir Path folder) throws IOException {
    LinearCode code = Codes.reedMuller(2, 3, 7);
    Options recorded = Options.defaults().withCheckpoint(folder.resolve("run"));
    List<BigInteger> weights = code.weightDistribution(recorded);
    assertEquals(94_488, weights.get(16).intValueExact());
    // The code is its own dual.
    MacWilliams dual = new MacWilliams(2, 128, weights);
    weights.forEach(count -> assertEquals(count, dual.next(context)));
    long length = Files.size(folder.resolve("run"));
    assertEquals(weights, code.weightDistribution(recorded));
    assertEquals(length, Files.size(folder.resolve("run")), "no slab is done twice");
  }

  @Test
  void aCyclicCodeIsCountedThroughItsExtension(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("run");
    LinearCode code = Codes.bch(2, 127, 13);
    List<BigInteger> weights = code.weightDistribution(Options.defaults().withCheckpoint(file));
    assertEquals(37_338, weights.get(13).intValueExact());
    assertTrue(Files.readString(file, ISO_8859_1).contains("weights extended by orbits"));
  }

  /** An earlier release cut the orbits in another way, so its slabs are left aside. */
  @Test
  void anOldCheckpointOfOrbitsOpens(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("run");
    try (InputStream old =
        getClass().getResourceAsStream("/checkpoints/weights-by-orbits-bch-127-92")) {
      Files.copy(old, file);
    }
    List<BigInteger> weights =
        Codes.bch(2, 127, 11).weightDistribution(Options.defaults().withCheckpoint(file));
    assertEquals(BruteForce.big(112_014, 1_082_802), weights.subList(11, 13));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 7})
  void theLowWeightsBeginTheDistribution(int q) {
    SplittableRandom random = new SplittableRandom(q);
    int k = Space.digitsWithin(q, 1L << 24);
    int[][] plain = Families.random(q, k, 2 * k + 2, random);
    int[][] twice = Families.product(q, Families.random(q, k, k + 6, random), new int[][] {{1, 1}});
    int[][] sum =
        Arrays.stream(Arrays.copyOf(plain, k + 1))
            .map(row -> row == null ? new int[2 * k + 4] : Arrays.copyOf(row, 2 * k + 4))
            .toArray(int[][]::new);
    Arrays.fill(sum[k], 2 * k + 2, 2 * k + 4, 1);
    for (int[][] rows : List.of(plain, twice, sum, Families.dual(q, plain))) {
      LinearCode code = LinearCode.fromGenerator(Field.of(q), rows);
      List<BigInteger> all = weights(code);
      for (int upTo : new int[] {0, 2, 5, 8, code.length() - 1, code.length() + 3}) {
        assertEquals(
            all.subList(0, Math.min(all.size(), upTo + 1)),
            code.weightDistribution(upTo, Options.defaults()));
      }
    }
  }

  @Test
  void theLowWeightsAreInReachWhereTheOthersAreNot() {
    LinearCode code = Codes.reedMuller(2, 6, 8);
    assertEquals(690_880, code.weightDistribution(4, Options.defaults()).get(4).intValueExact());
    int[][] rows = Families.random(2, 70, 140, new SplittableRandom(1));
    rows[0] = IntStream.range(0, 140).map(j -> j % 25 == 0 ? 1 : 0).toArray();
    LinearCode planted = LinearCode.fromGenerator(Field.of(2), rows);
    assertEquals(
        BruteForce.big(1, 0, 0, 0, 0, 0, 1, 0), planted.weightDistribution(7, Options.defaults()));
    assertEquals(
        BruteForce.big(1, 0, 0),
        Codes.reedSolomon(256, 200, 100).weightDistribution(2, Options.defaults()));
  }

  @Test
  void aWrongTotalIsAnInternalError() {
    List<BigInteger> counts = BruteForce.big(1, 0, 0, 7, 7, 0, 0, 1);
    assertEquals(counts, BigCounts.withTotal(counts, 2, 4));
    assertThrows(
        IllegalStateException.class, () -> BigCounts.withTotal(counts.subList(0, 7), 2, 4));
  }

  /** A tally that passes the file's own checks, but has lost a word. */
  @Test
  void aCheckpointWithAWrongCountIsAnInternalError(@TempDir Path folder) {
    SystematicCode code = Families.spannedBy(2, new int[][] {{1, 1, 1}});
    try (Slabs slabs =
        Slabs.open(
            LocalRunner.INSTANCE,
            Optional.of(folder.resolve("run")),
            () -> List.of("00".repeat(32)))) {
      slabs.once("weights", "weights top=0", () -> new Tally(new long[] {1}, Tally.NO_WITNESS));
      assertThrows(
          IllegalStateException.class,
          () -> Weights.count(code, new int[0], "weights", slabs, context));
    }
  }
}
