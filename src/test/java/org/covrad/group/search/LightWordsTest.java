package org.covrad.group.search;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.covrad.Families;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.group.Automorphisms;
import org.covrad.group.check.Basis;
import org.junit.jupiter.api.Test;

class LightWordsTest {
  private final Context context = Context.of(1);

  /** The proved numbers of words up to that weight, after a sampler met a few; or none. */
  private List<Integer> completed(int q, int p, int weight, boolean symmetric, long bytes) {
    SystematicCode code =
        Families.spannedBy(q, Families.extend(q, Families.quadraticResidue(q, p)));
    Basis basis = new Basis(code, context);
    LightWords held = new LightWords(basis, false, bytes);
    for (char[] row : basis.rows) {
      int[] support = IntStream.range(0, code.n).filter(j -> row[j] != 0).toArray();
      held.take(support, IntStream.of(support).map(j -> row[j]).toArray(), support.length);
    }
    List<Isometry> maps = symmetric ? Automorphisms.byPosition(basis.code, context) : List.of();
    return held.complete(weight, maps, 10, context)
        ? held.upTo(weight).stream().map(words -> words.count).toList()
        : List.of();
  }

  @Test
  void missedWordsAreAdded() {
    for (boolean symmetric : new boolean[] {false, true}) {
      for (int[] code : new int[][] {{2, 23, 8, 759}, {2, 47, 12, 17296}, {3, 23, 9, 2024}}) {
        assertEquals(List.of(code[3]), completed(code[0], code[1], code[2], symmetric, 1 << 30));
      }
    }
  }

  @Test
  void wordsThatOutgrowTheirMemoryProveNothing() {
    assertEquals(List.of(), completed(2, 23, 8, true, 20_000));
  }
}
