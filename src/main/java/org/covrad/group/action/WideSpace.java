package org.covrad.group.action;

import java.util.SplittableRandom;
import org.covrad.core.algebra.GaloisField;

/**
 * Vectors over GF(p) of any dimension, each an array of longs. A digit takes a fixed number of
 * bits, with one to spare for p above 3, so that all the digits of a long are added at once.
 */
public final class WideSpace {
  public final GaloisField field;
  public final int dimension;

  /** The length of a vector's array, which is at least 1. */
  final int words;

  /** The bits of a digit. */
  final int width;

  /** Those of them that can be set. */
  final int valueBits;

  private final int p;
  private final int digitsPerWord;
  private final long carries;
  private final long bias;

  /** The field must be a prime field. */
  public WideSpace(GaloisField field, int dimension) {
    this.field = field;
    this.dimension = dimension;
    this.p = field.p;
    this.valueBits = Integer.SIZE - Integer.numberOfLeadingZeros(p - 1);
    this.width = p <= 3 ? valueBits : valueBits + 1;
    this.digitsPerWord = Long.SIZE / width;
    this.words = Math.max(1, (dimension + digitsPerWord - 1) / digitsPerWord);
    long ones = Long.divideUnsigned(-1L >>> (Long.SIZE % width), (1L << width) - 1);
    this.carries = ones << (width - 1);
    this.bias = carries - ones * p;
  }

  /** The space of another dimension over the same field. */
  public WideSpace withDimension(int other) {
    return new WideSpace(field, other);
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

  public long[] random(SplittableRandom random) {
    long[] vector = zero();
    for (int i = 0; i < dimension; i++) {
      put(vector, i, random.nextInt(p));
    }
    return vector;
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

  /** Adds the digits of two longs. */
  long add(long a, long b) {
    return p == 2 ? a ^ b : addOdd(a, b);
  }

  /** The same for odd p: it adds the longs, and takes p from each digit whose sum reaches p. */
  long addOdd(long a, long b) {
    long sum = a + b;
    if (p == 3) {
      // One digit is 2, and the other is not 0. Carries between the digits cancel in the end.
      return sum - 3 * ((((a >>> 1) & (b | (b >>> 1))) | ((b >>> 1) & a)) & 0x5555555555555555L);
    }
    // The bias sets the spare bit of just those digits.
    return sum - (((sum + bias) & carries) >>> (width - 1)) * p;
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
}
