package org.covrad.code;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.covrad.core.algebra.Embedding;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Integers;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;

/**
 * The BCH bound, on one cycle of a linear automorphism.
 *
 * <p>On a cycle of length l, suitably scaled, the map is the shift modulo x^l - c. So the codewords
 * are there a constacyclic code, whose zeros are among the l roots of x^l - c. If no nonzero word
 * vanishes on the cycle, and t of the zeros are in geometric progression with a ratio of order l,
 * then by Vandermonde's determinant every nonzero word has more than t nonzero entries on it. This
 * covers cyclic and constacyclic codes in any order of positions, and their extensions, among them
 * the Reed-Muller codes.
 */
final class BchBound {
  private final SystematicCode code;
  private final int[] cycle;
  private final GaloisField large;
  private final int[] embedding;

  /** The factor that makes each entry on the cycle a coefficient of the word's polynomial. */
  private final int[] factors;

  /** Root i of x^l - c has the logarithm {@code first + i * step}. */
  private final long first;

  private final long step;

  private BchBound(
      SystematicCode code, int[] cycle, int[] factors, GaloisField large, int constant) {
    this.code = code;
    this.cycle = cycle;
    this.factors = factors;
    this.large = large;
    this.embedding = Embedding.of(code.field, large);
    this.first = large.log(embedding[constant]) / cycle.length;
    this.step = (large.q - 1L) / cycle.length;
  }

  /** Empty unless x^l - c has l different roots in a field that covrad can compute in. */
  static Optional<BchBound> on(SystematicCode code, Isometry map, int[] cycle) {
    GaloisField field = code.field;
    int[] factors = new int[cycle.length];
    int constant = 1;
    for (int j = 0; j < cycle.length; j++) {
      factors[j] = field.inverse(constant);
      constant = field.multiply(constant, map.scalar(cycle[j]));
    }
    long order = (field.q - 1L) / Integers.gcd(field.log(constant), field.q - 1);
    for (long size = field.q; size <= GaloisField.MAX_ORDER; size *= field.q) {
      if ((size - 1) % (order * cycle.length) == 0) {
        return Optional.of(
            new BchBound(code, cycle, factors, GaloisField.of((int) size), constant));
      }
    }
    return Optional.empty();
  }

  /** The number of positions on the cycle. */
  int length() {
    return cycle.length;
  }

  /** The least weight on the cycle of a nonzero codeword is at least this, which may be 0. */
  int distance(Context context) {
    BitSet zeros = zeros(context);
    return zeros.cardinality() != length() - code.k ? 0 : longestRun(zeros, context).length + 1;
  }

  /**
   * The covering radius on the cycle is at least this, by the supercode lemma. A part of the
   * progression whose conjugates are not all the zeros defines a larger code. Its words outside
   * this code are as far from it as the BCH bound of that part says.
   */
  int radius(Context context) {
    BitSet zeros = zeros(context);
    if (zeros.isEmpty() || zeros.cardinality() != length() - code.k) {
      return 0;
    }
    int[] run = longestRun(zeros, context);
    int[] reversed = IntStream.range(0, run.length).map(i -> run[run.length - 1 - i]).toArray();
    return 1 + Math.max(properPrefix(run, zeros), properPrefix(reversed, zeros));
  }

  /** How many of the first roots can be taken before their conjugates are all the zeros. */
  private int properPrefix(int[] roots, BitSet zeros) {
    BitSet left = (BitSet) zeros.clone();
    for (int taken = 0; taken < roots.length; taken++) {
      for (int i = roots[taken]; left.get(i); i = conjugate(i)) {
        left.clear(i);
      }
      if (left.isEmpty()) {
        return taken;
      }
    }
    return roots.length;
  }

  private int conjugate(int root) {
    return (int) ((code.field.q * (first + root * step) % (large.q - 1) - first) / step);
  }

  /** A longest progression of zeros whose ratio has order l. */
  private int[] longestRun(BitSet zeros, Context context) {
    int length = length();
    int[] starts = zeros.stream().toArray();
    int[] longest = new int[0];
    int[] run = new int[length];
    for (int ratio = 1; ratio <= length / 2; ratio++) {
      context.checkCancelled();
      for (int start : Integers.gcd(ratio, length) == 1 ? starts : new int[0]) {
        if (!zeros.get((start + length - ratio) % length)) {
          int count = 0;
          for (int i = start; zeros.get(i); i = (i + ratio) % length) {
            run[count++] = i;
          }
          longest = count > longest.length ? Arrays.copyOf(run, count) : longest;
        }
      }
    }
    return longest;
  }

  /**
   * The roots at which the rows of G vanish. There are l - k of them, unless the code loses
   * dimension on the cycle and has more. So once l - k are left, the other rows vanish there too.
   */
  private BitSet zeros(Context context) {
    BitSet zeros = new BitSet();
    zeros.set(0, cycle.length);
    for (int row = 0; row < code.k && zeros.cardinality() > cycle.length - code.k; row++) {
      char[] word = code.dual().checkRow(row);
      int[] degrees = IntStream.range(0, cycle.length).filter(j -> word[cycle[j]] != 0).toArray();
      for (int i = zeros.nextSetBit(0); i >= 0; i = zeros.nextSetBit(i + 1)) {
        context.checkCancelled();
        int value = 0;
        for (int j : degrees) {
          int coefficient = embedding[code.field.multiply(factors[j], word[cycle[j]])];
          value = large.add(value, large.multiply(coefficient, large.exp((first + i * step) * j)));
        }
        zeros.set(i, value == 0);
      }
    }
    return zeros;
  }
}
