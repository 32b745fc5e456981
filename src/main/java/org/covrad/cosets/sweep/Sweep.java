package org.covrad.cosets.sweep;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.covrad.core.algebra.Space;
import org.covrad.core.kernel.Buffers;
import org.covrad.core.kernel.Simd;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;
import org.covrad.core.slabs.Tally;
import org.covrad.cosets.Part;
import org.covrad.cosets.WeightTable;
import org.covrad.cosets.sweep.SweepPass.Start;

/**
 * Coset weights by dynamic programming. Under the unit columns alone a syndrome weighs its number
 * of nonzero digits. Each further column h lowers a syndrome to one more than the lightest on its
 * line parallel to h. Columns are taken in groups, each of which is one {@link SweepPass}.
 */
public final class Sweep {
  /** What the tables and threads of any sweep take to set up. */
  private static final double SET_UP_SECONDS = Step.CALL.seconds(10_000);

  private final Space space;
  private final int r;
  private final long[] columns;
  private final SweepShape shape;
  private final SweepTable table;
  private final Context context;

  /** The weights that a sweep starts from. Each thread has its own. */
  interface FirstRows {
    /** As {@link RowMoves#copy}, from the row with those high digits. */
    void copy(long high, int factor, int shift, byte[] target, int to);
  }

  /** Allocates the table, which serves one call. */
  Sweep(Space space, int r, long[] columns, boolean vectors, Context context) {
    this.space = space;
    this.r = r;
    this.columns = columns;
    this.shape = SweepShape.of(space.field.q, r);
    this.table = new SweepTable(space, r, shape, vectors, context);
    this.context = context;
  }

  static Sweep of(Part part, Context context) {
    return new Sweep(part.space, part.r, part.columns, takesVectors(part), context);
  }

  private static boolean takesVectors(Part part) {
    return Simd.worthSweeping(Step.WORD.seconds(part.points() * (part.k + 2)));
  }

  /**
   * The cosets by weight, found on bit sets or in slices where those are quicker. As soon as the
   * columns so far leave none heavier than {@code enough}, it may return their tally instead.
   */
  public static Tally tally(Part part, int enough, Context context) {
    if (part.q == 2 && Buffers.charge(2 * part.points() / Byte.SIZE) <= context.memory() / 2.0) {
      double seconds = BitSweep.seconds(part);
      if (seconds < SET_UP_SECONDS
          || (part.r <= BitSweep.MAX_DIGITS && !Simd.worthSweeping(seconds))) {
        return BitSweep.tally(part.r, part.columns, context);
      }
    }
    Optional<SlicedSweep> sliced = SlicedSweep.of(part, context);
    if (sliced.isPresent()) {
      return sliced.get().tally(enough, takesVectors(part), context);
    }
    Sweep sweep = of(part, context);
    return sweep.tally(sweep.unitRows(), enough);
  }

  /** The same from given weights, which take in any column that lies within a row. */
  Tally tally(Supplier<FirstRows> firstRows, int enough) {
    Tally tally = run(firstRows, enough);
    table.slots.recycle();
    table.copies.recycle();
    return tally;
  }

  /** The table of all the weights. */
  WeightTable table() {
    return new WeightTable(space, shape.low(), table.rows(), table, run(unitRows(), -1));
  }

  private Tally run(Supplier<FirstRows> firstRows, int enough) {
    Batches batches = new Batches(space, r, shape, columns);
    double total = batches.pending.size();
    for (boolean first = true; ; first = false) {
      long[] batch = batches.next();
      for (int done = 0; done == 0 || done < batch.length; done += shape.group()) {
        long[] group =
            Arrays.copyOfRange(batch, done, Math.min(batch.length, done + shape.group()));
        boolean last = batches.pending.isEmpty() && done + group.length == batch.length;
        Start start = done > 0 ? Start.IN_ORDER : first ? Start.EMPTY : Start.SHUFFLED;
        Tally tally =
            new SweepPass(table, group, batches.shear, start, last ? Integer.MAX_VALUE : enough)
                .run(firstRows, context.part(total == 0 ? 1 : group.length / total));
        if (tally.maximum() >= 0) {
          return tally;
        }
      }
    }
  }

  /**
   * Under the unit columns and those within a row, a row depends only on the weight w of its high
   * digits: its cell b is w plus the weight of b.
   */
  private Supplier<FirstRows> unitRows() {
    long[] inner = Arrays.stream(columns).filter(h -> h < shape.length()).toArray();
    int pitch = shape.padded();
    byte[] rows = Buffers.bytes((r + 1) * pitch);
    WeightTable within =
        inner.length == 0
            ? null
            : new Sweep(space, shape.low(), inner, false, context.part(0)).table();
    // The first cells of each row are filled in. A further nonzero digit copies the next row.
    int known = within == null ? 0 : shape.low();
    for (int b = 0; b < space.size(known); b++) {
      int weight = within == null ? 0 : within.weight(b);
      for (int w = 0; w <= r - known; w++) {
        rows[Buffers.BYTE_START + w * pitch + b] = (byte) (w + weight);
      }
    }
    for (int digit = known; digit < shape.low(); digit++) {
      int size = (int) space.size(digit);
      for (int w = 0, row = Buffers.BYTE_START; w < r - digit; w++, row += pitch) {
        for (int value = 1; value < space.field.q; value++) {
          System.arraycopy(rows, row + pitch, rows, row + value * size, size);
        }
      }
    }
    return () ->
        (high, factor, shift, target, to) ->
            table.moves.copy(
                factor, shift, rows, Buffers.BYTE_START + space.weight(high) * pitch, target, to);
  }
}
