package org.covrad.code.families;

import java.util.stream.IntStream;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Integers;
import org.covrad.core.algebra.Polynomial;

/**
 * The roots of x^n - c, where n is prime to q, and the divisors that sets of them define.
 *
 * <p>Let c have order t, and let z be the {@link RootOfUnity} of order nt. The user's zeros are
 * exponents of b, the least power of z that has the same order and satisfies b^n = c. So b is z for
 * a cyclic code, as in Sage, and the roots are the powers of b whose exponents are 1 modulo t.
 * Under another modulus than Conway's, z is first replaced by its least power of that order which
 * fits the field's own primitive element.
 */
final class DefiningSet {
  final GaloisField field;

  /** The order of the constant, and that of b. */
  final int t;

  final int order;

  private final int n;
  private final int constant;

  /** The exponent of b as a power of z. */
  private final long unit;

  private RootOfUnity root;

  DefiningSet(GaloisField field, int n, int constant) {
    if (n % field.p == 0) {
      throw new IllegalArgumentException(
          ("the length " + n + " is a multiple of the characteristic of " + field)
              + ", so zeros define no code: give cyclic a generator polynomial instead");
    }
    this.field = field;
    this.n = n;
    this.constant = constant;
    int common = (int) Integers.gcd(field.log(constant), field.q - 1);
    t = (field.q - 1) / common;
    if ((long) n * t >= Integer.MAX_VALUE) {
      throw new IllegalArgumentException(
          "the zeros would have the order " + (long) n * t + ", which is above the limit of 2^31");
    }
    order = n * t;
    long twist = leastUnit(RootOfUnity.twist(field), field.q - 1);
    unit = twist * leastUnit(t == 1 ? 1 : field.log(constant) / common, t) % order;
  }

  private long leastUnit(long first, int step) {
    long candidate = first;
    while (Integers.gcd(candidate, order) != 1) {
      candidate += step;
    }
    return candidate;
  }

  /** The least exponent of each class of conjugate roots, in rising order. */
  int[] classes() {
    return IntStream.range(0, n).map(i -> i * t + 1 % t).filter(e -> least(e) == e).toArray();
  }

  /** The same for the classes of these exponents. */
  int[] classes(int[] exponents) {
    for (int exponent : exponents) {
      if (Math.floorMod(exponent, t) != 1 % t) {
        throw new IllegalArgumentException(
            ("the zero " + exponent + " is no root of x^" + n + " - " + constant)
                + (": give exponents that are 1 modulo " + t + ", the order of the constant"));
      }
    }
    return IntStream.of(exponents).map(this::least).sorted().distinct().toArray();
  }

  int least(long exponent) {
    return RootOfUnity.leastConjugate(field, exponent, order);
  }

  /** The number of roots in the class of a least exponent. */
  int size(int exponent) {
    int size = 1;
    for (long e = (long) exponent * field.q % order; e != exponent; e = e * field.q % order) {
      size++;
    }
    return size;
  }

  /** The product of the minimal polynomials of these powers of b. */
  Polynomial withRoots(int[] exponents) {
    // Where only the zeros lie in a small field, no cyclotomic polynomial need be factored.
    int common = IntStream.of(exponents).reduce(order, (a, b) -> (int) Integers.gcd(a, b));
    boolean few = !RootOfUnity.isSmall(field, order) && RootOfUnity.isSmall(field, order / common);
    int step = few && root == null ? common : 1;
    RootOfUnity base = step == 1 ? root() : new RootOfUnity(field, order / step);
    Polynomial product = Polynomial.of(field, 1);
    for (int exponent : exponents) {
      product = product.times(base.minimalPolynomial(exponent / step * unit));
    }
    return product;
  }

  private RootOfUnity root() {
    root = root == null ? new RootOfUnity(field, order) : root;
    return root;
  }
}
