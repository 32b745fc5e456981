package org.covrad.front.gateway;

import java.util.BitSet;

/**
 * Bytes that are all 0 or 1, eight to a byte, lowest first; one more set bit marks their end. Py4J
 * is slow with bytes, and most codes are binary.
 */
final class Bits {
  private Bits() {}

  static byte[] squeeze(byte[] entries) {
    byte[] bits = new byte[entries.length / 8 + 1];
    for (int i = 0; i < entries.length; i++) {
      bits[i >> 3] |= (byte) (entries[i] << (i & 7));
    }
    bits[entries.length >> 3] |= (byte) (1 << (entries.length & 7));
    return bits;
  }

  static byte[] expand(byte[] bits) {
    byte[] entries = new byte[BitSet.valueOf(bits).length() - 1];
    for (int i = 0; i < entries.length; i++) {
      entries[i] = (byte) (bits[i >> 3] >> (i & 7) & 1);
    }
    return entries;
  }
}
