package org.covrad.words.distance;

import org.covrad.core.algebra.GaloisField;
import org.covrad.core.runtime.Context;
import org.covrad.words.Binomials;
import org.covrad.words.Lanes;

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

  /** With the further knowledge that the least weight is odd. */
  Divisibility odd() {
    return modulus == 1
        ? new Divisibility(2, 2)
        : new Divisibility(modulus, residues & 0xaaaaaaaaaaaaaaaaL);
  }

  /** From the rows of an information set. */
  static Divisibility of(Summands set, Context context) {
    GaloisField field = set.field;
    boolean coset = set.rows.length > set.rowPositions.length;
    if (field.q == 2) {
      return coset ? ofBinaryCoset(set) : ofBinary(set, context);
    }
    // Over GF(3) and GF(4) a word's weight is its (Hermitian) square, modulo p.
    return !coset && field.q <= 4 && isSelfOrthogonal(set, context)
        ? new Divisibility(field.p, 1)
        : NONE;
  }

  private static int parity(char[] row) {
    int parity = 0;
    for (char entry : row) {
      parity ^= entry;
    }
    return parity;
  }

  private static Divisibility ofBinaryCoset(Summands set) {
    int last = set.rows.length - 1;
    for (int i = 0; i < last; i++) {
      if (parity(set.rows[i]) == 0) {
        return NONE;
      }
    }
    return new Divisibility(2, 1L << parity(set.rows[last]));
  }

  /**
   * Finds the largest power of two that divides all weights once some copies of the parity bit are
   * appended. The even words' weights are then multiples of it, and the odd ones' all alike.
   */
  private static Divisibility ofBinary(Summands set, Context context) {
    Lanes lanes = new Lanes(set.field);
    int k = set.rows.length;
    int words = Lanes.longs(set.field, set.columnPositions.length);
    long[][] rows = new long[k][words + 1];
    int oddWeight = 0;
    for (int i = 0; i < k; i++) {
      int weight = 1;
      for (int w = 0; w < words; w++) {
        rows[i][w] = lanes.pack(set.rows[i], 1, w);
        weight += Long.bitCount(rows[i][w]);
      }
      // The last word marks the odd rows.
      rows[i][words] = weight & 1;
      oddWeight = weight % 2 == 1 ? weight : oddWeight;
    }
    Divisibility best = oddWeight == 0 ? new Divisibility(2, 1) : NONE;
    for (int bits = 2; bits <= 6; bits++) {
      int modulus = 1 << bits;
      double steps = Binomials.of(k, Math.min(bits, k / 2)) * (words + 8);
      if (steps > MAX_STEPS
          || !divides(modulus, rows, -oddWeight, new long[bits][words + 1], 0, 0, context)) {
        break;
      }
      best = new Divisibility(modulus, 1 | 1L << (oddWeight % modulus));
    }
    return best;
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
      // Only a single row has a nonzero entry of its own on the information set.
      int size = depth == 0 ? 1 : 0;
      for (int w = 0; w <= last; w++) {
        meet[w] = depth == 0 ? rows[i][w] : rows[i][w] & meets[depth - 1][w];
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

  private static boolean isSelfOrthogonal(Summands set, Context context) {
    GaloisField field = set.field;
    char[][] rows = set.rows;
    int k = rows.length;
    int r = set.columnPositions.length;
    if ((double) k * k * r > MAX_STEPS) {
      return false;
    }
    int[] conjugates = new int[field.q];
    for (int element = 0; element < field.q; element++) {
      conjugates[element] = field.conjugate(element, 1);
    }
    for (int i = 0; i < k; i++) {
      context.checkCancelled();
      for (int j = 0; j <= i; j++) {
        int product = i == j ? 1 : 0;
        for (int c = 0; c < r; c++) {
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
