package org.covrad.covering;

import java.util.Arrays;
import org.covrad.core.algebra.Space;

/**
 * A semilinear map of GF(q)^r: it raises each coordinate to the power p^frobenius, and then applies
 * a matrix. It is immutable.
 */
final class Collineation {
  final Space space;

  /** The images of the unit vectors, packed. */
  final long[] columns;

  final int frobenius;

  Collineation(Space space, long[] columns, int frobenius) {
    this.space = space;
    this.columns = columns;
    this.frobenius = frobenius % space.field.m;
  }

  static Collineation identity(Space space, int dimension) {
    long[] columns = new long[dimension];
    Arrays.setAll(columns, space::size);
    return new Collineation(space, columns, 0);
  }

  int dimension() {
    return columns.length;
  }

  int entry(int row, int column) {
    return space.digit(columns[column], row);
  }

  long apply(long vector) {
    long image = 0;
    for (int i = 0; i < columns.length; i++) {
      int factor = space.field.conjugate(space.digit(vector, i), frobenius);
      image = space.add(image, space.scale(factor, columns[i]));
    }
    return image;
  }

  /** This map, and then the other. */
  Collineation then(Collineation next) {
    long[] images = new long[columns.length];
    Arrays.setAll(images, i -> next.apply(columns[i]));
    return new Collineation(space, images, frobenius + next.frobenius);
  }

  Collineation power(long exponent) {
    Collineation result = exponent == 0 ? identity(space, dimension()) : this;
    for (long bit = Long.highestOneBit(exponent) >> 1; bit > 0; bit >>= 1) {
      result = result.then(result);
      result = (exponent & bit) == 0 ? result : result.then(this);
    }
    return result;
  }

  /** The block-diagonal map with this one on the first coordinates, and the other on the rest. */
  Collineation directSum(Collineation other) {
    long[] images = Arrays.copyOf(columns, dimension() + other.dimension());
    for (int i = 0; i < other.dimension(); i++) {
      images[dimension() + i] = other.columns[i] * space.size(dimension());
    }
    return new Collineation(space, images, frobenius);
  }

  boolean sameAs(Collineation other) {
    return frobenius == other.frobenius && Arrays.equals(columns, other.columns);
  }

  boolean commutesWith(Collineation other) {
    return then(other).sameAs(other.then(this));
  }

  /** The image of each point. A vector's image is the sum of the images of its two halves. */
  int[] permutation(Points points, Effort effort) {
    int half = dimension() / 2;
    long[] low = images(points, 0, half, (int) space.size(half));
    long[] high = images(points, half, dimension(), 2 * (int) space.size(dimension() - half - 1));
    int[] images = new int[points.count];
    int point = 1;
    for (int lead = 0; lead < half; lead++) {
      for (int vector = (int) space.size(lead); vector < 2 * space.size(lead); vector++) {
        images[point++] = points.sum(low[vector], 0);
      }
    }
    for (int lead = 0; lead < dimension() - half; lead++) {
      for (int upper = (int) space.size(lead); upper < 2 * space.size(lead); upper++) {
        for (long lower : low) {
          images[point++] = points.sum(lower, high[upper]);
        }
        effort.spend((long) low.length * points.sumWork());
      }
    }
    return images;
  }

  /** The images of the first vectors that lie on those coordinates, as summands. */
  private long[] images(Points points, int from, int to, int count) {
    long[] images = new long[count];
    for (int i = from, known = 1; i < to; i++, known *= points.q) {
      for (int digit = 1; digit < points.q && digit * known < count; digit++) {
        long multiple = space.scale(space.field.conjugate(digit, frobenius), columns[i]);
        for (int j = 0; j < known; j++) {
          images[digit * known + j] = space.add(images[j], multiple);
        }
      }
    }
    Arrays.setAll(images, j -> points.summand(images[j]));
    return images;
  }

  /** The order as a permutation of the points. */
  long order(Points points, Effort effort) {
    int[] images = permutation(points, effort);
    effort.spend(points.count);
    long order = 1;
    for (int first = 1; first < images.length; first++) {
      int length = 0;
      for (int point = first; images[point] != 0; length++) {
        int next = images[point];
        images[point] = 0;
        point = next;
      }
      if (length > 0 && order % length != 0) {
        order *= length / gcd(order, length);
      }
    }
    return order;
  }

  static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, a % b);
  }
}
