package org.covrad.cosets.sweep;

import java.util.Optional;
import org.covrad.core.kernel.Buffers;
import org.covrad.core.kernel.Simd;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.MemoryBudget;
import org.covrad.core.runtime.Step;
import org.covrad.core.slabs.Tally;
import org.covrad.cosets.Estimate;
import org.covrad.cosets.LeaderSearch;
import org.covrad.cosets.Method;
import org.covrad.cosets.Part;
import org.covrad.cosets.PointSet;
import org.covrad.cosets.Solver;
import org.covrad.cosets.Task;
import org.covrad.cosets.WeightTable;

/** The sweep of a whole table. */
public final class SweepMethod {
  /** The calls that starting the threads of a pass is worth. */
  private static final int PASS_CALLS = 1500;

  /** One core's seconds to fill so many cells, relax them along so many columns, and count them. */
  static double seconds(int q, double cells, int columns) {
    double column;
    if (q > 2 * Buffers.LINE) {
      column = Step.LOOKUP.seconds(2);
    } else if (Simd.expected()) {
      // Binary columns go three at a time, and a large field has few to share a pass.
      column = Step.VECTOR_BYTE.seconds(q == 2 ? 2.5 : q < 10 ? 8 : 20);
    } else {
      column = Step.WORD.seconds(q == 2 ? 0.5 : 1);
    }
    return cells * (Step.STREAMED_BYTE.seconds(3) + columns * column);
  }

  private SweepMethod() {}

  public static Optional<Estimate> estimate(Task task) {
    if (!task.admitsWholeTable()) {
      return Optional.empty();
    }
    Part part = task.part();
    SweepShape shape = SweepShape.of(part.q, part.r);
    double table = shape.tableBytes(part.q, part.r);
    double copies = part.q == 2 ? 0 : shape.tileBytes(part.q);
    double passes = Math.ceil((double) part.k / shape.group());
    double rows = (table + copies) / shape.length();
    double work = seconds(part.q, table + copies, part.k) + Step.CALL.seconds(3 * rows * passes);
    double setUp = Step.CALL.seconds(passes * (PASS_CALLS + 5 * Math.pow(part.q, shape.group())));
    double bytes = table + Buffers.charge(copies);
    double pages = Buffers.freshSeconds(bytes);
    double seconds = (work + pages) / task.cores() + setUp;
    return Optional.of(
        task.resumingWhole(task.estimate(Method.SWEEP, bytes, seconds, 1, new Swept(task, bytes))));
  }

  private record Swept(Task task, double tableBytes) implements Solver {
    @Override
    public int radius(int hint, Context context) {
      // Stopping at a lower bound is exact, but looking for one does not pay on a few columns.
      Part part = task.part();
      return swept(part.k > 2 * part.r ? part.leastRadius() : -1, context).maximum();
    }

    @Override
    public boolean covers(int radius, Context context) {
      return swept(radius, context).maximum() <= radius;
    }

    @Override
    public int deepHole(int[] word, Context context) {
      return LeaderSearch.write(task.part(), tally(context), word, context);
    }

    @Override
    public int deepest(PointSet points, Context context) {
      try (MemoryBudget.Lease unused = context.reserve((long) tableBytes)) {
        WeightTable table = table(context);
        table.listDeepest(points, context);
        return table.tally().maximum();
      }
    }

    @Override
    public Tally tally(Context context) {
      return swept(-1, context);
    }

    @Override
    public WeightTable table(Context context) {
      return Sweep.of(task.part(), context).table();
    }

    /** A checkpoint's tally serves every question, so it does not stop early. */
    private Tally swept(int enough, Context context) {
      int limit = task.slabs().recorded() ? -1 : enough;
      return task.whole(tableBytes, () -> Sweep.tally(task.part(), limit, context), context);
    }
  }
}
