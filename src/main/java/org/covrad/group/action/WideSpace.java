package org.covrad.group.action;

import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.PackedDigits;
import org.covrad.core.runtime.Step;

/** Vectors over GF(p) of any dimension, each an array of longs. */
public final class WideSpace extends PackedDigits {
  public final GaloisField field;
  public final int dimension;

  /** The length of a vector's array, which is at least 1. */
  final int words;

  private final int digitsPerWord;

  /** The field must be a prime field. */
  public WideSpace(GaloisField field, int dimension) {
    super(field.p);
    this.field = field;
    this.dimension = dimension;

    this.digitsPerWord = Long.SIZE / width;
    this.words = Math.max(1, (dimension + digitsPerWord - 1) / digitsPerWord);
  }

  /** The space of another dimension over the same field. */
  public WideSpace withDimension(int other) {
    return new WideSpace(field, other);
  }

  /** The dimension, rounded up to whole longs. */
  int paddedDimension() {
    return words * digitsPerWord;
  }

  /** The number of vectors, as an estimate that cannot overflow. */
  public double size() {
    return Math.pow(p, dimension);
  }

  public long[] zero() {
    return new long[words];
  }

  public long[] unit(int position) {
    long[] unit = zero();
    put(unit, position, 1);
    return unit;
  }

  /** The lowest bit of a digit, counted through the whole array. */
  int bit(int position) {
    return p == 2 ? position : position / digitsPerWord * 64 + position % digitsPerWord * width;
  }

  public int digit(long[] vector, int position) {
    return digitAt(vector, bit(position));
  }

  /** The digit that starts at that bit. */
  int digitAt(long[] vector, int bit) {
    return (int) (vector[bit >>> 6] >>> bit) & ((1 << width) - 1);
  }

  /** Writes a digit where the vector has a zero. */
  public void put(long[] vector, int position, int digit) {
    int bit = bit(position);
    vector[bit >>> 6] |= (long) digit << bit;
  }

  /** Writes the digits of an element of an extension field, from that position on, over zeros. */
  public void putElement(long[] vector, int position, int element) {
    for (int at = position, rest = element; rest > 0; at++, rest /= p) {
      put(vector, at, rest % p);
    }
  }

  /** The element of GF(p^m) whose digits begin at that position. */
  public int element(long[] vector, int position, int m) {
    int element = 0;
    for (int at = position + m - 1; at >= position; at--) {
      element = element * p + digit(vector, at);
    }
    return element;
  }

  /** The position of the first nonzero digit, and -1 for zero. */
  public int first(long[] vector) {
    for (int w = 0; w < words; w++) {
      if (vector[w] != 0) {
        return w * digitsPerWord + Long.numberOfTrailingZeros(vector[w]) / width;
      }
    }
    return -1;
  }

  /** The vector whose digits are those of a number in base p. */
  public long[] vector(long number) {
    long[] vector = zero();
    if (p == 2) {
      vector[0] = number;
      return vector;
    }
    int position = 0;
    for (long rest = number; rest != 0; rest /= p) {
      put(vector, position++, (int) (rest % p));
    }
    return vector;
  }

  /** The number in base p that has the vector's digits. It must fit a long. */
  public long number(long[] vector) {
    long number = 0;
    for (int w = words - 1; w >= 0; w--) {
      number =
          appendDigits(number, vector[w], Math.min(digitsPerWord, dimension - w * digitsPerWord));
    }
    return number;
  }

  /** Writes so many digits of one long after those of a number in base p. */
  long appendDigits(long number, long word, int count) {
    if (p == 2) {
      return number << count | word;
    }
    long longer = number;
    for (int shift = (count - 1) * width; shift >= 0; shift -= width) {
      longer = longer * p + ((word >>> shift) & ((1 << width) - 1));
    }
    return longer;
  }

  /** Adds {@code factor} times the source to the target, by doubling and adding. */
  public void addMultiple(long[] target, int factor, long[] source) {
    for (int w = 0; factor != 0 && w < words; w++) {
      long multiple = source[w];
      for (int bit = Integer.highestOneBit(factor) >> 1; bit > 0; bit >>= 1) {
        multiple = add(multiple, multiple);
        multiple = (factor & bit) == 0 ? multiple : add(multiple, source[w]);
      }
      target[w] = add(target[w], multiple);
    }
  }

  /** About the seconds in which a {@link LinearMap} of this space maps one vector. */
  public double mapSeconds() {
    return Step.LOOKUP.seconds(6 + bit(dimension) / 4.0 * words * (p == 2 ? 1 : 2));
  }
}
