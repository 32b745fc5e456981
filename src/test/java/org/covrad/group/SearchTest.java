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
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.covrad.Families;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.junit.jupiter.api.Test;

class SearchTest {
  private final SplittableRandom random = new SplittableRandom(2);

  private static List<Isometry> search(SystematicCode code, double seconds) {
    return Automorphisms.search(code, List.of(), seconds, Context.of(1));
  }

  private BigInteger order(int q, int[][] rows) {
    SystematicCode code = Families.spannedBy(q, shuffle(q, rows, random));
    code = random.nextBoolean() ? code : code.dual();
    return Orders.generated(code, search(code, 5));
  }

  @Test
  void tinyCodesHaveTheGroupsThatBruteForceFinds() {
    int[][] sizes = {{2, 1}, {2, 4}, {2, 7}, {3, 1}, {3, 5}, {4, 4}, {5, 4}, {8, 3}, {9, 3}};
    for (int[] size : sizes) {
      int q = size[0];
      List<Isometry> all = Exhaustive.isometries(GaloisField.of(q), size[1]);
      for (int trial = 0; trial < 20; trial++) {
        int[][] rows = Families.random(q, 1 + random.nextInt(size[1]), size[1], random);
        for (int[] row : rows) {
          Arrays.setAll(row, j -> random.nextInt(5) == 0 ? 0 : row[j]);
        }
        SystematicCode code = Families.spannedBy(q, rows);
        long count = all.stream().filter(map -> Exhaustive.keeps(code, map)).count();
        String name = q + " " + Arrays.deepToString(rows);
        assertEquals(product(count), Orders.generated(code, search(code, 1)), name);
        BigInteger seen = Orders.generated(code, Automorphisms.byPosition(code, Context.of(1)));
        assertEquals(0, count % seen.longValueExact(), name);
        for (int i = 0; i < 50; i++) {
          Isometry map = all.get(random.nextInt(all.size()));
          assertEquals(Exhaustive.keeps(code, map), Automorphisms.preserves(code, map), name);
        }
      }
    }
  }

  @Test
  void golayCodesAndTheHexacode() {
    assertEquals(product(10200960), order(2, quadraticResidue(2, 23)));
    assertEquals(product(244823040), order(2, extend(2, quadraticResidue(2, 23))));
    assertEquals(product(2, 7920), order(3, quadraticResidue(3, 11)));
    assertEquals(product(2, 95040), order(3, extend(3, quadraticResidue(3, 11))));
    assertEquals(product(3, 720), order(4, extend(4, quadraticResidue(4, 5))));
  }

  @Test
  void binaryFamilies() {
    assertEquals(linear(6, 2, 64), order(2, reedMuller(2, 2, 6)));
    assertEquals(linear(7, 2, 128), order(2, reedMuller(2, 1, 7)));
    assertEquals(product(63, 6), order(2, bch(2, 63, 13)));
    assertEquals(product(64, 63, 6), order(2, extend(2, bch(2, 63, 13))));
    assertEquals(product(127, 7), order(2, bch(2, 127, 11)));
    assertEquals(product(72, 71, 35), order(2, extend(2, quadraticResidue(2, 71))));
  }

  @Test
  void familiesOverLargerFields() {
    assertEquals(linear(3, 3, 27, 2), order(3, reedMuller(3, 2, 3)));
    assertEquals(linear(2, 4, 16, 3, 2), order(4, reedMuller(4, 2, 2)));
    assertEquals(linear(2, 9, 81, 8, 2), order(9, reedMuller(9, 1, 2)));
    assertEquals(product(3, 85, 8), order(4, Families.cyclicChecks(4, 85, 1, 3)));
    assertEquals(product(4, 12, 11, 5), order(5, extend(5, quadraticResidue(5, 11))));
  }

  @Test
  void aHyperovalIsMdsSoOnlyItsEntriesTellPositionsApart() {
    for (int q : new int[] {8, 16}) {
      int[][] rows = Families.projectiveReedSolomon(q, 3);
      Arrays.setAll(rows, i -> Arrays.copyOf(rows[i], q + 2));
      rows[1][q + 1] = 1;
      assertEquals(linear(2, q, GaloisField.of(q).m), order(q, rows));
    }
  }

  @Test
  void productsAndGraphs() {
    assertEquals(factorial(8).pow(2).shiftLeft(1), order(2, Families.switchingGame(8, 8)));
    assertEquals(factorial(5).multiply(factorial(9)), order(2, Families.switchingGame(5, 9)));
    int[][] hamming = bch(2, 7, 3);
    assertEquals(product(168, 168, 2), order(2, Families.product(2, hamming, hamming)));
    int[][] tetracode = Families.simplex(3, 2);
    assertEquals(product(48, 48), order(3, Families.product(3, tetracode, tetracode)));
    int[][] petersen = new int[10][15];
    for (int i = 0; i < 5; i++) {
      int[][] edges = {{i, (i + 1) % 5}, {i, i + 5}, {i + 5, (i + 2) % 5 + 5}};
      for (int e = 0; e < 3; e++) {
        petersen[edges[e][0]][3 * i + e] = 1;
        petersen[edges[e][1]][3 * i + e] = 1;
      }
    }
    assertEquals(product(120), order(2, petersen));
  }

