package org.covrad.core.transform;

import java.util.function.Supplier;
import org.covrad.core.kernel.Buffers;
import org.covrad.core.runtime.Context;

/**
 * An array of ints with a long index, in pages.
 *
 * <p>A table whose length is a large power of two has a gap after each block. Without it the rows
 * that a binary transform combines would all fall on the same cache sets.
 */
public final class IntTable {
  /** Pages of 64 MiB are large enough for their rounding to a G1 region to cost under 2%. */
  public static final int PAGE_BITS = 24;

  /** The cells in one task of {@link #forEachRun}. It divides a block. */
  public static final int RUN = 1 << 16;

  private static final int PAGE = 1 << PAGE_BITS;
  private static final int SMALLEST_BLOCK_BITS = 17;
  private static final int GAP = 1024 + 16;

  /** Pages start at one of this many offsets, a gap apart. */
  private static final int STAGGER = 32;

  private final long length;
  private final int blockBits;
  private final int gap;

  private final int[][] pages;

  /** Work on {@code length} adjacent cells, the first of which has that index in the table. */
  public interface Run {
    void accept(long index, int[] cells, int start, int length);
  }

  /** A table with any contents, which the context's threads allocate together. */
  public IntTable(long length, Context context) {
    int bits = Long.numberOfTrailingZeros(length);
    boolean binary = length == 1L << bits && bits >= SMALLEST_BLOCK_BITS + 3;
    this.length = length;
    this.blockBits = binary ? SMALLEST_BLOCK_BITS + (bits - SMALLEST_BLOCK_BITS) % 3 : PAGE_BITS;
    this.gap = binary ? GAP : 0;
    this.pages = new int[Math.toIntExact((length + PAGE - 1) >> PAGE_BITS)][];
    context.allocate(pages, i -> Buffers.usedInts(offset(Math.min(length, (i + 1) * PAGE) - 1)));
  }

  /** Offers the pages to the next table. This one must not be used again. */
  public void recycle() {
    for (int[] page : pages) {
      Buffers.recycle(page);
    }
  }

  /** The binary digits of a block if the table has gaps, which leave a multiple of 3; else 0. */
  int gappedBlockBits() {
    return gap == 0 ? 0 : blockBits;
  }

  public long length() {
    return length;
  }

  int[] page(long index) {
    return pages[(int) (index >> PAGE_BITS)];
  }

  int offset(long index) {
    int within = (int) index & (PAGE - 1);
    return Buffers.INT_START
        + within
        + gap * ((within >> blockBits) + (int) (index >> PAGE_BITS) % STAGGER);
  }

  /** How many cells from this one on are adjacent. */
  int room(long index) {
    return (1 << blockBits) - ((int) index & ((1 << blockBits) - 1));
  }

  public int get(long index) {
    return page(index)[offset(index)];
  }

  public void set(long index, int value) {
    page(index)[offset(index)] = value;
  }

  /** Copies cells out of the table, unless the target is where they are. */
  public void read(long index, int[] target, int start, int count) {
    if (target == page(index)) {
      return;
    }
    for (int done = 0, step; done < count; done += step) {
      step = Math.min(count - done, room(index + done));
      System.arraycopy(page(index + done), offset(index + done), target, start + done, step);
    }
  }

  /** Copies cells into the table. */
  public void write(long index, int[] source, int start, int count) {
    for (int done = 0, step; done < count; done += step) {
      step = Math.min(count - done, room(index + done));
      System.arraycopy(source, start + done, page(index + done), offset(index + done), step);
    }
  }

  /** Sets cells to the values that the keys, from {@code start} on, select. */
  public void writeThrough(long index, int[] values, int[] keys, int start, int count) {
    for (int done = 0, step; done < count; done += step) {
      step = Math.min(count - done, room(index + done));
      int[] page = page(index + done);
      int to = offset(index + done);
      for (int i = 0, from = start + done; i < step; i++) {
        page[to + i] = values[keys[from + i]];
      }
    }
  }

  /** Copies out the cells at the first {@code count} indexes. */
  public void gather(int[] indexes, int count, int[] target) {
    if (pages.length > 1) {
      for (int i = 0; i < count; i++) {
        target[i] = get(indexes[i]);
      }
      return;
    }
    int[] page = pages[0];
    for (int i = 0; i < count; i++) {
      target[i] = page[Buffers.INT_START + indexes[i] + gap * (indexes[i] >> blockBits)];
    }
  }

  /** Visits all cells in place, in parallel; each thread gets its own visitor. */
  public void forEachRun(Context context, Supplier<Run> visitors) {
    context.forEach(
        (length + RUN - 1) / RUN,
        () -> {
          Run visitor = visitors.get();
          return task -> {
            long index = task * RUN;
            visitor.accept(index, page(index), offset(index), (int) Math.min(RUN, length - index));
          };
        });
  }
}
