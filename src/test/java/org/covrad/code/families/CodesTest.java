package org.covrad.code.families;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.covrad.Automorphism;
import org.covrad.Codes;
import org.covrad.Families;
import org.covrad.Field;
import org.covrad.LinearCode;
import org.covrad.TooLargeException;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.group.Group;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** The constructors against their definitions. The Sage tests compare the orders of positions. */
class CodesTest {
  private static final int[] FIELDS = {2, 3, 4, 5, 7, 8, 9};

  private final SplittableRandom random = new SplittableRandom(23);

  /** The order of the group that the given automorphisms and the scalars generate. */
  private static long givenOrder(LinearCode code) {
    GaloisField field = GaloisField.of(code.field().order());
    List<Isometry> maps =
        code.givenAutomorphisms().stream()
            .map(map -> new Isometry(field, map.permutation(), map.scalars(), map.frobenius()))
            .toList();
    return new Group(field, code.length(), maps).order().longValueExact();
  }

  /** The span of a word's multiples by the powers of x, modulo x^m - c in each block. */
  private static LinearCode spanOfShifts(Field field, int m, int c, int[] word) {
    int[][] rows = new int[m][];
    rows[0] = word;
    for (int i = 1; i < m; i++) {
      int[] last = rows[i - 1];
      rows[i] = new int[word.length];
      Arrays.setAll(rows[i], j -> j % m == 0 ? field.multiply(c, last[j + m - 1]) : last[j - 1]);
    }
    return LinearCode.fromGenerator(field, rows);
  }

  @Test
  void everyPolynomialGivesItsIdealOrIsRefused() {
    for (int q : new int[] {2, 3, 4}) {
      Field field = Field.of(q);
      for (int n = 2; Math.pow(q, n) <= 256; n++) {
        for (int number = 1; number < Math.pow(q, n); number++) {
          int[] word = new int[n];
          int degree = -1;
          for (int rest = number; rest > 0; rest /= q) {
            word[++degree] = rest % q;
          }
          int length = n;
          int c = random.nextInt(1, q);
          LinearCode ideal = spanOfShifts(field, n, c, word);
          if (ideal.dimension() == n - degree) {
            assertEquals(ideal, Codes.cyclic(field, n, word, c));
            assertEquals(degree, Codes.cyclicWithCheck(field, n, word, c).dimension());
          } else {
            assertThrows(
                IllegalArgumentException.class, () -> Codes.cyclic(field, length, word, c));
          }
        }
      }
    }
  }

  /** The words of a constacyclic code over the field of its zeros vanish at b^zero. */
  @Test
  void constacyclicZerosAreRootsOfEveryWord() {
    for (int[] row : new int[][] {{5, 2, 4}, {7, 3, 6}, {13, 4, 3}, {16, 5, 6}, {25, 6, 2}}) {
      Field field = Field.of(row[0]);
      int n = row[1];
      int c = row[2];
      int t = IntStream.range(1, row[0]).filter(i -> field.power(c, i) == 1).min().orElseThrow();
      int z = field.power(field.primitiveElement(), (row[0] - 1) / (n * t));
      int b =
          IntStream.range(1, n * t)
              .filter(
                  u -> BigInteger.valueOf(u).gcd(BigInteger.valueOf((long) n * t)).intValue() == 1)
              .map(u -> field.power(z, u))
              .filter(root -> field.power(root, n) == c)
              .findFirst()
              .orElseThrow();
      for (int count = 1; count < n; count++) {
        int[] zeros = IntStream.range(0, count).map(i -> 1 - i * t).toArray();
        int[][] checks = new int[count][];
        Arrays.setAll(
            checks,
            i -> IntStream.range(0, n).map(j -> field.power(b, (long) zeros[i] * j)).toArray());
        assertEquals(
            LinearCode.fromParityCheck(field, checks), Codes.cyclicWithZeros(row[0], n, zeros, c));
      }
    }
  }

  @Test
  void zerosNeedOnlyTheirOwnField() {
    // The Hamming codes [5, 3] over GF(4) and [4, 2] over GF(3) are constacyclic.
    assertEquals(1, Codes.cyclicWithZeros(4, 5, new int[] {1}, 3).coveringRadius());
    assertEquals(1, Codes.cyclicWithZeros(3, 4, new int[] {1}, -1).coveringRadius());
    // The roots of order 141 lie in GF(2^46), and those of order 3 in GF(4).
    assertEquals(
        Codes.cyclic(Field.of(2), 141, new int[] {1, 0, 0, 1}),
        Codes.cyclicWithZeros(2, 141, new int[] {0, 47}, 1));
  }

