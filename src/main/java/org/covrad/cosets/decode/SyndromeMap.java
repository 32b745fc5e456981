package org.covrad.cosets.decode;

import java.util.Arrays;
import org.covrad.core.algebra.PackedDigits;
import org.covrad.core.algebra.Space;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.algebra.WordBatch;

/** Syndromes as sums from a table, with one term for each entry, or for eight binary ones. */
final class SyndromeMap {
  /** A larger table would not stay in the cache. */
  private static final int MAX_TERMS = 1 << 19;

  private final PackedDigits digits;
  private final int places;

  /** The values that a piece of a word can have. */
  private final int values;

  private final long[] terms;

  SyndromeMap(SystematicCode code, Space space) {
    int q = code.field.q;
    int piece = q == 2 ? Byte.SIZE : 1;
    int pieces = (code.n + piece - 1) / piece;
    this.digits = new PackedDigits(code.field.p);
    this.places = code.r * code.field.m;
    this.values = (int) space.size(piece);
    this.terms = new long[pieces * values];
    long[] columns = code.checkColumns(space);
    for (int i = 0; i < pieces; i++) {
      // The last piece is padded with zero columns, so what follows a word adds nothing.
      long[] span = space.span(Arrays.copyOfRange(columns, i * piece, (i + 1) * piece));
      for (int value = 0; value < values; value++) {
        terms[i * values + value] = digits.pack(span[value]);
      }
    }
  }

  static boolean fits(SystematicCode code, Space space) {
    return code.field.q <= 256
        && code.r <= space.maxDimension()
        && code.r * code.field.m * new PackedDigits(code.field.p).width <= Long.SIZE
        && (long) code.n * (code.field.q == 2 ? 32 : code.field.q) <= MAX_TERMS;
  }

  /** The syndrome of word i, packed as {@link Space} does. */
  long of(WordBatch words, int i) {
    long sum = 0;
    if (words.field.q == 2) {
      for (int j = 0; j < words.length; j += Byte.SIZE) {
        sum ^= terms[j * (256 / Byte.SIZE) + words.eightBits(i, j)];
      }
      return sum;
    }
    for (int j = 0, at = i * words.length; j < words.length; j++) {
      sum = digits.add(sum, terms[j * values + (words.bytes[at + j] & 0xff)]);
    }
    if (digits.p == 2) {
      return sum;
    }
    long number = 0;
    for (int place = places - 1; place >= 0; place--) {
      number = number * digits.p + (sum >>> place * digits.width & (1 << digits.width) - 1);
    }
    return number;
  }
}
