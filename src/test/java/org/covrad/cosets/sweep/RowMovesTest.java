package org.covrad.cosets.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.covrad.Algorithm;
import org.covrad.Codes;
import org.covrad.LinearCode;
import org.covrad.Options;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Space;
import org.covrad.core.kernel.Simd;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RowMovesTest {
  /** The orders lie on both sides of the largest shuffle of each vector width. */
  @ParameterizedTest
  @CsvSource({
    "2, 9", "3, 6", "31, 2", "37, 2", "49, 2", "64, 2", "67, 2", "81, 2", "101, 2", "125, 2",
    "128, 2", "131, 1", "256, 1", "257, 0"
  })
  void movesFollowTheArithmeticOfTheSpace(int q, int digits) {
    Space space = new Space(GaloisField.of(q));
    RowMoves moves = RowMoves.of(space, digits, Simd.bits() > 0);
    int length = (int) space.size(digits);
    Random random = new Random(q);
    byte[] source = new byte[length + 512];
    random.nextBytes(source);
    for (int trial = 0; trial < 6; trial++) {
      int factor = trial == 0 ? 1 : 1 + random.nextInt(q - 1);
      int shift = random.nextInt(length);
      byte[] target = new byte[length + 512];
      moves.copy(factor, shift, source, 3, target, 5);
      for (int b = 0; b < length; b++) {
        long multiple = space.scale(factor, b);
        assertEquals(multiple, moves.scale(factor, b));
        assertEquals(source[3 + (int) space.add(multiple, shift)], target[5 + b]);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {37, 67, 81})
  void rowsOfTwoLargeDigitsGiveTheTransformsCounts(int q) {
    assertEquals(2, SweepShape.of(q, 5).low());
    LinearCode code = Codes.reedSolomon(q, 7, 2);
    assertEquals(
        code.cosetLeaderDistribution(Options.defaults().withAlgorithm(Algorithm.TRANSFORM)),
        code.cosetLeaderDistribution(Options.defaults().withAlgorithm(Algorithm.SWEEP)));
  }
}
