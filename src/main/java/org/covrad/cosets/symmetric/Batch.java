package org.covrad.cosets.symmetric;

import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.covrad.core.algebra.Space;
import org.covrad.core.kernel.Buffers;
import org.covrad.core.kernel.Butterflies;
import org.covrad.core.kernel.Modulus;
import org.covrad.core.kernel.Transposer;
import org.covrad.core.runtime.Context;
import org.covrad.core.transform.IntTable;
import org.covrad.core.transform.PlainTransform;
import org.covrad.cosets.levels.Ball;

/** One level on some fibres, under one modulus: the table of g(x, c), and its transforms. */
final class Batch {
  /** A table of up to this many cells is one thread's; the threads share a larger one. */
  static final int OWN_CELLS = 1 << 20;

  /** The table is transposed in blocks of about this many cells, or of these few lines. */
  static final int BLOCK_CELLS = 1 << 16;

  static final int BLOCK_LINES = 128;

  /** The shares of the progress bar that filling the table and transforming it take. */
  private static final double FILLING = 0.7;

  private final Split split;
  private final int[] fibres;
  private final Modulus modulus;
  private final RowTransform transform;
  private final PlainTransform plain;
  private final IntTable table;
  private final int lines;

  /** Works on the table of one row or fibre, from any thread. */
  interface Worker {
    void accept(int number, IntTable table, Context context);
  }

  Batch(RowTransform transform, int[] fibres, Modulus modulus, Context context) {
    this.split = transform.split;
    this.fibres = fibres;
    this.modulus = modulus;
    this.transform = transform;
    this.plain = new PlainTransform(modulus, transform.vectors);
    this.table = new IntTable((long) split.outerSize * fibres.length, context);
    int wanted = Math.max(BLOCK_LINES, BLOCK_CELLS / fibres.length);
    this.lines =
        (int)
            Space.power(
                modulus.p, Math.min(split.outerDigits, Space.digitsWithin(modulus.p, wanted)));
  }

  /** Gives the reader the counts of the ball's words at each syndrome (c, y), a c at a time. */
  void count(Ball ball, boolean odd, Worker reader, Context context) {
    fill(ball.residues(modulus), odd, context.part(FILLING));
    if (fibres.length > 1 && lines > 1) {
      transpose(context.part(0));
    }
    boolean apart = split.outerSize <= OWN_CELLS && fibres.length >= 4 * context.threads();
    each(
        fibres.length,
        split.outerSize,
        apart,
        (fibre, counts, step) -> {
          IntTable.Run source = (x, cells, start, length) -> read(fibre, x, cells, start, length);
          plain.apply(counts, source, split.outerDigits, step);
          reader.accept(fibre, counts, step.part(0));
        },
        context.part(1 - FILLING));
    table.recycle();
  }

  private void fill(int[] values, boolean odd, Context context) {
    RowOrbits rows = split.rows(context);
    Supplier<Fill> fills = Fill.of(split, fibres, odd, modulus, transform.vectors, context.part(0));
    int largest = rows.orbits.stream().mapToInt(RowOrbits.Orbit::size).max().orElseThrow();
    boolean apart =
        split.innerSize <= OWN_CELLS && largest <= split.outerSize / 4 / context.threads();
    Map<Thread, Fill> own = new ConcurrentHashMap<>();
    each(
        rows.orbits.size(),
        split.innerSize,
        apart,
        (number, row, step) -> {
          RowOrbits.Orbit orbit = rows.orbits.get(number);
          transform.apply(orbit.least(), values, plain, row, step.part(0.4));
          // The share of the filling is the orbit's share of all x.
          double share = 0.6 * rows.orbits.size() * orbit.size() / split.outerSize;
          List<RowOrbits.Cycle> cycles = orbit.cycles();
          int run = (int) Math.max(1, BLOCK_CELLS / ((long) fibres.length * rows.longest));
          LongConsumer filling =
              task -> {
                Fill fill = own.computeIfAbsent(Thread.currentThread(), thread -> fills.get());
                for (int i = (int) task * run; i < Math.min(cycles.size(), (task + 1) * run); i++) {
                  fill.fill(cycles.get(i), row, table);
                }
              };
          step.part(share).forEach((cycles.size() + run - 1) / run, () -> filling);
        },
        context);
  }

  /**
   * Runs tasks that each need a table of that many cells. With {@code apart} each thread takes its
   * own tasks; otherwise all threads work on one task at a time.
   */
  private static void each(int tasks, int cells, boolean apart, Worker worker, Context context) {
    Context loop = apart ? context : context.withThreads(1).part(0);
    Context step = apart ? loop.withThreads(1).part(0) : context.part(1.0 / tasks);
    Queue<IntTable> tables = new ConcurrentLinkedQueue<>();
    loop.forEach(
        tasks,
        () -> {
          IntTable scratch = new IntTable(cells, step);
          tables.add(scratch);
          return task -> worker.accept((int) task, scratch, step);
        });
    tables.forEach(IntTable::recycle);
  }

  /** Within each block of lines, brings the cells of a fibre together. */
  private void transpose(Context context) {
    int width = fibres.length;
    context.forEach(
        split.outerSize / lines,
        () -> {
          Transposer block =
              Transposer.of(lines, width, transform.vectors && width >= Butterflies.LANES);
          return task -> {
            long start = task * lines * width;
            table.read(start, block.source, Buffers.INT_START, lines * width);
            block.transpose();
            for (int fibre = 0; fibre < width; fibre++) {
              table.write(start + (long) fibre * lines, block.target, block.start(fibre), lines);
            }
          };
        });
  }

  private void read(int fibre, long first, int[] cells, int start, int length) {
    for (int done = 0, step; done < length; done += step) {
      int line = (int) (first + done) % lines;
      step = Math.min(length - done, lines - line);
      long block = (first + done - line) * fibres.length;
      table.read(block + (long) fibre * lines + line, cells, start + done, step);
    }
  }
}
