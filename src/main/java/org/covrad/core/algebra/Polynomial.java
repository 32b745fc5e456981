package org.covrad.core.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;

/** A polynomial over a finite field. It is immutable. Interrupting the thread ends long work. */
public final class Polynomial {
  public final GaloisField field;

  /** The coefficients from the lowest, with no leading zero. */
  private final int[] terms;

  private Polynomial(GaloisField field, int... coefficients) {
    int length = coefficients.length;
    while (length > 0 && coefficients[length - 1] == 0) {
      length--;
    }
    this.field = field;
    this.terms = Arrays.copyOf(coefficients, length);
  }

  /** The coefficients are elements of the field, from the lowest. */
  public static Polynomial of(GaloisField field, int... coefficients) {
    return new Polynomial(field, coefficients);
  }

  /** x^n - constant. */
  public static Polynomial binomial(GaloisField field, int n, int constant) {
    int[] terms = new int[n + 1];
    terms[0] = field.negate(constant);
    terms[n] = 1;
    return new Polynomial(field, terms);
  }

  /**
   * The monic polynomial of the shortest linear recurrence that the sequence satisfies, by
   * Berlekamp and Massey. The sequence must be at least twice as long as that recurrence.
   */
  public static Polynomial ofRecurrence(GaloisField field, int[] sequence) {
    int[] current = new int[sequence.length + 1];
    current[0] = 1;
    int[] earlier = {1};
    int earlierMiss = 1;
    int length = 0;
    for (int i = 0, gap = 1; i < sequence.length; i++, gap++) {
      int miss = 0;
      for (int j = 0; j <= length; j++) {
        miss = field.add(miss, field.multiply(current[j], sequence[i - j]));
      }
      int[] before = Arrays.copyOf(current, length + 1);
      int factor = field.negate(field.multiply(miss, field.inverse(earlierMiss)));
      addMultiple(field, current, gap, factor, earlier, earlier.length);
      if (miss != 0 && 2 * length <= i) {
        length = i + 1 - length;
        earlier = before;
        earlierMiss = miss;
        gap = 0;
      }
    }
    return new Polynomial(field, reversed(Arrays.copyOf(current, length + 1)));
  }

  /** The same numbers from the last to the first. */
  public static int[] reversed(int[] terms) {
    int[] reversed = new int[terms.length];
    Arrays.setAll(reversed, i -> terms[terms.length - 1 - i]);
    return reversed;
  }

  /** The degree, which is -1 for zero. */
  public int degree() {
    return terms.length - 1;
  }

  /** The coefficients from the lowest. */
  public int[] coefficients() {
    return terms.clone();
  }

  public Polynomial minus(Polynomial other) {
    int[] difference = Arrays.copyOf(terms, Math.max(terms.length, other.terms.length));
    addMultiple(field, difference, 0, field.negate(1), other.terms, other.terms.length);
    return new Polynomial(field, difference);
  }

  /** The product. It is quickest if the other is the shorter or the sparser. */
  public Polynomial times(Polynomial other) {
    int[] product = new int[terms.length + other.terms.length];
    for (int i = 0; i < other.terms.length; i++) {
      addMultiple(field, product, i, other.terms[i], terms, terms.length);
    }
    return new Polynomial(field, product);
  }

  public Polynomial quotient(Polynomial divisor) {
    int[] work = divide(divisor);
    return new Polynomial(
        field, Arrays.copyOfRange(work, Math.min(work.length, divisor.degree()), work.length));
  }

  public Polynomial remainder(Polynomial divisor) {
    return new Polynomial(field, Arrays.copyOf(divide(divisor), divisor.degree()));
  }

  /** The remainder, followed by the quotient. */
  private int[] divide(Polynomial divisor) {
    int[] work = terms.clone();
    int degree = divisor.degree();
    int inverse = field.inverse(divisor.terms[degree]);
    for (int top = work.length - 1; top >= degree; top--) {
      work[top] = field.multiply(work[top], inverse);
      addMultiple(field, work, top - degree, field.negate(work[top]), divisor.terms, degree);
    }
    return work;
  }

