package org.covrad.cosets.sweep;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.covrad.core.algebra.Space;
import org.covrad.core.kernel.ByteKernels;
import org.covrad.core.runtime.Context;
import org.covrad.cosets.BasisChange;

/**
 * The rows of a binary table under some columns and the unit columns within a row. The words on
 * those columns that end in one row are any one of them plus the words that end in row 0.
 *
 * <p>The columns' high digits have a basis among them, which unit vectors complete. From the lowest
 * bit, a word is held as its cell, a bit for each other column, and its coordinates in that basis.
 */
final class RowSeeds {
  /** Up to 2^9 seeds a row cost less than sweeping along their columns. */
  static final int DIGITS = 9;

  private final Space space;
  private final int low;

  /** A true word takes none of the completing vectors, and so has this many bits. */
  private final int bits;

  /** By high digit: a word whose high digits are that unit vector. */
  private final long[] byDigit;

  /** A basis of the words that end in row 0. */
  private final long[] kernel;

  /** Rows have {@code low} of the r digits. */
  RowSeeds(Space space, int r, int low, long[] columns, Context context) {
    this.space = space;
    this.low = low;
    int n = columns.length;
    long[] all = Arrays.copyOf(columns, n + r - low);
    IntStream.range(low, r).forEach(digit -> all[n + digit - low] = 1L << digit);
    BasisChange basis =
        new BasisChange(space, r - low, Arrays.stream(all).map(h -> h >> low).toArray(), context);
    long[] members = new long[r - low];
    Arrays.setAll(members, i -> all[basis.members[i]] % (1 << low) | 1L << (low + DIGITS + i));
    long[] words =
        Arrays.stream(basis.coordinates).map(c -> BasisChange.combine(space, members, c)).toArray();
    int[] others =
        IntStream.range(0, n).filter(j -> Arrays.binarySearch(basis.members, j) < 0).toArray();
    this.bits = low + DIGITS + n - others.length;
    this.byDigit = Arrays.copyOfRange(words, n, all.length);
    this.kernel = new long[others.length];
    Arrays.setAll(kernel, i -> words[others[i]] ^ all[others[i]] % (1 << low) ^ 1L << (low + i));
  }

  /** Whether a row has few enough seeds. If not, this must not be used. */
  boolean areFew() {
    return kernel.length <= DIGITS;
  }

  /** One thread's rows of the slice whose first cell is {@code corner}. */
  Sweep.FirstRows rows(long corner, ByteKernels kernels, Context context) {
    Blocks blocks = new Blocks(space, low, kernels, context);
    long[] words = space.span(kernel);
    int[] seeds = new int[words.length];
    // Shifting the seeds shifts the row, so it is made in its place.
    return (high, factor, shift, target, to) -> {
      blocks.clear(target, to);
      long first = BasisChange.combine(space, byDigit, corner >> low | high) ^ shift;
      if (first >> bits == 0) {
        pack(words, first, seeds);
        blocks.stamp(target, to, seeds, seeds.length);
        blocks.sweep(target, to);
      }
    };
  }

  private void pack(long[] words, long first, int[] seeds) {
    for (int i = 0; i < seeds.length; i++) {
      long word = words[i] ^ first;
      seeds[i] = ((int) word & (1 << low) - 1) << Byte.SIZE | Long.bitCount(word >> low);
    }
  }
}
