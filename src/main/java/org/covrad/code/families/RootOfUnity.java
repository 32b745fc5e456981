package org.covrad.code.families;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.covrad.core.algebra.Embedding;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Integers;
import org.covrad.core.algebra.Polynomial;
import org.covrad.core.algebra.Primes;
import org.covrad.core.algebra.Space;

/**
 * A root of unity z over GF(q), known by the minimal polynomials of its powers, so that the field
 * in which it lies is never built.
 *
 * <p>If that field has at most 65536 elements, z is the least suitable power of the root of its
 * Conway polynomial. Otherwise z is a root of the least factor of the cyclotomic polynomial, by its
 * coefficients from the highest, for which each power of z that does lie in such a field is
 * conjugate to Conway's. So a code does not change when its zeros are seen in a larger field.
 */
final class RootOfUnity {
  private final GaloisField field;
  private final int order;
  private final int degree;

  /** A linear form of the powers of a root y. It is 1 at 1, so it vanishes on no subfield. */
  private final int[] sequence;

  /** The exponent of z as a power of y. */
  private long unit = 1;

  /** The order is prime to q. */
  RootOfUnity(GaloisField field, int order) {
    this.field = field;
    this.order = order;
    this.degree = degree(field, order);
    boolean small = isSmall(field, order);
    int[] factor = (small ? conway(order) : cyclotomicFactor()).coefficients();
    sequence = new int[order];
    sequence[0] = 1;
    for (int j = degree; j < order; j++) {
      for (int i = 0; i < degree; i++) {
        sequence[j] =
            field.subtract(sequence[j], field.multiply(factor[i], sequence[j - degree + i]));
      }
    }
    unit = small ? 1 : leastAgreeingWithConway();
  }

  /** Whether the roots of that order lie in a field that can be built. */
  static boolean isSmall(GaloisField field, long order) {
    return IntStream.rangeClosed(1, Space.digitsWithin(field.q, GaloisField.MAX_ORDER))
        .anyMatch(m -> (Space.power(field.q, m) - 1) % order == 0);
  }

  private static int degree(GaloisField field, int order) {
    int degree = 1;
    for (long power = field.q % order; power != 1 % order; power = power * field.q % order) {
      degree++;
    }
    return degree;
  }

  /**
   * The exponent that the field's primitive element has as a power of the root of its Conway
   * polynomial. It is 1 unless the field has another modulus.
   */
  static long twist(GaloisField field) {
    int[] image = Embedding.of(GaloisField.of(field.q), field);
    int original = IntStream.range(0, field.q).filter(a -> image[a] == field.exp(1)).sum();
    return field.q == 2 ? 1 : GaloisField.of(field.q).log(original);
  }

  /** The minimal polynomial of z to that power, which is that of the sequence at such steps. */
  Polynomial minimalPolynomial(long exponent) {
    long step = exponent % order * unit % order;
    int[] values = new int[2 * degree];
    Arrays.setAll(values, j -> sequence[(int) (j * step % order)]);
    return Polynomial.ofRecurrence(field, values);
  }

  /** The minimal polynomial of Conway's root of that order. */
  private Polynomial conway(int divisor) {
    int size = degree(field, divisor);
    GaloisField large = GaloisField.of((int) Space.power(field.q, size));
    GaloisField small = GaloisField.of(field.q);
    Polynomial product = Polynomial.of(large, 1);
    for (long i = 0, e = (large.q - 1L) / divisor; i < size; i++, e *= field.q) {
      product = product.times(Polynomial.binomial(large, 1, large.exp(e)));
    }
    // Conway's moduli make this power of the large field's root the root of the small one.
    int step = (large.q - 1) / (field.q - 1);
    int[] image = Embedding.of(small, field);
    return Polynomial.of(
        field,
        Arrays.stream(product.coefficients())
            .map(c -> c == 0 ? 0 : image[small.exp(large.log(c) / step)])
            .toArray());
  }

  private Polynomial cyclotomicFactor() {
    Polynomial cyclotomic = Polynomial.binomial(field, order, 1);
    for (int prime : Primes.factors(order)) {
      cyclotomic =
          cyclotomic.quotient(cyclotomic.gcd(Polynomial.binomial(field, order / prime, 1)));
    }
    SplittableRandom random = new SplittableRandom(order);
    // A polynomial with one coefficient on each cyclotomic coset is its own q-th power.
    return cyclotomic.oneFactor(
        degree,
        rest -> {
          int[] terms = new int[order];
          for (int j = 0; j < order; j++) {
            int least = leastConjugate(field, j, order);
            terms[j] = least < j ? terms[least] : random.nextInt(field.q);
          }
          return Polynomial.of(field, terms);
        });
  }

  /** The least exponent in the cyclotomic coset of this one. */
  static int leastConjugate(GaloisField field, long exponent, int order) {
    long first = Math.floorMod(exponent, order);
    long least = first;
    for (long e = first * field.q % order; e != first; e = e * field.q % order) {
      least = Math.min(least, e);
    }
    return (int) least;
  }

  private int leastAgreeingWithConway() {
    Map<Integer, Polynomial> fixed = new LinkedHashMap<>();
    for (long size = field.q; size <= GaloisField.MAX_ORDER; size *= field.q) {
      int divisor = (int) Integers.gcd(order, size - 1);
      fixed.put(order / divisor, conway(divisor));
    }
    return IntStream.range(1, order)
        .filter(u -> Integers.gcd(u, order) == 1 && leastConjugate(field, u, order) == u)
        .filter(
            u ->
                fixed.keySet().stream()
                    .allMatch(e -> minimalPolynomial((long) u * e).equals(fixed.get(e))))
        .boxed()
        .min(
            Comparator.comparing(
                u -> Polynomial.reversed(minimalPolynomial(u).coefficients()), Arrays::compare))
        .orElseThrow();
  }
}
