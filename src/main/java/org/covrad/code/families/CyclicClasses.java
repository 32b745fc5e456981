package org.covrad.code.families;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Integers;
import org.covrad.core.runtime.Context;

/**
 * The codes modulo x^n - c, up to multipliers. If n = n' p^a with n' prime to p, then x^n - c is
 * the p^a-th power of x^n' - c'. A code takes each class of the roots of that from 0 to p^a times.
 */
public final class CyclicClasses {
  private final DefiningSet roots;
  private final int[] classes;
  private final int multiplicity;

  /** How each multiplier permutes the classes. */
  private final List<int[]> multipliers;

  CyclicClasses(GaloisField field, int n, int constant) {
    int power = 1;
    int root = constant;
    for (; n / power % field.p == 0; power *= field.p) {
      root = field.conjugate(root, -1);
    }
    multiplicity = power;
    roots = new DefiningSet(field, n / power, root);
    classes = roots.classes();
    multipliers =
        IntStream.of(classes)
            .filter(u -> Integers.gcd(u, roots.order) == 1)
            .mapToObj(
                u ->
                    IntStream.of(classes)
                        .map(e -> Arrays.binarySearch(classes, roots.least((long) u * e)))
                        .toArray())
            .toList();
  }

  /** The zeros of one code from each class: the least exponents, each as often as it occurs. */
  public Stream<int[]> zeros() {
    return Stream.iterate(new int[classes.length], Objects::nonNull, this::next)
        .map(
            counts ->
                IntStream.range(0, counts.length)
                    .flatMap(i -> IntStream.generate(() -> classes[i]).limit(counts[i]))
                    .toArray());
  }

  /** The coefficients of the generator polynomial with these zeros. */
  public int[] generator(int[] zeros) {
    return roots.withRoots(zeros).coefficients();
  }

  /**
   * Counts up, with the first class as the lowest digit, to a number that is least in its orbit.
   */
  private int[] next(int[] previous) {
    int[] counts = previous.clone();
    Context context = Context.of(1);
    do {
      context.checkCancelled();
      int i = 0;
      for (; i < counts.length && counts[i] == multiplicity; i++) {
        counts[i] = 0;
      }
      if (i == counts.length) {
        return null;
      }
      counts[i]++;
    } while (multipliers.stream().anyMatch(multiplier -> lowers(multiplier, counts)));
    return counts;
  }

  private static boolean lowers(int[] multiplier, int[] counts) {
    int i = counts.length - 1;
    while (i > 0 && counts[multiplier[i]] == counts[i]) {
      i--;
    }
    return counts[multiplier[i]] < counts[i];
  }
}
