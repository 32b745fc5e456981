package org.covrad.covering;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.covrad.BruteForce;
import org.covrad.CodeSearch;
import org.covrad.Codes;
import org.covrad.Covrad;
import org.covrad.Field;
import org.covrad.LinearCode;
import org.covrad.Options;
import org.covrad.TooLargeException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the search returns is held to brute force, and not to the engine's own check. */
class CoveringSearchTest {
  private static final Options OPTIONS = Options.defaults();

  private static void assertCovers(int redundancy, int radius, LinearCode code) {
    assertEquals(redundancy, code.length() - code.dimension());
    assertTrue(
        Collections.max(BruteForce.cosetWeights(code.field(), code.parityCheckMatrix()).values())
            <= radius);
  }

  @ParameterizedTest
  @CsvSource({
    "2, 7, 2, 19",
    "2, 9, 3, 18",
    "2, 11, 3, 23",
    "2, 10, 2, 51",
    "2, 13, 2, 159",
    "3, 5, 2, 11",
    "4, 4, 2, 9",
    "5, 5, 3, 10",
    "8, 3, 2, 6",
    "9, 3, 2, 6"
  })
  void aLengthThatIsReachedGivesOneCodeWhateverTheThreads(int q, int r, int radius, int length) {
    CodeSearch search = CodeSearch.of(Field.of(q), r, radius).withLength(length).withSeed(q + r);
    List<Integer> shown = new ArrayList<>();
    LinearCode code = search.run(OPTIONS.withThreads(1), found -> shown.add(found.length()));
    assertTrue(code.length() <= length);
    assertCovers(r, radius, code);
    assertEquals(shown.stream().distinct().sorted(Comparator.reverseOrder()).toList(), shown);
    assertEquals(code, search.run(OPTIONS.withThreads(3)));
  }

  @ParameterizedTest
  @CsvSource({
    "2, 1, 1, 1",
    "2, 5, 1, 31",
    "3, 4, 9, 4",
    "2, 7, 2, 22",
    "4, 5, 3, 11",
    "257, 2, 1, 258"
  })
  void withNoTimeItIsASumOfHammingCodes(int q, int r, int radius, int length) {
    LinearCode code = CodeSearch.of(Field.of(q), r, radius).withSeconds(0).run(OPTIONS);
    assertEquals(length, code.length());
    assertEquals(Math.min(r, radius), code.coveringRadius());
  }

  @Test
  void aStartIsKeptOrImproved() {
    LinearCode golay = Codes.cyclicWithZeros(3, 11, new int[] {1}, 1);
    CodeSearch search = CodeSearch.of(Field.of(3), 5, 2);
    assertEquals(11, search.withStart(golay).withSeconds(0).run(OPTIONS).length());
    LinearCode bch = Codes.bch(2, 31, 5);
    CodeSearch shorter = CodeSearch.of(Field.of(2), 10, 3).withStart(bch).withLength(22);
    assertCovers(10, 3, shorter.run(OPTIONS));
    assertThrows(IllegalArgumentException.class, () -> search.withStart(bch));
    assertThrows(
        IllegalArgumentException.class,
        () -> CodeSearch.of(Field.of(2), 10, 2).withStart(bch).run(OPTIONS));
  }

  @Test
  void aCancelledSearchHasShownItsBestCode() {
    Thread caller = Thread.currentThread();
    List<LinearCode> shown = new ArrayList<>();
    assertThrows(
        CancellationException.class,
        () ->
            CodeSearch.of(Field.of(2), 9, 2)
                .run(
                    OPTIONS,
                    code -> {
                      shown.add(code);
                      if (code.length() < 45) {
                        caller.interrupt();
                      }
                    }));
    assertTrue(Thread.interrupted());
    assertCovers(9, 2, shown.get(shown.size() - 1));
    assertEquals(0, Covrad.engineInfo().memoryInUse());
  }

  @Test
  void aStartOfSmallerRedundancyIsLifted() {
    LinearCode golay = Codes.cyclicWithZeros(2, 23, new int[] {1}, 1);
    CodeSearch search = CodeSearch.of(Field.of(2), 26, 3).withStart(golay).withLength(830);
    assertEquals(26, search.run(OPTIONS).parityCheckMatrix().length);
    for (int redundancy : new int[] {8, 25}) {
      CodeSearch other = CodeSearch.of(Field.of(2), redundancy, 3);
      assertThrows(IllegalArgumentException.class, () -> other.withStart(golay));
    }
  }

  @Test
  void aSearchIsRefusedIfItsCodesCannotBeCheckedInTime() {
    CodeSearch search = CodeSearch.of(Field.of(2), 32, 2).withSeconds(0.01);
    Exception refusal = assertThrows(TooLargeException.class, () -> search.run(OPTIONS));
    assertTrue(refusal.getMessage().contains("exact check"));
    assertThrows(TooLargeException.class, () -> CodeSearch.of(Field.of(2), 50, 4).run(OPTIONS));
    assertThrows(TooLargeException.class, () -> CodeSearch.of(Field.of(5), 2000, 3).run(OPTIONS));
  }
}
