package org.covrad.group.position;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Orbits;
import org.covrad.group.check.Basis;
import org.covrad.group.check.FoundMaps;
import org.covrad.words.distance.ReedSolomon;

/**
 * Generalised Reed-Solomon codes, in any order. Their positions are points of the projective line,
 * and their automorphisms are the semilinear maps that keep that set of points, or its complement.
 * The smaller of the two is "the set" here, and its s points are numbered first.
 *
 * <p>A map is fixed by its field automorphism and the images of points 0, 1 and 2, and the third
 * nearly follows from the first two. With D(x) the product of all x - y, the maps keep (x - y)^(s -
 * 2) / (D(x) D(y)) up to a constant factor and the field automorphism. Its logarithm is the pair's
 * label.
 */
public final class ProjectiveLine {
  /** The most pairs of images, times field automorphisms, to try: about a quarter of a second. */
  private static final long MAX_TRIALS = 1 << 24;

  private final FoundMaps found;
  private final GaloisField field;
  private final int size;

  /** Each point as an element of the field, or q for infinity, and the points of those. */
  private final int[] elements;

  private final int[] points;

  /** The points of the code's positions are consecutive, from this one on. */
  private final int first;

  /** Of each point with 0, 1 and 2, as far as the set and the positions go. */
  private final int[] crossRatios;

  /** The logarithm of D on the set, and the set's orbits under the maps so far. */
  private final int[] products;

  private final Orbits orbits;

  /** Whether every map that kept the set passed its check against the code. */
  private boolean passed = true;

  private ProjectiveLine(FoundMaps found, int[] given, int size) {
    this.found = found;
    this.size = size;
    field = found.basis.field;
    first = size == given.length ? 0 : size;
    elements = new int[field.q + 1];
    points = new int[field.q + 1];
    Arrays.fill(points, -1);
    for (int j = 0; j < given.length; j++) {
      points[given[j]] = first + j;
    }
    for (int element = 0, next = size - first; element <= field.q; element++) {
      points[element] = points[element] < 0 ? next++ : points[element];
      elements[points[element]] = element;
    }
    crossRatios = new int[first + given.length];
    int unit = field.divide(difference(2, 0), difference(2, 1));
    for (int x = 1; x < crossRatios.length; x++) {
      crossRatios[x] = field.multiply(unit, field.divide(difference(x, 1), difference(x, 0)));
    }
    products = new int[size];
    Arrays.setAll(products, this::product);
    orbits = new Orbits(size);
  }

  /** If the code is one of these, finds its whole group and returns the order; or else null. */
  public static BigInteger search(FoundMaps found) {
    Basis basis = found.basis;
    ReedSolomon code = ReedSolomon.of(basis.code, basis.context).orElse(null);
    int size = Math.min(basis.n, basis.field.q + 1 - basis.n);
    if (code == null || (long) size * size * basis.field.m > MAX_TRIALS) {
      return null;
    }
    ProjectiveLine line = new ProjectiveLine(found, code.points, size);
    BigInteger order = BigInteger.valueOf(size < 3 ? line.fewPoints() : line.stabiliser());
    return line.passed ? order.multiply(BigInteger.valueOf(basis.field.q - 1)) : null;
  }

  /** With points 0, 1 and 2 as infinity, 0 and 1, the maps are a x, 1 - x, 1 / x and x^p. */
  private long fewPoints() {
    offer(0, 1, 2, 0, field.exp(1));
    offer(0, 2, 1, 0, 1);
    offer(1, 0, 2, 0, 1);
    offer(0, 1, 2, 1 % field.m, 1);
    long q = field.q;
    return field.m * (q - 1) * (size == 0 ? q * (q + 1) : size == 1 ? q : 2);
  }

  /** Finds the stabiliser of three points first, then of two, of one, and of none. */
  private long stabiliser() {
    int least = 1;
    while (least < field.m && !offer(0, 1, 2, least, 1)) {
      least++;
    }
    long order = field.m / least;
    int[][] gaps = {gaps(0), gaps(1)};
    int[] heads = new int[field.q - 1];
    Arrays.fill(heads, -1);
    order *= searchFrom(0, gaps, heads);
    order *= orbits.size(1);
    for (int x = 1; x < size; x++) {
      found.basis.context.checkCancelled();
      if (orbits.isLeast(x)) {
        searchFrom(x, gaps, heads);
      }
    }
    return order * orbits.size(0);
  }

