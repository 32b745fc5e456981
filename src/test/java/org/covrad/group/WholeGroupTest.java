package org.covrad.group;

import static org.covrad.Families.bch;
import static org.covrad.Families.extend;
import static org.covrad.Families.quadraticResidue;
import static org.covrad.Families.reedMuller;
import static org.covrad.Families.shuffle;
import static org.covrad.group.Orders.factorial;
import static org.covrad.group.Orders.linear;
import static org.covrad.group.Orders.product;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.covrad.Families;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limits;
import org.junit.jupiter.api.Test;

/** The exact order, and the proof that a group is whole. */
class WholeGroupTest {
  private final SplittableRandom random = new SplittableRandom(4);
  private final Context context = Context.of(1);

  private FoundGroup group(SystematicCode code, double seconds) {
    return Automorphisms.group(code, List.of(), seconds, context);
  }

  private SystematicCode shuffled(int q, int[][] rows) {
    SystematicCode code = Families.spannedBy(q, shuffle(q, rows, random));
    return random.nextBoolean() ? code : code.dual();
  }

  /** The group is said to be whole with that order, and its generators give that order too. */
  private void assertWhole(BigInteger order, int q, int[][] rows) {
    SystematicCode code = shuffled(q, rows);
    FoundGroup group = group(code, 10);
    String name = q + " " + (code.n < 20 ? Arrays.deepToString(rows) : code.n + "," + code.k);
    assertTrue(group.complete(), name);
    assertEquals(order, group.order(context), name);
    assertEquals(order, Orders.generated(code, group.maps()), name);
  }

  private static int[][] columns(int[][] rows, IntStream positions) {
    int[] chosen = positions.toArray();
    return Arrays.stream(rows)
        .map(row -> Arrays.stream(chosen).map(j -> j < 0 ? 0 : row[j]).toArray())
        .toArray(int[][]::new);
  }

  private static int[][] copies(int q, int count, int[][] rows) {
    int[][] units = new int[count][count];
    for (int i = 0; i < count; i++) {
      units[i][i] = 1;
    }
    return Families.product(q, units, rows);
  }

  /** A matrix that may be sparse, lie in the prime field, repeat columns or fall apart. */
  private int[][] degenerate(int q, int n) {
    int[][] rows = Families.random(q, 1 + random.nextInt(n), n, random);
    int zeros = random.nextInt(5);
    int size = random.nextInt(3) == 0 ? GaloisField.of(q).p : q;
    for (int[] row : rows) {
      Arrays.setAll(row, j -> random.nextInt(5) < zeros ? 0 : row[j] % size);
    }
    return switch (random.nextInt(5)) {
      case 0 -> columns(rows, random.ints(n, -1, n));
      case 1 -> n % 2 == 1 ? rows : copies(q, 2, columns(rows, IntStream.range(0, n / 2)));
      default -> rows;
    };
  }

  @Test
  void tinyCodesAgreeWithExhaustiveSearch() {
    int[][] sizes = {
      {2, 1}, {2, 4}, {2, 6}, {2, 7}, {3, 1}, {3, 4}, {3, 5}, {4, 1}, {4, 2}, {4, 4}, {5, 4},
      {8, 3}, {9, 3}, {16, 2}
    };
    for (int[] size : sizes) {
      int q = size[0];
      List<Isometry> all = Exhaustive.isometries(GaloisField.of(q), size[1]);
      for (int trial = 0; trial < 25; trial++) {
        int[][] rows = degenerate(q, size[1]);
        SystematicCode code = Families.spannedBy(q, rows);
        long count = all.stream().filter(map -> Exhaustive.keeps(code, map)).count();
        assertWhole(product(count), q, rows);
      }
    }
  }

  @Test
  void theOrderIsThatOfTheGeneratorsWhereverTheSearchStops() {
    int stopped = 0;
    for (int trial = 0; trial < 150; trial++) {
      int q = new int[] {2, 2, 3, 4, 5, 9, 16}[trial % 7];
      SystematicCode code = shuffled(q, degenerate(q, 6 + random.nextInt(q < 5 ? 12 : 4)));
      FoundGroup whole = group(code, 10);
      assertTrue(whole.complete());
      assertEquals(Orders.generated(code, whole.maps()), whole.order(context));
      List<Isometry> known = whole.maps().stream().filter(map -> random.nextBoolean()).toList();
      Group given = new Group(code.field, code.n, known);
      assertEquals(given.order(), given.exactOrder(code, context));
      FoundGroup part = Automorphisms.group(code, known, random.nextDouble(3e-5), context);
      assertEquals(Orders.generated(code, part.maps()), part.order(context));
      if (!part.order(context).equals(whole.order(context))) {
        assertFalse(part.complete());
        stopped++;
      }
    }
    assertTrue(stopped > 5, stopped + " searches stopped early");
  }

  @Test
  void publishedGroups() {
    assertWhole(product(10200960), 2, quadraticResidue(2, 23));
    assertWhole(product(244823040), 2, extend(2, quadraticResidue(2, 23)));
    assertWhole(product(2, 7920), 3, quadraticResidue(3, 11));
    assertWhole(product(2, 95040), 3, extend(3, quadraticResidue(3, 11)));
    assertWhole(product(2160), 4, extend(4, quadraticResidue(4, 5)));
    assertWhole(product(48, 47, 23), 2, extend(2, quadraticResidue(2, 47)));
    assertWhole(product(32, 31, 15), 2, extend(2, quadraticResidue(2, 31)));
    assertWhole(linear(3, 3, 27, 2), 3, reedMuller(3, 2, 3));
    assertWhole(linear(2, 9, 81, 8, 2), 9, reedMuller(9, 1, 2));
    assertWhole(factorial(8).pow(2).shiftLeft(1), 2, Families.switchingGame(8, 8));
    assertWhole(product(65520), 65521, Families.random(65521, 4, 9, random));
  }

