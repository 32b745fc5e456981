package org.covrad.words.weights;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.LongFunction;
import org.covrad.core.algebra.BigCounts;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Space;
import org.covrad.core.kernel.Simd;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;
import org.covrad.core.slabs.SlabJob;
import org.covrad.core.slabs.Slabs;
import org.covrad.core.slabs.Tally;
import org.covrad.core.slabs.TopDigits;
import org.covrad.words.weights.WeightTiles.Choice;

/**
 * Counts by weight the words that a matrix of full rank spans. Slab i is the messages whose top
 * digits are a multiple of the point of rank i.
 *
 * @param memory the bytes for each of the threads
 */
@SuppressWarnings("ArrayRecordComponent") // Jobs are never compared.
public record WeightSlabs(
    Space space, long[] columns, int rows, int top, double memory, int threads) implements SlabJob {
  private static final String KIND = "weights";

  /** Work that is recorded or sent away is cut into slabs of about this many seconds on a core. */
  private static final double SLAB_SECONDS = 5;

  private static final int MAX_SLABS = 1 << 20;

  /** One core's estimated seconds for a matrix of that shape. */
  public static double seconds(GaloisField field, int n, int rows, double memory) {
    return Space.points(field.q, rows) * choose(field, n, rows, 0, memory).seconds();
  }

  /**
   * The first tile counts each word q - 1 times over. That doubles the work if a tile has all the
   * digits but one, and matters little if it has fewer.
   */
  private static Choice choose(GaloisField field, int n, int rows, int top, double memory) {
    if (field.q == 2 || top >= 2) {
      return Choice.best(field, n, rows - top, false, memory);
    }
    Choice small = Choice.best(field, n, rows - 2, false, memory);
    Choice large = Choice.best(field, n, rows - 1, false, memory);
    return 2 * large.seconds() < small.seconds() ? large : small;
  }

  /** The number of words of each weight from 0 to n; {@code section} names it in a checkpoint. */
  public static long[] count(
      Space space, long[] columns, int rows, String section, Slabs slabs, Context context) {
    if (rows == 0) {
      return Arrays.copyOf(new long[] {1}, columns.length + 1);
    }
    double memory = (double) slabs.runner().memory(context);
    Optional<String> saved = slabs.savedLayout(section);
    int top = 0;
    if (saved.isPresent()) {
      top = TopDigits.parse(saved.get(), KIND, rows);
    } else if (slabs.recorded() || slabs.distributed()) {
      double seconds = seconds(space.field, columns.length, rows, memory);
      long wanted = wantedSlabs(seconds, slabs.runner().cores(context));
      while (top < rows - 1 && space.theta(top) < wanted && space.theta(top + 1) < MAX_SLABS) {
        top++;
      }
    }
    int threads = slabs.runner().threads(context);
    SlabJob job = new WeightSlabs(space, columns, rows, top, memory / threads, threads);
    long[] counts = Arrays.copyOf(slabs.run(section, job, context).counts(), columns.length + 1);
    BigCounts.withTotal(BigCounts.of(counts), space.field.q, rows);
    return counts;
  }

  /** How many slabs to cut one core's seconds into, for a checkpoint or a cluster. */
  static long wantedSlabs(double seconds, int cores) {
    return (long) Math.min(MAX_SLABS, Math.max(Math.ceil(seconds / SLAB_SECONDS), 8 * cores));
  }

  @Override
  public String layout() {
    return TopDigits.layout(KIND, top);
  }

  @Override
  public long count() {
    return space.theta(top) + 1;
  }

  private Choice choice() {
    return choose(space.field, columns.length, rows, top, memory);
  }

  @Override
  public long bytes() {
    return (long) (choice().bytes() * threads);
  }

  @Override
  public LongFunction<Tally> newWorker(Context context) {
    boolean vectors = Simd.worthUsing(Step.LOOKUP.seconds(3 * Space.points(space.field.q, rows)));
    WeightTiles tiles = choice().create(space, columns, rows, vectors);
    int middle = rows - top - tiles.digits();
    return slab -> {
      long first = space.point(slab) * space.size(middle);
      long[] counts =
          tiles.count(
              slab == 0 ? space.theta(middle) + 1 : space.size(middle),
              words -> i -> words.of(slab == 0 ? space.point(i) : first + i),
              i -> slab == 0 && i == 0 ? 1 : space.field.q - 1,
              context);
      return new Tally(counts, Tally.NO_WITNESS);
    };
  }
}
