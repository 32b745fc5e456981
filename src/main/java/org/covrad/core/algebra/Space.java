package org.covrad.core.algebra;

import java.io.Serializable;

/**
 * Vectors over a field, each packed in a long as a number in base q: coordinate i is digit i.
 *
 * <p>A projective point is named by its <em>normal</em> vector, whose leading digit is 1. Its
 * <em>rank</em> is its place among the normal vectors in increasing order, from 1; zero has rank 0.
 * So the points of GF(q)^s have the ranks up to theta(s), whatever s is.
 */
public final class Space implements Serializable {
  private static final long serialVersionUID = 1;

  public final GaloisField field;
  private final int q;
  private final long[] powers;
  private final long[] thetas;

  public Space(GaloisField field) {
    this.field = field;
    this.q = field.q;
    int digits = digitsWithin(q, 1L << 62);
    powers = new long[digits + 1];
    thetas = new long[digits + 1];
    powers[0] = 1;
    for (int i = 1; i <= digits; i++) {
      powers[i] = powers[i - 1] * q;
      thetas[i] = thetas[i - 1] + powers[i - 1];
    }
  }

  /** {@code base^exponent}, or an ArithmeticException past 2^63. */
  public static long power(int base, int exponent) {
    long result = 1;
    for (int i = 0; i < exponent; i++) {
      result = Math.multiplyExact(result, base);
    }
    return result;
  }

  /** The largest s with {@code base^s <= limit}, and 0 if there is none. */
  public static int digitsWithin(int base, long limit) {
    int digits = 0;
    for (long rest = limit; rest >= base; rest /= base) {
      digits++;
    }
    return digits;
  }

  /** theta(s) for any s, as an estimate that cannot overflow. */
  public static double points(int q, int s) {
    return (Math.pow(q, s) - 1) / (q - 1);
  }

  /** The most coordinates that a packed vector can have. */
  public int maxDimension() {
    return powers.length - 1;
  }

  /** q^s. */
  public long size(int s) {
    return powers[s];
  }

  /** The number of projective points of GF(q)^s. */
  public long theta(int s) {
    return thetas[s];
  }

  public int digit(long vector, int position) {
    return (int) (q == 2 ? vector >>> position & 1 : vector / powers[position] % q);
  }

  /** The position of the leading digit, and -1 for zero. */
  public int lead(long vector) {
    if (q == 2) {
      return 63 - Long.numberOfLeadingZeros(vector);
    }
    int position = -1;
    while (position + 1 < powers.length && powers[position + 1] <= vector) {
      position++;
    }
    return position;
  }

  /** The leading digit of a nonzero vector. */
  public int leadingDigit(long vector) {
    return q == 2 ? 1 : (int) (vector / powers[lead(vector)]);
  }

  public long add(long a, long b) {
    return field.addVectors(a, b);
  }

  public long scale(int factor, long vector) {
    if (factor <= 1) {
      return factor * vector;
    }
    long product = 0;
    int position = 0;
    for (long rest = vector; rest != 0; rest /= q) {
      product += powers[position++] * field.multiply(factor, (int) (rest % q));
    }
    return product;
  }

  public long negate(long vector) {
    return scale(field.negate(1), vector);
  }

  /** The sum of the products of the coordinates. */
  public int dot(long a, long b) {
    if (q == 2) {
      return Long.bitCount(a & b) & 1;
    }
    int sum = 0;
    for (long x = a, y = b; x != 0 && y != 0; x /= q, y /= q) {
      sum = field.add(sum, field.multiply((int) (x % q), (int) (y % q)));
    }
    return sum;
  }

  /** The number of nonzero coordinates. */
  public int weight(long vector) {
    if (q == 2) {
      return Long.bitCount(vector);
    }
    int weight = 0;
    for (long rest = vector; rest != 0; rest /= q) {
      weight += rest % q == 0 ? 0 : 1;
    }
    return weight;
  }

  /** The multiple of the vector whose leading digit is 1; zero stays zero. */
  public long normal(long vector) {
    return vector == 0 ? 0 : scale(field.inverse(leadingDigit(vector)), vector);
  }

  /** The rank of a normal vector. */
  public long rank(long normal) {
    return normal == 0 ? 0 : rank(normal, lead(normal));
  }

  /** The rank of a normal vector whose leading position is known. */
  public long rank(long normal, int lead) {
    return normal - powers[lead] + thetas[lead] + 1;
  }

  /** The normal vector of a rank. */
  public long point(long rank) {
    if (rank == 0 || q == 2) {
      return rank;
    }
    int lead = 0;
    while (thetas[lead + 1] < rank) {
      lead++;
    }
    return rank - 1 - thetas[lead] + powers[lead];
  }

  /** All combinations of the vectors: the digits of an index are its coefficients. */
  public long[] span(long... vectors) {
    long[] span = new long[Math.toIntExact(size(vectors.length))];
    int known = 1;
    for (long vector : vectors) {
      for (int factor = 1; factor < q; factor++) {
        long multiple = scale(factor, vector);
        for (int i = 0; i < known; i++) {
          span[factor * known + i] = add(span[i], multiple);
        }
      }
      known *= q;
    }
    return span;
  }

  /** The combination of the vectors whose coefficients are the digits of a number. */
  public long combine(long[] vectors, long coefficients) {
    long sum = 0;
    for (int i = 0; i < vectors.length; i++) {
      sum = add(sum, scale(digit(coefficients, i), vectors[i]));
    }
    return sum;
  }
}
