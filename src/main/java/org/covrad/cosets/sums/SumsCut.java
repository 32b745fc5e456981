package org.covrad.cosets.sums;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.covrad.core.algebra.Space;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.cosets.Part;
import org.covrad.cosets.SlabPlan;
import org.covrad.cosets.SumBuckets;
import org.covrad.cosets.Translates;

/**
 * How the marking of sums is cut. An <em>inner</em> column has no top digits, and so moves within a
 * slab. The others are the <em>outer</em> columns.
 *
 * <p>The digits are those in the basis of the first independent columns, with the columns of A
 * first; checkpoints rest on that. The first columns of a constructed code usually span whole
 * blocks of it, which then are inner.
 *
 * @param top the digits that a slab fixes
 * @param terms the most terms of a tabulated sum, at least 1
 */
record SumsCut(Part part, int top, int terms) implements SlabPlan.Work {
  /** Whether the slabs and the tables can be indexed. */
  boolean exists() {
    return Cells.exist(part.space, part.r - top)
        && (part.q - 1.0) * part.n() <= SumBuckets.LIMIT
        && SumBuckets.exist(part.q, mostOuter(), terms, buckets());
  }

  double buckets() {
    return (double) part.space.size(top);
  }

  /** A bound on the outer columns: the unit vectors of the low digits are not among them. */
  int mostOuter() {
    return top == 0 ? 0 : part.k + top;
  }

  /** A bound on the bytes of the steps and the tables. */
  double bytes() {
    return Long.BYTES * (part.q - 1.0) * (part.n() - mostOuter())
        + SumBuckets.bytesUpTo(part.q, mostOuter(), terms, buckets());
  }

  @Override
  public Function<Context, SlabPlan.Worker> prepare(Context context) {
    Space space = part.space;
    long[] all = new long[part.n()];
    Arrays.setAll(all, j -> j < part.k ? part.columns[j] : space.size(j - part.k));
    SystematicCode changed = SystematicCode.withColumns(space, part.r, all, context);
    long[] basis =
        IntStream.range(0, part.r).mapToLong(i -> all[changed.checkPosition(i)]).toArray();
    long[] columns = changed.checkColumns(space);
    Cells cells = new Cells(space, part.r - top);
    long[] inner = Arrays.stream(columns).filter(h -> h < cells.size).toArray();
    long[] outer = Arrays.stream(columns).filter(h -> h >= cells.size).toArray();
    // The step zero, which stays first, keeps the cells that are marked already.
    LongStream moves = Arrays.stream(SumBuckets.multiples(space, inner));
    int[] steps = Translates.inGrayOrder(LongStream.concat(LongStream.of(0), moves).toArray());
    Arrays.setAll(steps, i -> cells.encode(steps[i]));
    SumBuckets[] tables = SumBuckets.upTo(space, outer, terms, part.r, top, context);
    for (int t = 0; cells.odd && t < terms; t++) {
      int[] entries = tables[t].entries;
      Arrays.setAll(entries, i -> cells.encode(entries[i]));
    }
    return worker -> new SumMarker(this, basis, cells, steps, tables);
  }
}