  @Test
  void circulantsAreShiftsOfTheirFirstRows() {
    for (int q : FIELDS) {
      Field field = Field.of(q);
      int m = random.nextInt(1, 7);
      int c = random.nextInt(1, q);
      int[][] polynomials = Families.random(q, 3, m, random);
      int[] word = Arrays.stream(polynomials).flatMapToInt(Arrays::stream).toArray();
      assertEquals(
          spanOfShifts(field, m, c, word),
          Codes.quasiCyclic(field, m, new int[][][] {polynomials}, c));
    }
    assertEquals(
        Codes.quasiCyclic(Field.of(3), 2, new int[][][] {{{1}, {0, 2}}}, -1),
        Codes.quasiCyclic(Field.of(3), 2, new int[][][] {{{1}, {0, 0, 0, 1}}}, -1));
  }

  @Test
  void aCrcCodeHoldsTheMultiplesOfItsPolynomial() {
    for (int polynomial = 2; polynomial < 64; polynomial++) {
      BigInteger bits = BigInteger.valueOf(polynomial);
      for (int n = bits.bitLength(); n <= 15; n++) {
        int[][] rows = new int[n - bits.bitLength() + 1][];
        for (int i = 0; i < rows.length; i++) {
          int shifted = polynomial << i;
          rows[i] = IntStream.range(0, n).map(j -> shifted >> j & 1).toArray();
        }
        assertEquals(LinearCode.fromGenerator(Field.of(2), rows), Codes.crc(Codes.bits(bits), n));
      }
    }
  }

  @Test
  void reedSolomonCodesAreMdsAndNested() {
    for (int q : FIELDS) {
      for (int n = 1; n <= q + 1; n++) {
        for (int k = 1; k <= n; k++) {
          LinearCode code = Codes.reedSolomon(q, n, k);
          assertEquals(List.of(k, n - k + 1), List.of(code.dimension(), code.minimumDistance()));
          int[][] smaller = Codes.reedSolomon(q, n, k - 1).generatorMatrix();
          assertTrue(n > q || holds(code, smaller), code.toString());
        }
      }
    }
  }

  private static boolean holds(LinearCode code, int[][] words) {
    SystematicCode form = Families.spannedBy(code.field().order(), code.generatorMatrix());
    return Arrays.stream(words).flatMapToInt(w -> IntStream.of(form.syndrome(w))).sum() == 0;
  }

  @Test
  void reedMullerCodesOfEveryOrderHaveTheKnownDistance() {
    for (int[] shape : new int[][] {{2, 0}, {2, 4}, {3, 3}, {4, 2}, {5, 2}, {9, 1}}) {
      int q = shape[0];
      for (int order = 0; order <= shape[1] * (q - 1); order++) {
        double distance = (q - order % (q - 1)) * Math.pow(q, shape[1] - order / (q - 1) - 1);
        assertEquals(Math.round(distance), Codes.reedMuller(q, order, shape[1]).minimumDistance());
      }
    }
  }

  @Test
  void eachCodeCarriesTheGroupOfItsDefinition() {
    assertEquals(31 * 5, givenOrder(Codes.bch(2, 31, 5)));
    assertEquals(3 * 15 * 4, givenOrder(Codes.bch(4, 15, 4)));
    assertEquals(32 * 9_999_360L, givenOrder(Codes.reedMuller(2, 2, 5)));
    assertEquals(3 * 16 * 180 * 2, givenOrder(Codes.reedMuller(4, 2, 2)));
    assertEquals(7 * 504 * 3, givenOrder(Codes.reedSolomon(8, 9, 4)));
    assertEquals(6 * 42, givenOrder(Codes.reedSolomon(7, 7, 5)));
    assertEquals(7 * 3, givenOrder(Codes.crc(BigInteger.valueOf(0b011), 7, 3)));
  }

  @Test
  void modificationsKeepTheStabiliser() {
    LinearCode code = Codes.reedMuller(2, 1, 4);
    assertEquals(20160, givenOrder(code.punctured(11)));
    assertEquals(322560 / 120, givenOrder(code.shortened(3, 9)));
    assertEquals(
        5,
        givenOrder(
            Codes.quasiCyclic(Field.of(2), 15, new int[][][] {{{1, 1}}}, 1)
                .punctured(0, 3, 6, 9, 12)));
    assertEquals(31 * 5, givenOrder(Codes.bch(2, 31, 5).extended()));
    assertEquals(3 * 15 * 4, givenOrder(Codes.bch(4, 15, 4).extended()));
    // These five independent points have too many images, so some of them are fixed.
    assertTrue(givenOrder(Codes.reedMuller(2, 1, 7).punctured(0, 1, 2, 4, 8)) >= 168 * 4096);
  }

