package org.covrad.group.action;

/**
 * An affine map in look-up tables, from vectors over GF(p) to an <em>index</em> of a few digits and
 * one more digit, the <em>phase</em>. The index depends only on as many of the lowest digits. An
 * input is first {@link #pack packed}, and an output is an <em>image</em>, which holds both parts.
 * It belongs to one thread.
 */
public abstract class FastMap {
  /** An index is below this. */
  public static final long MAX_INDEX = 1L << 30;

  /** An unloaded map with that many digits in, and in its index. */
  public static FastMap of(int p, int digits, int indexDigits) {
    return p == 2 ? new BinaryMap(digits, indexDigits) : new OddMap(p, digits, indexDigits);
  }

  /** Whether a vector of that many digits can be packed. */
  public static boolean packs(int p, int digits) {
    return p == 2 || OddMap.fits(p, digits);
  }

  /** The same map as a slow one, which must have no more digits than an index. */
  public static FastMap of(AffineMap map) {
    int digits = map.columns.length;
    FastMap fast = of(map.space.field.p, digits, digits);
    long[] images = new long[digits + 1];
    for (int i = 0; i <= digits; i++) {
      images[i] = fast.image((int) (i < digits ? map.columns[i] : map.offset), 0);
    }
    fast.load(images, true);
    return fast;
  }

  public abstract long pack(long vector);

  public abstract long image(int index, int phase);

  /** Takes the images of the unit vectors and then that of zero, which may be passed over. */
  public abstract void load(long[] images, boolean withOffset);

  /** The image of a packed vector, with or without the offset. */
  public abstract long apply(long packed, boolean withOffset);

  /** The index of a vector that is no longer than an index. */
  public abstract int step(int vector);

  /** An image's phase at place 0, and at place i + 1 the digit i of its index. */
  public abstract int digit(long image, int place);
}
