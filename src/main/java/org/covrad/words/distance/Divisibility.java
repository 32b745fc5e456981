package org.covrad.words.distance;

import org.covrad.core.runtime.Context;
import org.covrad.words.Combinations;
import org.covrad.words.InformationSet;

/**
 * The residues that the least weight can have, as proved from a generator matrix.
 *
 * @param residues bit i is set if the weight can be i modulo the modulus, which is at most 64
 */
record Divisibility(int modulus, long residues) {
  static final Divisibility NONE = new Divisibility(1, 1);

  /** A test that would take more steps than this is not made. */
  private static final double MAX_STEPS = 4e7;

  /** The least possible weight from that one up. */
  int atLeast(int weight) {
    return allows(weight) ? weight : atLeast(weight + 1);
  }

  /** The greatest possible weight below that one; it may be negative. */
  int below(int weight) {
    return allows(weight - 1) ? weight - 1 : below(weight - 1);
  }

  private boolean allows(int weight) {
    return (residues >>> Math.floorMod(weight, modulus) & 1) != 0;
  }

  /** With the further knowledge that the least weight of a binary code is odd. */
  Divisibility odd() {
    return new Divisibility(modulus, residues & 0xaaaaaaaaaaaaaaaaL);
  }

  /**
   * Over GF(3) and GF(4), a word's weight modulo p is its (Hermitian) square, which the sums of two
   * rows fix.
   *
   * <p>Append to a binary code so many copies of its parity bit that 2^b divides the weight of one
   * odd row. By inclusion and exclusion, the weight modulo 2^b is a polynomial of degree b in the
   * message, so it vanishes if it does on the sums of up to b rows. The even words' weights are
   * then multiples of 2^b, and the odd ones' all alike. A coset's words are among those of the code
   * that it enlarges; an even code's have one parity.
   */
  static Divisibility of(InformationSet set, Context context) {
    if (set.field.q > 2) {
      Divisibility guess = new Divisibility(set.field.p, 1);
      return !set.isCoset && set.field.q <= 4 && guess.holds(set, 2, context) ? guess : NONE;
    }
    int row = 0;
    while (row < set.k && set.weight(row) % 2 == 0) {
      row++;
    }
    int odd = set.weight(row) % 2 == 1 ? set.weight(row) : 0;
    int bits = 1;
    while (bits < 6
        && new Divisibility(2 << bits, 1 | 1L << odd % (2 << bits)).holds(set, bits + 1, context)) {
      bits++;
    }
    return new Divisibility(1 << bits, (row < set.k ? 1 : 0) | 1L << odd % (1 << bits));
  }

  /** Whether the sums of up to that many rows are few enough to try, and have possible weights. */
  private boolean holds(InformationSet set, int terms, Context context) {
    long[][] sums = new long[terms + 1][set.longs];
    return Combinations.size(set.field.q, set.k + 1, terms, false) * (set.longs + 8) <= MAX_STEPS
        && holds(set, sums, terms, 0, set.k - set.leastWeight(), context);
  }

  /**
   * The same for {@code sums[terms]}, which has so many entries on the set, plus further rows up to
   * the last. A coset's row comes first, as it is the likeliest to fail.
   */
  private boolean holds(
      InformationSet set, long[][] sums, int terms, int units, int last, Context context) {
    context.checkCancelled();
    long[] sum = sums[terms - 1];
    for (int row = last; row >= 0; row--) {
      for (int scalar = 1; scalar < set.field.q; scalar++) {
        set.addRow(sums[terms], scalar, row, sum);
        int inside = row < set.k ? units + 1 : units;
        if (!allows(inside + set.weight(sum))
            || (terms > 1 && !holds(set, sums, terms - 1, inside, row - 1, context))) {
          return false;
        }
      }
    }
    return true;
  }
}
