package org.covrad.core.algebra;

/**
 * Digits of GF(p) side by side in a long, which are all added at once. A digit takes a fixed number
 * of bits, with one to spare for p above 3.
 */
public class PackedDigits {
  public final int p;

  /** The bits of a digit. */
  public final int width;

  /** Those of them that can be set. */
  public final int valueBits;

  private final long carries;
  private final long bias;

  public PackedDigits(int p) {
    this.p = p;
    this.valueBits = Integer.SIZE - Integer.numberOfLeadingZeros(p - 1);
    this.width = p <= 3 ? valueBits : valueBits + 1;
    long ones = Long.divideUnsigned(-1L >>> (Long.SIZE % width), (1L << width) - 1);
    this.carries = ones << (width - 1);
    this.bias = carries - ones * p;
  }

  public final long add(long a, long b) {
    return p == 2 ? a ^ b : addOdd(a, b);
  }

  /** The same for odd p: it adds the longs, and takes p from each digit whose sum reaches p. */
  public final long addOdd(long a, long b) {
    long sum = a + b;
    if (p == 3) {
      // One digit is 2, and the other is not 0. Carries between the digits cancel in the end.
      return sum - 3 * ((((a >>> 1) & (b | (b >>> 1))) | ((b >>> 1) & a)) & 0x5555555555555555L);
    }
    // The bias sets the spare bit of just those digits.
    return sum - (((sum + bias) & carries) >>> (width - 1)) * p;
  }

  /** The digits of a number in base p, which must be few enough for one long. */
  public final long pack(long number) {
    long packed = p == 2 ? number : 0;
    int shift = 0;
    for (long rest = number; p > 2 && rest != 0; rest /= p, shift += width) {
      packed |= (rest % p) << shift;
    }
    return packed;
  }
}
