package org.covrad.covering;

import java.util.Arrays;
import org.covrad.core.algebra.Space;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;
import org.covrad.group.action.AffineMap;

/**
 * The points of PG(r - 1, q), numbered by their {@link Space#rank}, with 0 for the zero vector. Its
 * job is to find the point of a sum of two vectors quickly.
 *
 * <p>For that a vector is first made a <em>summand</em>. In a small space of odd characteristic p,
 * this is its base-p digits read in base 2p - 1, so that two summands add without carries. Each
 * half of the digits has its own half of a long. In any other space it is the packed vector.
 */
final class Points {
  /** The most points that a space may have. */
  static final int MOST = 1 << 24;

  /** Spaces of up to this many vectors have tables of them all. */
  private static final long TABULATED = 1 << 22;

  /** In a space of more points than this, most look-ups miss the cache. */
  private static final int CACHED = 1 << 20;

  final Space space;
  final int q;
  final int dimension;

  /** The number of points, with zero. */
  final int count;

  /** The point of each vector; null if the space is binary or large. */
  private final int[] pointOf;

  /** The nonzero multiples of each point in turn, as summands; null with {@link #pointOf}. */
  private final long[] multiples;

  /** Half of a vector in base 2p - 1, and the way back modulo p; null unless summands use them. */
  private final int[] widened;

  private final int[] reduced;

  Points(Space space, int dimension) {
    this.space = space;
    this.q = space.field.q;
    this.dimension = dimension;
    this.count = (int) space.theta(dimension) + 1;
    int p = space.field.p;
    boolean tabulated = q > 2 && space.size(dimension) <= TABULATED;
    int half = (dimension * space.field.m + 1) / 2;
    widened = tabulated && p > 2 ? rebased(half, p, 2 * p - 1, p) : null;
    reduced = tabulated && p > 2 ? rebased(half, 2 * p - 1, p, p) : null;
    pointOf = tabulated ? new int[(int) space.size(dimension)] : null;
    multiples = tabulated ? new long[count * (q - 1)] : null;
    for (int point = 1; tabulated && point < count; point++) {
      long normal = space.point(point);
      for (int factor = 1; factor < q; factor++) {
        long vector = space.scale(factor, normal);
        pointOf[(int) vector] = point;
        multiples[point * (q - 1) + factor - 1] = summand(vector);
      }
    }
  }

  /** Each number of that many digits, with its digits taken modulo p and read in another base. */
  private static int[] rebased(int digits, int from, int to, int p) {
    int[] table = new int[(int) Space.power(from, digits)];
    for (int number = 1; number < table.length; number++) {
      table[number] = number % from % p + to * table[number / from];
    }
    return table;
  }

  /** The point of a packed vector. */
  int of(long vector) {
    return pointOf != null ? pointOf[(int) vector] : (int) space.rank(space.normal(vector));
  }

  long summand(long vector) {
    if (widened == null) {
      return vector;
    }
    long high = widened[(int) vector / widened.length];
    return high << 32 | widened[(int) vector % widened.length];
  }

  /** A nonzero multiple of the point's normal vector, as a summand. */
  long multiple(int point, int factor) {
    return multiples != null
        ? multiples[point * (q - 1) + factor - 1]
        : space.scale(factor, space.point(point));
  }

  /** The point of the sum of two summands. */
  int sum(long a, long b) {
    if (reduced == null) {
      return of(space.add(a, b));
    }
    long sum = a + b;
    return pointOf[reduced[(int) (sum >> 32)] * widened.length + reduced[(int) sum]];
  }

  /** Sets {@code out[i]} to the label of the point of {@code a + summands[i]}, for i below size. */
  void labelSums(long a, long[] summands, int size, int[] labels, int[] out) {
    if (q == 2) {
      for (int i = 0; i < size; i++) {
        out[i] = labels[(int) (a ^ summands[i])];
      }
    } else {
      for (int i = 0; i < size; i++) {
        out[i] = labels[sum(a, summands[i])];
      }
    }
  }

  /** The image of each point. A vector's image is the sum of the images of its two halves. */
  int[] permutation(AffineMap map, Context context) {
    int half = dimension / 2;
    long[] low = new long[(int) space.size(half)];
    long[] high = new long[2 * (int) space.size(dimension - half - 1)];
    Arrays.setAll(low, i -> summand(map.linear(i)));
    Arrays.setAll(high, i -> summand(map.linear((long) i * low.length)));
    int[] images = new int[count];
    int point = 1;
    for (; point <= space.theta(half); point++) {
      images[point] = sum(low[(int) space.point(point)], 0);
    }
    for (int lead = 0; lead < dimension - half; lead++) {
      for (int upper = (int) space.size(lead); upper < 2 * space.size(lead); upper++) {
        for (long lower : low) {
          images[point++] = sum(lower, high[upper]);
        }
        if (upper % 64 == 0) {
          context.checkCancelled();
        }
      }
    }
    context.spend(Step.LOOKUP.seconds((1.0 + sumWork()) * count));
    return images;
  }

  /** The look-ups that one sum is worth. */
  int sumWork() {
    return (q == 2 ? 1 : pointOf != null ? 2 : 8 * dimension) + (count > CACHED ? 5 : 0);
  }
}
