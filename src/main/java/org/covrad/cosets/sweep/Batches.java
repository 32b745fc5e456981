package org.covrad.cosets.sweep;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.covrad.core.algebra.Space;

/**
 * Deals out the columns in batches whose high digits are independent, and which all see the rows in
 * the same order.
 *
 * <p>In a binary table that can be as many columns as there are high digits: some linear map takes
 * the high digits of each to its low ones, and a row is shifted by that map of its own number. In
 * other fields the normal form differs from group to group, and a batch is one group.
 */
final class Batches {
  /** After this many columns that depend on a batch, it is left short rather than searched for. */
  private static final int MAX_SKIPS = 64;

  /** Those that are still to come. The columns within a row never do. */
  final Deque<Long> pending = new ArrayDeque<>();

  /** That map for the last batch, by high digit; zeros in other fields. */
  final long[] shear;

  private final Space space;
  private final SweepShape shape;

  Batches(Space space, int r, SweepShape shape, long[] columns) {
    this.space = space;
    this.shape = shape;
    this.shear = new long[r - shape.low()];
    Arrays.stream(columns).filter(h -> h >= shape.length()).forEach(pending::add);
  }

  private int wanted() {
    if (space.field.q == 2) {
      int high = shear.length;
      return pending.size() <= high ? pending.size() : high - high % shape.group();
    }
    int groups = Math.max(1, (pending.size() + shape.group() - 1) / shape.group());
    return (pending.size() + groups - 1) / groups;
  }

  long[] next() {
    long[] batch = new long[wanted()];
    long[] basis = new long[batch.length];
    int size = 0;
    int tries = Math.min(pending.size(), batch.length + MAX_SKIPS);
    for (; tries > 0 && size < batch.length; tries--) {
      long column = pending.remove();
      long rest = column;
      for (int i = 0; i < size; i++) {
        int factor = space.field.negate(space.digit(rest, space.lead(basis[i])));
        rest = space.add(rest, space.scale(factor, basis[i]));
      }
      if (rest < shape.length()) {
        pending.add(column);
      } else {
        basis[size] = space.normal(rest);
        batch[size++] = column;
      }
    }
    Arrays.fill(shear, 0);
    // A basis vector is zero where earlier ones lead, so the last is the first to be settled.
    for (int i = size - 1; i >= 0 && space.field.q == 2; i--) {
      shear[space.lead(basis[i]) - shape.low()] =
          basis[i] % shape.length() ^ space.combine(shear, basis[i] / shape.length());
    }
    return Arrays.copyOf(batch, size);
  }
}
