package org.covrad.covering;

import java.util.Arrays;
import org.covrad.core.algebra.CarryFree;
import org.covrad.core.algebra.Space;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;
import org.covrad.group.action.SemilinearMap;

/**
 * The points of PG(r - 1, q), numbered by their {@link Space#rank}, with 0 for the zero vector. Its
 * job is to find the point of a sum of two vectors quickly.
 *
 * <p>For that a vector is first made a <em>summand</em>. In a small space of odd characteristic p,
 * each half of its digits is made {@link CarryFree}, in its own half of a long. In any other space
 * it is the packed vector.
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

  /** For half of a vector; null unless summands use it. */
  private final CarryFree halves;

  Points(Space space, int dimension) {
    this.space = space;
    this.q = space.field.q;
    this.dimension = dimension;
    this.count = (int) space.theta(dimension) + 1;
    int p = space.field.p;
    boolean tabulated = q > 2 && space.size(dimension) <= TABULATED;
    halves = tabulated && p > 2 ? new CarryFree(p, (dimension * space.field.m + 1) / 2) : null;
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

  /** The point of a packed vector. */
  int of(long vector) {
    if (q == 2) {
      return (int) vector;
    }
    return pointOf != null ? pointOf[(int) vector] : (int) space.rank(space.normal(vector));
  }

  private long summand(long vector) {
    if (halves == null) {
      return vector;
    }
    int[] spread = halves.spread;
    return (long) spread[(int) vector / spread.length] << 32 | spread[(int) vector % spread.length];
  }

  /** A nonzero multiple of the point's normal vector, as a summand. */
  long multiple(int point, int factor) {
    return multiples != null
        ? multiples[point * (q - 1) + factor - 1]
        : space.scale(factor, space.point(point));
  }

  /** The point of the sum of two summands. */
  private int sum(long a, long b) {
    if (halves == null) {
      return of(space.add(a, b));
    }
    long sum = a + b;
    char[] reduced = halves.reduced;
    return pointOf[reduced[(int) (sum >> 32)] * halves.spread.length + reduced[(int) sum]];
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
  int[] permutation(SemilinearMap map, Context context) {
    int half = dimension / 2;
    long[] low = new long[(int) space.size(half)];
    long[] high = new long[2 * (int) space.size(dimension - half - 1)];
    Arrays.setAll(low, i -> summand(map.apply(i)));
    Arrays.setAll(high, i -> summand(map.apply((long) i * low.length)));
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
