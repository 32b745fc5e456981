package org.covrad.words.distance;

import java.util.function.Supplier;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.MemoryBudget;
import org.covrad.words.Lanes;

/**
 * Goes through a round with every choice of scalars. The last few terms of each sum, its tail, come
 * from a table, which is either scanned or, where sums must vanish, hashed.
 *
 * @param tailTerms the terms of a tail
 * @param bytes the memory of the tables
 */
record Listing(int tailTerms, boolean hashed, double bytes, double seconds) implements Round.Way {
  /** What is scanned again and again should stay in cache. */
  private static final double SCANNED_BYTES = 4 << 20;

  /** The quickest listing that fits the memory. */
  static Listing of(Shape shape, int terms, int limit, boolean hashed, long memory) {
    int words = Lanes.longs(shape.field(), shape.width());
    int scanned = TailScan.words(shape, limit);
    double fixed =
        RoundCosts.START + RoundCosts.PACK * shape.rows() * shape.width() * shape.scalings(1);
    if (!hashed) {
      fixed +=
          shape.supports(terms - 1, 0)
              * shape.scalings(terms - 1)
              * RoundCosts.scan(shape.field().q, scanned);
    }
    Listing best = new Listing(0, hashed, 0, Double.POSITIVE_INFINITY);
    for (int t = 0; t < terms && shape.scalings(1) * words < 1 << 30; t++) {
      double tails = SumTable.size(shape, terms, t);
      double bytes = SumTable.bytes(shape, terms, t) + (hashed ? 8 * TailIndex.slots(tails) : 0);
      if (bytes > memory || tails > (hashed ? TailIndex.MAX_TAILS : SCANNED_BYTES / 8 / scanned)) {
        break;
      }
      double heads = shape.supports(terms - 1 - t, t) * shape.scalings(terms - 1 - t);
      double each = words * RoundCosts.WORD + (hashed ? RoundCosts.lookUp(tails) : 0);
      double seconds = fixed + (tails + heads) * each + heads * RoundCosts.HEAD;
      if (seconds < best.seconds) {
        best = new Listing(t, hashed, bytes, seconds);
      }
    }
    return best;
  }

  @Override
  public void run(Round round, Context context) {
    MemoryBudget.Lease lease = context.reserve((long) bytes);
    try (lease) {
      SumTable table = new SumTable(round, tailTerms, context);
      TailIndex index = hashed ? new TailIndex(table, round.each != null, context.part(0)) : null;
      int words = TailScan.words(round.summands.shape(), round.limit);
      Supplier<Walker> walkers =
          () -> new Heads(round, table, hashed ? index : new TailScan(table, words));
      int scalars = round.summands.field.q - 1;
      round.run(
          round.terms - tailTerms, scalars, hashed ? tailTerms : 0, seconds, walkers, context);
    }
  }

  /** Adds up the heads, and tries the tails on each. */
  private static final class Heads extends Walker {
    private final SumTable table;
    private final Tails tails;
    private final int lastScalar;

    /** The sums of the first 0, 1, ... terms. */
    private final long[][] sums;

    Heads(Round round, SumTable table, Tails tails) {
      super(round);
      this.table = table;
      this.tails = tails;
      lastScalar = round.summands.field.q - 1;
      sums = new long[round.terms - table.terms + 1][table.planes.length];
    }

    @Override
    void walk(int depth) {
      for (int term = 0; term < depth; term++) {
        add(term);
      }
      descend(depth);
    }

    private void add(int term) {
      long[] before = sums[term];
      long[] after = sums[term + 1];
      long[] multiples = table.multiples[chosen[term]];
      int at = (scalars[term] - 1) * after.length;
      for (int w = 0; w < after.length; w++) {
        after[w] = table.lanes.add(before[w], multiples[at + w]);
      }
    }

    private void descend(int term) {
      if (term == sums.length - 1) {
        finish(sums[term], table.before(chosen[term - 1]));
        return;
      }
      for (int row = chosen.length - 1 - term; row < chosen[term - 1]; row++) {
        chosen[term] = row;
        for (int scalar = 1; scalar <= lastScalar; scalar++) {
          if (limit < 0) {
            return;
          }
          scalars[term] = scalar;
          add(term);
          descend(term + 1);
        }
      }
    }

    private void finish(long[] head, int count) {
      for (int tail = 0; limit >= 0 && (tail = tails.next(head, tail, count, limit)) >= 0; tail++) {
        table.describe(tail, this);
        found();
      }
      worked(tails.work(count));
    }
  }
}
