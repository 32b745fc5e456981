package org.covrad.cosets.sweep;

import java.util.Arrays;
import java.util.function.LongConsumer;
import org.covrad.core.algebra.Space;
import org.covrad.core.runtime.Context;
import org.covrad.cosets.Part;

/**
 * The seeds of a slab: the words that are zero on the slab's own unit columns, and whose syndromes
 * lie in the slab. Each message u gives one, as the top unit columns make up what A u lacks. A seed
 * is packed as the low digits of its syndrome times 256, plus its weight.
 */
final class Seeds {

  /** The most bytes for the table that prunes the search. */
  private static final int MAX_PRUNING = 1 << 21;

  private static final int CHECK_EVERY = 1 << 16;

  private final Part part;
  private final Space space;
  private final int low;
  private final long cells;

  /** By column and top digits: the least weight that cancels them with later columns and units. */
  private final byte[][] remaining;

  private LongConsumer sink = seed -> {};
  private final Context context;
  private int bound;
  private int visits;

  Seeds(Part part, int top, Context context) {
    this.part = part;
    this.space = part.space;
    this.low = part.r - top;
    this.cells = space.size(low);
    this.context = context;
    this.remaining = prunes(part, top) ? remaining((int) space.size(top)) : null;
  }

  static boolean prunes(Part part, int top) {
    return Math.pow(part.q, top) * (part.k + 1) * (part.q - 1) <= MAX_PRUNING;
  }

  private byte[][] remaining(int size) {
    byte[][] table = new byte[part.k + 1][size];
    for (int top = 0; top < size; top++) {
      table[part.k][top] = (byte) space.weight(top);
    }
    for (int j = part.k - 1; j >= 0; j--) {
      table[j] = Arrays.copyOf(table[j + 1], size);
      for (int factor = 1; factor < part.q; factor++) {
        long step = space.scale(factor, part.columns[j] / cells);
        for (int top = 0; top < size; top++) {
          int through = table[j + 1][(int) space.add(top, step)] + 1;
          table[j][top] = (byte) Math.min(table[j][top], through);
        }
      }
    }
    return table;
  }

  /**
   * Gives {@code sink} every seed of the slab with those top digits that weighs at most {@code
   * bound}.
   */
  void forEach(long top, int bound, LongConsumer sink) {
    this.bound = bound;
    this.sink = sink;
    visit(space.negate(top) * cells, 0, 0);
  }

  /**
   * {@code sum} is A u less the slab's corner; u has that weight, on columns before {@code next}.
   */
  private void visit(long sum, int next, int weight) {
    if (++visits % CHECK_EVERY == 0) {
      context.checkCancelled();
    }
    long top = part.q == 2 ? sum >>> low : sum / cells;
    int total = weight + (remaining == null ? space.weight(top) : remaining[part.k][(int) top]);
    if (total <= bound) {
      sink.accept((sum - top * cells) << Byte.SIZE | total);
    }
    for (int j = next; j < part.k && weight < bound; j++) {
      if (remaining != null && weight + remaining[j][(int) top] > bound) {
        return;
      }
      for (int factor = 1; factor < part.q; factor++) {
        long child = space.add(sum, space.scale(factor, part.columns[j]));
        long childTop = part.q == 2 ? child >>> low : child / cells;
        if (remaining == null || weight + remaining[j + 1][(int) childTop] < bound) {
          visit(child, j + 1, weight + 1);
        }
      }
    }
  }
}
