package org.covrad.cosets;

import java.util.function.LongPredicate;
import org.covrad.core.algebra.Space;
import org.covrad.core.runtime.Context;
import org.covrad.core.slabs.Tally;

/**
 * The weight of every coset of a part. A row holds all values of a syndrome's low digits; the rows
 * are ranked by the point of its other digits, after the row where those are zero.
 *
 * @param low the number of low digits
 * @param tally the cosets by weight
 */
public record WeightTable(Space space, int low, long rows, Cells cells, Tally tally) {
  /** Where the weights are kept. */
  public interface Cells {
    int get(long row, int b);

    /** False only if no cell of the row has that weight. */
    default boolean mayHold(long row, int weight) {
      return true;
    }
  }

  public int weight(long syndrome) {
    if (space.field.q == 2) {
      return cells.get(syndrome >>> low, (int) syndrome & ((1 << low) - 1));
    }
    long normal = space.normal(syndrome);
    long high = normal / space.size(low);
    return cells.get(space.rank(high), (int) (normal - high * space.size(low)));
  }

  /** Offers each syndrome of the largest weight to {@code wantsMore}, until it declines. */
  public void forEachDeepest(LongPredicate wantsMore, Context context) {
    forEachDeepest(space.field.q - 1, wantsMore, context);
  }

  /** Adds them all to the set. */
  public void listDeepest(PointSet points, Context context) {
    PointSet.require((double) tally.counts()[tally.maximum()] / (space.field.q - 1));
    forEachDeepest(
        1,
        syndrome -> {
          points.add(syndrome);
          return true;
        },
        context);
  }

  private void forEachDeepest(int multiples, LongPredicate wantsMore, Context context) {
    for (long row = 0; row < rows; row++) {
      context.checkCancelled();
      long length = cells.mayHold(row, tally.maximum()) ? space.size(low) : 0;
      for (int b = 0; b < length; b++) {
        if (cells.get(row, b) == tally.maximum()) {
          long syndrome = space.point(row) * space.size(low) + b;
          for (int factor = 1; factor <= (row == 0 ? 1 : multiples); factor++) {
            if (!wantsMore.test(space.scale(factor, syndrome))) {
              return;
            }
          }
        }
      }
    }
  }
}
