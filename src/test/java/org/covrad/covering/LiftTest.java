package org.covrad.covering;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.covrad.Field;
import org.covrad.LinearCode;
import org.covrad.Options;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Space;
import org.covrad.core.runtime.Context;
import org.covrad.group.action.SemilinearMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every lift must cover, also those that are too long for a search to return them. */
class LiftTest {
  @ParameterizedTest
  @CsvSource({
    "2, 2, 3, 2", "2, 2, 6, 1", "2, 2, 5, 3", "2, 3, 0, 3", "2, 3, 6, 2", "2, 3, 5, 1",
    "2, 4, 3, 2", "2, 4, 1, 3", "2, 5, 2, 2", "2, 6, 2, 2", "3, 2, 4, 1", "3, 2, 3, 2",
    "3, 3, 2, 2", "3, 4, 1, 2", "4, 2, 3, 1", "4, 3, 4, 1", "5, 4, 2, 1", "9, 3, 1, 1"
  })
  void everyLiftCovers(int q, int radius, int redundancy, int m) {
    Space space = new Space(GaloisField.of(q));
    Points tops = new Points(space, redundancy);
    Cover seed = Cover.hammingSum(space, redundancy, radius);
    List<Cover> fillers =
        IntStream.range(1, radius).mapToObj(j -> Cover.hammingSum(space, j * m, j)).toList();
    SemilinearMap cycle = RandomGroups.singerCycles(space, m).get(m - 1);
    int goal = (2 * seed.length() + radius) * (int) space.size(m);
    List<Cover> lifts = new ArrayList<>();
    SplittableRandom random = new SplittableRandom(q);
    for (int i = 0; i < 20; i++) {
      new Lift(tops, fillers, cycle, random, Context.of(1)).search(seed, goal, 1 << 24, lifts::add);
    }
    assertFalse(lifts.isEmpty());
    for (Cover lift : lifts) {
      LinearCode code = LinearCode.fromParityCheck(Field.of(q), lift.parityCheck());
      assertEquals(redundancy + m * radius, code.length() - code.dimension());
      assertTrue(code.covers(radius, Options.defaults()));
    }
  }
}
