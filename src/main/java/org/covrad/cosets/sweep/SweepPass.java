package org.covrad.cosets.sweep;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.covrad.core.algebra.Space;
import org.covrad.core.kernel.ByteKernels;
import org.covrad.core.runtime.Context;
import org.covrad.core.slabs.Tally;
import org.covrad.cosets.ByteTable;

/**
 * One pass of the sweep over its table, for a group of columns with independent high digits.
 *
 * <p>A tile is the rows on one coset of the span of those high digits. Its cell (u, b) is the
 * syndrome (corner, b) plus the combination u of the columns, so each column runs along one digit
 * of u. The tile through zero meets each row q - 1 times, and keeps the extra copies apart.
 */
final class SweepPass {
  /** What all the passes of one sweep share. */
  static final class Setting {
    final Space space;
    final int high;
    final SweepShape shape;
    final ByteKernels kernels;
    final SweepTable table;

    final Supplier<FirstRows> firstRows;

    /** Each thread's spare slot. */
    final int[] spares;

    /** The rows of the tile through zero. */
    final ByteTable copies;

    Setting(
        Space space,
        int r,
        SweepShape shape,
        boolean vectors,
        Supplier<FirstRows> firstRows,
        Context context) {
      this.space = space;
      this.high = r - shape.low();
      this.shape = shape;
      this.kernels = ByteKernels.of(vectors);
      this.spares = new int[(int) Math.min(context.threads(), space.theta(high) + 1)];
      this.table = new SweepTable(space, r, shape, spares.length, vectors, context);
      this.firstRows = firstRows;
      long extra = space.field.q == 2 ? 0 : space.size(shape.group());
      this.copies = new ByteTable(extra, shape.length(), table.slots.pitch, context);
      for (int i = 0; i < spares.length; i++) {
        spares[i] = table.rows() + i;
      }
    }
  }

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

  private final Setting setting;
  private final int[] shear;
  private final Space space;
  private final int q;
  private final int digits;
  private final int length;
  private final Step[] plain;
  private final Step[] scaled;

  /** The positions where a tile's corner may be nonzero: those that lead no combination. */
  private final int[] free;

  private volatile boolean tallying;

  /** In a binary table, {@code shear} maps a tile's corner to a further shift of all its rows. */
  SweepPass(Setting setting, long[] group, int[] shear) {
    this.shear = shear;
    this.setting = setting;
    this.space = setting.space;
    this.q = space.field.q;
    this.digits = group.length;
    this.length = setting.shape.length();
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
    free = new int[setting.high - digits];
    for (int position = 0, i = 0; position < setting.high; position++) {
      if ((leads >> position & 1) == 0) {
        free[i++] = position;
      }
    }
  }

  /** The sum of the shear's entries at the bits of {@code high}. */
  static int sheared(int[] shear, long high) {
    int sum = 0;
    for (int i = 0; i < shear.length; i++) {
      sum ^= (int) (high >> i & 1) * shear[i];
    }
    return sum;
  }

  private Step step(long high, int low, int factor) {
    RowMoves moves = setting.table.moves;
    return new Step(
        factor,
        space.field.inverse(factor),
        space.scale(factor, high),
        moves.scale(factor, low),
        moves.scale(space.field.negate(1), low),
        space.lead(high));
  }

  /**
   * Runs the pass. It returns the table's tally if no cell exceeds {@code limit}, else an empty
   * one.
   */
  Tally run(Start start, int limit, Context context) {
    tallying = limit >= 0;
    List<Worker> workers = new CopyOnWriteArrayList<>();
    AtomicInteger numbers = new AtomicInteger();
    context.forEach(
        space.theta(free.length) + 1,
        () -> {
          Worker worker = new Worker(numbers.getAndIncrement(), start, limit, context);
          workers.add(worker);
          return worker;
        });
    Tally sum = Tally.EMPTY;
    for (Worker worker : workers) {
      setting.spares[worker.number] = worker.spare;
      sum = tallying ? sum.plus(worker.census.tally()) : sum;
    }
    return sum;
  }

  private final class Worker implements LongConsumer, Tile.Loader {
    private final int number;
    private final Start start;
    private final int limit;
    private final Context context;
    private final SweepTable table = setting.table;
    private final Tile tile = new Tile(q, digits, setting.kernels);
    private final Census census = new Census(setting.kernels);
    private final FirstRows firstRows = setting.firstRows.get();
    private final long[] multiples = new long[q];

    /** For each row of the tile: its step, its normal high digits and its row in the table. */
    private final Step[] steps = new Step[plain.length];

    private final long[] highs = new long[plain.length];
    private final int[] rows = new int[plain.length];
    private long corner;
    private int shift;
    private int spare;

    /** The first pass fills the slots in order, which memory serves twice as fast. */
    private int nextSlot;

    /** Keeps the loads of {@link SweepTable#fetch} from being optimised away. */
    @SuppressWarnings("unused")
    private int fetched;

    Worker(int number, Start start, int limit, Context context) {
      this.number = number;
      this.spare = setting.spares[number];
      this.start = start;
      this.limit = limit;
      this.context = context;
    }

    @Override
    public void accept(long rank) {
      long point = space.point(rank);
      corner = 0;
      for (int i = 0; i < free.length; i++) {
        corner += space.digit(point, i) * space.size(free[i]);
      }
      nextSlot = rank == 0 ? 0 : (int) (space.theta(digits) + 1 + (rank - 1) * rows.length);
      shift = sheared(shear, corner);
      locateRows();
      tile.relax(digits, setting.shape.padded(), this, context);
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
      for (int factor = 1; factor < q; factor++) {
        multiples[factor] = space.scale(factor, corner);
      }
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
          context.checkCancelled();
          read(u, setting.copies.page(u), setting.copies.offset(u));
        }
      }
    }

    @Override
    public void load(int from, int count) {
      for (int u = from; u < from + count; u++) {
        if (start == Start.SHUFFLED && u % 8 == 0) {
          fetched += table.fetch(rows, u);
        }
        if (start == Start.IN_ORDER) {
          tile.set(u, table.page(rows[u]), table.offset(rows[u]));
        } else if (isOwn(u)) {
          context.checkCancelled();
          int slot = start == Start.EMPTY ? nextSlot++ : spare;
          read(u, table.slots.page(slot), table.slots.offset(slot));
          int freed = table.move(rows[u], slot, steps[u].inverse, steps[u].back ^ shift);
          spare = start == Start.EMPTY ? spare : freed;
        }
      }
    }

    private void read(int u, byte[] target, int to) {
      Step step = steps[u];
      if (start == Start.EMPTY) {
        firstRows.copy(highs[u], table.moves, step.factor, step.low ^ shift, target, to);
      } else {
        table.read(rows[u], step.factor, step.low ^ shift, target, to);
      }
      tile.set(u, target, to);
    }

    private void count(int u) {
      Step step = steps[u];
      census.count(
          tile.rows.arrays[u],
          tile.rows.starts[u],
          length,
          highs[u] == 0 ? 1 : q - 1,
          b -> highs[u] * length + space.add(table.moves.scale(step.factor, b), step.low ^ shift));
      if (census.maximum() > limit) {
        tallying = false;
      }
    }
  }
}
