package org.covrad.group.action;

import org.covrad.core.algebra.PackedDigits;
import org.covrad.core.algebra.Space;

/**
 * A fast map for odd p. A packed vector has a field of bits for each chunk of a few digits, which
 * selects a row of a table. An image is {@link PackedDigits}, with the phase lowest. An index below
 * 2^30 and a phase take under 64 bits.
 */
final class OddMap extends FastMap {
  private static final int MAX_CHUNK = 256;

  /** The bits of an image that one look-up turns into a piece of the index. */
  private static final int GROUP_BITS = 12;

  private final int p;
  private final int digits;
  private final int chunkDigits;
  private final int chunkSize;
  private final int chunkBits;
  private final int chunks;
  private final long[][] tables;
  private final long reciprocal;
  private final PackedDigits fields;
  private final int width;

  private final int groupBits;
  private final int groups;
  private final int groupSize;
  private final int[] groupValues;
  private long offset;

  OddMap(int p, int digits, int indexDigits) {
    this.p = p;
    this.digits = digits;
    this.chunkDigits = chunkDigits(p);
    this.chunkSize = (int) Space.power(p, chunkDigits);
    this.chunkBits = bitsBelow(chunkSize);
    this.chunks = (digits + chunkDigits - 1) / chunkDigits;
    this.tables = new long[chunks][1 << chunkBits];
    this.reciprocal = Long.MAX_VALUE / chunkSize + 1;
    this.fields = new PackedDigits(p);
    this.width = fields.width;
    int groupDigits = Math.max(1, GROUP_BITS / width);
    this.groupBits = groupDigits * width;
    this.groups = (indexDigits + groupDigits - 1) / groupDigits;
    this.groupSize = (int) Space.power(p, groupDigits);
    this.groupValues = new int[1 << groupBits];
    for (int value = 0; value < groupSize; value++) {
      groupValues[(int) (image(value, 0) >>> width)] = value;
    }
  }

  private static int chunkDigits(int p) {
    return Math.max(1, Space.digitsWithin(p, MAX_CHUNK));
  }

  private static int bitsBelow(int bound) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(bound - 1);
  }

  /** Whether a vector of that many digits can be packed. */
  static boolean fits(int p, int digits) {
    int chunks = (digits + chunkDigits(p) - 1) / chunkDigits(p);
    return chunks * bitsBelow((int) Space.power(p, chunkDigits(p))) <= Long.SIZE;
  }

  @Override
  public long pack(long vector) {
    long packed = 0;
    int shift = 0;
    for (long rest = vector; rest != 0; rest /= chunkSize, shift += chunkBits) {
      packed |= (rest % chunkSize) << shift;
    }
    return packed;
  }

  @Override
  public long image(int index, int phase) {
    return fields.pack(index) << width | phase;
  }

  @Override
  public void load(long[] images, boolean withOffset) {
    for (int digit = 0; digit < digits; digit++) {
      long[] table = tables[digit / chunkDigits];
      int known = (int) Space.power(p, digit % chunkDigits);
      for (int i = 0; i < (p - 1) * known; i++) {
        table[i + known] = fields.addOdd(table[i], images[digit]);
      }
    }
    offset = withOffset ? images[digits] : 0;
  }

  @Override
  public long apply(long packed, boolean withOffset) {
    long image = withOffset ? offset : 0;
    int mask = (1 << chunkBits) - 1;
    for (int chunk = 0; chunk < chunks; chunk++) {
      int row = (int) (packed >>> (chunk * chunkBits)) & mask;
      image = fields.addOdd(image, tables[chunk][row]);
    }
    return image;
  }

  private int index(long image) {
    int index = 0;
    for (int group = groups - 1; group >= 0; group--) {
      int bits = (int) (image >>> (width + group * groupBits));
      index = index * groupSize + groupValues[bits & (groupValues.length - 1)];
    }
    return index;
  }

  @Override
  public int step(int vector) {
    long image = offset;
    long rest = vector;
    for (int chunk = 0; rest != 0; chunk++) {
      // Below 2^31, the reciprocal's rounding is too small to reach the next integer.
      long high = Math.multiplyHigh(2 * rest, reciprocal);
      image = fields.addOdd(image, tables[chunk][(int) (rest - high * chunkSize)]);
      rest = high;
    }
    return index(image);
  }

  @Override
  public int digit(long image, int place) {
    return (int) (image >>> (place * width)) & ((1 << width) - 1);
  }
}
