package org.covrad.cosets.sweep;

import org.covrad.cosets.Part;

/** The joint support of some checks of a binary part with k at most 64, kept small greedily. */
final class LightChecks {
  private final int r;

  /** The rows of A. */
  private final long[] rows;

  /** The support: on the unit columns, and on those of A. */
  private long units;

  private long others;

  LightChecks(Part part) {
    r = part.r;
    rows = new long[r];
    for (int i = 0; i < r; i++) {
      for (int j = 0; j < part.k; j++) {
        rows[i] |= (part.columns[j] >> i & 1) << j;
      }
    }
  }

  /** Whether the support has that one of {@link Part#allColumns}. */
  boolean touch(int column) {
    return ((column < r ? units >> column : others >> (column - r)) & 1) != 0;
  }

  /** Adds the sum of up to three rows that widens the support least; false if none does. */
  boolean grow() {
    int least = Integer.MAX_VALUE;
    long bestUnits = 0;
    long bestOthers = 0;
    for (int a = 0; a < r; a++) {
      for (int b = a; b < r; b++) {
        for (int c = b; c < r; c++) {
          // With a = b the sum is row c alone; with b = c it is taken as rows a and b.
          long newUnits = (1L << a ^ 1L << b ^ (a < b && b == c ? 0 : 1L << c)) & ~units;
          long newOthers = (rows[a] ^ rows[b] ^ (a < b && b == c ? 0 : rows[c])) & ~others;
          int added = Long.bitCount(newUnits) + Long.bitCount(newOthers);
          if (added > 0 && added < least) {
            least = added;
            bestUnits = newUnits;
            bestOthers = newOthers;
          }
        }
      }
    }
    units |= bestUnits;
    others |= bestOthers;
    return least < Integer.MAX_VALUE;
  }
}
