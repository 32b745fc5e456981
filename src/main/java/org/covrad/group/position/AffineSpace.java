package org.covrad.group.position;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Integers;
import org.covrad.core.algebra.Primes;
import org.covrad.group.check.FoundMaps;

/**
 * The affine maps of a code whose positions are the points of a vector space, as a Reed-Muller
 * code's are; or the linear ones, if the zero vector is left out. A point is a number in base q.
 */
public final class AffineSpace {
  private final FoundMaps found;
  private final GaloisField field;
  private final int size;
  private final int[] points;
  private final int[] positions;

  /** The positions have those distinct points, of a space of that size. */
  public AffineSpace(FoundMaps found, GaloisField field, int size, int[] points) {
    this.found = found;
    this.field = field;
    this.size = size;
    this.points = points;
    positions = new int[size];
    for (int j = 0; j < points.length; j++) {
      positions[points[j]] = j;
    }
  }

  /**
   * Tries positions that count through a space from zero; or from one, with zero last or absent.
   */
  static void search(FoundMaps found) {
    int n = found.basis.n;
    if (!count(found, n, 0) && !count(found, n, 1)) {
      count(found, n + 1, 1);
    }
  }

  private static boolean count(FoundMaps found, int size, int first) {
    if (size < 4 || !Integers.isPrimePower(size)) {
      return false;
    }
    GaloisField own = found.basis.field;
    if (Integers.logarithm(size, own.q) > 0
        && orders(own).anyMatch(order -> count(found, size, first, own, order))) {
      return true;
    }
    int p = Primes.leastFactor(size);
    return p != own.q
        && p != size
        && count(found, size, first, GaloisField.of(p), IntStream.range(0, p).toArray());
  }

  /** Each digit of the count stands for one of these elements. */
  private static boolean count(
      FoundMaps found, int size, int first, GaloisField field, int[] elements) {
    int[] counted = new int[size];
    Arrays.setAll(counted, x -> counted[x / field.q] * field.q + elements[x % field.q]);
    int[] points = new int[found.basis.n];
    Arrays.setAll(points, j -> counted[(j + first) % size]);
    return new AffineSpace(found, field, size, points).search();
  }

  /** The elements as integers; as powers from 1; as Sage lists them; and as GAP sorts them. */
  private static Stream<int[]> orders(GaloisField field) {
    int[] powers = IntStream.range(0, field.q).map(i -> i == 0 ? 0 : field.exp(i - 1)).toArray();
    return Stream.of(
            IntStream.range(0, field.q),
            Arrays.stream(powers),
            Arrays.stream(powers).map(x -> field.multiply(x, field.exp(1))),
            Arrays.stream(powers)
                .boxed()
                .sorted(Comparator.comparingInt(x -> degree(field, x)))
                .mapToInt(x -> x))
        .map(order -> IntBuffer.wrap(order.toArray()))
        .distinct()
        .map(IntBuffer::array);
  }

  private static int degree(GaloisField field, int x) {
    return IntStream.rangeClosed(1, field.m)
        .filter(d -> field.conjugate(x, d) == x)
        .min()
        .orElseThrow();
  }

  /** Says whether generators of the whole affine group, or linear group, keep the code. */
  public boolean search() {
    int q = field.q;
    boolean translates = size == points.length && offer(x -> (int) field.addVectors(x, 1), 0);
    boolean shears = size > q && offer(x -> (int) field.addVectors(x, x / q % q), 0);
    if (!translates && !shears) {
      return false;
    }
    boolean rotates = size == q || offer(x -> x / q + x % q * (size / q), 0);
    boolean scales = q == 2 || offer(x -> x - x % q + field.multiply(x % q, field.exp(1)), 0);
    if (field.m > 1) {
      offer(this::conjugate, 1);
    }
    for (int unit = field.p; translates && !(rotates && scales) && unit < size; unit *= field.p) {
      int vector = unit;
      offer(x -> (int) field.addVectors(x, vector), 0);
    }
    if (!shears && field.m == 1 && size > q && size <= GaloisField.MAX_ORDER) {
      searchField(GaloisField.of(size));
    }
    return (translates || size > points.length) && (shears || size == q) && rotates && scales;
  }

  /** The points may be the elements of an extension field, with Conway's modulus. */
  private void searchField(GaloisField large) {
    if (offer(x -> large.multiply(x, large.exp(1)), 0)) {
      int degree = found.basis.field.p == large.p ? found.basis.field.m : 1;
      if (!offer(x -> large.conjugate(x, 1), 1 % degree)) {
        offer(x -> large.conjugate(x, degree), 0);
      }
    }
  }

  private boolean offer(IntUnaryOperator map, int frobenius) {
    return found.offer(j -> positions[map.applyAsInt(points[j])], frobenius);
  }

  private int conjugate(int point) {
    return point == 0
        ? 0
        : field.conjugate(point % field.q, 1) + field.q * conjugate(point / field.q);
  }
}
