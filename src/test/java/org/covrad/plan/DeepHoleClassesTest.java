package org.covrad.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.covrad.BruteForce;
import org.covrad.Checks;
import org.covrad.Families;
import org.covrad.Field;
import org.covrad.code.Structure;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limits;
import org.covrad.cosets.CosetOrbit;
import org.covrad.cosets.Method;
import org.covrad.group.Automorphisms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every method's classes of deep holes against orbits that are walked word by word. */
class DeepHoleClassesTest {
  private static final List<String> METHODS =
      List.of("sweep", "transform", "seeded", "folded", "symmetric", "orbits");

  private final Context context = Context.of(2);

  static Stream<Object[]> codes() {
    int[][] ternary = Families.projectiveReedSolomon(3, 2);
    int[][] even = Checks.parityProduct(2, 3);
    return Stream.of(
        new Object[] {2, Families.bchChecks(2, 15, 5)},
        new Object[] {2, Families.reedMuller(2, 2, 4)},
        new Object[] {2, Checks.parityProduct(4, 5)},
        new Object[] {2, Checks.directSum(Checks.directSum(even, new int[][] {{1, 1}}), even)},
        new Object[] {
          3, Checks.directSum(Checks.directSum(ternary, ternary), new int[][] {{1, 0}})
        },
        new Object[] {3, Families.bchChecks(3, 13, 4)},
        new Object[] {3, new int[][] {{1, 0}, {0, 1}}},
        new Object[] {3, new int[][] {{0, 0}}},
        new Object[] {4, Checks.repeat(Field.of(4), Families.projectiveReedSolomon(4, 3), 0, 2, 3)},
        new Object[] {7, Families.projectiveReedSolomon(7, 4)},
        new Object[] {8, Families.projectiveReedSolomon(8, 3)},
        new Object[] {9, Families.reedSolomon(9, 3, 1, 2, 3, 4, 5, 6, 7, 8)});
  }

  @ParameterizedTest
  @MethodSource("codes")
  void eachOrbitComesOnceWithItsSize(int q, int[][] h) {
    Field field = Field.of(q);
    SystematicCode code = Families.checkedBy(q, h);
    Map<List<Integer>, Integer> weights = BruteForce.cosetWeights(field, h);
    int radius = Collections.max(weights.values());
    List<Isometry> all = Automorphisms.search(code, List.of(), 1, context);
    for (String method : METHODS) {
      for (List<Isometry> maps : List.of(all, all.subList(0, Math.min(1, all.size())))) {
        Set<List<Integer>> seen = new HashSet<>();
        Cosets cosets = cosets(code, maps, Optional.of(method));
        for (CosetOrbit found : cosets.deepHoleClasses(maps, context.limitedTo(2, 4000))) {
          List<Integer> syndrome = BruteForce.key(BruteForce.times(field, h, found.leader()));
          assertEquals(radius, weights.get(syndrome), method);
          assertEquals(radius, BruteForce.weight(found.leader()), method);
          assertEquals(
              found.cosets().intValueExact(), walk(code, h, found.leader(), maps, seen), method);
        }
        assertEquals(Collections.frequency(weights.values(), radius), seen.size(), method);
      }
    }
  }

  /** The number of cosets in the word's orbit that had not been seen. */
  private static int walk(
      SystematicCode code, int[][] h, int[] start, List<Isometry> maps, Set<List<Integer>> seen) {
    int before = seen.size();
    Deque<int[]> words = new ArrayDeque<>(List.of(start));
    while (!words.isEmpty()) {
      int[] word = words.remove();
      if (seen.add(BruteForce.key(BruteForce.times(Field.of(code.field.q), h, word)))) {
        words.add(Isometry.scaling(code.field, code.n, code.field.exp(1)).apply(word));
        maps.forEach(map -> words.add(map.apply(word)));
      }
    }
    return seen.size() - before;
  }

  @Test
  void tooManyDeepCosetsAreRefused() {
    int[][] h = Families.simplex(2, 3);
    for (int i = 0; i < 4; i++) {
      h = Checks.directSum(h, h);
    }
    Cosets cosets = cosets(Families.checkedBy(2, h), List.of(), Optional.empty());
    Limits.Exceeded refusal =
        assertThrows(Limits.Exceeded.class, () -> cosets.deepHoleClasses(List.of(), context));
    assertTrue(refusal.getMessage().contains("up to 16777216 deepest cosets"));
  }

  private static Cosets cosets(SystematicCode code, List<Isometry> maps, Optional<String> forced) {
    return new Cosets(
        new Structure(code, maps),
        Request.plain(forced.map(name -> Method.valueOf(name.toUpperCase(Locale.ROOT))), 0));
  }
}
