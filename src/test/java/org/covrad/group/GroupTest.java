package org.covrad.group;

import static org.covrad.group.Orders.product;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Isometry;
import org.junit.jupiter.api.Test;

class GroupTest {
  private static final GaloisField BINARY = GaloisField.of(2);

  private final SplittableRandom random = new SplittableRandom(3);

  private static Isometry permutation(GaloisField field, int n, IntUnaryOperator target) {
    return Isometry.permutation(field, IntStream.range(0, n).map(target).toArray());
  }

  private static Set<Isometry> closure(GaloisField field, int n, List<Isometry> generators) {
    List<Isometry> elements = new ArrayList<>(List.of(Isometry.scaling(field, n, 1)));
    Set<Isometry> seen = new HashSet<>(elements);
    for (int i = 0; i < elements.size(); i++) {
      for (Isometry generator : generators) {
        Isometry product = elements.get(i).then(generator);
        if (seen.add(product)) {
          elements.add(product);
        }
      }
    }
    return seen;
  }

  @Test
  void smallGroupsAgreeWithTheirLists() {
    for (int[] size : new int[][] {{2, 6}, {3, 4}, {4, 3}, {7, 3}, {9, 3}, {13, 2}, {16, 2}}) {
      GaloisField field = GaloisField.of(size[0]);
      int n = size[1];
      List<Isometry> all = Exhaustive.isometries(field, n);
      for (int trial = 0; trial < 25; trial++) {
        List<Isometry> generators = new ArrayList<>();
        for (int i = random.nextInt(4); i > 0; i--) {
          generators.add(all.get(random.nextInt(all.size())).power(1 + random.nextInt(6)));
        }
        Group group = new Group(field, n, generators);
        generators.add(Isometry.scaling(field, n, field.exp(1)));
        Set<Isometry> elements = closure(field, n, generators);
        assertEquals(product(elements.size()), group.order());
        assertEquals(elements, closure(field, n, group.generators()));
        assertTrue(elements.contains(group.random(random)));
      }
    }
  }

  @Test
  void randomElementsAreUniform() {
    GaloisField field = GaloisField.of(4);
    Isometry twist = new Isometry(field, new int[] {1, 0, 2}, new int[] {1, 2, 3}, 1);
    Group group = new Group(field, 3, List.of(twist, permutation(field, 3, j -> (j + 1) % 3)));
    int order = group.order().intValueExact();
    Map<Isometry, Integer> counts = new HashMap<>();
    for (int i = 0; i < 100 * order; i++) {
      counts.merge(group.random(random), 1, Integer::sum);
    }
    assertEquals(order, counts.size());
    assertTrue(counts.values().stream().allMatch(count -> count > 50 && count < 150));
  }

  @Test
  void manyGeneratorsBecomeFew() {
    List<Isometry> swaps = new ArrayList<>();
    for (int i = 0; i < 29; i++) {
      int low = i;
      swaps.add(permutation(BINARY, 32, j -> j == low ? j + 1 : j == low + 1 ? low : j));
    }
    Group group = new Group(BINARY, 32, swaps);
    assertEquals(Orders.factorial(30), group.order());
    assertTrue(group.generators().size() <= 5);
    assertEquals(group.order(), new Group(BINARY, 32, group.generators()).order());
    assertFalse(group.isTransitive());
    assertFalse(group.isTransitive());
  }

  @Test
  void aNewGeneratorThatServesAsAShortcutIsKept() {
    Isometry shift = permutation(BINARY, 9, j -> (j + 1) % 9);
    Isometry times = permutation(BINARY, 9, j -> 5 * j % 9);
    Isometry swap = permutation(BINARY, 9, j -> j < 2 ? 1 - j : j);
    assertEquals(Orders.factorial(9), new Group(BINARY, 9, List.of(shift, times, swap)).order());
  }

  @Test
  void aChainOfTooManyLevelsIsCutShort() {
    int n = 8192;
    List<Isometry> swaps = new ArrayList<>();
    for (int i = 0; i < 70; i++) {
      int pair = i;
      swaps.add(permutation(BINARY, n, j -> j / 2 == pair ? j ^ 1 : j));
    }
    Group group = new Group(BINARY, n, swaps);
    assertTrue(group.isTruncated());
    assertEquals(product(2).pow(64), group.order());
    assertEquals(swaps, group.generators());
    assertFalse(new Group(BINARY, n, swaps.subList(0, 10)).isTruncated());
  }

  @Test
  void aLongCycleOverALargeField() {
    GaloisField field = GaloisField.of(65521);
    Isometry shift = permutation(field, 16381, j -> (j + 1) % 16381);
    Group group = new Group(field, 16381, List.of(shift, shift.power(5)));
    assertEquals(product(65520, 16381), group.order());
    assertEquals(List.of(Isometry.scaling(field, 16381, field.exp(1)), shift), group.generators());
    assertTrue(group.isTransitive());
  }
}
