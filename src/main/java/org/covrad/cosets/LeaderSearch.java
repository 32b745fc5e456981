package org.covrad.cosets;

import java.util.SplittableRandom;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Space;
import org.covrad.core.runtime.Context;
import org.covrad.core.slabs.Tally;

/**
 * Finds a leader of a coset whose weight is known, without a table, by information-set decoding.
 *
 * <p>A leader's columns are independent. A random walk exchanges one column of the basis at a time,
 * until the basis holds all of them but at most one. Chance only decides how long that takes, which
 * is far less than finding the weight did.
 */
public final class LeaderSearch {
  private final Part part;
  private final Space space;
  private final GaloisField field;
  private final int weight;

  /** The other columns and the syndrome, in the current basis; positions as in {@link Part}. */
  private final long[] columns;

  private final int[] positions;
  private long syndrome;

  private LeaderSearch(Part part, long syndrome, int weight) {
    this.part = part;
    this.space = part.space;
    this.field = space.field;
    this.weight = weight;
    this.columns = part.columns.clone();
    this.positions = part.positions.clone();
    this.syndrome = syndrome;
  }

  /**
   * Writes a leader of the tally's witness into the part's positions, which hold zeros, and returns
   * its weight.
   */
  public static int write(Part part, Tally deepest, int[] word, Context context) {
    write(part, deepest.witness(), deepest.maximum(), word, context);
    return deepest.maximum();
  }

  /** The same for a syndrome whose coset has that weight. */
  public static void write(Part part, long syndrome, int weight, int[] word, Context context) {
    LeaderSearch search = new LeaderSearch(part, syndrome, weight);
    SplittableRandom random = new SplittableRandom(0);
    while (!search.tryBasis(word)) {
      context.checkCancelled();
      search.exchange(random.nextInt(part.k), random.nextInt(part.r));
    }
  }

  private boolean tryBasis(int[] word) {
    if (space.weight(syndrome) == weight) {
      writeBasis(syndrome, word);
      return true;
    }
    for (int j = 0; j < columns.length; j++) {
      // A useful multiple cancels some digit, so a large field has only r multiples to try.
      for (int i = 0; i < Math.min(part.q - 1, part.r); i++) {
        int factor = part.q - 1 <= part.r ? i + 1 : ratio(syndrome, columns[j], i);
        long rest = space.add(syndrome, space.scale(field.negate(factor), columns[j]));
        if (space.weight(rest) < weight) {
          word[positions[part.r + j]] = factor;
          writeBasis(rest, word);
          return true;
        }
      }
    }
    return false;
  }

  private int ratio(long vector, long column, int digit) {
    int divisor = space.digit(column, digit);
    return divisor == 0 ? 0 : field.multiply(space.digit(vector, digit), field.inverse(divisor));
  }

  private void writeBasis(long vector, int[] word) {
    for (int i = 0; i < part.r; i++) {
      word[positions[i]] = space.digit(vector, i);
    }
  }

  /** Makes column j the basis vector of that digit, if it can be. */
  private void exchange(int j, int digit) {
    long pivot = columns[j];
    if (space.digit(pivot, digit) == 0) {
      return;
    }
    long change = space.add(space.size(digit), space.negate(pivot));
    columns[j] = space.size(digit);
    for (int other = 0; other < columns.length; other++) {
      columns[other] =
          space.add(columns[other], space.scale(ratio(columns[other], pivot, digit), change));
    }
    syndrome = space.add(syndrome, space.scale(ratio(syndrome, pivot, digit), change));
    int leaving = positions[digit];
    positions[digit] = positions[part.r + j];
    positions[part.r + j] = leaving;
  }
}
