package org.covrad.cosets.sums;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.covrad.BruteForce;
import org.covrad.Checks;
import org.covrad.Families;
import org.covrad.Field;
import org.covrad.core.algebra.Space;
import org.covrad.core.algebra.SphereCovering;
import org.covrad.core.kernel.Buffers;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limit;
import org.covrad.core.slabs.Slabs;
import org.covrad.core.slabs.Tally;
import org.covrad.cosets.DirectSum;
import org.covrad.cosets.LeaderSearch;
import org.covrad.cosets.Part;
import org.covrad.cosets.PlannedSlabs;
import org.covrad.cosets.SlabPlan;
import org.covrad.cosets.sweep.Sweep;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every cut of a part against the sweep, whichever the planner would choose. */
class SumSlabsTest {
  private static final int[] ORDERS = {2, 3, 2, 4, 5, 2, 8, 9, 7, 2, 25, 27, 16};
  private static final int KINDS = 6;

  private final Context context = Context.of(2);

  static IntStream seeds() {
    return IntStream.range(0, KINDS * ORDERS.length);
  }

  private Part part(int q, int[][] checks) {
    return new DirectSum(Families.checkedBy(q, checks), true, context).parts.get(0);
  }

  private static int[][] checks(int kind, int q, int rows, Random random) {
    return switch (kind) {
      case 0 -> BruteForce.matrix(random, q, rows, rows + 1 + random.nextInt(6), 0);
      case 1 -> BruteForce.matrix(random, q, rows, 3 * rows, 0.7);
      case 2 -> Checks.graph(Field.of(q), rows + 1, 0.7, random);
      case 3 -> Checks.parityProduct(2, rows - 1);
      case 4 -> {
        // Most columns lie in a hyperplane, so that the slabs are very unequal.
        int[][] h = BruteForce.matrix(random, q, rows, 8 * rows, 0);
        Arrays.fill(h[0], 0, 8 * rows - 2, 0);
        yield h;
      }
      default -> BruteForce.matrix(random, q, rows, rows * (3 + random.nextInt(20)), 0);
    };
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyCutAgreesWithTheSweep(int seed) {
    Random random = new Random(seed * 7919L);
    int q = ORDERS[seed % ORDERS.length];
    int rows = Math.max(2, Space.digitsWithin(q, 20_000) - random.nextInt(q == 2 ? 9 : 2));
    int[][] h = checks(seed % KINDS, q, rows, random);
    h = Checks.repeat(Field.of(q), h, 0, random.nextInt(q), random.nextInt(h[0].length));
    for (Part part : new DirectSum(Families.checkedBy(q, h), true, context).parts) {
      Tally swept = Sweep.tally(part, -1, context);
      int[] weights = weights(part);
      for (int top = 0; top < part.r; top++) {
        SumsCut cut = new SumsCut(part, top, 1 + random.nextInt(4));
        double lookUps = SphereCovering.volume(q, part.n(), swept.maximum() - cut.terms());
        if (top == 0 || (job(cut, 1).count() * lookUps < 2e7 && Buffers.charge(cut.bytes()) == 0)) {
          check(part, cut, swept, weights);
        }
      }
    }
  }

  private static PlannedSlabs job(SumsCut cut, double seconds) {
    SlabPlan plan = new SlabPlan(cut, cut.top(), 0, 0, 0, 0, seconds);
    return new PlannedSlabs(cut.part(), "sums", plan, cut.part().r, 1);
  }

  private SlabPlan.Worker marker(SumsCut cut) {
    return cut.prepare(context).apply(context);
  }

  private void check(Part part, SumsCut cut, Tally swept, int[] weights) {
    int radius = swept.maximum();
    PlannedSlabs job = job(cut, 1e9);
    Tally tally = Slabs.local().run("all", job, context);
    assertArrayEquals(swept.counts(), tally.counts(), cut.toString());
    assertEquals(radius, weights[(int) tally.witness()], cut.toString());

    SlabPlan.Worker marker = marker(cut);
    Set<Long> deepest = new HashSet<>();
    for (long slab = 0; slab < job.count(); slab++) {
      marker.list(
          part.space.point(slab),
          radius,
          syndrome -> deepest.add(part.space.normal(syndrome)),
          context);
    }
    assertEquals(swept.counts()[radius], deepest.size() * (part.q - 1L), cut.toString());
    assertTrue(deepest.stream().allMatch(syndrome -> weights[syndrome.intValue()] == radius));

    int[] word = new int[Arrays.stream(part.positions).max().orElseThrow() + 1];
    assertEquals(radius, LeaderSearch.write(part, tally, word, context));
    assertEquals(radius, BruteForce.weight(word));
    long[] columns = part.allColumns();
    long syndrome = 0;
    for (int j = 0; j < columns.length; j++) {
      syndrome = part.space.add(syndrome, part.space.scale(word[part.positions[j]], columns[j]));
    }
    assertEquals(tally.witness(), syndrome);
  }

  /** The weight of each syndrome, by a search in breadth that ends when all are reached. */
  private static int[] weights(Part part) {
    long[] multiples =
        Arrays.stream(part.allColumns()).flatMap(c -> Arrays.stream(part.space.span(c))).toArray();
    int[] weights = new int[(int) part.space.size(part.r)];
    Deque<Integer> queue = new ArrayDeque<>(Set.of(0));
    for (int reached = 1; reached < weights.length; ) {
      int from = queue.remove();
      for (long multiple : multiples) {
        int to = (int) part.space.add(from, multiple);
        if (to != 0 && weights[to] == 0) {
          weights[to] = weights[from] + 1;
          queue.add(to);
          reached++;
        }
      }
    }
    return weights;
  }

  /**
   * These have many tiles in a bitmap, or the widest bit fields that their characteristic allows.
   */
  @ParameterizedTest
  @CsvSource({
    "2, 22, 300, 2, 2",
    "2, 20, 40, 3, 3",
    "3, 14, 120, 1, 2",
    "256, 3, 30, 1, 1",
    "257, 3, 20, 1, 1",
    "243, 3, 25, 1, 1",
    "4099, 2, 9, 0, 1",
    "65521, 2, 5, 1, 1",
    "59049, 2, 5, 1, 1"
  })
  void largeSlabsAgreeWithTheSweep(int q, int r, int n, int top, int terms) {
    Part part = part(q, BruteForce.matrix(new Random(q), q, r, n, 0));
    SumsCut cut = new SumsCut(part, top, terms);
    assertTrue(cut.exists());
    Tally tally = Slabs.local().run("all", job(cut, 1e9), context);
    assertArrayEquals(Sweep.tally(part, -1, context).counts(), tally.counts());
  }

  @ParameterizedTest
  @CsvSource({"2, 18, 2100, 4", "3, 11, 850, 3", "4, 9, 700, 2"})
  void aFewUncoveredSyndromesCostNoFurtherSums(int q, int r, int n, int top) {
    Part part = part(q, BruteForce.matrix(new Random(1), q, r, n, 0));
    long[] counts = Sweep.tally(part, -1, context).counts();
    assertTrue(counts.length == 4 && counts[3] < 400, Arrays.toString(counts));
    SlabPlan.Worker marker = marker(new SumsCut(part, top, 1));
    Limit twoLevels = Limit.counted(1e9);
    Limit allLevels = Limit.counted(1e9);
    Tally sum = Tally.EMPTY;
    for (long slab = 0; slab <= part.space.theta(top); slab++) {
      marker.tally(part.space.point(slab), 2, context.within(twoLevels));
      sum = sum.plus(marker.tally(part.space.point(slab), r, context.within(allLevels)));
    }
    assertArrayEquals(counts, sum.counts());
    assertTrue(twoLevels.spent() > 0);
    assertEquals(twoLevels.spent(), allLevels.spent());
  }

  @Test
  void aFullSlabListsNoMoreSums() {
    Part part = part(2, BruteForce.matrix(new Random(1), 2, 22, 2000, 0));
    SlabPlan.Worker marker = marker(new SumsCut(part, 12, 2));
    Limit work = Limit.counted(1e9);
    assertEquals(3, marker.tally(1, 3, context.within(work)).maximum());
    // The third level has over 300 sums for each of the slab's 1024 cells.
    assertTrue(work.spent() < 20 * 1024 * SumsPlanner.markSeconds(false, 1024));
  }

  @Test
  void aSlabThatIsGivenUpClaimsNoMoreThanItsRadius() {
    Part part = part(2, BruteForce.matrix(new Random(1), 2, 20, 200, 0));
    SumsCut cut = new SumsCut(part, 6, 1);
    Tally whole = job(cut, 1e9).newWorker(context).apply(5);
    SlabPlan.Worker marker = marker(cut);
    for (int marks = 0; marks < 20_000; marks += 1000) {
      double seconds = marks * SumsPlanner.markSeconds(false, 1 << 14);
      Tally partial = job(cut, seconds).newWorker(context).apply(5);
      assertFalse(partial.isProved());
      assertTrue(partial.maximum() <= whole.maximum());
      assertTrue(
          context.attempt(Limit.counted(seconds), own -> marker.tally(5, 20, own)).isEmpty());
    }
    assertArrayEquals(whole.counts(), marker.tally(5, 20, context).counts());
  }
}
