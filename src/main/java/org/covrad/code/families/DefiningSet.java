package org.covrad.code.families;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.runtime.Context;

/**
 * The zeros of a code modulo x^n - c, over a field with Conway's modulus.
 *
 * <p>Let c have order t, and let z be the root of unity of order nt that is the least power of the
 * root of a Conway polynomial. The user's zeros are exponents of b, the least power of z that has
 * the same order and satisfies b^n = c. So b is z for a cyclic code, as in Sage, and the roots of
 * x^n - c are the powers of b whose exponents are 1 modulo t.
 */
final class DefiningSet {
  private final GaloisField field;
  private final int n;
  private final long t;

  /** The exponent of b as a power of z. */
  private final long unit;

  /** The least field that holds the zeros. */
  private final GaloisField extension;

  /** Bit i says whether the root b^(it + 1 mod t) is a zero. */
  private final BitSet zeros = new BitSet();

  DefiningSet(GaloisField field, int n, int constant, int[] exponents) {
    if (n % field.p == 0) {
      throw new IllegalArgumentException(
          ("the length " + n + " is a multiple of the characteristic of " + field)
              + ", so zeros define no code: give cyclic a generator polynomial instead");
    }
    this.field = field;
    this.n = n;
    long common = gcd(field.log(constant), field.q - 1);
    t = (field.q - 1) / common;
    long order = n * t;
    long candidate = t == 1 ? 1 : field.log(constant) / common;
    while (gcd(candidate, order) != 1) {
      candidate += t;
    }
    unit = candidate;
    long divisor = order;
    for (int exponent : exponents) {
      if (Math.floorMod(exponent, t) != 1 % t) {
        throw new IllegalArgumentException(
            ("the zero " + exponent + " is no root of x^" + n + " - " + constant)
                + (": give exponents that are 1 modulo " + t + ", the order of the constant"));
      }
      divisor = gcd(divisor, exponent);
      long conjugate = Math.floorMod(exponent, order);
      for (; !zeros.get((int) (conjugate / t)); conjugate = conjugate * field.q % order) {
        zeros.set((int) (conjugate / t));
      }
    }
    extension = withRootsOfUnity(order / divisor);
  }

  private GaloisField withRootsOfUnity(long order) {
    for (long size = field.q; size <= GaloisField.MAX_ORDER; size *= field.q) {
      if ((size - 1) % order == 0) {
        return GaloisField.of((int) size);
      }
    }
    throw new IllegalArgumentException(
        ("these zeros need roots of unity of order " + order + ", which lie in no extension of ")
            + (field + " up to GF(" + GaloisField.MAX_ORDER + ")")
            + ": give cyclic the generator or the check polynomial instead");
  }

  /** The number of zeros, with their conjugates. */
  int size() {
    return zeros.cardinality();
  }

  /** Whether the other roots are fewer, and lie in the same field. */
  boolean isShorterByNonzeros() {
    return size() > n - size() && (extension.q - 1) % (n * t) == 0;
  }

  int[] generatorPolynomial(Context context) {
    return withRoots(zeros.stream().toArray(), context);
  }

  /** The nonzeros must lie in the field of the zeros. */
  int[] checkPolynomial(Context context) {
    return withRoots(IntStream.range(0, n).filter(i -> !zeros.get(i)).toArray(), context);
  }

  private int[] withRoots(int[] indices, Context context) {
    long units = extension.q - 1L;
    int[] product = new int[indices.length + 1];
    product[0] = 1;
    for (int done = 0; done < indices.length; done++) {
      context.checkCancelled();
      // The root's order divides that of the field's units, so the division is exact.
      int root = extension.exp((indices[done] * t + 1 % t) * units / (n * t) * (unit % units));
      for (int j = done + 1; j >= 0; j--) {
        int shifted = j == 0 ? 0 : product[j - 1];
        product[j] = extension.subtract(shifted, extension.multiply(root, product[j]));
      }
    }
    // Conway's moduli make this power of the extension's root the root of the smaller field.
    long step = units / (field.q - 1);
    return Arrays.stream(product)
        .map(c -> c == 0 ? 0 : field.exp(extension.log(c) / step))
        .toArray();
  }

  private static long gcd(long a, long b) {
    return BigInteger.valueOf(a).gcd(BigInteger.valueOf(b)).longValue();
  }
}
