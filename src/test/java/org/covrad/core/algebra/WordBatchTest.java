package org.covrad.core.algebra;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class WordBatchTest {
  private final Random random = new Random(1);

  private int[][] words(int q, int count, int length) {
    int[][] words = new int[count][];
    Arrays.setAll(words, i -> random.ints(length, 0, q).toArray());
    return words;
  }

  @Test
  void anyEntryThatIsNoElementIsSeen() {
    for (int q : new int[] {2, 3, 127, 128, 131, 251, 257, 65521}) {
      int[][] words = words(q, 3, 7);
      WordBatch batch = WordBatch.of(GaloisField.of(q), 3, 7, i -> words[i]);
      assertArrayEquals(words, batch.toArrays());
      for (int at = 0; at < 21; at++) {
        for (int bad : new int[] {q, (1 << (8 * batch.width)) - 1}) {
          batch.set(at / 7, at % 7, bad);
          assertFalse(batch.holdsElements());
        }
        batch.set(at / 7, at % 7, q - 1);
        assertTrue(batch.holdsElements());
      }
    }
  }

  @Test
  void bitsEndWithTheirWord() {
    for (int length : new int[] {1, 7, 8, 63, 64, 65, 131}) {
      int[][] words = words(2, 3, length);
      WordBatch batch = WordBatch.of(GaloisField.of(2), 3, length, i -> words[i]);
      for (int i = 0; i < 3; i++) {
        for (int j = 0; j < length; j++) {
          long expected = 0;
          for (int b = 0; b < 64 && j + b < length; b++) {
            expected |= (long) words[i][j + b] << b;
          }
          assertEquals(expected, batch.bits(i, j));
        }
      }
    }
  }
}
