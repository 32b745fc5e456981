package org.covrad.group.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.covrad.Families;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limit;
import org.covrad.group.Automorphisms;
import org.covrad.group.check.Basis;
import org.covrad.group.check.FoundMaps;
import org.junit.jupiter.api.Test;

class WordProofTest {
  private final Context context = Context.of(1);

  /** The proof for a sampler that met a single word of that weight, and took it for all. */
  private WordProof afterOneWord(int q, int p, int weight, boolean symmetric, long bytes) {
    SystematicCode code =
        Families.spannedBy(q, Families.extend(q, Families.quadraticResidue(q, p)));
    Basis basis = new Basis(code, context);
    FoundMaps found = new FoundMaps(basis);
    found.maps().addAll(symmetric ? Automorphisms.byPosition(basis.code, context) : List.of());

    int[] positions = IntStream.range(0, code.n).toArray();
    WordSampler side = new WordSampler(basis, basis.code, positions, false, bytes, context);
    for (char[] row : basis.rows) {
      int[] support = IntStream.range(0, code.n).filter(j -> row[j] != 0).toArray();
      if (support.length == weight && side.held.words(weight) == null) {
        side.held.take(support, IntStream.of(support).map(j -> row[j]).toArray(), weight);
      }
    }
    side.held.floor = weight;
    return new WordProof(found, side, Limit.counted(10), context);
  }

  @Test
  void missedWordsAreAdded() {
    for (boolean symmetric : new boolean[] {false, true}) {
      for (int[] code : new int[][] {{2, 23, 8, 759}, {2, 47, 12, 17296}, {3, 23, 9, 2024}}) {
        WordProof proof = afterOneWord(code[0], code[1], code[2], symmetric, 1 << 30);
        assertTrue(proof.run());
        assertEquals(List.of(code[3]), proof.words().stream().map(words -> words.count).toList());
      }
    }
  }

  @Test
  void wordsThatOutgrowTheirMemoryProveNothing() {
    assertFalse(afterOneWord(2, 23, 8, true, 20_000).run());
  }
}
