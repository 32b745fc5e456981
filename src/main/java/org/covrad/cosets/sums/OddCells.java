package org.covrad.cosets.sums;

import org.covrad.core.algebra.CarryFree;
import org.covrad.core.algebra.Space;

/** Cells in odd characteristic p. An encoded vector is two {@link CarryFree} bit fields. */
final class OddCells implements Cells {
  private static final int MAX_FIELD_BITS = 20;

  /** The vectors that the lower field can hold, and its width. */
  private final int half;

  private final int shift;
  private final int[] encoded;
  private final char[] reduced;

  /** For vectors of that many digits in base p. */
  OddCells(int p, int digits) {
    int lower = (digits + 1) / 2;
    CarryFree fields = new CarryFree(p, lower);
    this.half = fields.spread.length;
    this.shift = CarryFree.bits(p, lower);
    this.encoded = fields.spread;
    this.reduced = fields.reduced;
  }

  /** Whether both fields fit an int, and a reduced field fits a char. */
  static boolean fit(int p, int digits) {
    int lower = (digits + 1) / 2;
    return Space.power(p, lower) <= Character.MAX_VALUE
        && CarryFree.bits(p, lower) <= MAX_FIELD_BITS
        && CarryFree.bits(p, lower) + CarryFree.bits(p, digits - lower) <= Integer.SIZE;
  }

  @Override
  public int encode(int cell) {
    return encoded[cell % half] | encoded[cell / half] << shift;
  }

  private int cell(int sum) {
    return reduced[sum & ((1 << shift) - 1)] + half * reduced[sum >>> shift];
  }

  @Override
  public void mark(int[] bits, int[] vectors, int from, int to, int offset) {
    for (int i = from; i < to; i++) {
      int cell = cell(vectors[i] + offset);
      bits[cell >>> 5] |= 1 << cell;
    }
  }

  @Override
  public void pull(long[] bits, int from, long[] words, int count, int[] steps) {
    for (int i = 0; i < count; i++) {
      words[i] = pull(bits, from + i, steps);
    }
  }

  private long pull(long[] bits, int word, int[] steps) {
    long found = bits[word];
    for (long open = ~found; open != 0; open &= open - 1) {
      int start = encode(word * Long.SIZE + Long.numberOfTrailingZeros(open));
      for (int step : steps) {
        int cell = cell(start + step);
        if ((bits[cell >>> 6] >>> cell & 1) != 0) {
          found |= Long.lowestOneBit(open);
          break;
        }
      }
    }
    return found;
  }
}
