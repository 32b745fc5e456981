package org.covrad.group;

import static org.covrad.Families.extend;
import static org.covrad.Families.quadraticResidue;
import static org.covrad.Families.reedMuller;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.covrad.Families;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limits;
import org.covrad.group.check.Kind;
import org.covrad.group.equivalence.Classes;
import org.junit.jupiter.api.Test;

/** Equivalence classes, and the groups of each kind. */
class EquivalenceTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 1);
  private static final List<Kind> KINDS = List.of(Kind.values());
  private final Random random = new Random(Long.getLong("seed", 34));
  private final Context context = Context.of(2);

  private Classes sort(int q, Kind kind, List<int[][]> codes) {
    return new Classes(
        codes.stream().map(rows -> Families.spannedBy(q, rows)).toList(), kind, 10, context);
  }

  private static int[][] image(Isometry map, int[][] rows) {
    return Arrays.stream(rows).map(map::apply).toArray(int[][]::new);
  }

  private int[][] disguised(int q, Kind kind, int[][] rows) {
    GaloisField field = GaloisField.of(q);
    List<Integer> order = new ArrayList<>(IntStream.range(0, rows[0].length).boxed().toList());
    Collections.shuffle(order, random);
    int[] scalars = random.ints(order.size(), 1, kind == Kind.PERMUTATION ? 2 : q).toArray();
    int[] targets = order.stream().mapToInt(j -> j).toArray();
    return image(
        new Isometry(field, targets, scalars, random.nextInt(kind.conjugations(field))), rows);
  }

  private int[][] matrix(int size, int k, int n) {
    return IntStream.range(0, k)
        .mapToObj(i -> random.ints(n, 0, size).toArray())
        .toArray(int[][]::new);
  }

  private static int[][] columns(int[][] rows, IntStream positions) {
    int[] chosen = positions.toArray();
    return Arrays.stream(rows)
        .map(row -> Arrays.stream(chosen).map(j -> j < 0 ? 0 : row[j]).toArray())
        .toArray(int[][]::new);
  }

  private static int[][] sum(int[][] first, int[][] second) {
    int n = first[0].length + second[0].length;
    int[][] rows = new int[first.length + second.length][n];
    for (int i = 0; i < rows.length; i++) {
      int[] row = i < first.length ? first[i] : second[i - first.length];
      System.arraycopy(row, 0, rows[i], i < first.length ? 0 : n - row.length, row.length);
    }
    return rows;
  }

  /** A matrix that may be sparse, lie in the prime field, repeat columns or fall apart. */
  private int[][] degenerate(int q, int n) {
    int size = random.nextInt(4) == 0 ? GaloisField.of(q).p : q;
    int[][] rows = matrix(size, 1 + random.nextInt(n), n);
    int zeros = random.nextInt(4);
    for (int[] row : rows) {
      Arrays.setAll(row, j -> random.nextInt(4) < zeros ? 0 : row[j]);
    }
    return switch (random.nextInt(6)) {
      case 0 -> columns(rows, random.ints(n, -1, n));
      case 1 -> n < 2 ? rows : sum(degenerate(q, n / 2), degenerate(q, n - n / 2));
      case 2 -> Families.spannedBy(q, rows).r == 0 ? rows : Families.dual(q, rows);
      default -> rows;
    };
  }

  /** Each of these inequivalent codes is joined with its disguises, and with nothing else. */
  private void assertApart(int q, Kind kind, int[][]... codes) {
    List<int[][]> all = new ArrayList<>();
    List<List<Integer>> expected = new ArrayList<>();
    for (int[][] rows : codes) {
      expected.add(List.of(all.size(), all.size() + 1));
      all.addAll(List.of(disguised(q, kind, rows), disguised(q, kind, rows)));
    }
    assertEquals(expected, sort(q, kind, all).classes(), q + " " + kind);
  }

  @Test
  void tinyCodesAgreeWithExhaustiveSearch() {
    int[][] sizes = {{2, 1}, {2, 6}, {3, 2}, {3, 4}, {4, 1}, {4, 4}, {5, 4}, {8, 3}, {9, 3}};
    for (int[] size : sizes) {
      int q = size[0];
      List<Isometry> every = Exhaustive.isometries(GaloisField.of(q), size[1]);
      for (Kind kind : Kind.values()) {
        List<Isometry> maps = every.stream().filter(kind::allows).toList();
        List<int[][]> codes = new ArrayList<>();
        Map<String, String> firsts = new HashMap<>();
        Map<String, List<Integer>> expected = new LinkedHashMap<>();
        for (int i = 0; i < 60 * ROUNDS; i++) {
          int[][] rows =
              i % 3 == 2
                  ? disguised(q, KINDS.get(random.nextInt(3)), codes.get(i - 1))
                  : degenerate(q, size[1]);
          codes.add(rows);
          SystematicCode code = Families.spannedBy(q, rows);
          String name = code.fingerprint();
          if (!firsts.containsKey(name)) {
            long kept = 0;
            for (Isometry map : maps) {
              String other = Families.spannedBy(q, image(map, rows)).fingerprint();
              firsts.put(other, name);
              kept += other.equals(name) ? 1 : 0;
            }
            FoundGroup group = Automorphisms.group(code, kind, List.of(), 10, context);
            assertTrue(group.complete() && group.maps().stream().allMatch(kind::allows));
            assertEquals(BigInteger.valueOf(kept), group.order(context), Arrays.deepToString(rows));
          }
          expected.computeIfAbsent(firsts.get(name), absent -> new ArrayList<>()).add(i);
        }
        Classes classes = sort(q, kind, codes);
        assertEquals(List.copyOf(expected.values()), classes.classes(), q + " " + kind);
        for (List<Integer> members : classes.classes()) {
          int last = members.get(members.size() - 1);
          if (members.size() > 1) {
            int[][] moved = image(classes.map(last, members.get(0)), codes.get(last));
            assertEquals(
                Families.spannedBy(q, codes.get(members.get(0))).fingerprint(),
                Families.spannedBy(q, moved).fingerprint());
          }
        }
      }
    }
  }

  /** A class holds the maps over the group's order of codes, and all classes hold all codes. */
  @Test
  void theClassesOfAllCodesMeetTheMassFormula() {
    int[][] shapes = {{2, 8, 4}, {3, 6, 3}, {4, 6, 2}, {5, 5, 2}, {8, 5, 2}, {9, 4, 2}};
    for (int[] shape : shapes) {
      int q = shape[0];
      int n = shape[1];
      int k = shape[2];
      // Every class has a member [I | A] whose columns of A do not descend.
      List<int[][]> codes = new ArrayList<>();
      ascend(q, new int[k][n], k, 0, q > 5 && n > 4, codes);
      BigInteger all = BigInteger.ONE;
      for (int i = 0; i < k; i++) {
        all = all.multiply(BigInteger.valueOf(q).pow(n - i).subtract(BigInteger.ONE));
        all = all.divide(BigInteger.valueOf(q).pow(i + 1).subtract(BigInteger.ONE));
      }
      for (Kind kind :
          q > 5 && n > 4 ? List.of(Kind.MONOMIAL, Kind.SEMILINEAR) : List.of(Kind.values())) {
        BigInteger maps =
            Orders.factorial(n)
                .multiply(BigInteger.valueOf(kind == Kind.PERMUTATION ? 1 : q - 1).pow(n))
                .multiply(BigInteger.valueOf(kind.conjugations(GaloisField.of(q))));
        BigInteger mass = BigInteger.ZERO;
        for (List<Integer> members : sort(q, kind, codes).classes()) {
          SystematicCode code = Families.spannedBy(q, codes.get(members.get(0)));
          FoundGroup group = Automorphisms.group(code, kind, List.of(), 10, context);
          mass = mass.add(maps.divide(group.order(context)));
        }
        assertEquals(all, mass, Arrays.toString(shape) + kind);
      }
    }
  }

  /** With {@code points}, two rows take one multiple of each column. */
  private static void ascend(
      int q, int[][] rows, int j, int least, boolean points, List<int[][]> codes) {
    if (j == rows[0].length) {
      IntStream.range(0, rows.length).forEach(i -> rows[i][i] = 1);
      codes.add(Arrays.stream(rows).map(int[]::clone).toArray(int[][]::new));
      return;
    }
    for (int column = least; column < (points ? 2 * q : Math.pow(q, rows.length)); column++) {
      for (int i = 0, rest = column; i < rows.length; i++, rest /= q) {
        rows[i][j] = rest % q;
      }
      ascend(q, rows, j + 1, column, points, codes);
    }
  }

  @Test
  void disguisesAreSeenThrough() {
    for (int trial = 0; trial < 240 * ROUNDS; trial++) {
      int q = new int[] {2, 3, 4, 5, 8, 9, 16, 27, 251, 1024}[trial % 10];
      int n = 6 + random.nextInt(q < 5 ? 20 : 8);
      int[][] rows = degenerate(q, n);
      assertApart(q, KINDS.get(trial % 3), random.nextInt(4) == 0 ? sum(rows, rows) : rows);
    }
  }

  @Test
  void selfDualCodesWithOneWeightDistribution() {
    int[][] e8 = reedMuller(2, 1, 3);
    int[][] d16 = new int[8][16];
    for (int i = 0; i < 7; i++) {
      Arrays.fill(d16[i], 2 * i, 2 * i + 4, 1);
    }
    Arrays.setAll(d16[7], j -> j % 2);
    assertApart(
        2,
        Kind.SEMILINEAR,
        sum(sum(e8, e8), d16),
        sum(d16, d16),
        reedMuller(2, 2, 5),
        extend(2, quadraticResidue(2, 31)));
    for (Kind kind : Kind.values()) {
      assertApart(3, kind, extend(3, quadraticResidue(3, 11)));
      assertApart(4, kind, extend(4, quadraticResidue(4, 13)));
    }
  }

  @Test
  void summandsShareOneFieldAutomorphism() {
    // Over GF(32) these five points are not a projective image of their conjugates.
    int[][] one = Families.reedSolomon(32, 2, 0, 1, 2, 4, 9);
    int[][] conjugate =
        image(
            new Isometry(
                GaloisField.of(32), new int[] {0, 1, 2, 3, 4}, new int[] {1, 1, 1, 1, 1}, 1),
            one);
    assertApart(32, Kind.MONOMIAL, one, conjugate);
    assertApart(32, Kind.SEMILINEAR, sum(one, one), sum(one, conjugate));
  }

  private static int[][] hyperoval(int q, IntUnaryOperator function) {
    int[][] rows = new int[3][q + 2];
    for (int t = 0; t < q; t++) {
      rows[0][t] = 1;
      rows[1][t] = t;
      rows[2][t] = function.applyAsInt(t);
    }
    rows[1][q] = 1;
    rows[2][q + 1] = 1;
    return rows;
  }

  private static int[][] hyperoval(int q, int exponent) {
    GaloisField field = GaloisField.of(q);
    return hyperoval(q, t -> t == 0 ? 0 : field.exp((long) exponent * field.log(t)));
  }

  @Test
  void arcs() {
    // The regular hyperoval, the translation hyperoval and Segre's.
    assertApart(32, Kind.SEMILINEAR, hyperoval(32, 2), hyperoval(32, 4), hyperoval(32, 6));
    assertEquals(
        List.of(List.of(0, 1)),
        sort(32, Kind.MONOMIAL, List.of(hyperoval(32, 4), hyperoval(32, 8))).classes());
    SystematicCode large =
        Families.checkedBy(256, disguised(256, Kind.SEMILINEAR, hyperoval(256, 8)));
    FoundGroup group = Automorphisms.group(large, List.of(), 8, context);
    assertTrue(group.complete());
    assertEquals(Orders.product(256, 255, 8, 255), group.order(context));
  }

  @Test
  void codesWhoseLightWordsAreOutOfReach() {
    for (int q : new int[] {2, 3, 4}) {
      assertApart(q, Kind.SEMILINEAR, matrix(q, 100, 220), matrix(q, 100, 220));
    }
    assertApart(7, Kind.PERMUTATION, matrix(7, 60, 120), matrix(7, 60, 120));
    assertApart(2, Kind.SEMILINEAR, reedMuller(2, 3, 8));
    int[][] line = Families.projectiveReedSolomon(128, 30);
    assertApart(
        128,
        Kind.SEMILINEAR,
        columns(line, IntStream.range(0, 70)),
        columns(line, random.ints(0, 129).distinct().limit(70)));
  }

  @Test
  void cyclicReedSolomonCodesNeedNoNodeForEachTriple() {
    GaloisField field = GaloisField.of(65536);
    int[] roots = IntStream.range(0, 771).map(i -> field.exp(85L * i)).toArray();
    assertApart(65536, Kind.SEMILINEAR, Families.reedSolomon(65536, 4, roots));
  }

  @Test
  void aSearchThatCannotEndIsRefused() {
    int[][] rows = matrix(11, 40, 80);
    List<SystematicCode> codes =
        List.of(
            Families.spannedBy(11, rows),
            Families.spannedBy(11, disguised(11, Kind.MONOMIAL, rows)));
    assertThrows(Limits.Exceeded.class, () -> new Classes(codes, Kind.MONOMIAL, 0.05, context));
  }
}
