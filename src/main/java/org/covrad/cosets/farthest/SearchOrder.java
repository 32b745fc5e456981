package org.covrad.cosets.farthest;

import java.io.Serializable;
import java.util.Arrays;
import org.covrad.core.algebra.Digest;
import org.covrad.core.runtime.Context;

/** One way to search a code: a chain of residuals, a kind of tree, and perhaps a group's orbits. */
final class SearchOrder implements Serializable {
  private static final long serialVersionUID = 1;

  /** The subcodes on the last blocks are solved up to this dimension, each with this much work. */
  private static final int PIECE_ROWS = 6;

  private static final double PIECE_WORK = 3e5;

  final int variant;
  final boolean bits;

  /** The orbits on the first blocks, or null. */
  final PrefixOrbits orbits;

  final Residuals chain;

  /**
   * Mattson's bound. Whatever the blocks before i hold, rows i and up can be added to a codeword so
   * that it agrees with the word in at least {@code later[i]} positions of the other blocks.
   */
  private final int[] later;

  private transient Partition partition;

  /** With {@code bits}, it takes a {@link BitTree} if the chain's blocks are short enough. */
  SearchOrder(Multiset code, int variant, boolean bits, Context context) {
    this.variant = variant;
    this.orbits = null;
    chain = new Residuals(code, variant, context);
    int k = code.dimension();
    boolean narrow = code.field.q == 2;
    for (int i = 0; i < k; i++) {
      narrow &= chain.length(i) <= BitTree.MAX_WIDTH;
    }
    this.bits = bits && narrow;
    later = new int[k + 1];
    for (int i = k - 1; i >= 0; i--) {
      later[i] = later[i + 1] + (chain.length(i) + code.field.q - 1) / code.field.q;
      if ((variant > 0 || this.bits) && i > 0 && i < k - 1 && k - i <= PIECE_ROWS) {
        FarthestWord piece = new FarthestWord(chain.piece(i, k), context);
        piece.refute(PIECE_WORK, context);
        later[i] = Math.max(later[i], piece.least);
      }
    }
  }

  private SearchOrder(SearchOrder order, PrefixOrbits orbits) {
    this.variant = order.variant;
    this.bits = order.bits;
    this.orbits = orbits;
    this.chain = order.chain;
    this.later = order.later;
    this.partition = order.partition;
  }

  SearchOrder under(PrefixOrbits prefixOrbits) {
    return new SearchOrder(this, prefixOrbits);
  }

  /** Every word agrees with some codeword in this many positions. */
  int leastAgreement() {
    return later[0];
  }

  /** A new tree of the words that agree with no codeword in more than that many positions. */
  SearchTree tree(int agreement, Context context) {
    int[] ceilings = new int[later.length - 1];
    for (int i = 0; i < ceilings.length; i++) {
      ceilings[i] = agreement - later[i + 1];
    }
    SearchTree tree =
        bits
            ? new BitTree(chain, ceilings)
            : new CountTree(chain.code.field, partition(context), ceilings);
    return orbits == null ? tree : new PrefixTree(orbits, tree);
  }

  private synchronized Partition partition(Context context) {
    if (partition == null) {
      partition = Partition.of(chain, context);
    }
    return partition;
  }

  /** At least the bytes of one tree. */
  long bytes() {
    Multiset code = chain.code;
    if (!bits) {
      return 16 * Partition.mostWords(code) + 512L * code.points();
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
    all.append(orbits == null ? "" : Arrays.toString(orbits.representatives));
    return Digest.of(all.chars().toArray());
  }
}
