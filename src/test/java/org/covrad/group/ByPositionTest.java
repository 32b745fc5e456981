package org.covrad.group;

import static org.covrad.Families.bch;
import static org.covrad.Families.bchChecks;
import static org.covrad.Families.extend;
import static org.covrad.Families.extendChecks;
import static org.covrad.Families.quadraticResidue;
import static org.covrad.Families.reedMuller;
import static org.covrad.Families.shuffle;
import static org.covrad.group.Orders.linear;
import static org.covrad.group.Orders.product;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.covrad.Families;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.junit.jupiter.api.Test;

class ByPositionTest {
  private final SplittableRandom random = new SplittableRandom(1);

  private static BigInteger order(int q, int[][] rows) {
    SystematicCode code = Families.spannedBy(q, rows);
    BigInteger order = Orders.generated(code, Automorphisms.byPosition(code, Context.of(1)));
    SystematicCode dual = code.dual();
    assertEquals(order, Orders.generated(dual, Automorphisms.byPosition(dual, Context.of(1))));
    return order;
  }

  private static int[][] select(int[][] rows, int n, IntUnaryOperator source) {
    return Arrays.stream(rows)
        .map(row -> IntStream.range(0, n).map(j -> row[source.applyAsInt(j)]).toArray())
        .toArray(int[][]::new);
  }

  @Test
  void cyclicCodesHaveTheirShiftsAndMultipliers() {
    assertEquals(product(127, 7), order(2, bch(2, 127, 11)));
    assertEquals(product(71, 35), order(2, quadraticResidue(2, 71)));
    assertEquals(product(2, 121, 5), order(3, Families.cyclicChecks(3, 121, 1, 2, 4)));
    assertEquals(product(3, 85, 8), order(4, Families.cyclicChecks(4, 85, 1, 3)));
    assertEquals(product(3, 85, 16), order(4, Families.cyclicChecks(4, 85, 1, 2, 3, 6)));
  }

  @Test
  void longBinaryMapsAreCheckedInEveryRowAndColumn() {
    int[][] rows = bch(2, 511, 41);
    assertEquals(product(511, 9), order(2, rows));
    SystematicCode code = Families.spannedBy(2, rows);
    for (int swapped = 0; swapped < 510; swapped += 17) {
      int[] targets = IntStream.range(0, 511).map(j -> (j + 1) % 511).toArray();
      targets[swapped] = (swapped + 2) % 511;
      targets[swapped + 1] = swapped + 1;
      assertFalse(Automorphisms.preserves(code, Isometry.permutation(code.field, targets)));
    }
  }

  @Test
  void constacyclicCodesHaveThemWithScalars() {
    assertEquals(
        product(2, 40, 4), order(3, Families.cyclic(40, Families.polynomial(3, 80, 1, 5, 7))));
    assertEquals(
        product(3, 21, 6), order(4, Families.cyclic(21, Families.polynomial(4, 63, 1, 10))));
  }

  @Test
  void extendedBchCodesAreAffineInvariantWhateverThePrimitiveElement() {
    int[][] checks = extendChecks(bchChecks(2, 127, 11));
    for (int unit : new int[] {1, 11, 126}) {
      assertEquals(
          product(128, 127, 7), order(2, select(checks, 128, j -> j < 127 ? j * unit % 127 : j)));
    }
    assertEquals(product(128, 127, 7), order(2, select(checks, 128, j -> (j + 127) % 128)));
    assertEquals(product(4096, 4095, 12), order(2, extendChecks(bchChecks(2, 4095, 7))));
    assertEquals(product(2, 81, 80, 4), order(3, extend(3, bch(3, 80, 5))));
    GaloisField points = GaloisField.of(128);
    assertEquals(
        product(128, 127, 7), order(2, select(checks, 128, x -> x == 0 ? 127 : points.log(x))));
  }

  @Test
  void reedMullerCodesHaveTheAffineGroupInEitherOrder() {
    assertEquals(linear(9, 2, 512), order(2, reedMuller(2, 2, 9)));
    assertEquals(linear(3, 3, 27, 2), order(3, reedMuller(3, 2, 3)));
    assertEquals(linear(3, 4, 64, 3, 2), order(4, reedMuller(4, 2, 3)));
    int[][] rows = reedMuller(2, 2, 6);
    GaloisField points = GaloisField.of(64);
    assertEquals(
        linear(6, 2, 64), order(2, select(rows, 64, j -> j < 63 ? points.exp(5L * j) : 0)));
    assertEquals(linear(6, 2), order(2, select(rows, 63, j -> points.exp(11L * j))));
    assertEquals(linear(6, 2), order(2, select(rows, 63, j -> j + 1)));
    assertEquals(linear(6, 2, 64), order(2, extend(2, select(rows, 63, j -> j + 1))));
  }

