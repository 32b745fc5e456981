package org.covrad.cosets.sums;

import java.util.Arrays;
import org.covrad.core.algebra.CarryFree;
import org.covrad.core.algebra.Space;
import org.covrad.core.runtime.Context;
import org.covrad.cosets.Translates;

/**
 * The syndromes of one slab, numbered by their low digits, and the inner loops on a bitmap of them.
 * The loops take vectors in an <em>encoded</em> form, in which a sum is one machine instruction. In
 * characteristic 2 that is the number itself, and otherwise it is two {@link CarryFree} bit fields.
 */
final class Cells {
  private static final int LIMIT = 1 << 30;
  private static final int MAX_FIELD_BITS = 20;

  final int size;
  final boolean odd;

  private final CarryFree fields;

  /** The vectors that the lower field can hold, its width, and the fields of their negatives. */
  private final int half;

  private final int shift;
  private final int[] negated;

  Cells(Space space, int digits) {
    this.size = (int) space.size(digits);
    this.odd = space.field.p != 2;
    int lower = odd ? (digits * space.field.m + 1) / 2 : 0;
    this.fields = new CarryFree(space.field.p, lower);
    this.half = fields.spread.length;
    this.shift = CarryFree.bits(space.field.p, lower);
    this.negated = new int[half];
    Arrays.setAll(negated, i -> fields.spread[(int) space.negate(i)]);
  }

  /** Whether a slab can have that many low digits: both fields fit an int, and each a char. */
  static boolean exist(Space space, int digits) {
    int p = space.field.p;
    int lower = (digits * space.field.m + 1) / 2;
    int upper = digits * space.field.m - lower;
    return space.size(digits) <= LIMIT
        && (p == 2
            || (Space.power(p, lower) <= Character.MAX_VALUE
                && CarryFree.bits(p, lower) <= MAX_FIELD_BITS
                && CarryFree.bits(p, lower) + CarryFree.bits(p, upper) <= Integer.SIZE));
  }

  int encode(int cell) {
    return odd ? fields.spread[cell % half] | fields.spread[cell / half] << shift : cell;
  }

  int encodeNegative(int cell) {
    return odd ? negated[cell % half] | negated[cell / half] << shift : cell;
  }

  private int oddCell(int sum) {
    return fields.reduced[sum & ((1 << shift) - 1)] + half * fields.reduced[sum >>> shift];
  }

  /** Marks the sum of the offset with each of {@code vectors[from..to)}. */
  void mark(int[] bits, int[] vectors, int from, int to, int offset) {
    if (odd) {
      for (int i = from; i < to; i++) {
        int cell = oddCell(vectors[i] + offset);
        bits[cell >>> 5] |= 1 << cell;
      }
      return;
    }
    // The length is a power of two, and the mask lets the compiler drop the bounds check.
    int mask = bits.length - 1;
    for (int i = from; i < to; i++) {
      int cell = vectors[i] ^ offset;
      bits[(cell >>> 5) & mask] |= 1 << cell;
    }
  }

  /** Fills the words with the cells, from that word on, from which a step leads to a marked one. */
  void pull(long[] bits, int[] steps, int from, long[] words, Context context) {
    if (!odd) {
      Translates.unite(bits, steps, from, words, context);
    }
    for (int i = 0; odd && i < Math.min(words.length, bits.length - from); i++) {
      words[i] = pullOdd(bits, steps, from + i);
    }
  }

  /** The first step is zero. */
  private long pullOdd(long[] bits, int[] steps, int word) {
    long found = bits[word];
    for (long open = ~found; open != 0; open &= open - 1) {
      int start = encode(word * Long.SIZE + Long.numberOfTrailingZeros(open));
      for (int i = 1; i < steps.length; i++) {
        int cell = oddCell(start + steps[i]);
        if ((bits[cell >>> 6] >>> cell & 1) != 0) {
          found |= Long.lowestOneBit(open);
          break;
        }
      }
    }
    return found;
  }
}
