package org.covrad.core.kernel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.covrad.core.kernel.ByteKernels.Rows;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ByteKernelsTest {
  private static final String PATHS = "org.covrad.core.kernel.SimdTest#paths";

  private final Random random = new Random(5);

  private byte[] cells(int length, int least, int greatest) {
    byte[] cells = new byte[length];
    for (int i = 0; i < length; i++) {
      cells[i] = (byte) random.nextInt(least, greatest + 1);
    }
    return cells;
  }

  private Rows rows(int count, int length) {
    Rows rows = new Rows(count);
    for (int row = 0; row < count; row++) {
      rows.starts[row] = row;
      rows.arrays[row] = cells(length + count, row % 2 * 120, 126);
    }
    return rows;
  }

  /** Each cell at the least, over its column, of a cell plus the distance between their rows. */
  private static byte[][] relaxed(Rows rows, int length, boolean binary) {
    byte[][] result = Arrays.stream(rows.arrays).map(byte[]::clone).toArray(byte[][]::new);
    for (int row = 0; row < result.length; row++) {
      for (int other = 0; other < result.length; other++) {
        int distance = binary ? Integer.bitCount(row ^ other) : 1;
        for (int i = 0; i < length; i++) {
          result[row][row + i] =
              (byte) Math.min(result[row][row + i], rows.arrays[other][other + i] + distance);
        }
      }
    }
    return result;
  }

  @ParameterizedTest
  @MethodSource(PATHS)
  void relaxingKeepsWithinRowsOfAwkwardLengths(boolean vectors) {
    for (int length : new int[] {1, 7, 31, 64, 65, 255, 256, 343, 4099}) {
      for (int q : new int[] {2, 3, 9}) {
        Rows rows = rows(q, length);
        byte[][] expected = relaxed(rows, length, false);
        ByteKernels.of(vectors).relaxAcross(rows, 0, 1, q, length);
        assertArrayEquals(expected, rows.arrays);
      }
    }
    for (int length : new int[] {1, 8, 64, 192}) {
      Rows rows = rows(8, length);
      byte[][] expected = relaxed(rows, length, true);
      ByteKernels.of(vectors).relaxEight(rows, 0, 1, length);
      assertArrayEquals(expected, rows.arrays);
    }
  }

  @ParameterizedTest
  @MethodSource(PATHS)
  void histogramsAreExactAtBothEndsOfAByte(boolean vectors) {
    for (int[] range : new int[][] {{0, 0}, {3, 9}, {-128, -120}, {125, 127}, {-128, 127}}) {
      for (int length : new int[] {1, 63, 64, 255 * 64, 255 * 64 + 65, 50_000}) {
        byte[] cells = cells(length + 5, range[0], range[1]);
        long[] expected = new long[256];
        IntStream.range(3, length + 3).forEach(i -> expected[cells[i] + 128] += 7);
        long[] counts = new long[256];
        int largest = ByteKernels.of(vectors).histogram(cells, 3, length, counts, 128, 7);
        assertArrayEquals(expected, counts);
        assertEquals(
            IntStream.range(3, length + 3).map(i -> cells[i]).max().orElseThrow(), largest);
      }
    }
  }

  @ParameterizedTest
  @MethodSource(PATHS)
  void shufflesOfEveryBlockLengthWriteNoFurtherThanTheySay(boolean vectors) {
    ByteKernels kernels = ByteKernels.of(vectors);
    for (int block = 2; block <= kernels.maxBlock(); block++) {
      List<Integer> sources = new ArrayList<>(IntStream.range(0, block).boxed().toList());
      Collections.shuffle(sources, random);
      ByteKernels.Shuffle shuffle = kernels.shuffle(sources.stream().mapToInt(b -> b).toArray());
      int[] order = {2 * block, 0, block};
      byte[] source = cells(3 * block + 200, 1, 126);
      byte[] target = new byte[source.length];
      shuffle.copy(source, 5, order, target, 9);
      for (int i = 0; i < 3 * block; i++) {
        assertEquals(source[5 + order[i / block] + sources.get(i % block)], target[9 + i]);
      }
      assertEquals(0, target[8]);
      assertEquals(0, target[9 + 3 * block + shuffle.overrun()]);
    }
  }
}