  @Test
  void repeatedAndZeroColumnsAndDirectSums() {
    int[][] repeated = Families.product(2, bch(2, 7, 3), new int[][] {{1, 1, 1, 0, 0}});
    assertEquals(
        product(168).multiply(product(6).pow(7)).multiply(factorial(14)), order(2, repeated));
    int[][] units = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
    assertEquals(
        product(48, 48, 48, 6), order(3, Families.product(3, units, Families.simplex(3, 2))));
    assertEquals(
        factorial(60), order(2, new int[][] {IntStream.range(0, 60).map(j -> 1).toArray()}));
    // A summand of high rate beside one of low rate: neither side of the whole has few light words.
    int[][] high = Families.dual(2, reedMuller(2, 1, 5));
    int[][] low = reedMuller(2, 1, 6);
    int[][] sum = new int[high.length + low.length][96];
    for (int i = 0; i < sum.length; i++) {
      int[] row = i < high.length ? high[i] : low[i - high.length];
      System.arraycopy(row, 0, sum[i], i < high.length ? 0 : 32, row.length);
    }
    assertEquals(linear(5, 2, 32).multiply(linear(6, 2, 64)), order(2, sum));
  }

  @Test
  void spanningWordsThatSayTooLittleAreJoinedByMore() {
    // The two lightest words of this code do not tell its other three points apart.
    int[] copies = {9, 8, 5, 5, 3};
    int[][] line = Families.simplex(4, 2);
    int[][] rows = new int[2][];
    Arrays.setAll(
        rows,
        i ->
            IntStream.range(0, 5)
                .flatMap(j -> IntStream.range(0, copies[j]).map(c -> line[i][j]))
                .toArray());
    BigInteger expected =
        Arrays.stream(copies)
            .mapToObj(Orders::factorial)
            .reduce(product(3, 2), BigInteger::multiply);
    SystematicCode code = Families.spannedBy(4, shuffle(4, rows, random));
    assertEquals(expected, Orders.generated(code, search(code, 0.1)));
  }

  @Test
  void randomCodesHaveOnlyScalars() {
    int[][] shapes = {{2, 25, 60}, {2, 16, 200}, {3, 10, 30}, {25, 4, 30}, {257, 3, 12}};
    for (int[] shape : shapes) {
      int q = shape[0];
      assertEquals(product(q - 1), order(q, Families.random(q, shape[1], shape[2], random)));
    }
  }

  @Test
  void aPlantedAutomorphismIsFound() {
    for (int q : new int[] {2, 3, 4, 5, 8, 9}) {
      for (int trial = 0; trial < 6; trial++) {
        GaloisField field = GaloisField.of(q);
        int cycle = 2 + random.nextInt(5);
        int n = cycle * (2 + random.nextInt(3)) + random.nextInt(3);
        int[] targets = new int[n];
        Arrays.setAll(targets, j -> j >= n - n % cycle ? j : j - j % cycle + (j + 1) % cycle);
        Isometry map = new Isometry(field, targets, random.ints(n, 1, q).toArray(), trial);
        Isometry small = map.power(trial % 2 == 0 ? 1 : q - 1);
        int[][] rows = Families.random(q, n, n, random);
        for (int i = 1; i < n; i++) {
          rows[i] = small.apply(rows[i - 1]);
        }
        SystematicCode code = Families.spannedBy(q, rows);
        List<Isometry> with = Automorphisms.search(code, List.of(small), 1, Context.of(1));
        assertEquals(small, with.get(0));
        assertEquals(Orders.generated(code, with), Orders.generated(code, search(code, 1)));
      }
    }
  }

  @Test
  void aBudgetRepeatsItsResultAndKeepsWhatItFound() {
    SystematicCode code = Families.spannedBy(2, shuffle(2, Families.switchingGame(8, 8), random));
    TreeSet<BigInteger> orders = new TreeSet<>();
    for (double seconds = 1e-5; seconds < 0.05; seconds *= 1.3) {
      orders.add(Orders.generated(code, search(code, seconds)));
    }
    assertEquals(BigInteger.ONE, orders.first());
    assertEquals(factorial(8).pow(2).shiftLeft(1), orders.last());
    assertTrue(orders.size() > 2, orders::toString);
    assertEquals(search(code, 0.05), search(code, 0.05));
  }

  @Test
  void knownMapsAreCheckedAndKept() {
    SystematicCode code = Families.spannedBy(2, extend(2, quadraticResidue(2, 23)));
    List<Isometry> known = Automorphisms.byPosition(code, Context.of(1));
    assertEquals(known, Automorphisms.search(code, known, 0, Context.of(1)));
    List<Isometry> all = Automorphisms.search(code, known, 1, Context.of(1));
    assertEquals(known, all.subList(0, known.size()));
    assertEquals(product(244823040), Orders.generated(code, all));
    int[] swap = IntStream.range(0, 24).map(j -> j < 2 ? 1 - j : j).toArray();
    List<Isometry> wrong = List.of(Isometry.permutation(code.field, swap));
    assertThrows(
        IllegalArgumentException.class, () -> Automorphisms.search(code, wrong, 1, Context.of(1)));
    assertFalse(Automorphisms.preserves(code, Isometry.scaling(code.field, 23, 1)));
  }

  @Test
  void itCanBeCancelled() throws InterruptedException {
    SystematicCode code = Families.spannedBy(2, Families.random(2, 200, 400, random));
    Context context = Context.of(1);
    Thread stopper = new Thread(context::stop);
    stopper.start();
    assertThrows(
        CancellationException.class, () -> Automorphisms.search(code, List.of(), 600, context));
    stopper.join();
  }
}
