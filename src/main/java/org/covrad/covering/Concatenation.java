package org.covrad.covering;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.covrad.core.algebra.Space;
import org.covrad.group.action.AffineMap;

/**
 * The main part of the q^m-concatenating construction, which makes a code of redundancy r + mR from
 * one of redundancy r. Each column h gets an element b of the projective line over GF(q^m), and
 * becomes the q^m columns (h, x, bx, ..., b^(R-1) x).
 *
 * <p>If R columns have different elements, Vandermonde's determinant shows that the new columns
 * cover all that lies above their sums. The walk adds columns for the rest.
 */
final class Concatenation {
  private Concatenation() {}

  /** Whether a code of that redundancy may be so short that few of its columns share an element. */
  static boolean suits(Space space, int redundancy, int m, int radius) {
    return CoverPool.leastLength(space.field.q, redundancy, radius) <= 3 * (space.size(m) + 1);
  }

  /** The new columns, with the multiplications of x as their group. They are no cover yet. */
  static Cover of(
      Cover base, int m, int radius, Points points, SingerCycles cycles, SplittableRandom random) {
    Space space = points.space;
    int checks = points.dimension - m * radius;
    int size = (int) space.size(m);
    // These are the logarithms of the nonzero elements, and then two numbers for 0 and infinity.
    List<Integer> elements = new ArrayList<>(IntStream.rangeClosed(0, size).boxed().toList());
    Collections.shuffle(elements, new Random(random.nextLong()));
    int[] columns = new int[base.length() * size];
    for (int j = 0; j < base.length(); j++) {
      int element = elements.get(j <= size ? j : random.nextInt(size + 1));
      AffineMap factor = cycles.power(m, element);
      for (int x = 0; x < size; x++) {
        long column = space.point(base.points[j]);
        long entry = x;
        for (int i = 0; i < radius; i++, entry = factor.apply(entry)) {
          boolean kept = element < size - 1 || i == (element < size ? 0 : radius - 1);
          column += kept ? entry * space.size(checks + i * m) : 0;
        }
        columns[j * size + x] = points.of(column);
      }
    }
    AffineMap generator = AffineMap.identity(space, checks);
    for (int i = 0; i < radius; i++) {
      generator = generator.directSum(cycles.power(m, 1));
    }
    return new Cover(space, points.dimension, columns, List.of(generator));
  }
}