  /**
   * Tries the maps that take point 0 to x. For x = 0 it returns the length of point 2's orbit under
   * those that fix point 1. By label, the heads start linked lists of points.
   */
  private long searchFrom(int x, int[][] gaps, int[] heads) {
    int[] labels = new int[size];
    int[] links = new int[size];
    for (int y = 0; y < size; y++) {
      if (y != x) {
        labels[y] = label(x, y);
        links[y] = heads[labels[y]];
        heads[labels[y]] = y;
      }
    }
    long length = 0;
    for (int y = 0; y < size; y++) {
      for (int frobenius = 0; y != x && frobenius < field.m; frobenius++) {
        for (int z = heads[(labels[y] + gaps[0][frobenius]) % heads.length]; z >= 0; z = links[z]) {
          if (z != y
              && label(y, z) == (labels[y] + gaps[1][frobenius]) % heads.length
              && isNew(x, y, z)) {
            offer(x, y, z, frobenius, 1);
          }
        }
      }
      length = y == 1 ? orbits.size(2) : length;
    }
    for (int label : labels) {
      heads[label] = -1;
    }
    return length;
  }

  /** Whether a map with these images takes the first point that it moves out of its orbit. */
  private boolean isNew(int x, int y, int z) {
    return x > 0
        ? !orbits.areJoined(0, x)
        : y > 1 ? !orbits.areJoined(1, y) : !orbits.areJoined(2, z);
  }

  /** By field automorphism, how far the label of the images of x and 2 is from that of 0 and 1. */
  private int[] gaps(int x) {
    int ratio = field.exp(label(x, 2) - label(0, 1));
    return IntStream.range(0, field.m).map(f -> field.log(field.conjugate(ratio, f))).toArray();
  }

  private int product(int x) {
    int sum = 0;
    for (int y = 0; y < size; y++) {
      sum += x == y ? 0 : field.log(difference(x, y));
    }
    return sum;
  }

  private int label(int x, int y) {
    int label = (size - 2) * field.log(difference(x, y)) - products[x] - products[y];
    return Math.floorMod(label, field.q - 1);
  }

  /** The determinant of two points, written (x : 1) or (1 : 0). */
  private int difference(int x, int y) {
    if (elements[x] == field.q || elements[y] == field.q) {
      return x == y ? 0 : elements[x] == field.q ? 1 : field.negate(1);
    }
    return field.subtract(elements[x], elements[y]);
  }

  /**
   * The map under which a point's cross-ratio with 0, 1 and 2, conjugated and times the factor, is
   * that of its image with x, y and z.
   */
  private IntUnaryOperator map(int x, int y, int z, int frobenius, int factor) {
    int scale = field.multiply(factor, field.divide(difference(z, y), difference(x, z)));
    return point -> {
      if (point == 0) {
        return x;
      }
      int times = field.multiply(scale, field.conjugate(crossRatios[point], frobenius));
      // The image is that many times x, plus y.
      int top = field.add(field.multiply(times, top(x)), top(y));
      int bottom = field.add(elements[x] == field.q ? 0 : times, elements[y] == field.q ? 0 : 1);
      return points[bottom == 0 ? field.q : field.divide(top, bottom)];
    };
  }

  private int top(int point) {
    return elements[point] == field.q ? 1 : elements[point];
  }

  /** Takes that map if it keeps the set, and says whether it does. */
  private boolean offer(int x, int y, int z, int frobenius, int factor) {
    IntUnaryOperator map = map(x, y, z, frobenius, factor);
    for (int point = size - 1; point >= 0; point--) {
      if (map.applyAsInt(point) >= size) {
        return false;
      }
    }
    for (int point = 0; point < size; point++) {
      orbits.join(point, map.applyAsInt(point));
    }
    passed &= found.offer(j -> map.applyAsInt(first + j) - first, frobenius);
    return true;
  }
}
