package org.covrad.core.slabs;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** The finished slabs of one job, and the sum of their tallies. */
final class CheckpointSection {
  private static final int PAGE_SLABS = 1 << 16;

  final String name;
  final String layout;
  final long count;
  private final Map<Long, BitSet> pages = new HashMap<>();
  private long finished;
  private Tally sum = Tally.EMPTY;

  CheckpointSection(String name, String layout, long count) {
    this.name = name;
    this.layout = layout;
    this.count = count;
  }

  synchronized boolean has(long slab) {
    BitSet page = pages.get(slab / PAGE_SLABS);
    return page != null && page.get((int) (slab % PAGE_SLABS));
  }

  /** Counts a slab, and returns the new sum. */
  synchronized Tally add(long slab, Tally tally) {
    if (slab < 0 || slab >= count || has(slab)) {
      throw new IllegalStateException("slab " + slab + " of " + count + " is not one to be done");
    }
    sum = sum.plus(tally);
    pages.computeIfAbsent(slab / PAGE_SLABS, page -> new BitSet()).set((int) (slab % PAGE_SLABS));
    finished++;
    return sum;
  }

  synchronized long finished() {
    return finished;
  }

  synchronized double fraction() {
    return (double) finished / count;
  }

  synchronized Tally sum() {
    return sum;
  }
}