  @Test
  void modificationsMatchTheirDefinitions() {
    for (int trial = 0; trial < 150; trial++) {
      int q = FIELDS[trial % 4];
      int n = random.nextInt(2, Math.min(q + 2, 7) + (q == 2 ? 4 : 0));
      Field field = Field.of(q);
      int[][][] circulant = {Families.random(q, 1, n, random)};
      LinearCode code =
          switch (trial % 3) {
            case 0 ->
                Codes.reedSolomon(q, Math.min(n, q + 1), random.nextInt(Math.min(n, q + 1) + 1));
            case 1 -> Codes.quasiCyclic(field, n, circulant, random.nextInt(1, q));
            default ->
                LinearCode.fromParityCheck(
                    field, n, Families.random(q, random.nextInt(n), n, random));
          };
      checkModifications(
          code, random.ints(random.nextInt(code.length()), 0, code.length()).toArray());
    }
  }

  private static void checkModifications(LinearCode code, int[] positions) {
    Field field = code.field();
    int n = code.length();
    int[] kept =
        IntStream.range(0, n).filter(j -> IntStream.of(positions).noneMatch(p -> p == j)).toArray();
    assertEquals(
        LinearCode.fromGenerator(field, kept.length, columns(code.generatorMatrix(), kept)),
        code.punctured(positions));
    assertEquals(
        LinearCode.fromParityCheck(field, kept.length, columns(code.parityCheckMatrix(), kept)),
        code.shortened(positions));
    int[][] rows = code.dimension() == 0 ? new int[1][n] : code.generatorMatrix();
    int[][] longer = Families.extend(field.order(), rows);
    assertEquals(LinearCode.fromGenerator(field, longer), code.extended());
    assertEquals(
        Families.spannedBy(field.order(), longer).fingerprint(),
        Modifications.extended(Families.spannedBy(field.order(), rows), Context.of(1))
            .fingerprint());
  }

  private static int[][] columns(int[][] rows, int[] kept) {
    return Arrays.stream(rows)
        .map(row -> IntStream.of(kept).map(j -> row[j]).toArray())
        .toArray(int[][]::new);
  }

  @Test
  void aMapWithUnequalScalarsExtendsIfItScalesEverySum() {
    Automorphism map = Automorphism.of(new int[] {1, 0, 2}, new int[] {2, 3, 2}, 0);
    LinearCode code = LinearCode.fromGenerator(Field.of(5), new int[][] {{0, 0, 1}});
    assertEquals(
        List.of(Automorphism.of(new int[] {1, 0, 2, 3}, new int[] {2, 3, 2, 2}, 0)),
        code.withAutomorphisms(List.of(map)).extended().givenAutomorphisms());
  }

  /** Their generator matrices would take 16 GiB each. */
  @Test
  void longCodesOfHighRateAreBuiltFromTheirChecks() {
    assertEquals(65502, Codes.bch(2, 65535, 5).extended().shortened(7).dimension());
    assertEquals(65519, Codes.reedMuller(2, 14, 16).dimension());
    assertEquals(65534, Codes.reedSolomon(65536, 65537, 65534).dimension());
    assertEquals(65504, Codes.crc(BigInteger.valueOf(0x104C11DB7L), 65536).dimension());
    assertThrows(TooLargeException.class, () -> Codes.reedMuller(2, 9, 20));
  }

  @Test
  void errorsSayWhatToGiveInstead() {
    Field two = Field.of(2);
    Map<String, Executable> faults =
        Map.of(
            "does not divide x^8 - 1", () -> Codes.cyclic(two, 8, new int[] {1, 1, 0, 1}),
            "give a divisor", () -> Codes.cyclicWithCheck(two, 8, new int[] {0}, 1),
            "the nearest is k=231 or k=239", () -> Codes.bchOfDimension(2, 255, 238),
            "a multiple of the characteristic", () -> Codes.bch(2, 16, 3),
            "1 modulo 2", () -> Codes.cyclicWithZeros(3, 4, new int[] {2}, 2),
            "the generator polynomial: 2 is not", () -> Codes.cyclic(two, 3, new int[] {1, 2}),
            "counts the 16 check bits", () -> Codes.crc(BigInteger.valueOf(0x11021), 8),
            "q + 1 = 5", () -> Codes.reedSolomon(4, 6, 3),
            "position 7 is not", () -> Codes.bch(2, 7, 3).punctured(7),
            "no position would be left", () -> Codes.bch(2, 3, 3).shortened(0, 1, 2));
    faults.forEach(
        (words, call) -> {
          String message = assertThrows(IllegalArgumentException.class, call).getMessage();
          assertTrue(message.contains(words), message);
        });
  }
}
