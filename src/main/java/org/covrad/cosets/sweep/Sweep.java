package org.covrad.cosets.sweep;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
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
  /** After this many columns that depend on a group, it is left short rather than searched for. */
  private static final int MAX_SKIPS = 64;

  /** What the tables and threads of any sweep take to set up. */
  private static final double SET_UP_SECONDS = Step.CALL.seconds(10_000);

  private final Space space;
  private final int r;
  private final SweepShape shape;
  private final boolean vectors;
  private final Deque<Long> pending = new ArrayDeque<>();

  /** The columns that lie within a row. */
  private final long[] inner;

  Sweep(Space space, int r, long[] columns, boolean vectors) {
    this.space = space;
    this.r = r;
    this.shape = SweepShape.of(space.field.q, r);
    this.vectors = vectors;
    long[] within = new long[columns.length];
    int count = 0;
    for (long column : columns) {
      if (column < shape.length()) {
        within[count++] = column;
      } else {
        pending.add(column);
      }
    }
    this.inner = Arrays.copyOf(within, count);
  }

  static Sweep of(Part part) {
    return new Sweep(part.space, part.r, part.columns, takesVectors(part));
  }

  private static boolean takesVectors(Part part) {
    return Simd.worthSweeping(Step.WORD.seconds(part.points() * (part.k + 2)));
  }

  /** As {@link #tally(int, Context)}, but on bit sets or in slices where those are quicker. */
  public static Tally tally(Part part, int enough, Context context) {
    if (part.q == 2 && Buffers.charge(BitSweep.bytes(part)) <= context.memory() / 2.0) {
      double seconds = BitSweep.seconds(part);
      if (seconds < SET_UP_SECONDS
          || (part.r <= BitSweep.MAX_DIGITS && !Simd.worthSweeping(seconds))) {
        return BitSweep.tally(part, context);
      }
    }
    Optional<SlicedSweep> sliced = SlicedSweep.of(part, context);
    return sliced.isPresent()
        ? sliced.get().tally(enough, takesVectors(part), context)
        : of(part).tally(enough, context);
  }

  /** The table of all the weights. */
  WeightTable table(Context context) {
    SweepPass.Setting setting = allocate(unitRows(context), context);
    Tally tally = run(setting, -1, context);
    return new WeightTable(space, shape.low(), setting.table.rows(), setting.table, tally);
  }

  /**
   * The cosets by weight. As soon as the columns so far leave none heavier than {@code enough}, it
   * returns their tally instead.
   */
  Tally tally(int enough, Context context) {
    return tally(unitRows(context), enough, context);
  }

  /** The same from other weights than those under the unit columns. No column lies within a row. */
  Tally tally(Supplier<FirstRows> firstRows, int enough, Context context) {
    SweepPass.Setting setting = allocate(firstRows, context);
    Tally tally = run(setting, enough, context);
    setting.table.slots.recycle();
    setting.copies.recycle();
    return tally;
  }

  private SweepPass.Setting allocate(Supplier<FirstRows> firstRows, Context context) {
    return new SweepPass.Setting(space, r, shape, vectors, firstRows, context);
  }

  private Tally run(SweepPass.Setting setting, int enough, Context context) {
    double total = pending.size();
    for (boolean first = true; ; first = false) {
      Batch batch = nextBatch();
      long[] columns = batch.columns;
      for (int done = 0; done == 0 || done < columns.length; done += shape.group()) {
        long[] group =
            Arrays.copyOfRange(columns, done, Math.min(columns.length, done + shape.group()));
        boolean last = pending.isEmpty() && done + group.length == columns.length;
        Start start = done > 0 ? Start.IN_ORDER : first ? Start.EMPTY : Start.SHUFFLED;
        Context step = context.part(total == 0 ? 1 : group.length / total);
        Tally tally =
            new SweepPass(setting, group, batch.shear)
                .run(start, last ? Integer.MAX_VALUE : enough, step);
        if (tally.maximum() >= 0) {
          return tally;
        }
      }
    }
  }

  /** Under the unit and the inner columns, a row depends only on the weight of its high digits. */
  private Supplier<FirstRows> unitRows(Context context) {
    byte[] rows = inner.length == 0 ? digitCounts() : innerWeights(context);
    FirstRows shared =
        (high, moves, factor, shift, target, to) -> {
          int from = Buffers.BYTE_START + space.weight(high) * shape.padded();
          moves.copy(factor, shift, rows, from, target, to);
        };
    return () -> shared;
  }

  /** Cell b of row w is w plus the weight of b. A further nonzero digit copies the next row. */
  private byte[] digitCounts() {
    int pitch = shape.padded();
    byte[] rows = Buffers.bytes((r + 1) * pitch);
    for (int w = 0; w <= r; w++) {
      rows[Buffers.BYTE_START + w * pitch] = (byte) w;
    }
    for (int digit = 0; digit < shape.low(); digit++) {
      int size = (int) space.size(digit);
      for (int w = 0; w < r - digit; w++) {
        int row = Buffers.BYTE_START + w * pitch;
        for (int value = 1; value < space.field.q; value++) {
          System.arraycopy(rows, row + pitch, rows, row + value * size, size);
        }
      }
    }
    return rows;
  }

  /** The same with b's weight under the inner columns too. */
  private byte[] innerWeights(Context context) {
    byte[] rows = Buffers.bytes((r - shape.low() + 1) * shape.padded());
    WeightTable within = new Sweep(space, shape.low(), inner, false).table(context.part(0));
    for (int b = 0; b < shape.length(); b++) {
      int weight = within.weight(b);
      for (int w = 0; w <= r - shape.low(); w++) {
        rows[Buffers.BYTE_START + w * shape.padded() + b] = (byte) (w + weight);
      }
    }
    return rows;
  }

  /**
   * Columns whose high digits are independent, and which all see the rows in the same order.
   *
   * <p>In a binary table that can be as many columns as there are high digits: some linear map
   * takes the high digits of each to its low ones, and a row is shifted by that map of its own
   * number. In other fields the normal form differs from group to group, and a batch is one group.
   */
  private static final class Batch {
    final long[] columns;

    /** That map, by high digit; zeros in other fields. */
    final int[] shear;

    Batch(long[] columns, int[] shear) {
      this.columns = columns;
      this.shear = shear;
    }
  }

  private int batchSize() {
    int high = r - shape.low();
    if (space.field.q == 2) {
      return pending.size() <= high ? pending.size() : high - high % shape.group();
    }
    int groups = Math.max(1, (pending.size() + shape.group() - 1) / shape.group());
    return (pending.size() + groups - 1) / groups;
  }

  private Batch nextBatch() {
    int wanted = batchSize();
    long[] columns = new long[wanted];
    long[] basis = new long[wanted];
    int size = 0;
    for (int tries = Math.min(pending.size(), wanted + MAX_SKIPS);
        tries > 0 && size < wanted;
        tries--) {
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
        columns[size++] = column;
      }
    }
    int[] shear = new int[r - shape.low()];
    // A basis vector is zero where earlier ones lead, so the last is the first to be settled.
    for (int i = size - 1; i >= 0 && space.field.q == 2; i--) {
      int lead = space.lead(basis[i]) - shape.low();
      shear[lead] =
          (int) (basis[i] % shape.length()) ^ SweepPass.sheared(shear, basis[i] / shape.length());
    }
    return new Batch(Arrays.copyOf(columns, size), shear);
  }
}
