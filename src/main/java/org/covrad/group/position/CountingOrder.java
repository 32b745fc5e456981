package org.covrad.group.position;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Integers;
import org.covrad.core.algebra.Primes;
import org.covrad.core.algebra.Space;
import org.covrad.group.check.FoundMaps;

/**
 * The affine maps of a code whose positions count through a vector space, as a Reed-Muller code's
 * do; or the linear ones, if the zero vector is left out. A digit stands for an element of the
 * field, in one of the usual orders.
 */
final class CountingOrder {
  private final FoundMaps found;
  private final GaloisField field;
  private final int dimension;

  private final int size;

  /** 1 if the zero vector comes last, as after an extension, or has no position. */
  private final int skipped;

  private final int[] elements;
  private final int[] digits;

  private CountingOrder(FoundMaps found, GaloisField field, int size, int skipped, int[] elements) {
    this.found = found;
    this.field = field;
    this.dimension = Integers.logarithm(size, field.q);
    this.size = size;
    this.skipped = skipped;
    this.elements = elements;
    this.digits = new int[field.q];
    for (int digit = 0; digit < field.q; digit++) {
      digits[elements[digit]] = digit;
    }
  }

  static void search(FoundMaps found) {
    int n = found.basis.n;
    if (!search(found, n, 0) && !search(found, n, 1)) {
      search(found, n + 1, 1);
    }
  }

  private static boolean search(FoundMaps found, int size, int skipped) {
    GaloisField field = found.basis.field;
    if (size < 4 || !Integers.isPrimePower(size)) {
      return false;
    }
    if (Integers.logarithm(size, field.q) > 0) {
      for (int[] order : orders(field)) {
        if (new CountingOrder(found, field, size, skipped, order).search()) {
          return true;
        }
      }
    }
    int p = Primes.leastFactor(size);
    if (p == field.q || p == size) {
      return false;
    }
    GaloisField prime = GaloisField.of(p);
    return new CountingOrder(found, prime, size, skipped, orders(prime).get(0)).search();
  }

  /** The elements as integers; as powers from 1; as Sage lists them; and as GAP sorts them. */
  private static List<int[]> orders(GaloisField field) {
    int[][] orders = new int[4][field.q];
    for (int digit = 1; digit < field.q; digit++) {
      orders[0][digit] = digit;
      orders[1][digit] = field.exp(digit - 1);
      orders[2][digit] = field.exp(digit);
    }
    orders[3] =
        field.m < 2
            ? orders[1]
            : Arrays.stream(orders[1])
                .boxed()
                .sorted(Comparator.comparingInt(x -> degree(field, x)))
                .mapToInt(x -> x)
                .toArray();
    return Arrays.stream(orders).map(IntBuffer::wrap).distinct().map(IntBuffer::array).toList();
  }

  private static int degree(GaloisField field, int x) {
    int degree = 1;
    while (field.conjugate(x, degree) != x) {
      degree++;
    }
    return degree;
  }

  /** Says whether the whole group was there. */
  private boolean search() {
    boolean translates = size == found.basis.n && translate(1);
    boolean shears =
        dimension > 1 && offer(x -> withLast(x, field.add(last(x), last(x / field.q))), 0);
    if (!translates && !shears) {
      return false;
    }
    boolean rotates = dimension == 1 || offer(x -> x / field.q + x % field.q * (size / field.q), 0);
    boolean scales =
        field.q == 2 || offer(x -> withLast(x, field.multiply(last(x), field.exp(1))), 0);
    if (field.m > 1) {
      offer(this::conjugate, 1);
    }
    if (translates && !(rotates && scales)) {
      for (int unit = field.p; unit < found.basis.n; unit *= field.p) {
        translate(unit);
      }
    }
    if (!shears && field.m == 1 && dimension > 1 && size <= GaloisField.MAX_ORDER) {
      searchField(GaloisField.of(size));
    }
    return (shears || dimension == 1) && rotates && scales;
  }

  /** The positions may be the elements of an extension field, with Conway's modulus. */
  private void searchField(GaloisField points) {
    if (offer(x -> points.multiply(x, points.exp(1)), 0)) {
      int degree = found.basis.field.p == points.p ? found.basis.field.m : 1;
      if (!offer(x -> points.conjugate(x, 1), 1 % degree)) {
        offer(x -> points.conjugate(x, degree), 0);
      }
    }
  }

  /** Tries a map of the points. */
  private boolean offer(IntUnaryOperator map, int frobenius) {
    return found.offer(
        j -> (map.applyAsInt((j + skipped) % size) + size - skipped) % size, frobenius);
  }

  /** The element of a point's last digit. */
  private int last(int point) {
    return elements[point % field.q];
  }

  private int withLast(int point, int element) {
    return point - point % field.q + digits[element];
  }

  /** Tries to add a unit vector over the prime field, which is given as a power of p. */
  private boolean translate(int unit) {
    int place = (int) Space.power(field.q, Space.digitsWithin(field.q, unit));
    return offer(
        x -> withLast(x / place, field.add(last(x / place), unit / place)) * place + x % place, 0);
  }

  private int conjugate(int point) {
    int low = digits[field.conjugate(last(point), 1)];
    return point < field.q ? low : low + field.q * conjugate(point / field.q);
  }
}
