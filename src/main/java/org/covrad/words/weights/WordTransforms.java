package org.covrad.words.weights;

import java.util.concurrent.atomic.AtomicLongArray;
import org.covrad.core.algebra.Encoding;
import org.covrad.core.algebra.Space;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.algebra.WordBatch;
import org.covrad.core.kernel.Buffers;
import org.covrad.core.kernel.Simd;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;

/**
 * Distances to a code of few words. One transform of a word gives its distance from every codeword,
 * at a cost that hardly grows with the length. For a Reed-Muller code of order 1 this is the Walsh
 * transform.
 */
public final class WordTransforms {
  /** A weight and the number of its codeword share a long, of which the number has these bits. */
  private static final int MESSAGE_BITS = 32;

  /** The weights in one thread's task, at least. */
  private static final int TASK_WORDS = 1 << 17;

  /** The longs that one thread's Walsh transforms take, unless four words need more. */
  private static final int WALSH_LONGS = 1 << 17;

  private final SystematicCode code;
  private final Space space;
  private final WordBatch words;
  private final long[] columns;
  private final int[] distances;

  /** The message of a nearest codeword, for each word; null if none is wanted. */
  private final long[] messages;

  private WordTransforms(SystematicCode code, WordBatch words, boolean decodes) {
    this.code = code;
    this.words = words;
    space = new Space(code.field);
    columns = code.dual().checkColumns(space);
    distances = new int[words.count];
    messages = decodes ? new long[words.count] : null;
  }

  /** Whether the code is binary, its distances fit 15 bits, and a word's transform the cache. */
  private static boolean isNarrow(SystematicCode code) {
    return code.field.q == 2 && code.n < Short.MAX_VALUE && code.k <= 16;
  }

  /** It does not depend on the threads, so neither does the choice among equally near codewords. */
  private static WeightTiles.Choice choice(SystematicCode code, Context context) {
    return WeightTiles.Choice.best(code.field, code.n, code.k, true, context.memory() / 16.0);
  }

  /** One core's seconds for that many words; infinite if the codewords are too many. */
  public static double seconds(SystematicCode code, int count, Context context) {
    double size = Math.pow(code.field.q, code.k);
    if (code.k == 0 || size > 1L << MESSAGE_BITS) {
      return Double.POSITIVE_INFINITY;
    }
    return isNarrow(code)
        ? Step.WORD.seconds((count + 8.0) * (size * code.k / 4 + code.n))
        : count * (size * choice(code, context).seconds() + Step.WORD.seconds(size + 2 * code.n))
            + Step.CALL.seconds(1000.0 + code.n * (code.field.q + (double) code.k));
  }

  /** The distances. With {@code decodes}, each word is replaced by a nearest codeword. */
  public static int[] solve(
      SystematicCode code, WordBatch words, boolean decodes, Context context) {
    WordTransforms work = new WordTransforms(code, words, decodes);
    if (isNarrow(code)) {
      work.byWalsh(context);
    } else {
      work.byTiles(decodes, context);
    }
    if (decodes) {
      char[][] rows = Codewords.rows(work.space, work.columns, 0, code.k);
      Codewords codewords = new Codewords(code.field, rows, code.n);
      for (int i = 0; i < words.count; i++) {
        context.checkCancelled();
        char[] nearest = codewords.of(work.messages[i]);
        for (int j = 0; j < code.n; j++) {
          words.set(i, j, nearest[j]);
        }
      }
    }
    return work.distances;
  }

  private void byWalsh(Context context) {
    int room = Math.min(WalshTransforms.ROW, WALSH_LONGS / ((1 << code.k) + code.n / 16));
    int size = Integer.highestOneBit(Math.max(1, Math.min(room, words.count / 4)));
    boolean brief = words.count * (space.size(code.k) + code.n) < TASK_WORDS;
    context
        .withThreads(brief ? 1 : context.threads())
        .forEach(
            (words.count + 4L * size - 1) / (4L * size),
            () -> {
              WalshTransforms walsh = new WalshTransforms(columns, code.k, size);
              return task -> walsh.nearest(words, (int) task * 4 * size, distances, messages);
            });
  }

  private void byTiles(boolean decodes, Context context) {
    // Without vectors the work would take a few times its estimate.
    boolean vectors = Simd.worthUsing(4 * seconds(code, words.count, context));
    WeightTiles tiles = choice(code, context).create(space, columns, code.k, vectors);
    int size = (int) space.size(tiles.digits());
    long prefixes = space.size(code.k - tiles.digits());
    long all = words.count * prefixes;
    long run = 1L + TASK_WORDS / (size + code.n);
    // The complements of the least weights begin at zero, and only grow.
    AtomicLongArray best = new AtomicLongArray(words.count);
    context.forEach(
        (all + run - 1) / run,
        () -> {
          WeightTiles.Lister lister = tiles.newLister();
          return task -> {
            for (long tile = task * run; tile < Math.min(all, (task + 1) * run); tile++) {
              int i = (int) (tile / prefixes);
              long prefix = tile - i * prefixes;
              if (prefix == 0 || tile == task * run) {
                lister.moveTo(words.chars(i));
              }
              long least = least(lister.weights(prefix), size, decodes) + prefix * size;
              best.accumulateAndGet(i, Long.MAX_VALUE - least, Math::max);
            }
          };
        });
    Encoding dual = Encoding.dual(space);
    for (int i = 0; i < words.count; i++) {
      long least = Long.MAX_VALUE - best.get(i);
      long cell = least % (1L << MESSAGE_BITS);
      distances[i] = (int) (least >> MESSAGE_BITS);
      // The lightest word of the coset is the word plus a codeword, which is minus the nearest.
      if (decodes) {
        messages[i] = space.negate(cell - cell % size + dual.vector(cell % size));
      }
    }
  }

  /** The least weight of a tile, and below it, if that is wanted, its first cell. */
  private static long least(int[] weights, int size, boolean located) {
    int least = Integer.MAX_VALUE;
    for (int i = Buffers.INT_START; i < Buffers.INT_START + size; i++) {
      least = Math.min(least, weights[i]);
    }
    int cell = 0;
    while (located && weights[Buffers.INT_START + cell] > least) {
      cell++;
    }
    return (long) least << MESSAGE_BITS | cell;
  }
}
