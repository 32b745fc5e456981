package org.covrad.cosets.orbits;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.covrad.Algorithm;
import org.covrad.BruteForce;
import org.covrad.Families;
import org.covrad.Field;
import org.covrad.LinearCode;
import org.covrad.Options;
import org.covrad.TooLargeException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The method as a user meets it. */
class OrbitsMethodTest {
  private static final Options ORBITS = Options.defaults().withAlgorithm(Algorithm.ORBITS);

  private static LinearCode reedMuller(int q, int degree, int m) {
    return LinearCode.fromParityCheck(
        Field.of(q), Families.reedMuller(q, m * (q - 1) - 1 - degree, m));
  }

  static Stream<Object[]> codes() {
    Random random = new Random(1);
    return Stream.concat(
        OrbitClassesTest.codes().filter(code -> ((int[][]) code[1]).length > 1),
        Stream.of(2, 3, 4, 5)
            .map(q -> new Object[] {q, BruteForce.matrix(random, q, 10 - q, 14, 0.2)}));
  }

  @ParameterizedTest
  @MethodSource("codes")
  void everyAnswerIsTheSweeps(int q, int[][] h) {
    LinearCode code = LinearCode.fromParityCheck(Field.of(q), h);
    List<BigInteger> expected =
        code.cosetLeaderDistribution(Options.defaults().withAlgorithm(Algorithm.SWEEP));
    int radius = expected.size() - 1;
    assertEquals(Algorithm.ORBITS, code.plan(ORBITS).algorithm());
    assertEquals(expected, code.cosetLeaderDistribution(ORBITS));
    assertFalse(code.covers(radius - 1, ORBITS));
    int[] hole = code.deepHole(ORBITS);
    assertEquals(radius, BruteForce.weight(hole));
    assertEquals(
        radius,
        BruteForce.cosetWeights(Field.of(q), h)
            .get(BruteForce.key(BruteForce.times(Field.of(q), h, hole))));
  }

  @Test
  void autoCountsPastSixtyFourBits() {
    List<BigInteger> counts = reedMuller(2, 3, 7).cosetLeaderDistribution(Options.defaults());
    assertEquals(
        BruteForce.big(
            7351568780010671440L,
            5280223561828196352L,
            908663709074994432L,
            6057037514121216L,
            14521779838272L),
        counts.subList(16, counts.size()));
    assertEquals(BigInteger.TWO.pow(64), counts.stream().reduce(BigInteger.ZERO, BigInteger::add));
  }

  @Test
  void aCutCheckpointIsResumedAndAWholeOneAnswers(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("run.ckpt");
    Options recorded = ORBITS.withCheckpoint(file);
    LinearCode code = reedMuller(2, 2, 6);
    List<BigInteger> expected = code.cosetLeaderDistribution(recorded);
    assertEquals(166656, expected.get(18).intValueExact());
    byte[] whole = Files.readAllBytes(file);
    assertEquals(18, BruteForce.weight(code.deepHole(recorded.withMemory(1 << 10))));
    assertEquals(whole.length, Files.size(file));
    Files.write(file, firstHalf(whole));
    assertEquals(expected, code.cosetLeaderDistribution(recorded.withThreads(1)));
    assertEquals(whole.length, Files.size(file));
  }

  /** What a run leaves that is killed half way: its header has nothing committed or closed. */
  private static byte[] firstHalf(byte[] checkpoint) {
    ByteBuffer half = ByteBuffer.wrap(Arrays.copyOf(checkpoint, checkpoint.length / 2));
    half.putLong(52, 65).put(60, (byte) 0);
    CRC32 check = new CRC32();
    check.update(new byte[4]);
    check.update(half.array(), 0, 61);
    return half.putInt(61, (int) check.getValue()).array();
  }

  @Test
  void tooLittleMemoryIsRefused() {
    TooLargeException refusal =
        assertThrows(
            TooLargeException.class,
            () -> reedMuller(2, 3, 7).coveringRadius(ORBITS.withMemory(1 << 18)));
    assertTrue(refusal.getMessage().contains("256.0 KiB"), refusal.getMessage());
  }
}
