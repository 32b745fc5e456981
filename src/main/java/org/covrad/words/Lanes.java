package org.covrad.words;

import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.PackedDigits;
import org.covrad.core.runtime.Step;

/** Arithmetic on field elements packed side by side in a long, each as its m digits. */
public final class Lanes {
  public final GaloisField field;

  /** The width of an element. */
  public final int bits;

  public final int perLong;

  /** The top bit of every lane, and the others. */
  private final long tops;

  private final long bodies;
  private final long ones;
  private final int digitBits;
  private final PackedDigits digits;

  public Lanes(GaloisField field) {
    this.field = field;
    digits = new PackedDigits(field.p);
    digitBits = digits.width;
    bits = digitBits * field.m;
    perLong = 64 / bits;
    ones = Long.divideUnsigned(-1L >>> (64 % bits), (1L << bits) - 1);
    tops = ones << (bits - 1);
    bodies = tops - ones;
  }

  /** The longs that hold that many elements, and at least one. */
  public int longs(int count) {
    return Math.max(0, count - 1) / perLong + 1;
  }

  public static int longs(GaloisField field, int count) {
    return new Lanes(field).longs(count);
  }

  /** The lowest bit of element i, which lies in long {@code i / perLong}. */
  public int shift(int i) {
    return i % perLong * bits;
  }

  public int read(long packed, int shift) {
    long lane = packed >>> shift & ((1L << bits) - 1);
    if (field.p == 2 || field.m == 1) {
      return (int) lane;
    }
    int element = 0;
    for (int at = bits - digitBits; at >= 0; at -= digitBits) {
      element = element * field.p + (int) (lane >>> at & ((1 << digitBits) - 1));
    }
    return element;
  }

  /** The long with the element in place of the one at that shift. */
  public long write(long packed, int shift, int element) {
    return (packed & ~(((1L << bits) - 1) << shift)) | lane(element) << shift;
  }

  private long lane(int element) {
    if (field.p == 2 || field.m == 1) {
      return element;
    }
    long lane = 0;
    for (int at = 0, rest = element; rest > 0; at += digitBits, rest /= field.p) {
      lane |= (long) (rest % field.p) << at;
    }
    return lane;
  }

  /** Long number {@code index} of {@code scalar * row}. */
  public long pack(char[] row, int scalar, int index) {
    long packed = 0;
    for (int i = Math.min(row.length, (index + 1) * perLong) - 1; i >= index * perLong; i--) {
      packed = packed << bits | lane(scalar == 1 ? row[i] : field.multiply(scalar, row[i]));
    }
    return packed;
  }

  public long add(long x, long y) {
    return digits.add(x, y);
  }

  public long multiply(int scalar, long x) {
    if (scalar <= 1) {
      return x & -scalar;
    }
    long product = 0;
    if (field.p == 2 && !isWide()) {
      for (int i = 0; i < bits; i++) {
        product ^= (x >>> i & ones) * field.multiply(scalar, 1 << i);
      }
    } else if (scalar < field.p && !isWide()) {
      for (int bit = Integer.highestOneBit(scalar); bit > 0; bit >>= 1) {
        product = add(add(product, product), (scalar & bit) == 0 ? 0 : x);
      }
    } else {
      for (int shift = 0; shift + bits <= 64; shift += bits) {
        product |= lane(field.multiply(scalar, read(x, shift))) << shift;
      }
    }
    return product;
  }

  /** The seconds of {@link #multiply}. */
  public double multiplySeconds() {
    return isWide() || (field.p > 2 && field.m > 1)
        ? Step.LOOKUP.seconds(3.0 * perLong * (field.p == 2 ? 1 : field.m))
        : Step.WORD.seconds(bits == 1 ? 2 : 8 * bits);
  }

  /** Whether a long has so few elements that they are best multiplied one by one. */
  private boolean isWide() {
    return perLong < bits;
  }

  /** The top bits of the lanes that are not zero; for x ^ y, of those where x and y differ. */
  public long nonzero(long x) {
    return (((x & bodies) + bodies) | x) & tops;
  }
}
