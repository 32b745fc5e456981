package org.covrad.group.position;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.covrad.Families;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.runtime.Context;
import org.covrad.group.Automorphisms;
import org.covrad.group.check.Basis;
import org.covrad.group.check.FoundMaps;
import org.junit.jupiter.api.Test;

class ComplementTest {
  /** The points of PG(3,2) but the line of 1, 2 and 3 and the point 4. */
  private static FoundMaps elevenPoints() {
    int[][] rows = new int[4][11];
    for (int i = 0; i < rows.length; i++) {
      int bit = i;
      Arrays.setAll(rows[i], j -> (j + 5) >> bit & 1);
    }
    return new FoundMaps(new Basis(Families.spannedBy(2, rows), Context.of(1)));
  }

  @Test
  void onlyTheMissingPointsOwnMapsLeaveTheGroupWhole() {
    int passed = 0;
    for (int[] targets :
        new int[][] {
          {1, 0, 2, 3}, {2, 1, 0, 3}, {3, 1, 2, 0}, {0, 2, 1, 3}, {0, 3, 2, 1}, {0, 1, 3, 2}
        }) {
      FoundMaps found = elevenPoints();
      Complement complement = Complement.of(found);
      Isometry swap = Isometry.permutation(GaloisField.of(2), targets);
      boolean whole = complement.extend(List.of(swap));
      assertEquals(Automorphisms.preserves(complement.code, swap), whole);
      found.maps().forEach(map -> assertTrue(found.basis.isPreservedBy(map)));
      passed += whole ? 1 : 0;
    }
    assertEquals(3, passed, "the three points of the line may be exchanged");
  }
}
