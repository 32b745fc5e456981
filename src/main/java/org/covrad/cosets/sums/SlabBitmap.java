package org.covrad.cosets.sums;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.covrad.core.runtime.Context;

/** The cells of a slab that are marked so far, and those that were when the level began. */
final class SlabBitmap {
  /** A step is taken on this many words at a time. */
  static final int TILE = 1 << 8;

  /**
   * Java sets a single bit sooner in an int than in a long. The bits past the last cell are set.
   */
  final int[] bits;

  private final Cells cells;
  private final long[] before;
  private final long[] tile;
  private int markedBefore;

  /** All the ints before this one are full. */
  private int full;

  SlabBitmap(Cells cells) {
    this.cells = cells;
    this.before = new long[(cells.size + Long.SIZE - 1) / Long.SIZE];
    this.bits = new int[2 * before.length];
    this.tile = new long[Math.min(TILE, before.length)];
  }

  /** The share of marked cells from which it is quicker to look at the unmarked ones. */
  static double denseShare(boolean odd) {
    return odd ? 0.2 : 1.0 / 256;
  }

  /** Leaves no cell marked, or only the first. */
  void clear(boolean first) {
    Arrays.fill(bits, 0);
    if (cells.size % Long.SIZE != 0) {
      put(before.length - 1, -1L << cells.size);
    }
    bits[0] |= first ? 1 : 0;
    full = 0;
  }

  private void put(int word, long value) {
    bits[2 * word] = (int) value;
    bits[2 * word + 1] = (int) (value >>> 32);
  }

  boolean isFull() {
    while (full < bits.length && bits[full] == -1) {
      full++;
    }
    return full == bits.length;
  }

  /** The first cell that is not marked, just after {@link #isFull} has said that there is one. */
  int firstOpen() {
    return full * Integer.SIZE + Integer.numberOfTrailingZeros(~bits[full]);
  }

  void forEachOpen(IntConsumer action) {
    for (int i = full; i < bits.length; i++) {
      for (int open = ~bits[i]; open != 0; open &= open - 1) {
        action.accept(i * Integer.SIZE + Integer.numberOfTrailingZeros(open));
      }
    }
  }

  /** Remembers the marked cells for {@link #step}, and returns the number of the others. */
  int beginLevel() {
    int open = 0;
    for (int word = 0; word < before.length; word++) {
      before[word] = Integer.toUnsignedLong(bits[2 * word]) | (long) bits[2 * word + 1] << 32;
      open += Long.bitCount(~before[word]);
    }
    markedBefore = cells.size - open;
    return open;
  }

  /**
   * Marks every cell that is one step from a remembered one. If those are few it marks their
   * neighbours, and otherwise it looks at the neighbours of the other cells.
   */
  void step(int[] steps, Context context) {
    boolean dense = markedBefore > denseShare(cells.odd) * cells.size;
    for (int from = 0; markedBefore > 0 && from < before.length && !isFull(); from += TILE) {
      context.checkCancelled();
      if (dense) {
        cells.pull(before, steps, from, tile, context);
      }
      for (int word = from; word < Math.min(before.length, from + TILE); word++) {
        if (dense) {
          put(word, tile[word - from]);
        } else {
          push(word, steps);
        }
      }
    }
  }

  private void push(int word, int[] steps) {
    for (long rest = before[word]; rest != 0; rest &= rest - 1) {
      int cell = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
      if (cell < cells.size) {
        cells.mark(bits, steps, 1, steps.length, cells.encode(cell));
      }
    }
  }
}
