package org.covrad.core.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PolynomialTest {
  private static Polynomial random(GaloisField field, int degree, SplittableRandom random) {
    int[] terms = random.ints(degree + 1, 0, field.q).toArray();
    terms[degree] = random.nextInt(1, field.q);
    return Polynomial.of(field, terms);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 7, 9, 256})
  void divisionUndoesMultiplication(int q) {
    GaloisField field = GaloisField.of(q);
    SplittableRandom random = new SplittableRandom(q);
    for (int trial = 0; trial < 50; trial++) {
      Polynomial a = random(field, random.nextInt(12), random);
      Polynomial b = random(field, random.nextInt(8), random);
      assertEquals(a, a.times(b).quotient(b));
      assertTrue(a.remainder(b).degree() < b.degree());
      assertEquals(a.remainder(b), a.minus(a.quotient(b).times(b)));
    }
  }

  /** The factors of x^n - 1 have the sizes of the cyclotomic cosets as their degrees. */
  @ParameterizedTest
  @CsvSource({"2, 63, 1 2 3 6", "2, 46, 1 11", "3, 16, 1 2 4", "4, 85, 1 2 4", "9, 10, 1 2"})
  void oneFactorOfEachDegreeIsFound(int q, int n, String degrees) {
    GaloisField field = GaloisField.of(q);
    Polynomial whole = Polynomial.binomial(field, n, 1);
    List<Polynomial> factors = whole.someFactors(new SplittableRandom(n));
    assertEquals(
        List.of(degrees.split(" ")), factors.stream().map(each -> "" + each.degree()).toList());
    factors.forEach(factor -> assertEquals(-1, whole.remainder(factor).degree()));
  }
}
