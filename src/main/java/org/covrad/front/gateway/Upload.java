package org.covrad.front.gateway;

import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Queue;

/** A request's packed bytes: added in chunks, then read once, and let go of as they are read. */
final class Upload extends InputStream {
  /** Unpacked, the bytes take several times their size, so more than this could never be used. */
  private static final long LIMIT = Runtime.getRuntime().maxMemory() / 4;

  private final Queue<byte[]> chunks = new ArrayDeque<>();
  private long size;
  private int position;

  void add(byte[] chunk) {
    size += chunk.length;
    if (isTooLarge()) {
      chunks.clear();
    } else if (chunk.length > 0) {
      chunks.add(chunk);
    }
  }

  boolean isTooLarge() {
    return size > LIMIT;
  }

  @Override
  public int read() {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] target, int offset, int length) {
    byte[] chunk = chunks.peek();
    if (chunk == null) {
      return length == 0 ? 0 : -1;
    }
    int count = Math.min(length, chunk.length - position);
    System.arraycopy(chunk, position, target, offset, count);
    position += count;
    if (position == chunk.length) {
      chunks.remove();
      position = 0;
    }
    return count;
  }
}
