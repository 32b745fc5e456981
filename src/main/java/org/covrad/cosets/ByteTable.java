package org.covrad.cosets;

import java.util.Arrays;
import org.covrad.core.algebra.Space;
import org.covrad.core.kernel.Buffers;
import org.covrad.core.runtime.Context;

/** Rows of bytes with a long row number, in pages that hold whole rows. */
public final class ByteTable {
  /** Pages of 32 to 64 MiB lose under 3% when G1 rounds them up to its regions. */
  private static final int PAGE_BYTES = 1 << 26;

  public final long rows;
  public final int length;
  public final int pitch;
  private final int pageBits;
  private final byte[][] pages;

  /** A table with any contents, which the context's threads allocate together. */
  public ByteTable(long rows, int length, int pitch, Context context) {
    this.pitch = pitch;
    this.rows = rows;
    this.length = length;
    this.pageBits = Space.digitsWithin(2, PAGE_BYTES / length);
    long perPage = 1L << pageBits;
    this.pages = new byte[Math.toIntExact((rows + perPage - 1) / perPage)][];
    context.allocate(
        pages, i -> Buffers.usedBytes((int) Math.min(perPage, rows - i * perPage) * pitch));
  }

  public byte[] page(long row) {
    return pages[(int) (row >> pageBits)];
  }

  public int offset(long row) {
    return Buffers.BYTE_START + ((int) row & ((1 << pageBits) - 1)) * pitch;
  }

  public void fill(int value, Context context) {
    for (byte[] page : pages) {
      context.checkCancelled();
      Arrays.fill(page, (byte) value);
    }
  }

  /** Offers the pages to the next table. This one must not be used again. */
  public void recycle() {
    for (byte[] page : pages) {
      Buffers.recycle(page);
    }
  }
}