  @Test
  void hammingCodesHaveTheLinearGroupInAnyOrder() {
    assertEquals(linear(7, 2), order(2, shuffle(2, Families.simplex(2, 7), random)));
    assertEquals(linear(7, 2, 128), order(2, shuffle(2, reedMuller(2, 1, 7), random)));
    assertEquals(linear(4, 3), order(3, shuffle(3, Families.simplex(3, 4), random)));
    assertEquals(linear(3, 4, 2), order(4, shuffle(4, Families.simplex(4, 3), random)));
  }

  @Test
  void extendedResidueCodesHaveTheProjectiveGroup() {
    assertEquals(product(80, 79, 39), order(2, extend(2, quadraticResidue(2, 79))));
    assertEquals(product(2, 24, 23, 11), order(3, extend(3, quadraticResidue(3, 23))));
    assertEquals(product(3, 14, 13, 12), order(4, extend(4, quadraticResidue(4, 13))));
    assertEquals(product(4, 12, 11, 5), order(5, extend(5, quadraticResidue(5, 11))));
  }

  @Test
  void reedSolomonCodesHaveTheStabiliserOfTheirPointsInAnyOrder() {
    for (int q : new int[] {9, 13, 32}) {
      int m = GaloisField.of(q).m;
      int[][] rows = Families.projectiveReedSolomon(q, 4);
      assertEquals(linear(2, q, m), order(q, shuffle(q, rows, random)));
      assertEquals(
          product(q - 1, q, q - 1, m), order(q, shuffle(q, select(rows, q, j -> j), random)));
      assertEquals(product(q - 1, 2, q - 1, m), order(q, select(rows, q - 1, j -> j + 1)));
      assertEquals(product(q - 1, 6, m), order(q, select(rows, q - 2, j -> j + 2)));
    }
    GaloisField field = GaloisField.of(256);
    int[] roots = IntStream.range(0, 51).map(i -> field.exp(5L * i)).toArray();
    assertEquals(
        product(255, 102, 8),
        order(256, shuffle(256, Families.reedSolomon(256, 5, roots), random)));
    int[] subline = IntStream.range(0, 17).map(i -> field.exp(15L * i)).toArray();
    assertEquals(product(255, 17, 16, 15, 8), order(256, Families.reedSolomon(256, 5, subline)));
  }

  @Test
  void quasiTwistedCodesHaveTheirShiftInBlocksOrInterleaved() {
    for (int q : new int[] {2, 3, 4, 7}) {
      GaloisField field = GaloisField.of(q);
      int[][] rows = Families.random(q, 13, 39, random);
      for (int i = 1; i < 13; i++) {
        for (int j = 0; j < 39; j++) {
          rows[i][j] =
              j % 13 > 0 ? rows[i - 1][j - 1] : field.multiply(field.exp(1), rows[i - 1][j + 12]);
        }
      }
      assertEquals(product(q - 1, 13), order(q, rows));
      assertEquals(product(q - 1, 13), order(q, select(rows, 39, j -> j % 3 * 13 + j / 3)));
    }
  }

  @Test
  void borderedDoubleCirculantCodesHaveTheirShift() {
    int[] first = {1, 1, 0, 1, 0, 0, 0, 1, 1, 0, 0, 0, 0};
    int[][] rows = new int[14][28];
    for (int i = 0; i < 14; i++) {
      rows[i][i] = 1;
      for (int j = 0; j < 14; j++) {
        rows[i][14 + j] = i == 0 || j == 0 ? Math.min(1, i + j) : first[(j - i + 13) % 13];
      }
    }
    assertEquals(BigInteger.ZERO, order(2, rows).mod(product(13)));
  }

  @Test
  void randomCodesHaveOnlyScalarsAndTheAutomorphismsOverTheirSubfield() {
    for (int q : new int[] {2, 3, 4, 9, 257}) {
      assertEquals(product(q - 1), order(q, Families.random(q, 14, 32, random)));
    }
    assertEquals(product(15, 4), order(16, Families.random(2, 14, 33, random)));
  }
}
