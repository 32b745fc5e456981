package org.covrad.core.algebra;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;

/**
 * A big integer that changes in place, for long recurrences: {@link BigInteger} allocates at every
 * step, and divides several times as slowly. It is in two's complement, seven bytes to a limb. The
 * caller keeps it wide enough for every intermediate value, and all operands equally wide.
 */
final class Limbs {
  static final int BITS = 56;
  private static final long MASK = (1L << BITS) - 1;

  private long[] limbs;
  private int width;

  /** {@code value} is not negative. */
  Limbs(BigInteger value) {
    width = value.bitLength() / BITS + 1;
    limbs = BigCounts.cut(List.of(value), width, BITS);
  }

  private long sign() {
    return -(limbs[width - 1] >>> (BITS - 1)) & MASK;
  }

  void widen(int wanted) {
    if (wanted > limbs.length) {
      limbs = Arrays.copyOf(limbs, wanted + wanted / 4);
    }
    for (long sign = sign(); width < wanted; width++) {
      limbs[width] = sign;
    }
  }

  void clear() {
    Arrays.fill(limbs, 0, width, 0);
  }

  void add(Limbs other) {
    long carry = 0;
    for (int i = 0; i < width; i++) {
      carry += limbs[i] + other.limbs[i];
      limbs[i] = carry & MASK;
      carry >>= BITS;
    }
  }

  /** Sets this to a this + b other. With factors below 2^61 in size, the carry fits a long. */
  void combine(long a, long b, Limbs other) {
    long carry = 0;
    for (int i = 0; i < width; i++) {
      long x = limbs[i];
      long y = other.limbs[i];
      long low = ((a * x) & MASK) + ((b * y) & MASK) + carry;
      limbs[i] = low & MASK;
      carry = (low >> BITS) + high(a, x) + high(b, y);
    }
  }

  /** The product over 2^56, rounded down. */
  private static long high(long a, long b) {
    return (Math.multiplyHigh(a, b) << (Long.SIZE - BITS)) | ((a * b) >>> BITS);
  }

  /**
   * Divides by a positive divisor, from the lowest limb up, by its inverse modulo 2^56. The result
   * is only right if nothing remains. If this is not negative, the answer says whether that is so.
   */
  boolean divideExactly(long divisor) {
    int twos = Long.numberOfTrailingZeros(divisor);
    boolean exact = shiftRight(Math.min(twos, BITS - 1));
    exact &= shiftRight(Math.max(0, twos - BITS + 1));
    long odd = divisor >> twos;
    long inverse = odd;
    for (int rightBits = 3; rightBits < BITS; rightBits *= 2) {
      inverse *= 2 - odd * inverse;
    }
    long borrow = 0;
    for (int i = 0; odd > 1 && i < width; i++) {
      long rest = limbs[i] - borrow;
      limbs[i] = (rest * inverse) & MASK;
      borrow = high(limbs[i], odd) - (rest >> BITS);
    }
    return exact && borrow == 0;
  }

  private boolean shiftRight(int bits) {
    boolean exact = (limbs[0] & ((1L << bits) - 1)) == 0;
    long above = sign();
    for (int i = width - 1; bits > 0 && i >= 0; i--) {
      long limb = limbs[i];
      limbs[i] = ((limb >>> bits) | (above << (BITS - bits))) & MASK;
      above = limb;
    }
    return exact;
  }

  BigInteger value() {
    byte[] bytes = new byte[7 * width + 1];
    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    // Each limb's eighth byte is overwritten by the next, and the last one's by the sign.
    for (int i = 0; i < width; i++) {
      buffer.putLong(7 * (width - 1 - i), limbs[i]);
    }
    bytes[0] = (byte) sign();
    return new BigInteger(bytes);
  }
}
