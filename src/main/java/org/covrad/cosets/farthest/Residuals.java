package org.covrad.cosets.farthest;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.runtime.Context;

/**
 * A chain of residual codes. The last block is the support of a light codeword, the block before it
 * is that of a light word of the code on the other points, and so on. This gives a basis in which
 * row i is zero on the blocks before block i, and nowhere zero on block i.
 */
final class Residuals implements Serializable {
  private static final long serialVersionUID = 1;

  /** The code in that basis. Its row 0 is that of the given code, if that is nowhere zero. */
  final Multiset code;

  /** The points of each block. */
  final int[][] blocks;

  /** Variant 0 takes the lightest words. Each other takes words that are nearly so, at random. */
  Residuals(Multiset given, int variant, Context context) {
    int k = given.dimension();
    SplittableRandom random = variant == 0 ? null : new SplittableRandom(variant);
    char[][] basis = new char[k][];
    blocks = new int[k][];
    int[] left = Multiset.range(given.points());
    List<char[]> rows = new ArrayList<>(Arrays.asList(given.rows));
    Multiset residual = given;
    for (int i = k - 1; i >= 0; i--) {
      int[] weights = residual.weights(context);
      Multiset whole = new Multiset(given.field, rows.toArray(new char[0][]), given.multiplicities);
      int message = lightest(weights, given.field.q, random);
      basis[i] = whole.codeword(message);
      if (random != null
          && given.restrict(rows, where(basis[i], left, false), context).dimension() < i) {
        // The support holds that of another word, which a lightest word's never does.
        message = lightest(weights, given.field.q, null);
        basis[i] = whole.codeword(message);
      }
      blocks[i] = where(basis[i], left, true);
      left = where(basis[i], left, false);
      int top = 0;
      for (; message >= given.field.q; message /= given.field.q) {
        top++;
      }
      rows.remove(top);
      residual = given.restrict(rows, left, context);
    }
    code = new Multiset(given.field, basis, given.multiplicities);
  }

  /**
   * A weight just above a multiple of q is worth more, since a word's share of it is rounded up.
   */
  private static int lightest(int[] weights, int q, SplittableRandom random) {
    int best = 1;
    double least = Double.POSITIVE_INFINITY;
    double bonus = random == null ? 0 : random.nextDouble(4.0) / (q - 1);
    for (int c = 1; c < weights.length; c++) {
      if (weights[c] < least + 4) {
        double score = weights[c];
        if (random != null) {
          score += random.nextDouble(1.5) - bonus * Math.floorMod(-weights[c], q);
        }
        if (score < least) {
          least = score;
          best = c;
        }
      }
    }
    return best;
  }

  private static int[] where(char[] word, int[] points, boolean nonzero) {
    int[] found = new int[points.length];
    int count = 0;
    for (int point : points) {
      if ((word[point] != 0) == nonzero) {
        found[count++] = point;
      }
    }
    return Arrays.copyOf(found, count);
  }

  /** The points of the blocks from {@code from} up to {@code to}, exclusive. */
  int[] points(int from, int to) {
    int[] points = new int[code.points()];
    int count = 0;
    for (int i = from; i < to; i++) {
      System.arraycopy(blocks[i], 0, points, count, blocks[i].length);
      count += blocks[i].length;
    }
    return Arrays.copyOf(points, count);
  }

  /** The code that those rows span on their own blocks. */
  Multiset piece(int from, int to) {
    int[] points = points(from, to);
    char[][] rows = new char[to - from][];
    for (int i = from; i < to; i++) {
      rows[i - from] = Multiset.select(code.rows[i], points);
    }
    return new Positions(code.field, rows, Multiset.select(code.multiplicities, points)).code;
  }

  /**
   * Takes from a word the combination of the first rows that makes it zero at the first point of
   * their blocks, and returns that codeword's number.
   */
  int reduce(char[] word, int rows) {
    GaloisField field = code.field;
    int number = 0;
    for (int i = 0, place = 1; i < rows; i++, place *= field.q) {
      int pivot = blocks[i][0];
      int digit = field.multiply(word[pivot], field.inverse(code.rows[i][pivot]));
      field.addMultiple(word, field.negate(digit), code.rows[i]);
      number += digit * place;
    }
    return number;
  }

  /** The number of positions in a block. */
  int length(int block) {
    int length = 0;
    for (int point : blocks[block]) {
      length += code.multiplicities[point];
    }
    return length;
  }
}
