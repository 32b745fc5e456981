package org.covrad.cosets.sums;

import java.io.Serializable;
import org.covrad.core.kernel.Buffers;
import org.covrad.cosets.Part;
import org.covrad.cosets.SumBuckets;

/**
 * How the work is cut. No result depends on it.
 *
 * @param top the digits that a slab fixes
 * @param terms the most terms of a tabulated sum, at least 1
 */
record SumsCut(int top, int terms) implements Serializable {
  /** Whether the slabs and the tables can be indexed. */
  boolean exists(Part part) {
    return Cells.exist(part.space, part.r - top)
        && Math.max(buckets(part), (part.q - 1.0) * part.n()) <= SumBuckets.LIMIT
        && largestTable(part) <= SumBuckets.LIMIT;
  }

  double cells(Part part) {
    return (double) part.space.size(part.r - top);
  }

  double buckets(Part part) {
    return (double) part.space.size(top);
  }

  double slabs(Part part) {
    return part.space.theta(top) + 1.0;
  }

  /** A bound on the outer columns: the unit vectors of the low digits are not among them. */
  int mostOuter(Part part) {
    return top == 0 ? 0 : part.k + top;
  }

  private double largestTable(Part part) {
    double largest = 0;
    for (int t = 1; t <= terms; t++) {
      largest = Math.max(largest, SumBuckets.sums(part.q, mostOuter(part), t));
    }
    return largest;
  }

  /** The bytes with one worker. */
  double leastBytes(Part part) {
    return sharedBytes(part) + workerBytes(part);
  }

  double workerBytes(Part part) {
    return Buffers.charge(SlabBitmap.bytes(cells(part)));
  }

  double sharedBytes(Part part) {
    double bytes = SlabColumns.bytes(part);
    for (int t = 1; t <= terms; t++) {
      bytes += SumBuckets.bytes(SumBuckets.sums(part.q, mostOuter(part), t), buckets(part));
    }
    return Buffers.charge(bytes);
  }
}
