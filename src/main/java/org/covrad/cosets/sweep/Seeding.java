package org.covrad.cosets.sweep;

import java.util.function.Function;
import org.covrad.core.algebra.Space;
import org.covrad.core.algebra.SphereCovering;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;
import org.covrad.cosets.Part;
import org.covrad.cosets.SlabPlan;

/** The sweep in slabs that fix that many top digits, and how many seeds those take. */
record Seeding(Part part, int top) implements SlabPlan.Work {
  /** Seeds are as good as free while there are this many cells to each. */
  private static final int CELLS_PER_FREE_SEED = 256;

  /** The most bytes for the table that prunes the search. */
  private static final int MAX_PRUNING = 1 << 21;

  /** The bound to try first: what a random code needs, and more while that costs nothing. */
  int firstBound() {
    int bound = SphereCovering.likelyRadius(part.q, part.n(), part.r) - 1;
    double free = Math.pow(part.q, part.r - top) / CELLS_PER_FREE_SEED;
    while (bound < part.r && visits(bound + 1) <= free) {
      bound++;
    }
    return bound;
  }

  /** One core's seconds for a slab's seeds up to that weight. */
  double seconds(int bound) {
    return Step.CALL.seconds(visits(bound) * (part.q == 2 ? 2 : 6));
  }

  private double visits(int bound) {
    double messages = SphereCovering.volume(part.q, part.k, bound);
    double seeds = SphereCovering.volume(part.q, part.k + top, bound) / Math.pow(part.q, top);
    return prunes() ? Math.min(messages, 2 * seeds) : messages;
  }

  private boolean prunes() {
    return Math.pow(part.q, top) * (part.k + 1) * (part.q - 1) <= MAX_PRUNING;
  }

  @Override
  public Function<Context, SlabPlan.Worker> prepare(Context context) {
    byte[][] remaining = prunes() ? remaining((int) part.space.size(top)) : null;
    return worker -> new SeededSweep(this, remaining, worker);
  }

  /** By column and top digits: the least weight that cancels them with later columns and units. */
  private byte[][] remaining(int size) {
    Space space = part.space;
    byte[][] table = new byte[part.k + 1][size];
    for (int high = 0; high < size; high++) {
      table[part.k][high] = (byte) space.weight(high);
    }
    for (int j = part.k - 1; j >= 0; j--) {
      table[j] = table[j + 1].clone();
      for (long step : space.span(part.columns[j] / space.size(part.r - top))) {
        for (int high = 0; high < size; high++) {
          int through = table[j + 1][(int) space.add(high, step)] + 1;
          table[j][high] = (byte) Math.min(table[j][high], through);
        }
      }
    }
    return table;
  }
}
