package org.covrad.cosets.sums;

import org.covrad.core.algebra.Space;
import org.covrad.core.algebra.SphereCovering;
import org.covrad.core.runtime.Context;
import org.covrad.core.slabs.Tally;
import org.covrad.cosets.LeaderSearch;
import org.covrad.cosets.Part;
import org.covrad.cosets.PointSet;

/**
 * Finds a leader of a light coset of a long code: it tries all the terms but one, and looks the
 * last one up. What is left of a leader's syndrome is never lighter than its other terms, so the
 * terms that are found are in distinct positions.
 */
final class ShortLeader {
  private final Part part;
  private final Space space;
  private final long[] columns;

  /** The columns are distinct points, so each has its index as its number. */
  private final PointSet points;

  private final int[] word;
  private final Context context;

  private ShortLeader(Part part, int[] word, Context context) {
    this.part = part;
    this.space = part.space;
    this.columns = part.allColumns();
    this.points = new PointSet(space);
    this.word = word;
    this.context = context;
    for (long column : columns) {
      points.add(column);
    }
  }

  /** As {@link LeaderSearch#write(Part, Tally, int[], Context)}, by whichever search is quicker. */
  static int write(Part part, Tally deepest, int[] word, Context context) {
    int weight = deepest.maximum();
    // Each step of the other search goes through all n columns, and tries this many new words.
    if (part.n() <= SphereCovering.volume(part.q, part.r - 1, weight - 2)) {
      return LeaderSearch.write(part, deepest, word, context);
    }
    if (!new ShortLeader(part, word, context).find(deepest.witness(), weight, part.n())) {
      throw new IllegalStateException("the deepest coset has no word of weight " + weight);
    }
    return weight;
  }

  /** Writes that many terms that add up to the syndrome; all but one are before {@code end}. */
  private boolean find(long syndrome, int terms, int end) {
    if (terms == 1) {
      int j = points.number(syndrome);
      if (j >= 0) {
        int inverse = space.field.inverse(space.leadingDigit(columns[j]));
        word[part.positions[j]] = space.field.multiply(space.leadingDigit(syndrome), inverse);
      }
      return j >= 0;
    }
    context.checkCancelled();
    for (int j = end - 1; j >= terms - 1; j--) {
      for (int factor = 1; factor < part.q; factor++) {
        long term = space.scale(space.field.negate(factor), columns[j]);
        if (find(space.add(syndrome, term), terms - 1, j)) {
          word[part.positions[j]] = factor;
          return true;
        }
      }
    }
    return false;
  }
}
