package org.covrad.cosets.orbits;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.covrad.Algorithm;
import org.covrad.BruteForce;
import org.covrad.Checks;
import org.covrad.Families;
import org.covrad.Field;
import org.covrad.LinearCode;
import org.covrad.Options;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.slabs.Slabs;
import org.covrad.cosets.CosetOrbit;
import org.covrad.group.Automorphisms;
import org.covrad.group.Group;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The tree against the sweep and against orbits that are walked word by word, on shuffled codes
 * under random subgroups. Tables are so small that there are ladders within ladders.
 */
class OrbitClassesTest {
  private final Context context = Context.of(2);

  static Stream<Object[]> codes() {
    int[][] hamming = Families.simplex(3, 2);
    return Stream.of(
        new Object[] {2, Families.reedMuller(2, 2, 4)},
        new Object[] {2, Families.quadraticResidue(2, 23)},
        new Object[] {2, Families.cyclicChecks(2, 21, 1, 3, 7)},
        new Object[] {2, Checks.parityProduct(4, 6)},
        new Object[] {2, Checks.directSum(Families.simplex(2, 3), Families.simplex(2, 3))},
        new Object[] {2, new int[][] {{0, 0, 0}}},
        new Object[] {3, Families.bchChecks(3, 13, 4)},
        new Object[] {3, Families.quadraticResidue(3, 11)},
        new Object[] {3, Checks.repeat(Field.of(3), Checks.directSum(hamming, hamming), 1, 2, 5)},
        new Object[] {4, Families.bchChecks(4, 15, 4)},
        new Object[] {4, new int[][] {{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 2, 0}}},
        new Object[] {5, Families.projectiveReedSolomon(5, 4)},
        new Object[] {7, Families.projectiveReedSolomon(7, 4)},
        new Object[] {8, Families.projectiveReedSolomon(8, 4)},
        new Object[] {9, Families.projectiveReedSolomon(9, 3)},
        new Object[] {17, Families.projectiveReedSolomon(17, 3)});
  }

  @ParameterizedTest
  @MethodSource("codes")
  void classesAreTrueOrbitsWithTheSweepsWeights(int q, int[][] checks) {
    SplittableRandom random = new SplittableRandom(checks[0].length);
    int[][] h = Families.shuffle(q, checks, random);
    SystematicCode code = Families.checkedBy(q, h);
    List<BigInteger> expected =
        LinearCode.fromParityCheck(Field.of(q), h)
            .cosetLeaderDistribution(Options.defaults().withAlgorithm(Algorithm.SWEEP));
    Group whole = new Group(code.field, code.n, Automorphisms.search(code, List.of(), 1, context));
    for (int generators = 0; generators < 5; generators++) {
      List<Isometry> maps = new ArrayList<>();
      while (maps.size() < generators) {
        maps.add(whole.random(random).power(generators < 4 ? random.nextInt(1, 7) : 1));
      }
      int maxTable = 2 << random.nextInt(6);
      BigInteger[] counts = new BigInteger[expected.size()];
      Arrays.fill(counts, BigInteger.ZERO);
      Set<List<Integer>> seen = new HashSet<>();
      int previous = 0;
      for (CosetOrbit orbit :
          new OrbitClasses(code, maps, Slabs.local(), maxTable, context).all(context)) {
        int weight = BruteForce.weight(orbit.leader());
        assertTrue(weight >= previous);
        assertEquals(walk(code, maps, orbit.leader(), seen), orbit.cosets().intValueExact());
        counts[weight] = counts[weight].add(orbit.cosets());
        previous = weight;
      }
      assertEquals(expected, List.of(counts));
    }
  }

  /** Adds the syndromes of the word's orbit to the set, and returns how many were new. */
  private static int walk(
      SystematicCode code, List<Isometry> maps, int[] word, Set<List<Integer>> seen) {
    List<Isometry> generators = new ArrayList<>(maps);
    generators.add(Isometry.scaling(code.field, code.n, code.field.exp(1)));
    int before = seen.size();
    for (Deque<int[]> queue = new ArrayDeque<>(List.of(word)); !queue.isEmpty(); ) {
      int[] next = queue.remove();
      if (seen.add(BruteForce.key(code.syndrome(next)))) {
        generators.forEach(map -> queue.add(map.apply(next)));
      }
    }
    return seen.size() - before;
  }
}
