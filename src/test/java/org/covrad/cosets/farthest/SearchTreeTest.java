package org.covrad.cosets.farthest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.covrad.Algorithm;
import org.covrad.Families;
import org.covrad.Options;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.slabs.Slabs;
import org.covrad.core.slabs.Tally;
import org.covrad.words.distance.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The trees by themselves, since a tabu search would hide a tree that misses words. */
class SearchTreeTest {
  private final Context context = Context.of(2);

  /** Structured, random and degenerate codes whose words and cosets are both few. */
  static List<SystematicCode> codes(int q, int count) {
    SplittableRandom random = new SplittableRandom(q);
    int checks = Samples.digits(q, 20);
    int rows = Samples.digits(q, q == 2 ? 11 : 10);
    List<SystematicCode> codes = new ArrayList<>(Samples.structured(q));
    for (int trial = 0; trial < count; trial++) {
      int k = 1 + random.nextInt(rows);
      int n = k + checks - random.nextInt(random.nextInt(checks) + 1);
      codes.add(Families.spannedBy(q, Samples.rows(q, k, n, random)));
    }
    codes.removeIf(code -> code.r > checks || code.k > rows || code.k == 0);
    return codes;
  }

  static int sweep(SystematicCode code) {
    return Samples.open(code).coveringRadius(Options.defaults().withAlgorithm(Algorithm.SWEEP));
  }

  private Multiset points(SystematicCode code) {
    return FarthestWord.of(code, context).orElseThrow().code;
  }

  private boolean finds(SearchTree tree) {
    return tree.search(new int[0], context);
  }

  private void assertWord(int agreement, Multiset code, int[][] word) {
    for (int point = 0; point < word.length; point++) {
      assertEquals(code.multiplicities[point], Arrays.stream(word[point]).sum());
    }
    assertEquals(agreement, Arrays.stream(code.agreements(word, context)).max().orElseThrow());
  }

  private void assertExact(int agreement, SearchOrder order) {
    assertTrue(order.later()[0] <= agreement);
    assertEquals(false, finds(order.tree(agreement - 1, context)));
    SearchTree tree = order.tree(agreement, context);
    assertTrue(finds(tree), () -> Arrays.deepToString(order.chain().blocks));
    assertWord(agreement, order.chain().code, tree.word());
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 7, 8, 9, 16, 27})
  void everyOrderFindsADeepHoleAndNothingFarther(int q) {
    for (SystematicCode code : codes(q, q <= 3 ? 250 : 60)) {
      int agreement = code.n - sweep(code);
      Multiset points = points(code);
      for (int variant = 0; variant < 2; variant++) {
        assertExact(agreement, SearchOrder.of(points, variant, false, context));
        if (q == 2) {
          assertExact(agreement, SearchOrder.of(points, 2 * variant, true, context));
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5})
  void oneCosetOfEachOrbitIsEnough(int q) {
    List<SystematicCode> codes = codes(q, 0);
    if (q == 2) {
      codes.add(Families.spannedBy(2, Families.switchingGame(5, 6)));
    }
    int reduced = 0;
    for (SystematicCode code : codes) {
      int agreement = code.n - sweep(code);
      SearchOrder order = SearchOrder.of(points(code), 1, code.n % 2 == 0, context);
      for (int blocks = Math.max(2, code.k - 2); blocks < code.k; blocks++) {
        Optional<PrefixOrbits> orbits = PrefixOrbits.of(order.chain(), blocks, context);
        if (orbits.isPresent()) {
          assertExact(agreement, order.under(orbits.get()));
          reduced++;
        }
      }
    }
    assertTrue(reduced >= 3, "only " + reduced + " orders had a group");
  }

  @Test
  void theCosetsOfAReedMullerCodeFallIntoTheirKnownClasses() {
    Multiset code = points(Families.spannedBy(2, Families.reedMuller(2, 1, 5)));
    // The first five blocks are RM(1,4), whose 2048 cosets are of eight affine classes.
    PrefixOrbits orbits =
        PrefixOrbits.of(new Residuals(code, 0, context), 5, context).orElseThrow();
    assertEquals(8, orbits.representatives.length);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4})
  void slabsCoverTheTreeWhereverItIsCut(int q) {
    SplittableRandom random = new SplittableRandom(q);
    for (SystematicCode code : codes(q, 40)) {
      int agreement = code.n - sweep(code);
      SearchOrder order = SearchOrder.of(points(code), 1, random.nextBoolean(), context);
      int wanted = 1 + random.nextInt(100);
      TreeSlabs beyond = new TreeSlabs(order, agreement - 1, wanted, context);
      assertEquals(0, Slabs.local().run("beyond", beyond, context).maximum());
      TreeSlabs job = new TreeSlabs(order, agreement, wanted, context);
      Tally tally = Slabs.local().run("holes", job, sum -> sum.maximum() > 0, context);
      assertWord(agreement, order.chain().code, job.word(tally.witness(), context));
    }
  }

  @Test
  void aSampleIsNearTheTrueWork() {
    int[][] rows = Families.switchingGame(7, 7);
    for (SearchOrder order :
        List.of(
            SearchOrder.of(points(Families.spannedBy(2, rows)), 0, true, context),
            SearchOrder.of(points(Families.spannedBy(2, rows)), 0, false, context))) {
      SearchTree tree = order.tree(49 - 17, context);
      assertEquals(false, finds(tree));
      double sampled = TreeSample.seconds(order.tree(49 - 17, context), 0.008, 0, context);
      double ratio = sampled / SearchTree.seconds((double) tree.work);
      assertTrue(ratio > 0.3 && ratio < 3, "the sample gave " + ratio + " times the work");
    }
  }

  @Test
  void compositionsAreCountedAsTheyAreListed() {
    int[] limits = {3, 0, 5, 1, 4};
    for (int total = 0; total <= 13; total++) {
      int[] counts = new int[limits.length];
      Compositions.fill(counts, limits, 0, total);
      int listed = 1;
      for (; Compositions.next(counts, limits); listed++) {
        assertEquals(total, Arrays.stream(counts).sum());
      }
      assertEquals(listed, Compositions.count(limits, total));
    }
  }
}
