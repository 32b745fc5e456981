package org.covrad;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.covrad.core.runtime.Context;
import org.covrad.cosets.DirectSum;

/** Compares one method with brute force, and asserts that it was that method which ran. */
final class Forced {
  private static final Map<String, String> FORMS = Map.of("seeded", "sweep", "folded", "transform");

  private final LinearCode code;
  private final Algorithm algorithm;
  private final Options options;

  Forced(LinearCode code, Algorithm algorithm, Options options) {
    this.code = code;
    this.algorithm = algorithm;
    // Bounds that cannot meet would be looked for during a whole second.
    Options limited = algorithm == Algorithm.BOUNDS ? options.withSeconds(0.04) : options;
    this.options = limited.withAlgorithm(algorithm);
  }

  /** Returns false if the method is one of those that cannot do every small code, and refuses. */
  boolean agrees(int[][] h, Map<List<Integer>, Integer> weights) {
    int radius = Collections.max(weights.values());
    String name = algorithm + " on " + Arrays.deepToString(h);
    boolean radiusAlone = algorithm == Algorithm.BOUNDS || algorithm == Algorithm.FARTHEST;
    int[] hole;
    try {
      assertEquals(radius, (int) ask(code::coveringRadius), name);
      hole = ask(code::deepHole);
      for (int t = radius - 2; t <= radius + 1; t++) {
        assertEquals(t >= radius, code.covers(t, options), name);
      }
    } catch (TooLargeException refusal) {
      assertTrue(radiusAlone, refusal.getMessage());
      return false;
    }
    assertEquals(radius, BruteForce.weight(hole), name);
    assertEquals(
        radius, weights.get(BruteForce.key(BruteForce.times(code.field(), h, hole))), name);
    if (radiusAlone && needsMethod()) {
      assertThrows(
          IllegalArgumentException.class,
          () -> code.cosetLeaderDistribution(options.withSeconds(60)));
    } else if (!radiusAlone) {
      List<BigInteger> leaders = BruteForce.histogram(weights.values(), radius + 1);
      assertEquals(leaders, ask(code::cosetLeaderDistribution), name);
    }
    return true;
  }

  private <T> T ask(Function<Options, T> question) {
    Set<String> ran = ConcurrentHashMap.newKeySet();
    T answer = question.apply(options.withTracer(name -> ran.add(FORMS.getOrDefault(name, name))));
    if (algorithm != Algorithm.AUTO) {
      String family = FORMS.getOrDefault(algorithm.toString(), algorithm.toString());
      assertEquals(needsMethod() ? Set.of(family) : Set.of(), ran);
    }
    return answer;
  }

  /** A sum of codes that have one check each has its answers by formula. */
  private boolean needsMethod() {
    return !new DirectSum(code.code, true, Context.of(1)).parts.isEmpty();
  }
}
