package org.covrad.group.action;

/** A fast map for p = 2: three tables give the index, and a parity the phase. */
public final class BinaryMap extends FastMap {
  /** The digits of one table. Constant shifts make the look-ups twice as fast as fitted ones. */
  private static final int BITS = 10;

  private static final int SIZE = 1 << BITS;

  private final int digits;
  private final int indexDigits;
  private final int indexMask;
  private final int[] tables;
  private long phaseMask;
  private int phaseOffset;

  public BinaryMap(int digits, int indexDigits) {
    this.digits = digits;
    this.indexDigits = indexDigits;
    this.indexMask = (1 << indexDigits) - 1;
    this.tables = new int[2 * SIZE + (1 << Math.max(0, indexDigits - 2 * BITS))];
  }

  @Override
  public long pack(long vector) {
    return vector;
  }

  @Override
  public long image(int index, int phase) {
    return (long) index << 1 | phase;
  }

  /** The first table holds the offset too. */
  @Override
  public void load(long[] images, boolean withOffset) {
    long offset = withOffset ? images[digits] : 0;
    tables[0] = (int) (offset >> 1);
    for (int digit = 0; digit < indexDigits; digit++) {
      int image = (int) (images[digit] >> 1);
      int known = 1 << (digit % BITS);
      for (int i = digit / BITS * SIZE, end = i + known; i < end; i++) {
        tables[i + known] = tables[i] ^ image;
      }
    }
    phaseMask = 0;
    for (int i = 0; i < digits; i++) {
      phaseMask |= (images[i] & 1) << i;
    }
    phaseOffset = (int) offset & 1;
  }

  @Override
  public long apply(long packed, boolean withOffset) {
    long image = image(step((int) packed & indexMask), Long.bitCount(packed & phaseMask) & 1);
    return image ^ (withOffset ? phaseOffset : image(tables[0], 0));
  }

  @Override
  public int step(int vector) {
    return lookUp(tables, vector);
  }

  private static int lookUp(int[] tables, int vector) {
    return tables[vector & (SIZE - 1)]
        ^ tables[SIZE + ((vector >>> BITS) & (SIZE - 1))]
        ^ tables[2 * SIZE + (vector >>> (2 * BITS))];
  }

  @Override
  public int digit(long image, int place) {
    return (int) (image >>> place) & 1;
  }

  /**
   * Maps vectors that are given by the digits that an index has and by the rest. The compiler
   * vectorises loops over ints that share their index, and no others.
   */
  public void applyAll(int[] low, int[] high, int count, int[] indexes, int[] phases) {
    if (indexDigits <= 2 * BITS) {
      lookUpTwo(tables, low, count, indexes);
    } else {
      lookUpThree(tables, low, count, indexes);
    }
    int lowMask = (int) phaseMask & indexMask;
    int highMask = (int) (phaseMask >>> indexDigits);
    parities(low, lowMask, high, highMask, phaseOffset, count, phases);
  }

  private static void lookUpTwo(int[] tables, int[] vectors, int count, int[] indexes) {
    for (int i = 0; i < count; i++) {
      indexes[i] = tables[vectors[i] & (SIZE - 1)] ^ tables[SIZE + (vectors[i] >>> BITS)];
    }
  }

  private static void lookUpThree(int[] tables, int[] vectors, int count, int[] indexes) {
    for (int i = 0; i < count; i++) {
      indexes[i] = lookUp(tables, vectors[i]);
    }
  }

  private static void parities(
      int[] low, int lowMask, int[] high, int highMask, int offset, int count, int[] phases) {
    for (int i = 0; i < count; i++) {
      phases[i] = Integer.bitCount((low[i] & lowMask) ^ (high[i] & highMask) ^ offset) & 1;
    }
  }
}