  /** The monic greatest common divisor. One of the two must not be zero. */
  public Polynomial gcd(Polynomial other) {
    Polynomial a = this;
    for (Polynomial b = other; b.degree() >= 0; ) {
      Polynomial rest = a.remainder(b);
      a = b;
      b = rest;
    }
    return a.times(new Polynomial(field, field.inverse(a.terms[a.degree()])));
  }

  /** This to a positive power, modulo another polynomial. */
  public Polynomial power(int exponent, Polynomial modulus) {
    Polynomial base = remainder(modulus);
    Polynomial result = base;
    for (int bit = Integer.highestOneBit(exponent) / 2; bit > 0; bit /= 2) {
      result = result.times(result).remainder(modulus);
      result = (exponent & bit) == 0 ? result : result.times(base).remainder(modulus);
    }
    return result;
  }

  /** Whether its powers are all the nonzero residues, fewer than 2^31; those are then a field. */
  boolean isPrimitive(Polynomial modulus) {
    int units = (int) Space.power(field.q, modulus.degree()) - 1;
    Polynomial one = new Polynomial(field, 1);
    return power(units, modulus).equals(one)
        && Primes.factors(units).stream().noneMatch(f -> power(units / f, modulus).equals(one));
  }

  /** One irreducible factor, chosen at random, of each degree that occurs. */
  public List<Polynomial> someFactors(SplittableRandom random) {
    List<Polynomial> factors = new ArrayList<>();
    Polynomial x = new Polynomial(field, 0, 1);
    Polynomial rest = this;
    Polynomial conjugate = x;
    for (int degree = 1; 2 * degree <= rest.degree(); degree++) {
      // The irreducible factors of x^(q^d) - x are all those whose degree divides d.
      conjugate = conjugate.power(field.q, rest);
      Polynomial found = rest.gcd(conjugate.minus(x));
      int steps = degree;
      if (found.degree() > 0) {
        factors.add(
            found.oneFactor(
                degree,
                left ->
                    new Polynomial(field, random.ints(left.degree(), 0, field.q).toArray())
                        .negatedTrace(field.q, steps, left)));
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

  /**
   * One of the factors, which must be distinct and all of that degree, by Cantor and Zassenhaus.
   *
   * @param scalars gives, for a divisor, a polynomial that is a random constant modulo each of its
   *     factors. Those where the constant is a square, or has trace 1, are split off.
   */
  public Polynomial oneFactor(int degree, UnaryOperator<Polynomial> scalars) {
    Polynomial rest = this;
    while (rest.degree() > degree) {
      Polynomial scalar = scalars.apply(rest);
      Polynomial sign =
          field.p == 2 ? scalar.negatedTrace(2, field.m, rest) : scalar.power(field.q / 2, rest);
      Polynomial found = rest.gcd(sign.minus(new Polynomial(field, 1)));
      rest = found.degree() > 0 ? found : rest;
    }
    return rest;
  }

  private Polynomial negatedTrace(int base, int conjugates, Polynomial modulus) {
    Polynomial trace = new Polynomial(field);
    Polynomial conjugate = this;
    for (int i = 0; i < conjugates; i++) {
      conjugate = conjugate.power(i == 0 ? 1 : base, modulus);
      trace = trace.minus(conjugate);
    }
    return trace;
  }

  /** Adds {@code factor x^shift} times the first {@code count} terms of the source. */
  private static void addMultiple(
      GaloisField field, int[] target, int shift, int factor, int[] source, int count) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the computation was cancelled");
    }
    if (factor == 1 && field.p == 2) {
      for (int i = 0; i < count; i++) {
        target[shift + i] ^= source[i];
      }
    } else if (factor != 0) {
      for (int i = 0; i < count; i++) {
        target[shift + i] = field.add(target[shift + i], field.multiply(factor, source[i]));
      }
    }
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Polynomial that
        && field.equals(that.field)
        && Arrays.equals(terms, that.terms);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(terms);
  }
}
