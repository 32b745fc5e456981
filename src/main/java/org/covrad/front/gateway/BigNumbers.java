package org.covrad.front.gateway;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * The integers past 64 bits of one result. They cross beside its JSON, which refers to them by
 * number, and each object crosses once: a weight distribution is often its own mirror image.
 *
 * <p>A page holds whole integers. Each is its length in four bytes, and then that many bytes of
 * two's complement, all big-endian.
 */
final class BigNumbers {
  private static final int PAGE_BYTES = 1 << 18;

  private final IdentityHashMap<BigInteger, Integer> numbers = new IdentityHashMap<>();
  private final List<BigInteger> values = new ArrayList<>();
  private int next;
  private long bytes;
  private long sent;

  /** The integer's number. */
  int add(BigInteger value) {
    Integer known = numbers.putIfAbsent(value, values.size());
    if (known != null) {
      return known;
    }
    values.add(value);
    bytes += size(value);
    return values.size() - 1;
  }

  private static int size(BigInteger value) {
    return Integer.BYTES + value.bitLength() / 8 + 1;
  }

  boolean hasPage() {
    return next < values.size();
  }

  byte[] nextPage() {
    int end = next;
    int length = 0;
    while (end < values.size() && length < PAGE_BYTES) {
      length += size(values.get(end++));
    }
    ByteBuffer page = ByteBuffer.allocate(length);
    for (; next < end; next++) {
      byte[] digits = values.get(next).toByteArray();
      page.putInt(digits.length).put(digits);
    }
    sent += length;
    return page.array();
  }

  /** The fraction of the bytes that the pages so far hold. */
  double fractionSent() {
    return (double) sent / bytes;
  }
}
