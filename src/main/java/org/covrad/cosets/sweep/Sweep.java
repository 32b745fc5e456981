package org.covrad.cosets.sweep;

import java.util.Arrays;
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
    boolean vectors = Simd.worthSweeping(Step.WORD.seconds(part.points() * (part.k + 2)));
    return new Sweep(part.space, part.r, part.columns, vectors, context);
  }

  /**
   * The cosets by weight, found on bit sets where that is quicker. As soon as the columns so far
   * leave none heavier than {@code enough}, it may return their tally instead.
   */
  public static Tally tally(Part part, int enough, Context context) {
    if (part.q == 2 && Buffers.charge(2 * part.points() / Byte.SIZE) <= context.memory() / 2.0) {
      double seconds = BitSweep.seconds(part);
      if (seconds < SET_UP_SECONDS
          || (part.r <= BitSweep.MAX_DIGITS && !Simd.worthSweeping(seconds))) {
        return BitSweep.tally(part.r, part.columns, context);
      }
    }
    Sweep sweep = of(part, context);
    Tally tally = sweep.run(enough);
    sweep.table.slots.recycle();
    sweep.table.copies.recycle();
    return tally;
  }

  /** The table of all the weights. */
  WeightTable table() {
    return new WeightTable(space, shape.low(), table.rows(), table, run(-1));
  }

  private Tally run(int enough) {
    byte[] firstRows = unitRows();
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
  private byte[] unitRows() {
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
    return rows;
  }
}
