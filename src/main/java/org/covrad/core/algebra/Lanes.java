package org.covrad.core.algebra;

import org.covrad.core.runtime.Step;

/**
 * Field elements side by side in a long, which are all added or scaled at once. An element is its m
 * digits over GF(p), and a digit takes a fixed number of bits, with one to spare for p above 3. A
 * vector is an array of such longs.
 */
public class Lanes {
  public final GaloisField field;
  public final int p;

  /** The bits of a digit, and those of them that can be set. */
  public final int width;

  public final int valueBits;

  /** The bits of an element. */
  public final int bits;

  public final int perLong;

  /** The lowest bit of every lane, the top bit, and all but the top bit. */
  private final long ones;

  private final long tops;
  private final long bodies;

  /** The top bit of every digit, and that less p. */
  private final long carries;

  private final long bias;

  public Lanes(GaloisField field) {
    this.field = field;
    p = field.p;
    valueBits = Integer.SIZE - Integer.numberOfLeadingZeros(p - 1);
    width = p <= 3 ? valueBits : valueBits + 1;
    bits = width * field.m;
    perLong = Long.SIZE / bits;
    ones = lowestBits(bits);
    tops = ones << (bits - 1);
    bodies = tops - ones;
    carries = lowestBits(width) << (width - 1);
    bias = carries - lowestBits(width) * p;
  }

  private static long lowestBits(int size) {
    return Long.divideUnsigned(-1L >>> (Long.SIZE % size), (1L << size) - 1);
  }

  /** The longs that hold that many elements, and at least one. */
  public final int longs(int count) {
    return Math.max(0, count - 1) / perLong + 1;
  }

  /** The lowest bit of element i, which lies in long {@code i / perLong}. */
  public final int shift(int i) {
    return i % perLong * bits;
  }

  /** The element whose lowest bit is that one. */
  public final int read(long packed, int shift) {
    long lane = packed >>> shift & ((1L << bits) - 1);
    if (p == 2 || field.m == 1) {
      return (int) lane;
    }
    int element = 0;
    for (int at = bits - width; at >= 0; at -= width) {
      element = element * p + (int) (lane >>> at & ((1 << width) - 1));
    }
    return element;
  }

  /** The long with the element in place of the one at that shift. */
  public final long write(long packed, int shift, int element) {
    return (packed & ~(((1L << bits) - 1) << shift)) | lane(element) << shift;
  }

  private long lane(int element) {
    return p == 2 || field.m == 1 ? element : field.lanesOfElements[element];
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

  /** Long number {@code index} of {@code scalar * row}. */
  public final long pack(char[] row, int scalar, int index) {
    long packed = 0;
    int first = index * perLong;
    for (int i = Math.min(row.length, first + perLong) - 1; i >= first; i--) {
      packed = bits == 1 ? 2 * packed + row[i] : packed << bits | lane(row[i]);
    }
    return multiply(scalar, packed);
  }

  public final long[] pack(char[] row) {
    long[] vector = new long[longs(row.length)];
    for (int w = 0; w < vector.length; w++) {
      vector[w] = pack(row, 1, w);
    }
    return vector;
  }

  /** The first elements of a vector. */
  public final char[] unpack(long[] vector, int length) {
    char[] row = new char[length];
    for (int w = 0; w < vector.length; w++) {
      long rest = vector[w];
      int end = rest == 0 ? 0 : Math.min(length, (w + 1) * perLong);
      for (int i = w * perLong; i < end; i++, rest >>>= bits) {
        row[i] = (char) (bits == 1 ? rest & 1 : read(rest, 0));
      }
    }
    return row;
  }

  /** The position of a vector's first nonzero element, and -1 for zero. */
  public final int first(long[] vector) {
    for (int w = 0; w < vector.length; w++) {
      if (vector[w] != 0) {
        return w * perLong + Long.numberOfTrailingZeros(vector[w]) / bits;
      }
    }
    return -1;
  }

  /** The top bits of the lanes that are not zero; for x ^ y, of those where x and y differ. */
  public final long nonzero(long x) {
    return (((x & bodies) + bodies) | x) & tops;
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

  public final long multiply(int scalar, long x) {
    if (scalar <= 1) {
      return x & -scalar;
    }
    long product = 0;
    if (p == 2 && perLong > bits) {
      for (int i = 0; i < bits; i++) {
        product ^= (x >>> i & ones) * field.multiply(scalar, 1 << i);
      }
    } else if (scalar < p && perLong > valueBits) {
      product = x;
      for (int bit = Integer.highestOneBit(scalar) / 2; bit > 0; bit /= 2) {
        product = addOdd(addOdd(product, product), (scalar & bit) == 0 ? 0 : x);
      }
    } else {
      for (int shift = 0; shift < Long.SIZE && x >>> shift != 0; shift += bits) {
        product |= lane(field.multiply(scalar, read(x, shift))) << shift;
      }
    }
    return product;
  }

  /** The seconds of {@link #multiply}. */
  public final double multiplySeconds() {
    return perLong <= bits || (p > 2 && field.m > 1)
        ? Step.LOOKUP.seconds(3.0 * perLong * (p == 2 ? 1 : field.m))
        : Step.WORD.seconds(bits == 1 ? 2 : 8 * bits);
  }

  /** Adds {@code factor} times the source to the target, from that long on. */
  public final void addMultiple(long[] target, int factor, long[] source, int from) {
    if (factor == 1 && p == 2) {
      for (int w = from; w < target.length; w++) {
        target[w] ^= source[w];
      }
    } else if (factor == 1) {
      for (int w = from; w < target.length; w++) {
        target[w] = addOdd(target[w], source[w]);
      }
    } else if (factor != 0) {
      for (int w = from; w < target.length; w++) {
        target[w] = add(target[w], multiply(factor, source[w]));
      }
    }
  }
}
