package org.covrad.cosets.farthest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.covrad.core.algebra.Space;
import org.covrad.core.runtime.Context;

/**
 * A set of points, cut into the zeros and the support of a light word of the code on it, and so on
 * down to single points. Each set numbers the words of its own punctured code. The top digit of a
 * number is the multiple of the light word, and the other digits number the word on the zeros.
 *
 * @param zeros null for a single point, like {@code support}
 * @param onSupport the number of each word on the support
 * @param length the number of positions
 * @param affine whether word 1 is nowhere zero. Then each q consecutive words show every symbol at
 *     every position.
 * @param variance q^2 times the least variance of a word's agreement with a random codeword. The
 *     points add to it independently, and each adds least when its symbols are shared evenly.
 * @param oddRows for q = 2, the sum of these bits of a word's number is the parity of its weight
 * @param point the first point of the set, where word 1 has the entry {@code scale}
 */
@SuppressWarnings("ArrayRecordComponent") // Sets are never compared.
record Partition(
    Partition zeros,
    Partition support,
    int[] onSupport,
    int length,
    boolean affine,
    long variance,
    int oddRows,
    int point,
    int scale) {

  boolean isPoint() {
    return zeros == null;
  }

  int parity(int word) {
    return Integer.bitCount(word & oddRows) & 1;
  }

  /**
   * The partition that first cuts off the chain's blocks, from the last to the first. {@code names}
   * are the numbers of the chain's points in the whole code.
   */
  static Partition of(Residuals chain, int[] names, boolean affine, Space space, Context context) {
    Multiset code = chain.code;
    int q = code.field.q;
    int first = chain.blocks[0][0];
    int length = chain.length(0);
    long variance = (long) (length % q) * (q - length % q);
    int scale = code.rows[0][first];
    Partition filled =
        new Partition(null, null, null, length, true, variance, length % 2, names[first], scale);
    for (int i = 1; i < code.dimension(); i++) {
      int[] block = chain.blocks[i];
      List<char[]> rows = new ArrayList<>(Arrays.asList(code.rows).subList(0, i));
      rows.add(0, code.rows[i]);
      Residuals inner = new Residuals(code.restrict(rows, block, context), 0, context);
      Partition support = of(inner, Multiset.select(names, block), true, space, context);
      long[] images = new long[i + 1];
      int odd = filled.oddRows;
      for (int row = 0; row <= i; row++) {
        images[row] = inner.reduce(Multiset.select(code.rows[row], block), inner.blocks.length);
        odd ^= support.parity((int) images[row]) << row;
      }
      length += support.length;
      variance += support.variance;
      int[] span = Multiset.span(space, images);
      filled =
          new Partition(filled, support, span, length, affine, variance, odd, names[first], scale);
    }
    return filled;
  }
}
