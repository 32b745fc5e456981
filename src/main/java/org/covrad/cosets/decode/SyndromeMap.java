package org.covrad.cosets.decode;

import java.util.Arrays;
import org.covrad.core.algebra.Lanes;
import org.covrad.core.algebra.Space;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.algebra.WordBatch;

/** Syndromes as sums from a table, with one term for as many entries as fit a byte. */
final class SyndromeMap {
  private static final int VALUES = 256;

  /** A larger table would not stay in the cache. */
  private static final int MAX_TERMS = 1 << 20;

  private final Lanes digits;
  private final int places;
  private final int piece;
  private final long[] terms;

  /** Of eight bytes, a piece's bits; and the factor that gathers them in the top byte. */
  private long mask;

  private long gather;

  SyndromeMap(SystematicCode code, Space space) {
    int q = code.field.q;
    this.digits = new Lanes(code.field);
    this.places = code.r * code.field.m;
    this.piece = piece(q);
    this.terms = new long[(code.n + piece - 1) / piece * VALUES];
    int bits = Byte.SIZE / piece;
    for (int e = 0; e < piece; e++) {
      mask |= ((1L << bits) - 1) << (Byte.SIZE * e);
      gather |= 1L << (56 - (Byte.SIZE - bits) * e);
    }
    // Zero columns pad the last piece, so what follows a word adds nothing.
    long[] columns = Arrays.copyOf(code.checkColumns(space), code.n + piece);
    for (int at = 0; at < terms.length; at++) {
      int value = at % VALUES;
      if (value > 0) {
        int e = Integer.numberOfTrailingZeros(value) / bits;
        int entry = (value >> (bits * e)) & ((1 << bits) - 1);
        long term = entry < q ? space.scale(entry, columns[at / VALUES * piece + e]) : 0;
        terms[at] = digits.add(terms[at - (entry << (bits * e))], digits.pack(term));
      }
    }
  }

  private static int piece(int q) {
    return q == 2 ? 8 : q <= 4 ? 4 : q <= 16 ? 2 : 1;
  }

  static boolean fits(SystematicCode code, Space space) {
    return code.field.q <= VALUES
        && code.r <= space.maxDimension()
        && code.r <= new Lanes(code.field).perLong
        && code.n / piece(code.field.q) <= MAX_TERMS / VALUES;
  }

  /** The syndromes of that many words from the first on, packed as {@link Space} does. */
  long[] of(WordBatch words, int first, int count) {
    long[] sums = new long[count];
    for (int row = 0, j = 0; row < terms.length; row += VALUES, j += piece) {
      addTerms(sums, row, words, first * words.length + j);
    }
    for (int i = 0; digits.p > 2 && i < count; i++) {
      long number = 0;
      for (int shift = (places - 1) * digits.width; shift >= 0; shift -= digits.width) {
        number = number * digits.p + ((sums[i] >>> shift) & ((1 << digits.width) - 1));
      }
      sums[i] = number;
    }
    return sums;
  }

  private void addTerms(long[] sums, int row, WordBatch words, int start) {
    for (int i = 0; i < sums.length; i++) {
      long entries = words.eightBytes(start + i * words.length) & mask;
      sums[i] = digits.add(sums[i], terms[row + (int) ((entries * gather) >>> 56)]);
    }
  }
}