  @Test
  void reedMullerCodesInAnyOrder() {
    for (int[] shape : new int[][] {{1, 3}, {1, 6}, {2, 5}, {2, 6}, {3, 7}, {4, 8}, {2, 9}}) {
      int m = shape[1];
      assertWhole(linear(m, 2, 1 << m), 2, reedMuller(2, shape[0], m));
    }
  }

  @Test
  void reedSolomonCodesHaveTheOrderOfTheirGenerators() {
    for (int trial = 0; trial < 80; trial++) {
      int q = new int[] {4, 5, 7, 8, 9, 16, 25, 27}[trial % 8];
      int n = 4 + random.nextInt(q - 2);
      int[][] line = Families.projectiveReedSolomon(q, 2 + random.nextInt(Math.min(3, n - 3)));
      int[][] rows = columns(line, random.ints(0, q + 1).distinct().limit(n));
      // A zero column hides the geometry, so the backtrack gives a second opinion.
      int[][] longer = columns(rows, IntStream.range(-1, n));
      FoundGroup second = group(Families.spannedBy(q, longer), n < 10 ? 10 : 0);
      FoundGroup first = group(Families.spannedBy(q, rows), 0);
      assertWhole(first.order(context), q, rows);
      if (n < 10) {
        assertEquals(product(q - 1).multiply(first.order(context)), second.order(context));
      }
    }
  }

  @Test
  void columnsThatMissFewPoints() {
    int[][] rows = new int[13][];
    Arrays.setAll(rows, i -> IntStream.range(8, 8192).map(j -> j >> i & 1).toArray());
    FoundGroup group = group(Families.checkedBy(2, rows), 0);
    assertTrue(group.complete());
    assertEquals(linear(10, 2, 168).shiftLeft(30), group.order(context));
    for (int trial = 0; trial < 40; trial++) {
      int q = 2 + trial % 3;
      int[][] space = Families.simplex(q, q == 2 ? 5 : 3);
      int points = space[0].length;
      int n = points - random.nextInt(points / 2);
      int[][] kept = columns(space, random.ints(0, points).distinct().limit(n));
      // A zero column hides the geometry here too.
      FoundGroup second = group(Families.spannedBy(q, columns(kept, IntStream.range(-1, n))), 10);
      assertWhole(second.order(context).divide(product(q - 1)), q, kept);
    }
  }

  @Test
  void longDegenerateCodes() {
    int[][] ones = {IntStream.range(0, 3000).map(j -> 1).toArray()};
    FoundGroup repetition = group(Families.spannedBy(4, ones), 1);
    assertTrue(repetition.complete());
    assertEquals(factorial(3000).multiply(product(3, 2)), repetition.order(context));
    FoundGroup zero = group(Families.spannedBy(9, new int[1][2000]), 1);
    assertTrue(zero.complete() && zero.maps().size() < 20);
    assertEquals(factorial(2000).shiftLeft(3 * 2000 + 1), zero.order(context));
    assertWhole(factorial(32).shiftLeft(32), 2, copies(2, 32, new int[][] {{1, 1}}));
    assertWhole(
        product(244823040).pow(3).multiply(product(6)),
        2,
        copies(2, 3, extend(2, quadraticResidue(2, 23))));
    // Each hexacode has its own scalars, but all share one field automorphism.
    assertWhole(product(1080, 1080, 2, 2), 4, copies(4, 2, extend(4, quadraticResidue(4, 5))));
  }

  @Test
  void generatorsThatAreTooManyAreNotCalledComplete() {
    int[][] rows = Families.random(2, 24, 2500, random);
    FoundGroup group =
        group(Families.spannedBy(2, columns(rows, IntStream.range(0, 5000).map(j -> j % 2500))), 0);
    assertFalse(group.complete());
    assertThrows(Limits.Exceeded.class, () -> group.order(context));
  }

  @Test
  void neitherMemoryNorThreadsChangeTheGroup() {
    SystematicCode code = Families.spannedBy(2, shuffle(2, bch(2, 255, 5), random));
    FoundGroup free = group(code, 2);
    FoundGroup capped = Automorphisms.group(code, List.of(), 2, new Context(3, 1 << 10, x -> {}));
    assertTrue(free.complete() && capped.complete());
    assertEquals(free.maps(), capped.maps());
    assertEquals(product(255, 8), capped.order(context));
  }

  @Test
  void aChainOfTheGeneratorsAloneIsCompletedBySchreierGenerators() {
    for (int[] size : new int[][] {{2, 7}, {3, 4}, {4, 4}, {9, 3}, {16, 2}}) {
      GaloisField field = GaloisField.of(size[0]);
      int n = size[1];
      List<Isometry> all = Exhaustive.isometries(field, n);
      for (int trial = 0; trial < 60; trial++) {
        List<Isometry> maps = new ArrayList<>(List.of(Isometry.scaling(field, n, field.exp(1))));
        for (int i = random.nextInt(3); i >= 0; i--) {
          maps.add(all.get(random.nextInt(all.size())).power(1 + random.nextInt(4)));
        }
        Chain chain = new Chain(field, n);
        maps.forEach(chain::add);
        chain.verify(maps, IntStream.range(0, n).boxed().toList(), context);
        assertEquals(new Group(field, n, maps).order(), chain.order());
      }
    }
  }
}
