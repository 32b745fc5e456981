package org.covrad.group.action;

import org.covrad.core.algebra.Echelon;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Lanes;
import org.covrad.core.runtime.Step;

/** The vectors over GF(p) of one dimension, which may be any. Each is an array of longs. */
public final class WideSpace extends Lanes {
  public final int dimension;

  /** The length of a vector's array, which is at least 1. */
  public final int words;

  /** The bits of every other digit, of every other pair of digits, and so on. */
  private final long[] halves;

  /** The field must be a prime field. */
  public WideSpace(GaloisField field, int dimension) {
    super(field);
    this.dimension = dimension;
    this.words = longs(dimension);
    int last = Math.max(0, Math.min(dimension, perLong) - 1);
    this.halves = new long[p == 2 ? 0 : Integer.SIZE - Integer.numberOfLeadingZeros(last)];
    for (int i = 0; i < halves.length; i++) {
      for (int shift = 0; shift < Long.SIZE; shift += (2 * width) << i) {
        halves[i] |= ((1L << (width << i)) - 1) << shift;
      }
    }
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
    return put(zero(), position, 1);
  }

  /** The zero subspace. */
  public Echelon subspace() {
    return new Echelon(this, dimension);
  }

  /** The lowest bit of a digit, counted through the whole array. */
  int bit(int position) {
    return p == 2 ? position : position / perLong * Long.SIZE + shift(position);
  }

  public int digit(long[] vector, int position) {
    int bit = bit(position);
    return read(vector[bit >>> 6], bit);
  }

  /** Writes a number's digits in base p over zeros, from that position on. Returns the vector. */
  public long[] put(long[] vector, int position, long number) {
    long rest = number;
    for (int at = position; rest > 0; at++, rest = p == 2 ? rest >> 1 : rest / p) {
      int bit = bit(at);
      vector[bit >>> 6] |= (p == 2 ? rest & 1 : rest % p) << bit;
    }
    return vector;
  }

  /** The vector whose digits are those of a number in base p. */
  public long[] vector(long number) {
    return words == 1 ? new long[] {pack(number)} : put(zero(), 0, number);
  }

  /** The number in base p whose digits, so many, begin at that position. It must fit a long. */
  public long number(long[] vector, int position, int digits) {
    long number = 0;
    for (int at = position + digits - 1; at >= position; at--) {
      number = number * p + digit(vector, at);
    }
    return number;
  }

  public long number(long[] vector) {
    return words == 1 ? number(vector[0]) : number(vector, 0, dimension);
  }

  /** That of a vector of one long. It joins neighbouring digits, then pairs, and so on. */
  long number(long word) {
    long number = word;
    long base = p;
    for (int i = 0; i < halves.length; i++, base *= base) {
      number = (number & halves[i]) + base * ((number >>> (width << i)) & halves[i]);
    }
    return number;
  }

  /** Adds {@code factor} times the source to the target, and returns that. */
  public long[] addMultiple(long[] target, int factor, long[] source) {
    addMultiple(target, factor, source, 0);
    return target;
  }

  /** About the seconds in which a {@link LinearMap} of this space maps one vector. */
  public double mapSeconds() {
    return Step.LOOKUP.seconds(6 + bit(dimension) / 4.0 * words * (p == 2 ? 1 : 2));
  }
}
