package org.covrad.group.position;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Integers;
import org.covrad.core.algebra.Primes;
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
    List<int[]> distinct = new ArrayList<>();
    for (int[] order : orders) {
      boolean isNew = true;
      for (int[] earlier : distinct) {
        isNew &= !Arrays.equals(order, earlier);
      }
      if (isNew) {
        distinct.add(order);
      }
    }
    return distinct;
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
    boolean translates = size == found.basis.n && offer(Kind.TRANSLATE, 1);
    boolean shears = dimension > 1 && offer(Kind.SHEAR, 0);
    if (!translates && !shears) {
      return false;
    }
    boolean rotates = dimension == 1 || offer(Kind.ROTATE, 0);
    boolean scales = field.q == 2 || offer(Kind.SCALE, field.exp(1));
    if (field.m > 1) {
      offer(Kind.CONJUGATE, 0);
    }
    if (translates && !(rotates && scales)) {
      for (int unit = field.p; unit < found.basis.n; unit *= field.p) {
        offer(Kind.TRANSLATE, unit);
      }
    }
    if (!shears && field.m == 1 && dimension > 1 && size <= GaloisField.MAX_ORDER) {
      searchField(GaloisField.of(size));
    }
    return (shears || dimension == 1) && rotates && scales;
  }

  /** The positions may be the elements of an extension field, with Conway's modulus. */
  private void searchField(GaloisField points) {
    if (found.offer(j -> position(points.multiply(point(j), points.exp(1))), 0)) {
      int degree = found.basis.field.p == points.p ? found.basis.field.m : 1;
      if (!found.offer(j -> position(points.conjugate(point(j), 1)), 1 % degree)) {
        found.offer(j -> position(points.conjugate(point(j), degree)), 0);
      }
    }
  }

  private int point(int position) {
    return (position + skipped) % size;
  }

  private int position(int point) {
    return (point + size - skipped) % size;
  }

  private boolean offer(Kind kind, int argument) {
    return found.offer(new Move(kind, argument), kind == Kind.CONJUGATE ? 1 : 0);
  }

  private enum Kind {
    TRANSLATE,
    SHEAR,
    ROTATE,
    SCALE,
    CONJUGATE
  }

  private final class Move implements IntUnaryOperator {
    private final Kind kind;
    private final int argument;

    Move(Kind kind, int argument) {
      this.kind = kind;
      this.argument = argument;
    }

    @Override
    public int applyAsInt(int position) {
      int q = field.q;
      int point = point(position);
      int last = elements[point % q];
      int rest = point - point % q;
      int image =
          switch (kind) {
            case TRANSLATE -> translate(point);
            case SHEAR -> rest + digits[field.add(last, elements[point / q % q])];
            case ROTATE -> point / q + point % q * (size / q);
            case SCALE -> rest + digits[field.multiply(last, argument)];
            case CONJUGATE -> conjugate(point);
          };
      return position(image);
    }

    /** Adds a unit vector over the prime field: the argument is a power of p. */
    private int translate(int point) {
      int place = 1;
      while (argument / place >= field.q) {
        place *= field.q;
      }
      int digit = point / place % field.q;
      return point + (digits[field.add(elements[digit], argument / place)] - digit) * place;
    }

    private int conjugate(int point) {
      int low = digits[field.conjugate(elements[point % field.q], 1)];
      return point < field.q ? low : low + field.q * conjugate(point / field.q);
    }
  }
}
