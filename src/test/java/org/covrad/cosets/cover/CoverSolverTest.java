package org.covrad.cosets.cover;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.covrad.Algorithm;
import org.covrad.BruteForce;
import org.covrad.Checks;
import org.covrad.Families;
import org.covrad.Field;
import org.covrad.LinearCode;
import org.covrad.Options;
import org.covrad.ReferenceCase;
import org.covrad.core.algebra.Space;
import org.covrad.core.runtime.Context;
import org.covrad.core.slabs.Slabs;
import org.covrad.core.slabs.Tally;
import org.covrad.cosets.DirectSum;
import org.covrad.cosets.Part;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The three questions that {@code seeded} answers by covering, as a user asks them. */
class CoverSolverTest {
  private static final Options SEEDED = Options.defaults().withAlgorithm(Algorithm.SEEDED);

  /** Each has one or two deepest cosets, up to scalars, among some hundred million. */
  static Stream<ReferenceCase> rare() throws IOException {
    Gson gson =
        new GsonBuilder()
            .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
            .create();
    return Files.readAllLines(Path.of("src/test/resources/rare.jsonl")).stream()
        .map(line -> gson.fromJson(line, ReferenceCase.class));
  }

  @ParameterizedTest
  @MethodSource("rare")
  void theRarestDeepCosetIsFoundUnderEveryCut(ReferenceCase known, @TempDir Path directory)
      throws IOException {
    int radius = known.coveringRadius;
    // The threads, the memory and a checkpoint each change the cut.
    Options recorded = SEEDED.withCheckpoint(directory.resolve("run"));
    for (Options options :
        List.of(SEEDED.withThreads(1), SEEDED.withThreads(7).withMemory("64m"), recorded)) {
      assertTrue(known.code().covers(radius, options));
      assertFalse(known.code().covers(radius - 1, options));
      int[] hole = known.code().deepHole(options);
      assertEquals(radius, BruteForce.weight(hole));
      assertEquals(radius, known.code().distance(hole, Options.defaults()));
    }
    String content = Files.readString(directory.resolve("run"), StandardCharsets.ISO_8859_1);
    assertTrue(content.contains("part 0 radius") && content.contains("part 0 above " + radius));
  }

  @ParameterizedTest
  @MethodSource("rare")
  void theRarestDeepCosetIsFoundAmongThousandsOfSlabs(ReferenceCase known) {
    Context context = Context.of(2);
    Part part =
        new DirectSum(Families.checkedBy(known.q, known.parityCheck), true, context).parts.get(0);
    int row = Space.digitsWithin(part.q, 256);
    int sheet = row + 2 * Cut.stepDigits(part.q);
    Cut cut = new Cut(part, row, row, sheet, part.r - Space.digitsWithin(part.q, 7000), 4);
    int below = known.coveringRadius - 1;
    Decoding decoding = Decoding.of(part, known.coveringRadius, 1 << 25, 1 << 24);
    Covering work = new Covering(cut, decoding, below, below, 1 << 16);
    Tally deepest = Slabs.local().run("", CoverSlabsTest.job(work, part.r, 1e9), context);
    assertTrue(cut.slabs() > 1000);
    assertEquals(known.coveringRadius, deepest.maximum());
  }

  @Test
  void aCheckpointServesAllThreeQuestionsOnAnyThreads(@TempDir Path directory) throws IOException {
    int[][] h = BruteForce.matrix(new Random(5), 2, 26, 52, 0);
    Path file = directory.resolve("run");
    Options recorded = SEEDED.withCheckpoint(file);
    int[] hole = code(h).deepHole(recorded.withThreads(1));
    long size = Files.size(file);
    assertArrayEquals(hole, code(h).deepHole(recorded.withThreads(3)));
    assertEquals(BruteForce.weight(hole), code(h).coveringRadius(recorded));
    assertTrue(code(h).covers(BruteForce.weight(hole), recorded));
    assertEquals(size, Files.size(file));
  }

  @Test
  void deepCodesAreHandedOverOrFinished() {
    Random random = new Random(3);
    for (int[][] h :
        List.of(Checks.parityProduct(3, 13), Checks.graph(Field.of(2), 17, 0.4, random))) {
      List<BigInteger> leaders = code(h).cosetLeaderDistribution(Options.defaults());
      assertEquals(leaders.size() - 1, code(h).coveringRadius(SEEDED));
      assertFalse(code(h).covers(leaders.size() - 2, SEEDED));
    }
  }

  private static LinearCode code(int[][] h) {
    return LinearCode.fromParityCheck(Field.of(2), h);
  }
}
