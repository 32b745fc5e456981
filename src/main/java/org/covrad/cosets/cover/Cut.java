package org.covrad.cosets.cover;

import java.io.Serializable;
import org.covrad.core.algebra.CarryFree;
import org.covrad.core.kernel.BitKernels;
import org.covrad.cosets.Part;
import org.covrad.cosets.SumBuckets;

/**
 * How the syndromes are cut up. Each of the four sizes is a number of lowest digits, and none
 * changes a result. The columns other than a sheet's unit columns fall into two halves.
 *
 * @param row the digits that index the bits of a row
 * @param block those of a block, whose seeds share a bin
 * @param sheet those of a sheet, whose bitmaps are held at once; more than a block's
 * @param slab those of a slab, whose seeds are listed at once
 * @param terms the most columns that a seed takes from one half
 */
record Cut(Part part, int row, int block, int sheet, int slab, int terms) implements Serializable {
  /** The most cells of a slab. */
  static final int SLAB_CELLS = 1 << 30;

  static final int ROW_CELLS = 1 << BitKernels.CENTRE_BITS;

  /** The bits of each of the four fields of a tabulated sum, in odd characteristic. */
  static final int FIELD_BITS = 16;

  /** Whether everything can be indexed. */
  boolean exists() {
    int p = part.space.field.p;
    return size(row) <= ROW_CELLS
        && size(block - row) <= 1 << BitKernels.ROW_BITS
        && size(slab) <= SLAB_CELLS
        && size(top()) <= SumBuckets.LIMIT
        && (p == 2 || CarryFree.bits(p, fieldDigits()) <= FIELD_BITS);
  }

  /** The most digits over GF(p) in a field: the row's, the block's others, or half the bin's. */
  int fieldDigits() {
    int m = part.space.field.m;
    return Math.max(m * Math.max(row, block - row), (m * (slab - block) + 1) / 2);
  }

  long size(int digits) {
    return part.space.size(digits);
  }

  /** The digits that a slab fixes. */
  int top() {
    return part.r - slab;
  }

  long slabs() {
    return part.space.theta(top()) + 1;
  }

  int bins() {
    return (int) size(slab - block);
  }

  /** The digits of one step. A block and a sheet have whole steps above a row. */
  static int stepDigits(int q) {
    return q == 2 ? 2 : 1;
  }

  /** The quads of a row. */
  int quads() {
    return (int) (size(row) - 1) / (BitKernels.WORDS * Long.SIZE) + 1;
  }

  /** The longs of the bitmaps on that many digits. */
  long longs(int digits) {
    return size(digits - row) * quads() * BitKernels.QUAD;
  }

  double bytes(int digits) {
    return (double) size(digits - row) * quads() * BitKernels.QUAD * Long.BYTES;
  }

  /** The columns of half 0 or 1. */
  int columns(int half) {
    return (part.n() - sheet + 1 - half) / 2;
  }

  Cut withTerms(int count) {
    return new Cut(part, row, block, sheet, slab, count);
  }
}
