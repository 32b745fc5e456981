package org.covrad.cosets.bounds;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;

/** Words that may be far from one part, from each source in turn. They are only guesses. */
final class Candidates {
  private enum Source {
    ONES,
    PRODUCTS,
    GIVEN,
    INVARIANT,
    RANDOM,
    NEIGHBOUR
  }

  /** Beyond this dimension, products of codewords are as good as random. */
  private static final int MAX_PRODUCT_DIMENSION = 64;

  private final SystematicCode code;
  private final GaloisField field;
  private final int[] rows;
  private final Hints hints;
  private int calls;

  /** For a Reed-Muller code of order 2, the point at each position, once they are known. */
  int[] points;

  /** The part has those rows of the code that the hints are about. */
  Candidates(SystematicCode code, int[] rows, Hints hints) {
    this.code = code;
    this.field = code.field;
    this.rows = rows;
    this.hints = hints;
  }

  /** The farthest word so far may be null. No source starts that would take over the allowance. */
  int[] next(int[] farthest, double allowed, SplittableRandom random, Context context) {
    context.spend(Step.CALL.seconds(500.0 + code.n) + Step.LOOKUP.seconds(2.0 * code.k * code.r));
    Source[] sources = Source.values();
    int[] word = null;
    while (word == null) {
      int round = calls / sources.length;
      word =
          switch (sources[calls++ % sources.length]) {
            // It is far if all codewords are about half ones. It comes again as the time grows.
            case ONES -> (round & (round - 1)) == 0 ? ones() : null;
            case PRODUCTS -> products(random, context);
            case GIVEN -> restricted(hints.given(round, context));
            case INVARIANT -> restricted(hints.invariant(allowed, random, context));
            case RANDOM -> random.ints(code.n, 0, field.q).toArray();
            case NEIGHBOUR -> farthest == null ? null : neighbour(farthest, random);
          };
    }
    return word;
  }

  private int[] restricted(int[] syndrome) {
    if (syndrome == null) {
      return null;
    }
    int[] word = new int[code.n];
    for (int i = 0; i < rows.length; i++) {
      word[code.checkPosition(i)] = syndrome[rows[i]];
    }
    return word;
  }

  private int[] ones() {
    return IntStream.range(0, code.n).map(j -> 1).toArray();
  }

  /**
   * A sum of products of two binary codewords: a word of the next larger code in Reed and Muller's
   * manner. For one of the first order that is a quadratic form, and often a bent one. For one of
   * the second order, one factor is linear in the points, which gives a cubic form.
   */
  private int[] products(SplittableRandom random, Context context) {
    if (field.q != 2 || code.k > Math.min(code.r, MAX_PRODUCT_DIMENSION)) {
      return null;
    }
    long[] columns = new long[code.n];
    for (int j = 0; j < code.k; j++) {
      context.checkCancelled();
      columns[code.informationPosition(j)] = 1L << j;
      for (int i = 0; i < code.r; i++) {
        columns[code.checkPosition(i)] |= (long) code.entry(i, j) << j;
      }
    }
    int[] word = new int[code.n];
    for (int term = 0; term < code.k; term++) {
      long message = random.nextLong();
      for (int j = 0; j < code.n; j++) {
        long factor = points == null ? columns[j] : points[j];
        word[j] ^= (int) (columns[j] >>> term) & Long.bitCount(factor & message) & 1;
      }
    }
    return word;
  }

  private int[] neighbour(int[] farthest, SplittableRandom random) {
    int[] word = farthest.clone();
    for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
      int position = random.nextInt(code.n);
      word[position] = field.add(word[position], 1 + random.nextInt(field.q - 1));
    }
    return word;
  }
}
