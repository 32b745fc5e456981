package org.covrad.words.distance;

import java.util.Arrays;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.runtime.Context;
import org.covrad.words.Binomials;
import org.covrad.words.InformationSet;

/**
 * The residues that the least weight can have, as proved from a generator matrix.
 *
 * @param residues bit i is set if the weight can be i modulo the modulus, which is at most 64
 */
record Divisibility(int modulus, long residues) {
  static final Divisibility NONE = new Divisibility(1, 1);

  /** A test that would take more steps than this is not made. */
  private static final double MAX_STEPS = 3e7;

  /** The least possible weight from that one up. */
  int atLeast(int weight) {
    int possible = weight;
    while (!allows(possible)) {
      possible++;
    }
    return possible;
  }

  /** The greatest possible weight below that one; it may be negative. */
  int below(int weight) {
    int possible = weight - 1;
    while (!allows(possible)) {
      possible--;
    }
    return possible;
  }

  private boolean allows(int weight) {
    return (residues >>> Math.floorMod(weight, modulus) & 1) != 0;
  }

  /** With the further knowledge that the least weight of a binary code is odd. */
  Divisibility odd() {
    return new Divisibility(modulus, residues & 0xaaaaaaaaaaaaaaaaL);
  }

  static Divisibility of(InformationSet set, Context context) {
    GaloisField field = set.lanes.field;
    if (field.q == 2) {
      return ofBinary(set, context);
    }
    // Over GF(3) and GF(4) a word's weight is its (Hermitian) square, modulo p.
    return !set.isCoset && field.q <= 4 && isSelfOrthogonal(set, context)
        ? new Divisibility(field.p, 1)
        : NONE;
  }

  /**
   * Finds the largest power of two that divides all weights once some copies of the parity bit are
   * appended. The even words' weights are then multiples of it, and the odd ones' all alike. A
   * coset's words are among those of the code that it enlarges; an even code's have one parity.
   */
  private static Divisibility ofBinary(InformationSet set, Context context) {
    long[][] rows = new long[set.k + 1 - set.leastWeight()][];
    int longs = set.longs();
    int oddWeight = 0;
    boolean even = true;
    for (int i = 0; i < rows.length; i++) {
      int weight = set.weight(i);
      // Two more longs mark the rows that have a unit on the set, and the odd ones.
      long[] row = Arrays.copyOf(set.row(i), longs + 2);
      row[longs] = i < set.k ? 1 : 0;
      row[longs + 1] = weight & 1;
      // A coset's row comes first, as it is the likeliest to fail.
      rows[rows.length - 1 - i] = row;
      oddWeight = weight % 2 == 1 ? weight : oddWeight;
      even &= i == set.k || weight % 2 == 0;
    }
    int modulus = 2;
    for (int bits = 2; bits <= 6; bits++, modulus *= 2) {
      double steps = Binomials.of(rows.length, Math.min(bits, rows.length / 2)) * (longs + 8);
      if (steps > MAX_STEPS
          || !divides(2 * modulus, rows, -oddWeight, new long[bits][longs + 2], 0, 0, context)) {
        break;
      }
    }
    return new Divisibility(modulus, (even ? 0 : 1) | 1L << (oddWeight % modulus));
  }

  /**
   * By inclusion and exclusion, the modulus divides all weights just if it divides 2^(j - 1) times
   * the size of the common support of any j rows. {@code meets} holds those of the rows so far.
   */
  private static boolean divides(
      int modulus,
      long[][] rows,
      int parityBits,
      long[][] meets,
      int depth,
      int from,
      Context context) {
    long[] meet = meets[depth];
    int last = meet.length - 1;
    context.checkCancelled();
    for (int i = from; i < rows.length; i++) {
      int size = 0;
      for (int w = 0; w <= last; w++) {
        // No two rows have their units at the same position.
        meet[w] = depth == 0 ? rows[i][w] : w == last - 1 ? 0 : rows[i][w] & meets[depth - 1][w];
        size += Long.bitCount(meet[w]) * (w == last ? parityBits : 1);
      }
      if ((size << depth) % modulus != 0
          || (depth + 1 < meets.length
              && !divides(modulus, rows, parityBits, meets, depth + 1, i + 1, context))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isSelfOrthogonal(InformationSet set, Context context) {
    if ((double) set.k * set.k * set.r > MAX_STEPS) {
      return false;
    }
    GaloisField field = set.lanes.field;
    char[][] rows = set.rows();
    int[] conjugates = new int[field.q];
    Arrays.setAll(conjugates, element -> field.conjugate(element, 1));
    for (int i = 0; i < set.k; i++) {
      context.checkCancelled();
      for (int j = 0; j <= i; j++) {
        int product = i == j ? 1 : 0;
        for (int c = 0; c < set.r; c++) {
          product = field.add(product, field.multiply(rows[i][c], conjugates[rows[j][c]]));
        }
        if (product != 0) {
          return false;
        }
      }
    }
    return true;
  }
}
