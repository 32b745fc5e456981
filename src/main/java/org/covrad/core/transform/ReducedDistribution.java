package org.covrad.core.transform;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.covrad.core.algebra.Encoding;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Space;
import org.covrad.core.kernel.Modulus;
import org.covrad.core.kernel.Simd;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limits;
import org.covrad.core.runtime.MemoryBudget;

/** The paper's characteristic vector and reduced distribution, in the order of its matrix G_k. */
public final class ReducedDistribution {
  private static final int MAX_LENGTH = Integer.MAX_VALUE - 8;

  private ReducedDistribution() {}

  /**
   * The column of G_k that holds a normal vector, with row i of G_k as digit i. G_k lists each
   * first coordinate over all of G_(k-1), and ends with the first unit vector.
   */
  private static int column(Space space, int k, long normal) {
    long column = 0;
    long rest = normal;
    int rows = k;
    for (; rest > 1; rest /= space.field.q) {
      column += rest % space.field.q * space.theta(--rows);
    }
    return (int) (column + space.theta(rows) - 1);
  }

  /** How many of the n columns of a matrix of k rows lie on each point. */
  public static int[] characteristicVector(
      GaloisField field, int k, int n, IntFunction<char[]> rows, Context context) {
    Limits.requireMemory(
        "the characteristic vector",
        4 * Space.points(field.q, k),
        Math.min(context.memory(), 4L * MAX_LENGTH));
    Space space = new Space(field);
    long[] columns = new long[n];
    for (int i = 0; i < k; i++) {
      char[] row = rows.apply(i);
      for (int j = 0; j < n; j++) {
        columns[j] += space.size(i) * row[j];
      }
    }
    int[] counts = new int[(int) space.theta(k)];
    for (long vector : columns) {
      if (vector != 0) {
        counts[column(space, k, space.normal(vector))]++;
      }
    }
    return counts;
  }

  /** r(v), from its residues modulo enough primes to fix every value and its sign. */
  public static List<BigInteger> of(GaloisField field, List<BigInteger> v, Context context) {
    Space space = new Space(field);
    int k = 0;
    while (space.theta(k) < v.size()) {
      k++;
    }
    if (space.theta(k) != v.size()) {
      throw new IllegalArgumentException(
          String.format(
              "v has %d entries, but a projective space over %s has %d or %d points",
              v.size(), field, space.theta(k - 1), space.theta(k)));
    }
    BigInteger range = BigInteger.ZERO;
    for (BigInteger value : v) {
      range = range.add(value.abs());
    }
    range = range.multiply(BigInteger.valueOf(2L * (field.q - 1)));
    double bytes = v.size() * (80 + range.bitLength() / 8.0);
    Limits.requireMemory("the reduced distribution", bytes, context.memory());
    try (MemoryBudget.Lease unused = context.reserve((long) bytes)) {
      return reconstruct(space, k, v, range, context);
    }
  }

  private static List<BigInteger> reconstruct(
      Space space, int k, List<BigInteger> v, BigInteger range, Context context) {
    Encoding dual = Encoding.dual(space);
    boolean vectors = Simd.worthUsing(v.size() * 5e-8);
    ReducedTransform transform =
        new ReducedTransform(space, Encoding.polynomial(space), dual, vectors);
    IntTable table = new IntTable(v.size() + 1L, context);
    BigInteger[] result = new BigInteger[v.size()];
    Arrays.fill(result, BigInteger.ZERO);
    BigInteger product = BigInteger.ONE;
    Modulus modulus = Modulus.above(space.field.p, 0);
    for (; product.compareTo(range) <= 0; modulus = modulus.next()) {
      BigInteger m = BigInteger.valueOf(modulus.value);
      table.set(0, 0);
      for (int rank = 1; rank <= v.size(); rank++) {
        context.checkCancelled();
        table.set(rank, v.get(column(space, k, space.point(rank))).mod(m).intValue());
      }
      transform.apply(table, k, modulus, context.part(m.bitLength() / (range.bitLength() + 1.0)));
      int inverse = modulus.inverse(product.mod(m).intValue());
      for (int rank = 1; rank <= v.size(); rank++) {
        context.checkCancelled();
        long point = space.point(rank);
        int column = column(space, k, point);
        int gap = modulus.reduce(table.get(dual.cell(point)) - result[column].mod(m).longValue());
        int digit = modulus.multiply(gap, inverse);
        // Digits of least size keep each value within half the product, on either side of zero.
        int centred = digit > modulus.value / 2 ? digit - modulus.value : digit;
        result[column] = result[column].add(product.multiply(BigInteger.valueOf(centred)));
      }
      product = product.multiply(m);
    }
    return List.of(result);
  }
}
