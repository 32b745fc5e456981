package org.covrad.cosets.sweep;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import org.covrad.core.algebra.Space;
import org.covrad.core.kernel.Buffers;
import org.covrad.core.kernel.ByteKernels;
import org.covrad.core.runtime.Context;
import org.covrad.cosets.ByteTable;
import org.covrad.cosets.WeightTable;

/**
 * The sweep's rows, each in a slot of a table and in an order of its own.
 *
 * <p>A pass needs each row's cells in a new order. The row is shuffled into the thread's spare slot
 * and stays there; the slot that it came from, still in the cache, is the next spare. So a pass
 * reads and writes each cell once, and shuffles it once.
 */
final class SweepTable implements WeightTable.Cells {
  final Space space;
  final SweepShape shape;
  final ByteKernels kernels;
  final RowMoves moves;
  final ByteTable slots;

  /** The rows of the tile through zero. */
  final ByteTable copies;

  /** The spare slots that no thread holds. */
  final Queue<Integer> spares = new ConcurrentLinkedQueue<>();

  private final int[] slotOf;

  /** Cell b of a row lies at {@code factor * b + shift} in its slot. */
  private final char[] factors;

  private final char[] shifts;

  SweepTable(Space space, int r, SweepShape shape, boolean vectors, Context context) {
    int rows = Math.toIntExact(space.theta(r - shape.low()) + 1);
    int threads = Math.min(context.threads(), rows);
    this.space = space;
    this.shape = shape;
    this.kernels = ByteKernels.of(vectors);
    this.moves = RowMoves.of(space, shape.low(), vectors);
    moves.prime(context);
    int pitch = shape.pitch(moves.overrun());
    this.slots = new ByteTable((long) rows + threads, shape.length(), pitch, context);
    long extra = space.field.q == 2 ? 0 : space.size(shape.group());
    this.copies = new ByteTable(extra, shape.length(), pitch, context);
    IntStream.range(rows, rows + threads).forEach(spares::add);
    this.slotOf = new int[rows];
    this.factors = new char[rows];
    this.shifts = new char[rows];
  }

  int rows() {
    return slotOf.length;
  }

  byte[] page(int row) {
    return slots.page(slotOf[row]);
  }

  int offset(int row) {
    return slots.offset(slotOf[row]);
  }

  /** Where cell b of the row lies, from its offset. */
  private int position(int row, int b) {
    return (int) space.add(moves.scale(factors[row], b), shifts[row]);
  }

  @Override
  public int get(long row, int b) {
    return page((int) row)[offset((int) row) + position((int) row, b)];
  }

  @Override
  public boolean mayHold(long row, int weight) {
    byte[] page = page((int) row);
    for (int i = offset((int) row), end = i + slots.length; i < end; i++) {
      if (page[i] == weight) {
        return true;
      }
    }
    return false;
  }

  /**
   * Reads eight rows side by side and in order, which the prefetcher can follow as it cannot a
   * shuffle's order. The result is only there to keep the loads from being optimised away.
   */
  int fetch(int[] rows, int first) {
    byte[][] pages = new byte[Math.min(8, rows.length - first)][];
    int[] offsets = new int[pages.length];
    for (int j = 0; j < pages.length; j++) {
      pages[j] = page(rows[first + j]);
      offsets[j] = offset(rows[first + j]);
    }
    int sum = 0;
    for (int i = 0; i < slots.length; i += Buffers.LINE) {
      for (int j = 0; j < pages.length; j++) {
        sum += pages[j][offsets[j] + i];
      }
    }
    return sum;
  }

  /** Sets cell b of the target from the row's cell {@code factor * b + shift}. */
  void read(int row, int factor, int shift, byte[] target, int to) {
    int product = space.field.multiply(factors[row], factor);
    moves.copy(product, position(row, shift), page(row), offset(row), target, to);
  }

  /**
   * Moves the row to a slot that holds cell b at {@code factor * b + shift}; returns its old one.
   */
  int move(int row, int slot, int factor, int shift) {
    int old = slotOf[row];
    slotOf[row] = slot;
    factors[row] = (char) factor;
    shifts[row] = (char) shift;
    return old;
  }
}
