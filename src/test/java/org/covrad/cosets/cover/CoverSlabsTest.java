package org.covrad.cosets.cover;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.covrad.BruteForce;
import org.covrad.Checks;
import org.covrad.Families;
import org.covrad.Field;
import org.covrad.core.algebra.Space;
import org.covrad.core.kernel.Simd;
import org.covrad.core.runtime.Context;
import org.covrad.core.slabs.Slabs;
import org.covrad.core.slabs.Tally;
import org.covrad.cosets.DirectSum;
import org.covrad.cosets.Part;
import org.covrad.cosets.PlannedSlabs;
import org.covrad.cosets.SlabPlan;
import org.covrad.cosets.sweep.Sweep;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random cuts of a part, with tiny slabs and few seeds, whichever the planner would choose. */
class CoverSlabsTest {
  private static final int[] ORDERS = {2, 3, 2, 4, 5, 2, 8, 9, 7, 2, 25, 3, 16};
  private static final int KINDS = 6;
  private static final double NO_LIMIT = 1e9;

  private final Context context = Context.of(2);

  static IntStream seeds() {
    return IntStream.range(0, KINDS * ORDERS.length);
  }

  /** The largest part of a code that is random, sparse, deep, uneven or long. */
  private Part part(int seed, Random random) {
    int q = ORDERS[seed % ORDERS.length];
    int rows = Space.digitsWithin(q, 20_000) - random.nextInt(q == 2 ? 5 : q < 8 ? 2 : 1);
    int[][] h =
        switch (seed % KINDS) {
          case 0 -> BruteForce.matrix(random, q, rows, rows + 2 + random.nextInt(6), 0);
          case 1 -> BruteForce.matrix(random, q, rows, 3 * rows + 4, 0.6);
          case 2 -> Checks.graph(Field.of(q), rows + 1, 0.9, random);
          case 3 -> Checks.parityProduct(2, rows - 1);
          case 4 -> {
            int[][] uneven = BruteForce.matrix(random, q, rows, 4 * rows, 0);
            Arrays.fill(uneven[0], 0, 4 * rows - 2, 0);
            yield uneven;
          }
          default -> BruteForce.matrix(random, q, rows, rows * (2 + random.nextInt(4)), 0);
        };
    return new DirectSum(Families.checkedBy(q, h), true, context)
        .parts.stream().max((a, b) -> a.r - b.r).orElseThrow();
  }

  private static Cut cut(Part part, Random random) {
    int step = Cut.stepDigits(part.q);
    while (true) {
      int row = 1 + random.nextInt(part.r - step);
      int block = row + step * random.nextInt(3);
      int sheet = block + step * (1 + random.nextInt(2));
      Cut cut = new Cut(part, row, block, sheet, sheet + random.nextInt(5), random.nextInt(4));
      if (cut.slab() <= part.r && cut.exists()) {
        return cut;
      }
    }
  }

