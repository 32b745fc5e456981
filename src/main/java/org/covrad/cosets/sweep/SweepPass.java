package org.covrad.cosets.sweep;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.LongConsumer;
import org.covrad.core.algebra.Space;
import org.covrad.core.kernel.Buffers;
import org.covrad.core.runtime.Context;
import org.covrad.core.slabs.Tally;

/**
 * One pass of the sweep over its table, for a group of columns with independent high digits.
 *
 * <p>A tile is the rows on one coset of the span of those high digits. Its cell (u, b) is the
 * syndrome (corner, b) plus the combination u of the columns, so each column runs along one digit
 * of u. The tile through zero meets each row q - 1 times, and keeps the extra copies apart.
 */
final class SweepPass {
  /**
   * A combination of the columns, times a factor. If it leads its sum with a tile's corner, that is
   * the factor that makes the sum normal; otherwise it is 1.
   *
   * @param back minus the combination's own low digits
   */
  private record Step(int factor, int inverse, long high, int low, int back, int lead) {}

  /** The state of the table before a pass. */
  enum Start {
    /** It has yet to be filled from the first rows. */
    EMPTY,
    /** Its rows are in the order of other columns. */
    SHUFFLED,
    /** Its rows are in the order that this pass needs. */
    IN_ORDER
  }

  private final SweepTable table;
  private final Space space;
  private final int q;
  private final int digits;
  private final int length;
  private final long[] shear;
  private final Start start;
  private final int limit;
  private final Step[] plain;
  private final Step[] scaled;

  /** The unit vectors where a tile's corner may be nonzero: those that lead no combination. */
  private final long[] free;

  private volatile boolean tallying;

  /**
   * In a binary table, {@code shear} maps a tile's corner to a further shift of all its rows. The
   * pass counts the cells for as long as none exceeds the limit.
   */
  SweepPass(SweepTable table, long[] group, long[] shear, Start start, int limit) {
    this.table = table;
    this.space = table.space;
    this.q = space.field.q;
    this.digits = group.length;
    this.length = table.shape.length();
    this.shear = shear;
    this.start = start;
    this.limit = limit;
    this.tallying = limit >= 0;
    long[] span = space.span(group);
    plain = new Step[span.length];
    scaled = new Step[span.length];
    long leads = 0;
    for (int u = 0; u < span.length; u++) {
      long high = span[u] / length;
      int low = (int) (span[u] - high * length);
      int factor = high == 0 ? 1 : space.field.inverse(space.leadingDigit(high));
      plain[u] = step(high, low, 1);
      scaled[u] = factor == 1 ? plain[u] : step(high, low, factor);
      leads |= high == 0 ? 0 : 1L << plain[u].lead;
    }
    free = new long[shear.length - digits];
    for (int position = 0, i = 0; position < shear.length; position++) {
      if ((leads >> position & 1) == 0) {
        free[i++] = space.size(position);
      }
    }
  }

  private Step step(long high, int low, int factor) {
    return new Step(
        factor,
        space.field.inverse(factor),
        space.scale(factor, high),
        table.moves.scale(factor, low),
        table.moves.scale(space.field.negate(1), low),
        space.lead(high));
  }

  /**
   * Returns the table's tally if no cell exceeds the limit, and otherwise an empty one.
   *
   * @param firstRows those that an empty table starts from, by the weight of their high digits
   */
  Tally run(byte[] firstRows, Context context) {
    List<Worker> workers = new CopyOnWriteArrayList<>();
    context.forEach(
        space.theta(free.length) + 1,
        () -> {
          Worker worker = new Worker(firstRows, context);
          workers.add(worker);
          return worker;
        });
    Tally sum = Tally.EMPTY;
    for (Worker worker : workers) {
      table.spares.add(worker.spare);
      sum = tallying ? sum.plus(worker.census.tally()) : sum;
    }
    return sum;
  }

  private final class Worker implements LongConsumer {
    private final byte[] firstRows;
    private final Context context;
    private final Tile tile;
    private final Census census = new Census(table.kernels);

    /** For each row of the tile: its step, its normal high digits and its row in the table. */
    private final Step[] steps = new Step[plain.length];

    private final long[] highs = new long[plain.length];
    private final int[] rows = new int[plain.length];
    private long corner;
    private int shift;
    private int spare = table.spares.remove();

    /** The first pass fills the slots in order, which memory serves twice as fast. */
    private int nextSlot;

    /** Keeps the loads of {@link SweepTable#fetch} from being optimised away. */
    @SuppressWarnings("unused")
    private int fetched;

    Worker(byte[] firstRows, Context context) {
      this.firstRows = firstRows;
      this.context = context;
      this.tile = new Tile(q, digits, table.kernels, context);
    }

    @Override
    public void accept(long rank) {
      corner = space.combine(free, space.point(rank));
      nextSlot = rank == 0 ? 0 : (int) (space.theta(digits) + 1 + (rank - 1) * rows.length);
      shift = q == 2 ? (int) space.combine(shear, corner) : 0;
      locateRows();
      tile.relax(digits, table.shape.padded(), this::load);
      for (int u = rows.length - 1; u >= 0 && tallying; u--) {
        if (isOwn(u)) {
          count(u);
        }
      }
    }

    /** Whether the tile's row u stays in the table, and is not a further copy of another. */
    private boolean isOwn(int u) {
      return corner != 0 || steps[u].factor == 1;
    }

    private void locateRows() {
      long[] multiples = space.span(corner);
      int lead = space.lead(corner);
      for (int u = 0; u < rows.length; u++) {
        Step step = plain[u].lead > lead ? scaled[u] : plain[u];
        steps[u] = step;
        highs[u] = space.add(multiples[step.factor], step.high);
        rows[u] = highs[u] == 0 ? 0 : (int) space.rank(highs[u], Math.max(lead, step.lead));
      }
      // The copies are taken before any row is relaxed.
      for (int u = 0; corner == 0 && u < rows.length; u++) {
        if (!isOwn(u)) {
          read(u, table.copies.page(u), table.copies.offset(u));
        }
      }
    }

    private void load(int u) {
      if (start == Start.SHUFFLED && u % 8 == 0) {
        fetched += table.fetch(rows, u);
      }
      if (start == Start.IN_ORDER) {
        tile.set(u, table.page(rows[u]), table.offset(rows[u]));
      } else if (isOwn(u)) {
        int slot = start == Start.EMPTY ? nextSlot++ : spare;
        read(u, table.slots.page(slot), table.slots.offset(slot));
        int freed = table.move(rows[u], slot, steps[u].inverse, steps[u].back ^ shift);
        spare = start == Start.EMPTY ? spare : freed;
      }
    }

    private void read(int u, byte[] target, int to) {
      context.checkCancelled();
      if (start == Start.EMPTY) {
        int from = Buffers.BYTE_START + space.weight(highs[u]) * table.shape.padded();
        table.moves.copy(steps[u].factor, steps[u].low ^ shift, firstRows, from, target, to);
      } else {
        table.read(rows[u], steps[u].factor, steps[u].low ^ shift, target, to);
      }
      tile.set(u, target, to);
    }

    private void count(int u) {
      Step step = steps[u];
      census.count(
          tile.rows,
          u,
          length,
          highs[u] == 0 ? 1 : q - 1,
          b -> highs[u] * length + space.add(table.moves.scale(step.factor, b), step.low ^ shift));
      if (census.maximum() > limit) {
        tallying = false;
      }
    }
  }
}
