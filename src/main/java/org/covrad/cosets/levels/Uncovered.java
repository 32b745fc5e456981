package org.covrad.cosets.levels;

import java.math.BigInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.LongConsumer;
import org.covrad.core.kernel.Modulus;
import org.covrad.core.kernel.Residues;
import org.covrad.core.runtime.Context;
import org.covrad.core.transform.IntTable;

/** The cells of a table of counts that are zero under its modulus, and were under all before. */
public final class Uncovered {
  private final IntTable table;
  private final Residues residues;
  private final Modulus modulus;

  /** By run of the table: the cells that every earlier modulus left zero; null at the first. */
  private final long[][] suspects;

  private final BigInteger sum;
  private final long cells;
  private final long lastRun;

  Uncovered(IntTable table, Modulus modulus, long[][] suspects, boolean vectors, Context context) {
    this.table = table;
    this.modulus = modulus;
    this.residues = Residues.of(modulus, vectors);
    this.suspects = suspects;
    AtomicReference<BigInteger> total = new AtomicReference<>(BigInteger.ZERO);
    LongAdder zeros = new LongAdder();
    AtomicLong last = new AtomicLong(-1);
    table.forEachRun(
        context,
        () ->
            (index, page, start, length) -> {
              Residues.Totals totals = residues.total(page, start, length);
              total.accumulateAndGet(BigInteger.valueOf(totals.sum()), BigInteger::add);
              int found = totals.zeros();
              if (suspects != null && found > 0) {
                found = visit(index, length, cell -> {});
              }
              if (found > 0) {
                zeros.add(found);
                last.accumulateAndGet(index, Math::max);
              }
            });
    this.sum = total.get();
    this.cells = zeros.sum();
    this.lastRun = last.get();
  }

  /** Visits the zeros of one run, and returns their number. */
  private int visit(long run, int length, LongConsumer action) {
    int found = 0;
    for (long cell = run; cell < run + length; cell++) {
      if (isZero(cell)) {
        action.accept(cell);
        found++;
      }
    }
    return found;
  }

  private boolean isZero(long cell) {
    boolean suspect =
        suspects == null
            || (suspects[(int) (cell / IntTable.RUN)][(int) (cell % IntTable.RUN) >> 6] >> cell & 1)
                != 0;
    return suspect && table.get(cell) % modulus.value == 0;
  }

  /** The zeros as bits. They overwrite the earlier suspects, each run's after it is read. */
  long[][] asBits(Context context) {
    long[][] all =
        suspects != null ? suspects : new long[(int) ((table.length() - 1) / IntTable.RUN + 1)][];
    table.forEachRun(
        context,
        () ->
            (index, page, start, length) -> {
              long[] bits = new long[(length + 63) / 64];
              visit(index, length, cell -> bits[(int) (cell - index) >> 6] |= 1L << cell);
              all[(int) (index / IntTable.RUN)] = bits;
            });
    return all;
  }

  /** The sum of all the residues. */
  BigInteger sum() {
    return sum;
  }

  /** The number of cells whose count is zero. */
  public long cells() {
    return cells;
  }

  /** The last of them; there must be one. */
  public long last() {
    long cell = Math.min(lastRun + IntTable.RUN, table.length()) - 1;
    while (!isZero(cell)) {
      cell--;
    }
    return cell;
  }

  /** Visits them all, from several threads. The table must not have changed since. */
  public void forEach(LongConsumer action, Context context) {
    table.forEachRun(context, () -> (index, page, start, length) -> visit(index, length, action));
  }
}
