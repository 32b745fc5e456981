package org.covrad.cosets.farthest;

import java.io.Serializable;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Space;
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

  private transient Partition partition;

  /** Variant 0 takes the lightest words. Each other takes words that are nearly so, at random. */
  Residuals(Multiset given, int variant, Context context) {
    SplittableRandom random = variant == 0 ? null : new SplittableRandom(variant);
    char[][] basis = new char[given.dimension()][];
    blocks = new int[basis.length][];
    Multiset rest = given;
    for (int i = basis.length - 1; i >= 0; i--) {
      int[] weights = rest.weights(context);
      int word = lightest(weights, given.field.q, random);
      if (random != null
          && Arrays.stream(rest.residual(word).weights(context)).filter(w -> w == 0).count() > 1) {
        // The support holds that of another word, which a lightest word's never does.
        word = lightest(weights, given.field.q, null);
      }
      basis[i] = rest.codeword(word);
      blocks[i] = support(basis[i], rest.multiplicities);
      rest = rest.residual(word);
    }
    code = new Multiset(given.field, basis, given.multiplicities);
  }

  /** A weight just above a multiple of q is worth more, since its q-th part is rounded up. */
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

  private static int[] support(char[] word, int[] multiplicities) {
    int[] found = new int[word.length];
    int count = 0;
    for (int point = 0; point < word.length; point++) {
      found[count] = point;
      count += word[point] != 0 && multiplicities[point] > 0 ? 1 : 0;
    }
    return Arrays.copyOf(found, count);
  }

  /** The points of the blocks from {@code from} up to {@code to}, exclusive. */
  int[] points(int from, int to) {
    return Arrays.stream(blocks, from, to).flatMapToInt(Arrays::stream).toArray();
  }

  /** The code that the rows from that one on span on their own blocks. */
  Multiset tail(int from, Context context) {
    int k = blocks.length;
    return code.restrict(Arrays.asList(code.rows).subList(from, k), points(from, k), context);
  }

  /** It is made when first needed, by any thread. */
  synchronized Partition partition(Context context) {
    if (partition == null) {
      int[] names = new int[code.points()];
      Arrays.setAll(names, point -> point);
      partition = Partition.of(this, names, false, new Space(code.field), context);
    }
    return partition;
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
      int digit = field.divide(word[pivot], code.rows[i][pivot]);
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
