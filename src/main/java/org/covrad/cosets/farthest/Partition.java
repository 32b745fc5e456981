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
 */
final class Partition {
  /** The two sides, or null for a single point. */
  final Partition zeros;

  final Partition support;

  /** The number of each word on the support. */
  final int[] onSupport;

  /** The numbers of words and of positions. */
  final int size;

  final int length;

  /**
   * Whether word 1 is nowhere zero. Then each q consecutive words show every symbol at every
   * position.
   */
  final boolean affine;

  /** See {@link Multiset#leastVariance}. */
  private final long leastVariance;

  /** The least sum of the squares of all agreements, each less their mean rounded down. */
  final long leastSquares;

  /** For q = 2, the sum of these bits of a word's number is the parity of its weight. */
  final int oddRows;

  /** The first point of the set, and the entry of word 1 there. */
  final int point;

  final int scale;

  private Partition(int point, int scale, Multiset code) {
    this.zeros = null;
    this.support = null;
    this.onSupport = null;
    this.size = code.field.q;
    this.length = code.length;
    this.affine = true;
    this.leastVariance = code.leastVariance();
    this.leastSquares = leastSquares(size);
    this.oddRows = length % 2;
    this.point = point;
    this.scale = scale;
  }

  private Partition(Partition zeros, Partition support, int[] onSupport, boolean affine) {
    this.zeros = zeros;
    this.support = support;
    this.onSupport = onSupport;
    this.size = onSupport.length;
    this.length = zeros.length + support.length;
    this.affine = affine;
    this.leastVariance = zeros.leastVariance + support.leastVariance;
    this.leastSquares = leastSquares(size / zeros.size);
    int odd = zeros.oddRows;
    for (int row = 1; row < size; row *= 2) {
      odd ^= support.parity(onSupport[row]) * row;
    }
    this.oddRows = odd;
    this.point = zeros.point;
    this.scale = zeros.scale;
  }

  private long leastSquares(long q) {
    long odd = length % q;
    return (leastVariance + odd * odd) * (size / q) / q;
  }

  boolean isPoint() {
    return zeros == null;
  }

  int parity(int word) {
    return Integer.bitCount(word & oddRows) & 1;
  }

  /** The partition that first cuts off the chain's blocks, from the last to the first. */
  static Partition of(Residuals chain, Context context) {
    return of(
        chain, Multiset.range(chain.code.points()), false, new Space(chain.code.field), context);
  }

  /** {@code names} are the numbers of the chain's points in the whole code. */
  private static Partition of(
      Residuals chain, int[] names, boolean affine, Space space, Context context) {
    Multiset code = chain.code;
    int first = chain.blocks[0][0];
    Partition filled = new Partition(names[first], code.rows[0][first], chain.piece(0, 1));
    for (int i = 1; i < code.dimension(); i++) {
      int[] block = chain.blocks[i];
      List<char[]> rows = new ArrayList<>(Arrays.asList(code.rows).subList(0, i));
      rows.add(0, code.rows[i]);
      Residuals inner = new Residuals(code.restrict(rows, block, context), 0, context);
      long[] images = new long[i + 1];
      for (int row = 0; row <= i; row++) {
        images[row] = inner.reduce(Multiset.select(code.rows[row], block), inner.blocks.length);
      }
      Partition support = of(inner, Multiset.select(names, block), true, space, context);
      filled = new Partition(filled, support, Multiset.span(space, images), affine);
    }
    return filled;
  }

  /** At least the words of all the sets together. A set loses a dimension within q - 1 cuts. */
  static long mostWords(Multiset code) {
    return 2L * code.size() * Math.min(code.points(), (code.field.q - 1L) * code.dimension());
  }
}
