package org.covrad.words.weights;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import org.covrad.core.algebra.Encoding;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Space;
import org.covrad.core.kernel.Buffers;
import org.covrad.core.kernel.Simd;
import org.covrad.core.runtime.Context;
import org.covrad.words.weights.WeightTiles.Choice;
import org.covrad.words.weights.WeightTiles.Kind;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WeightTilesTest {
  @ParameterizedTest
  @CsvSource({
    "SUMS,2,10,255",
    "SUMS,3,6,31",
    "SUMS,4,4,9",
    "SUMS,5,5,40",
    "SUMS,9,3,24",
    "SUMS,16,3,255",
    "TRANSFORM,2,9,700",
    "TRANSFORM,3,5,300",
    "TRANSFORM,8,3,50",
    "TRANSFORM,49,2,20",
    "LINES,2,1,9",
    "LINES,27,1,100",
    "LINES,257,1,300"
  })
  void tilesAgreeWithDotProducts(String name, int q, int digits, int n) {
    Space space = new Space(GaloisField.of(q));
    Random random = new Random(q);
    // With a top digit in every column, the heaviest word has weight n.
    long[] columns = random.longs(n, space.size(digits + 2), 2 * space.size(digits + 2)).toArray();
    columns[0] = space.size(digits + 2);
    Kind kind =
        switch (name) {
          case "SUMS" -> SumTiles::new;
          case "TRANSFORM" -> TransformTiles::new;
          default -> LineTiles.cost(space.field, n).kind();
        };
    WeightTiles tiles =
        new Choice(kind, digits, 0, 0).create(space, columns, digits + 3, Simd.bits() > 0);

    Encoding dual = Encoding.dual(space);
    for (long prefix : new long[] {space.size(2), 0, random.nextLong(space.size(3))}) {
      long[] expected = new long[n + 1];
      int[] listed = tiles.newLister().weights(prefix);
      for (long low = 0; low < space.size(digits); low++) {
        long message = prefix * space.size(digits) + low;
        int weight = (int) Arrays.stream(columns).filter(c -> space.dot(c, message) != 0).count();
        assertEquals(weight, listed[Buffers.INT_START + (int) dual.index(low)]);
        expected[weight] += 3;
      }
      assertArrayEquals(
          expected, tiles.count(1, words -> i -> words.of(prefix), i -> 3, Context.of(1)));
    }
  }
}
