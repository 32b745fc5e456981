package org.covrad.words.distance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.covrad.Families;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Lanes;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.words.InformationSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTest {
  /** An estimate that splits a round into the finest tasks, and runs them on all threads. */
  private static final double LONG = 1e6;

  /** The words that a round hands over, as text. */
  private static List<String> run(
      Round.Way way, InformationSet set, int weight, int ceiling, boolean all, int threads) {
    List<String> words = new ArrayList<>();
    int[] ones = new int[ceiling];
    Arrays.fill(ones, 1);
    Lightest lightest = new Lightest(ones);
    Predicate<int[]> receiver = all ? word -> words.add(text(word)) : lightest::offer;
    assertTrue(
        new Round(set, weight, ceiling, all ? Round.ALL : -1, receiver)
            .run(way, Context.of(threads)));
    return all ? words.stream().sorted().toList() : List.of(text(lightest.word()));
  }

  /** The word that ends a round for which any word is light enough. */
  private static List<String> first(
      Round.Way way, InformationSet set, int weight, int ceiling, int threads) {
    List<String> words = new ArrayList<>();
    Round round = new Round(set, weight, ceiling, ceiling - 1, word -> words.add(text(word)));
    assertFalse(round.run(way, Context.of(threads)));
    assertEquals(1, words.size());
    return words;
  }

  /** Such texts sort by weight. */
  private static String text(int[] word) {
    return (1000 + Lightest.weightOf(word)) + Arrays.toString(word);
  }

  private static int weight(String text) {
    return Integer.parseInt(text.substring(0, 4)) - 1000;
  }

  /** Adds the word plus each sum of that many rows from one on, entry by entry. */
  private static void list(
      SystematicCode code, char[] word, int from, int terms, boolean monic, List<String> words) {
    if (terms == 0) {
      words.add(text(new String(word).chars().toArray()));
    }
    for (int row = from; terms > 0 && row < code.k; row++) {
      for (int scalar = 1; scalar < (monic ? 2 : code.field.q); scalar++) {
        char[] sum = word.clone();
        code.field.addMultiple(sum, scalar, code.dual().checkRow(row));
        list(code, sum, row + 1, terms - 1, false, words);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("org.covrad.words.distance.Samples#fields")
  void everyWayMeetsEachLightWordOnce(int q) {
    SplittableRandom random = new SplittableRandom(q);
    for (int trial = 0; trial < 8; trial++) {
      int k = 4 + random.nextInt(q < 5 ? 6 : 2);
      int n = k + 2 + random.nextInt(trial % 2 == 0 || q > 17 ? 12 : 330 / (q > 2 ? 3 : 1));
      SystematicCode code = Families.spannedBy(q, Families.random(q, k, n, random));
      InformationSet set = InformationSet.of(code, Context.of(1));
      char[] start = new char[n];
      if (trial % 4 >= 2) {
        IntStream.range(0, code.r)
            .forEach(i -> start[code.checkPosition(i)] = (char) random.nextInt(q));
        set = set.coset(new String(start).chars().toArray());
      }
      for (int weight = set.leastWeight();
          weight <= Math.min(code.k, set.leastWeight() + Samples.digits(q, 4));
          weight++) {
        List<String> words = new ArrayList<>();
        list(code, start, 0, weight, !set.isCoset, words);
        Collections.sort(words);
        int least = weight(words.get(0));
        int ceiling = least + 1 + random.nextInt(3);
        words.removeIf(word -> weight(word) >= ceiling);
        List<Round.Way> ways = new ArrayList<>();
        for (int tail = 0; tail <= weight - set.leastWeight(); tail++) {
          ways.add(new Listing(tail, 0, 0, trial % 3 == 0 ? LONG : 0));
          ways.add(new Listing(tail, ceiling - weight, 0, trial % 4 == 0 ? LONG : 1e-3));
        }
        if (Solving.of(set, weight, ceiling - 1 - weight).seconds() < 0.01) {
          ways.add(new Solving(LONG));
        }
        for (Round.Way way : ways) {
          assertEquals(words, run(way, set, weight, ceiling, true, 2), way.toString());
          List<String> lightest = run(way, set, weight, ceiling, false, 1);
          assertEquals(lightest, run(way, set, weight, ceiling, false, 3));
          assertEquals(first(way, set, weight, ceiling, 1), first(way, set, weight, ceiling, 3));
          // Solving may also come upon a word of an earlier round.
          assertTrue(
              way instanceof Solving
                  ? weight(lightest.get(0)) <= least
                  : weight(lightest.get(0)) == least);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 7, 9, 17, 31, 127, 243, 256, 257, 59049, 63001, 65521, 65536})
  void lanesAddAndCompareAsTheFieldDoes(int q) {
    GaloisField field = GaloisField.of(q);
    SplittableRandom random = new SplittableRandom(q);
    Lanes lanes = new Lanes(field);
    int width = lanes.perLong;
    for (int trial = 0; trial < 300; trial++) {
      char[][] rows = new char[3][width];
      int differ = 0;
      for (int j = 0; j < width; j++) {
        for (int i = 0; i < 2; i++) {
          rows[i][j] = (char) new int[] {0, 1, q - 1, random.nextInt(q)}[random.nextInt(4)];
        }
        rows[2][j] = (char) field.add(rows[0][j], rows[1][j]);
        differ += rows[0][j] == rows[1][j] ? 0 : 1;
      }
      long[] packed = new long[3];
      for (int i = 0; i < 3; i++) {
        packed[i] = lanes.pack(rows[i], 1, 0);
      }
      assertEquals(packed[2], lanes.add(packed[0], packed[1]));
      assertEquals(differ, Long.bitCount(lanes.nonzero(packed[0] ^ packed[1])));
      int scalar = random.nextInt(q);
      assertEquals(lanes.pack(rows[0], scalar, 0), lanes.multiply(scalar, packed[0]));
    }
  }
}
