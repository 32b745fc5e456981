package org.covrad.core.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** A polynomial over GF(q). It is immutable, and its arithmetic is the schoolbook's. */
public final class Polynomial {
  public final GaloisField field;

  /** From the lowest, with no leading zero. */
  private final int[] terms;

  /** The dividend is the quotient times the divisor, plus the remainder. */
  public record Division(Polynomial quotient, Polynomial remainder) {}

  private Polynomial(GaloisField field, int[] terms, int most) {
    int length = Math.min(most, terms.length);
    while (length > 0 && terms[length - 1] == 0) {
      length--;
    }
    this.field = field;
    this.terms = Arrays.copyOf(terms, length);
  }

  /** The coefficients are elements of the field, from the lowest. */
  public static Polynomial of(GaloisField field, int... coefficients) {
    return new Polynomial(field, coefficients, coefficients.length);
  }

  /** That of zero is -1. */
  public int degree() {
    return terms.length - 1;
  }

  public int coefficient(int power) {
    return power < terms.length ? terms[power] : 0;
  }

  /** From the lowest to the leading one. */
  public int[] coefficients() {
    return terms.clone();
  }

  public int evaluate(int x) {
    int value = 0;
    for (int i = degree(); i >= 0; i--) {
      value = field.add(field.multiply(value, x), terms[i]);
    }
    return value;
  }

  public Polynomial minus(Polynomial other) {
    int[] difference = Arrays.copyOf(terms, Math.max(terms.length, other.terms.length));
    other.addTo(difference, 0, field.negate(1), other.terms.length);
    return of(field, difference);
  }

  /** It takes one pass over this polynomial for each nonzero term of the other. */
  public Polynomial times(Polynomial other) {
    int[] product = new int[terms.length + other.terms.length];
    for (int i = 0; i < other.terms.length; i++) {
      addTo(product, i, other.terms[i], terms.length);
    }
    return of(field, product);
  }

  /**
   * Long division by a nonzero polynomial. It runs the check once for each term of the quotient.
   */
  public Division dividedBy(Polynomial divisor, Runnable check) {
    int[] both = divide(divisor, check);
    int cut = Math.min(divisor.degree(), both.length);
    return new Division(
        of(field, Arrays.copyOfRange(both, cut, both.length)), new Polynomial(field, both, cut));
  }

  public Polynomial quotient(Polynomial divisor) {
    return dividedBy(divisor, () -> {}).quotient();
  }

  public Polynomial remainder(Polynomial divisor) {
    return new Polynomial(field, divide(divisor, () -> {}), divisor.degree());
  }

  /** The remainder, followed by the quotient. */
  private int[] divide(Polynomial divisor, Runnable check) {
    int[] work = terms.clone();
    int degree = divisor.degree();
    int inverse = field.inverse(divisor.terms[degree]);
    for (int top = degree(); top >= degree; top--) {
      check.run();
      work[top] = field.multiply(work[top], inverse);
      divisor.addTo(work, top - degree, field.negate(work[top]), degree);
    }
    return work;
  }

  /** A greatest common divisor, which need not be monic. */
  public Polynomial gcd(Polynomial other) {
    return other.degree() < 0 ? this : other.gcd(remainder(other));
  }

  /** This to a positive power, modulo another polynomial. */
  public Polynomial power(int exponent, Polynomial modulus) {
    Polynomial result = remainder(modulus);
    for (int bit = Integer.highestOneBit(exponent) / 2; bit > 0; bit /= 2) {
      result = result.times(result).remainder(modulus);
      result = (exponent & bit) == 0 ? result : result.times(this).remainder(modulus);
    }
    return result;
  }

  /** One irreducible factor, chosen at random, of each degree that occurs. */
  public List<Polynomial> someFactors(SplittableRandom random) {
    List<Polynomial> factors = new ArrayList<>();
    Polynomial x = of(field, 0, 1);
    Polynomial rest = this;
    Polynomial conjugate = x;
    for (int degree = 1; 2 * degree <= rest.degree(); degree++) {
      // The irreducible factors of x^(q^d) - x are all those whose degree divides d.
      conjugate = conjugate.power(field.q, rest);
      Polynomial found = rest.gcd(conjugate.minus(x));
      if (found.degree() > 0) {
        factors.add(found.oneFactor(degree, random));
      }
      for (; found.degree() > 0; found = rest.gcd(found)) {
        rest = rest.quotient(found);
      }
    }
    if (rest.degree() > 0) {
      factors.add(rest);
    }
    return factors;
  }

  /** Cantor and Zassenhaus: a random element's trace is a square, or zero, modulo some factors. */
  private Polynomial oneFactor(int degree, SplittableRandom random) {
    Polynomial rest = this;
    while (rest.degree() > degree) {
      int[] coefficients = new int[rest.degree()];
      Arrays.setAll(coefficients, i -> random.nextInt(field.q));
      Polynomial conjugate = of(field, coefficients);
      Polynomial trace = of(field);
      for (int i = 0; i < degree * field.m; i++) {
        trace = trace.minus(conjugate);
        conjugate = conjugate.power(field.p, rest);
      }
      Polynomial found = rest.gcd(trace.power(field.p / 2, rest).minus(of(field, 1)));
      rest = found.degree() > 0 ? found : rest;
    }
    return rest;
  }

  /** Adds {@code factor x^shift} times the lowest {@code count} terms to the target. */
  private void addTo(int[] target, int shift, int factor, int count) {
    if (factor == 1 && field.p == 2) {
      for (int i = 0; i < count; i++) {
        target[shift + i] ^= terms[i];
      }
    } else if (factor != 0) {
      for (int i = 0; i < count; i++) {
        target[shift + i] = field.add(target[shift + i], field.multiply(factor, terms[i]));
      }
    }
  }
}