  /** The weight of each syndrome, by a search in breadth. */
  private static int[] weights(Part part) {
    long[] multiples =
        Arrays.stream(part.allColumns()).flatMap(c -> Arrays.stream(part.space.span(c))).toArray();
    int[] weights = new int[(int) part.space.size(part.r)];
    int[] queue = new int[weights.length];
    for (int next = 0, reached = 1; reached < weights.length; next++) {
      for (long multiple : multiples) {
        int to = (int) part.space.add(queue[next], multiple);
        if (to != 0 && weights[to] == 0) {
          weights[to] = weights[queue[next]] + 1;
          queue[reached++] = to;
        }
      }
    }
    return weights;
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyCutAgreesWithTheSweep(int seed) {
    Random random = new Random(seed * 7919L);
    Part part = part(seed, random);
    int radius = Sweep.tally(part, -1, context).maximum();
    int[] weights = weights(part);
    for (int trial = 0; trial < 3; trial++) {
      Cut cut = cut(part, random);
      int likely = 1 + random.nextInt(part.r);
      Decoding decoding = decoding(part, random.nextInt(3), random.nextInt(4) * 20);
      int seeds = 1 << random.nextInt(12);
      Covering work = new Covering(cut, decoding, 0, likely, seeds);
      Tally deepest = Slabs.local().run("all", job(work, part.r, NO_LIMIT), context);
      assertEquals(radius, deepest.maximum(), cut.toString());
      assertEquals(radius, weights[(int) work.syndrome(deepest.witness())], cut.toString());
      if (trial == 0) {
        Tally alone = Slabs.local().run("", job(work, part.r, NO_LIMIT), Context.of(1));
        assertEquals(deepest.witness(), alone.witness());
        Covering above = new Covering(cut, decoding, radius, likely, seeds);
        assertEquals(-1, Slabs.local().run("all", job(above, part.r, NO_LIMIT), context).maximum());
      }
    }
  }

  private static Decoding decoding(Part part, int terms, int bases) {
    return new Decoding(part, terms, bases, 1 << 20);
  }

  private HoleDecoder decoder(Decoding decoding) {
    return new HoleDecoder(new HoleDecoder.Tables(decoding, context));
  }

  /** One deep coset that is wrongly covered would seldom change R, so this looks at every cell. */
  @ParameterizedTest
  @MethodSource("seeds")
  void noCosetIsCoveredOrDecodedBelowItsWeight(int seed) {
    Random random = new Random(seed * 104729L);
    Part part = part(seed, random);
    int[] weights = weights(part);
    int deepest = Arrays.stream(weights).max().orElseThrow();
    Cut cut = cut(part, random).withTerms(3);
    SeedBins bins = new SeedBins(cut, new Halves(cut));
    Sheet scalar = new Sheet(cut, bins, false);
    Sheet vector = new Sheet(cut, bins, Simd.bits() > 0);
    HoleDecoder matcher = decoder(decoding(part, 1 + seed % 5 % 2, 0));
    for (int i = 0; i < 20; i++) {
      int syndrome = random.nextInt(weights.length);
      int radius = Math.max(0, Math.min(part.r, weights[syndrome] + 1 - random.nextInt(4)));
      assertEquals(
          Math.max(radius, weights[syndrome]), matcher.weightAbove(syndrome, radius, context));
    }
    HoleDecoder decoder = decoder(decoding(part, 0, 4));
    int sheets = (int) cut.size(cut.slab() - cut.sheet());
    for (int radius = Math.max(1, deepest - 2); radius < deepest; radius++) {
      Recipe recipe = new Recipe(cut, radius, 1e-6);
      // The decoder prepares its bases as light cosets resist it.
      for (int i = 0; i < 20; i++) {
        int syndrome = random.nextInt(weights.length);
        assertEquals(
            Math.max(radius, weights[syndrome]), decoder.weightAbove(syndrome, radius, context));
      }
      for (long slab = 0; slab < Math.min(20, cut.slabs()); slab++) {
        long top = part.space.point(cut.slabs() - 1 - slab);
        bins.list(top, recipe.splits, 1 << 13, context);
        for (int number = 0; number < sheets; number++) {
          long above = top * sheets + CoverWorker.gray(number, part.q);
          BitSet holes = holes(scalar, above, radius);
          assertEquals(holes, holes(vector, above, radius), cut.toString());
          for (int cell = 0; cell < cut.size(cut.sheet()); cell++) {
            int syndrome = (int) (above * cut.size(cut.sheet()) + cell);
            if (weights[syndrome] > radius) {
              assertTrue(holes.get(cell), cut + " covers " + syndrome);
              assertFalse(decoder.decodes(syndrome, radius, context));
            }
          }
        }
      }
    }
  }

  private static BitSet holes(Sheet sheet, long above, int radius) {
    BitSet holes = new BitSet();
    sheet.forEachHole(
        above,
        radius,
        cell -> {
          holes.set(cell);
          return true;
        });
    return holes;
  }

  @Test
  void theSeedsOfARandomCodeLeaveFewHolesAndThoseDecode() {
    int[][] h = BruteForce.matrix(new Random(1), 2, 26, 52, 0);
    Part part = new DirectSum(Families.checkedBy(2, h), true, context).parts.get(0);
    Cut cut = new Cut(part, 8, 14, 18, 22, 4);
    Decoding decoding = Decoding.of(part, 9, 0, 1 << 22);
    Recipe recipe = new Recipe(cut, 9, decoding.holeSeconds(9));
    SeedBins bins = new SeedBins(cut, new Halves(cut));
    bins.list(5, recipe.splits, recipe.seeds, context);
    Sheet sheet = new Sheet(cut, bins, false);
    HoleDecoder decoder = decoder(decoding);
    int holes = 0;
    int decoded = 0;
    for (long above = 5 * 16; above < 6 * 16; above++) {
      for (int cell : holes(sheet, above, 9).stream().toArray()) {
        holes++;
        // Bases are prepared only once a light coset has needed them.
        assertEquals(9, decoder.weightAbove(above << 18 | cell, 9, context));
        decoded += decoder.decodes(above << 18 | cell, 9, context) ? 1 : 0;
      }
    }
    assertTrue(holes < 1000 && 2 * decoded > holes, decoded + " of " + holes);
  }

  @Test
  void aSlabThatTakesTooLongOrLiesTooDeepIsGivenUp() {
    Part part = part(0, new Random(0));
    Covering work = new Covering(new Cut(part, 4, 4, 6, 9, 0), decoding(part, 0, 50), 0, 3, 1);
    assertFalse(job(work, part.r, 1e-6).newWorker(context).apply(1).isProved());
    assertFalse(job(work, 1, NO_LIMIT).newWorker(context).apply(1).isProved());
    assertTrue(job(work, part.r, NO_LIMIT).newWorker(context).apply(1).isProved());
  }

  static PlannedSlabs job(Covering work, int ceiling, double seconds) {
    SlabPlan plan = new SlabPlan(work, work.cut().top(), 0, 0, 0, 0, seconds);
    return new PlannedSlabs(work.cut().part(), "cover", plan, ceiling, 1);
  }
}
