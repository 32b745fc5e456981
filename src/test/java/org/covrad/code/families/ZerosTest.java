package org.covrad.code.families;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.covrad.Codes;
import org.covrad.CyclicCode;
import org.covrad.Field;
import org.covrad.LinearCode;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Polynomial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ZerosTest {
  private static int[] ints(List<Integer> list) {
    return list.stream().mapToInt(Integer::intValue).toArray();
  }

  @ParameterizedTest
  @CsvSource({"2, 47, 24, 11", "2, 71, 36, 11", "3, 37, 19, 10", "3, 23, 12, 8", "2, 19, 1, 19"})
  void quadraticResidueCodesNeedNoLargeField(int q, int n, int k, int d) {
    LinearCode code = Codes.cyclicWithZeros(q, n, new int[] {1}, 1);
    assertEquals(List.of(k, d), List.of(code.dimension(), code.minimumDistance()));
  }

  /** A zero means the same whether it is seen in its own small field or in the large one. */
  @ParameterizedTest
  @CsvSource({"2, 161, 23", "2, 161, 7", "2, 329, 47", "3, 299, 23", "4, 323, 19", "9, 188, 47"})
  void aRootAgreesWithConwaysInEverySmallField(int q, int n, int zero) {
    GaloisField field = GaloisField.of(q);
    Polynomial both = new DefiningSet(field, n, 1).withRoots(new int[] {1, zero});
    Polynomial first = new DefiningSet(field, n, 1).withRoots(new int[] {1});
    assertEquals(
        new DefiningSet(field, n / zero, 1).withRoots(new int[] {1}), both.quotient(first));
    assertEquals(new DefiningSet(field, n, 1).withRoots(new int[] {zero}), both.quotient(first));
  }

  @Test
  void zerosArePowersOfTheFieldsOwnElementUnderAnyModulus() {
    for (Field field :
        List.of(Field.of(9, 1, 0, 1), Field.of(8, 1, 0, 1, 1), Field.of(16, 1, 0, 0, 1, 1))) {
      int n = field.order() - 1;
      int[] row =
          IntStream.range(0, n).map(j -> field.power(field.primitiveElement(), j)).toArray();
      assertEquals(
          LinearCode.fromParityCheck(field, new int[][] {row}),
          Codes.cyclicWithZeros(field, n, new int[] {1}, 1));
      for (int constant = 1; constant < field.order(); constant++) {
        assertEquals(field, Codes.cyclicWithZeros(field, 5, new int[] {1}, constant).field());
      }
    }
  }

  @Test
  void theListedCodesHaveTheirZerosAndAreAsManyAsPublished() {
    assertEquals(1600, Codes.cyclicCodes(Field.of(2), 63, 1).count());
    List<CyclicCode> codes = Codes.cyclicCodes(Field.of(2), 31, 1).toList();
    assertEquals(28, codes.size());
    for (CyclicCode each : codes) {
      assertEquals(each.code(), Codes.cyclicWithZeros(2, 31, ints(each.zeros()), 1));
    }
  }

  /** Every divisor is found by trial, and every multiplier is applied to the words. */
  @ParameterizedTest
  @CsvSource({"2, 1, 1", "2, 14, 1", "2, 8, 1", "3, 8, 1", "3, 6, 2", "4, 6, 2", "5, 4, 4"})
  void eachCodeIsAMultipleOfExactlyOneThatIsListed(int q, int n, int constant) {
    Field field = Field.of(q);
    GaloisField arithmetic = GaloisField.of(q);
    Set<LinearCode> all = new HashSet<>();
    for (int number = 1; number < 2 * Math.pow(q, n); number++) {
      int digits = number;
      int[] terms =
          IntStream.rangeClosed(0, n).map(i -> digits / (int) Math.pow(q, i) % q).toArray();
      Polynomial whole = Polynomial.binomial(arithmetic, n, constant);
      if (whole.remainder(Polynomial.of(arithmetic, terms)).degree() < 0) {
        all.add(Codes.cyclic(field, n, terms, constant));
      }
    }
    for (CyclicCode listed : Codes.cyclicCodes(field, n, constant).toList()) {
      Set<LinearCode> multiples = new HashSet<>();
      for (int u = 1; u <= n * q; u++) {
        int multiplier = u;
        long targets = IntStream.range(0, n).map(j -> j * multiplier % n).distinct().count();
        if (targets == n && field.power(constant, u) == constant) {
          int[][] rows = listed.code().generatorMatrix();
          Arrays.setAll(rows, i -> substituted(field, rows[i], multiplier, constant));
          multiples.add(LinearCode.fromGenerator(field, n, rows));
        }
      }
      assertTrue(all.containsAll(multiples), listed.toString());
      all.removeAll(multiples);
    }
    assertEquals(Set.of(), all);
  }

  private static int[] substituted(Field field, int[] word, int u, int constant) {
    int[] image = new int[word.length];
    for (int j = 0; j < word.length; j++) {
      image[j * u % word.length] =
          field.multiply(word[j], field.power(constant, j * u / word.length));
    }
    return image;
  }

  @Test
  void aDirectSumAddsRadiiAndKeepsTheShifts() {
    LinearCode sum = Codes.bch(2, 7, 3).directSum(Codes.bch(2, 15, 7));
    assertEquals(List.of(22, 9, 6), List.of(sum.length(), sum.dimension(), sum.coveringRadius()));
    assertEquals(4, sum.givenAutomorphisms().size());
  }
}
