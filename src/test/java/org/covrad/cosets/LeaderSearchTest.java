package org.covrad.cosets;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.covrad.Families;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.junit.jupiter.api.Test;

class LeaderSearchTest {
  private final Context context = Context.of(2);

  @Test
  void aWrongWeightIsAnInternalErrorAndTheRightOneGivesALeader() {
    SystematicCode golay = Families.spannedBy(3, Families.quadraticResidue(3, 11));
    Part part = new DirectSum(golay, false, context).parts.get(0);
    long syndrome = part.space.add(part.columns[0], part.columns[3]);
    LeaderSearch search = new LeaderSearch(part, 1, context);
    int[] leader = new int[11];
    search.write(syndrome, 2, leader, context);
    int[] expected = new int[11];
    expected[part.positions[part.r]] = 1;
    expected[part.positions[part.r + 3]] = 1;
    assertArrayEquals(expected, leader);
    for (int weight : new int[] {1, 3}) {
      assertThrows(
          IllegalStateException.class, () -> search.write(syndrome, weight, leader, context));
    }
  }
}
