package org.covrad.cosets.sums;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.covrad.core.runtime.Context;

/** The cells of a slab that are marked so far, and those that were when the level began. */
final class SlabBitmap {
  /** A step is taken on this many words at a time. */
  static final int TILE = 1 << 8;

  private final Cells cells;
  private final int size;
  private final int[] steps;
  private final double denseShare;
  private final Context context;

  /**
   * Java sets a single bit sooner in an int than in a long. The bits past the last cell are set.
   */
  private final int[] bits;

  private final long[] before;
  private final long[] tile = new long[TILE];
  private int markedBefore;

  /** All the ints before this one are full. */
  private int full;

  SlabBitmap(SlabColumns columns, Context context) {
    this.cells = columns.cells;
    this.size = columns.size;
    this.steps = columns.steps;
    this.denseShare = SumsCosts.denseShare(columns.space.field.p);
    this.context = context;
    this.before = new long[(size + Long.SIZE - 1) / Long.SIZE];
    this.bits = new int[2 * before.length];
  }

  static double bytes(double cells) {
    return 2 * cells / Byte.SIZE;
  }

  /** Leaves no cell marked, or only the first. */
  void clear(boolean first) {
    Arrays.fill(bits, 0);
    if (size % Long.SIZE != 0) {
      put(before.length - 1, -1L << size);
    }
    bits[0] |= first ? 1 : 0;
    full = 0;
  }

  private long get(int word) {
    return Integer.toUnsignedLong(bits[2 * word]) | (long) bits[2 * word + 1] << Integer.SIZE;
  }

  private void put(int word, long value) {
    bits[2 * word] = (int) value;
    bits[2 * word + 1] = (int) (value >>> Integer.SIZE);
  }

  boolean isFull() {
    while (full < bits.length && bits[full] == -1) {
      full++;
    }
    return full == bits.length;
  }

  /** The first cell that is not marked, or -1. */
  int firstOpen() {
    return isFull() ? -1 : full * Integer.SIZE + Integer.numberOfTrailingZeros(~bits[full]);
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
      before[word] = get(word);
      open += Long.bitCount(~before[word]);
    }
    markedBefore = size - open;
    return open;
  }

  /** Marks the sum of the offset with each of {@code vectors[from..to)}, all encoded. */
  void mark(int[] vectors, int from, int to, int offset) {
    cells.mark(bits, vectors, from, to, offset);
  }

  /**
   * Marks every cell that is one step along an inner column from a remembered one. If those are few
   * it marks their neighbours, and otherwise it looks at the neighbours of the other cells.
   */
  void step() {
    boolean dense = markedBefore > denseShare * size;
    for (int from = 0; markedBefore > 0 && from < before.length && !isFull(); from += TILE) {
      context.checkCancelled();
      int to = Math.min(before.length, from + TILE);
      if (dense) {
        pull(from, to);
      } else {
        push(from, to);
      }
    }
  }

  private void pull(int from, int to) {
    cells.pull(before, from, tile, to - from, steps);
    for (int word = from; word < to; word++) {
      put(word, tile[word - from]);
    }
  }

  private void push(int from, int to) {
    for (int word = from; word < to; word++) {
      for (long rest = before[word]; rest != 0; rest &= rest - 1) {
        int cell = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
        if (cell < size) {
          mark(steps, 0, steps.length, cells.encode(cell));
        }
      }
    }
  }
}
