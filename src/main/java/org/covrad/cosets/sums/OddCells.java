package org.covrad.cosets.sums;

import org.covrad.core.algebra.Space;

/**
 * Cells in odd characteristic p. An encoded vector has its digits in base 2p - 1, so that two add
 * up without carries. They lie in two bit fields, and a table reduces each field of a sum modulo p.
 */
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
    int base = 2 * p - 1;
    this.half = (int) Space.power(p, lower);
    this.shift = bits(p, lower);
    this.encoded = new int[half];
    for (int cell = 1; cell < half; cell++) {
      encoded[cell] = cell % p + base * encoded[cell / p];
    }
    this.reduced = new char[(int) Space.power(base, lower)];
    for (int sum = 1; sum < reduced.length; sum++) {
      reduced[sum] = (char) (sum % base % p + p * reduced[sum / base]);
    }
  }

  /** Whether both fields fit an int, and a reduced field fits a char. */
  static boolean fit(int p, int digits) {
    int lower = (digits + 1) / 2;
    return Space.power(p, lower) <= Character.MAX_VALUE
        && bits(p, lower) <= MAX_FIELD_BITS
        && bits(p, lower) + bits(p, digits - lower) <= Integer.SIZE;
  }

  private static int bits(int p, int digits) {
    return Long.SIZE - Long.numberOfLeadingZeros(Space.power(2 * p - 1, digits) - 1);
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
