package org.covrad.cosets.farthest;

import java.io.Serializable;
import java.util.Arrays;
import org.covrad.core.algebra.Digest;
import org.covrad.core.runtime.Context;

/**
 * One way to search a code: a chain of residuals, a kind of tree, and the orbits to start from.
 * Checkpoints name subtrees by their numbers, so a change to a tree needs another {@link #digest}.
 *
 * @param later Mattson's bound. Whatever the blocks before i hold, rows i and up can be added to a
 *     codeword so that it agrees with the word in at least {@code later[i]} of the other positions.
 */
@SuppressWarnings("ArrayRecordComponent") // Orders are never compared.
record SearchOrder(int variant, boolean bits, Residuals chain, int[] later, PrefixOrbits orbits)
    implements Serializable {

  /** The subcodes on the last blocks are solved up to this dimension, each in this much time. */
  private static final int PIECE_ROWS = 6;

  private static final double PIECE_SECONDS = SearchTree.seconds(3e5);

  /** With {@code byBits}, it takes a {@link BitTree} if the chain's blocks are short enough. */
  static SearchOrder of(Multiset code, int variant, boolean byBits, Context context) {
    Residuals chain = new Residuals(code, variant, context);
    int k = code.dimension();
    boolean bits = byBits && code.field.q == 2;
    for (int i = 0; i < k; i++) {
      bits &= chain.length(i) <= BitTree.MAX_WIDTH;
    }
    int[] later = new int[k + 1];
    for (int i = k - 1; i >= 0; i--) {
      later[i] = later[i + 1] + (chain.length(i) + code.field.q - 1) / code.field.q;
      if ((variant > 0 || bits) && i > 0 && i < k - 1 && k - i <= PIECE_ROWS) {
        Multiset tail = chain.tail(i, context);
        FarthestWord piece = new FarthestWord(new Positions(tail), tail.length, context);
        piece.refute(PIECE_SECONDS, context);
        later[i] = Math.max(later[i], tail.length - piece.upper);
      }
    }
    return new SearchOrder(variant, bits, chain, later, new PrefixOrbits(chain, 0));
  }

  SearchOrder under(PrefixOrbits others) {
    return new SearchOrder(variant, bits, chain, later, others);
  }

  /** A new tree of the words that agree with no codeword in more than that many positions. */
  SearchTree tree(int agreement, Context context) {
    int[] ceilings = new int[later.length - 1];
    Arrays.setAll(ceilings, i -> agreement - later[i + 1]);
    return bits
        ? new BitTree(chain, ceilings, orbits)
        : new CountTree(chain.code, chain.partition(context), ceilings, orbits);
  }

  /** At least the bytes of one tree. A set of a partition loses a dimension within q - 1 cuts. */
  long bytes() {
    Multiset code = chain.code;
    if (!bits) {
      long cuts = Math.min(code.points(), (code.field.q - 1L) * code.dimension());
      return 32 * cuts * code.size() + 512L * code.points();
    }
    long bytes = 16L * code.size();
    for (int i = 0; i < code.dimension(); i++) {
      bytes += 4096 + (1L << chain.length(i)) / 10;
    }
    return bytes;
  }

  /** The digest of all that its trees are built from. */
  String digest() {
    StringBuilder all = new StringBuilder(Arrays.toString(later));
    for (char[] row : chain.code.rows) {
      all.append(row);
    }
    all.append(orbits.blocks == 0 ? "" : Arrays.toString(orbits.representatives));
    return Digest.of(all.chars().toArray());
  }
}
