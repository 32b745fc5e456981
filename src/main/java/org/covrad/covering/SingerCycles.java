package org.covrad.covering;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.covrad.core.algebra.Primes;
import org.covrad.core.algebra.Space;
import org.covrad.group.action.AffineMap;

/** For each d, a matrix of order q^d - 1. It multiplies GF(q^d) by a primitive element. */
final class SingerCycles {
  private final AffineMap[] cycles;

  SingerCycles(Space space, int largestDegree) {
    cycles = new AffineMap[largestDegree + 1];
    SplittableRandom random = new SplittableRandom(0);
    for (int degree = 1; degree <= largestDegree; degree++) {
      // The order is (q - 1) theta(d), and each of the two fits an int.
      List<Integer> primes =
          Stream.of(space.field.q - 1, (int) space.theta(degree))
              .flatMap(factor -> Primes.factors(factor).stream())
              .toList();
      do {
        long[] companion = new long[degree];
        Arrays.setAll(companion, i -> space.size(i + 1));
        companion[degree - 1] = random.nextLong(space.size(degree));
        cycles[degree] = new AffineMap(space, companion);
      } while (!hasOrder(cycles[degree], space.size(degree) - 1, primes));
    }
  }

  private static boolean hasOrder(AffineMap map, long order, List<Integer> primes) {
    AffineMap identity = map.power(0);
    return map.power(order).sameAs(identity)
        && primes.stream().noneMatch(prime -> map.power(order / prime).sameAs(identity));
  }

  /** Multiplication by that power of the primitive element of GF(q^degree). */
  AffineMap power(int degree, long exponent) {
    return cycles[degree].power(exponent);
  }
}
