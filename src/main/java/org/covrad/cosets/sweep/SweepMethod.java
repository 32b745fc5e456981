package org.covrad.cosets.sweep;

import java.util.Optional;
import org.covrad.core.kernel.Buffers;
import org.covrad.core.kernel.Simd;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.MemoryBudget;
import org.covrad.core.slabs.Tally;
import org.covrad.cosets.Estimate;
import org.covrad.cosets.Goal;
import org.covrad.cosets.LeaderSearch;
import org.covrad.cosets.Method;
import org.covrad.cosets.Part;
import org.covrad.cosets.PointSet;
import org.covrad.cosets.Solver;
import org.covrad.cosets.Task;
import org.covrad.cosets.WeightTable;
import org.covrad.cosets.WholeTable;

/** The sweep of a whole table. Its constants are one core's seconds, fitted to the benchmark. */
public final class SweepMethod implements Method {
  static final String NAME = "sweep";

  /** The first fill and the last count of a cell. */
  static final double CELL_SECONDS = 0.15e-9;

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public boolean holdsWholeTable() {
    return true;
  }

  /** For one cell and one column. */
  private static double columnSeconds(int q) {
    if (q > 2 * Buffers.LINE) {
      return 2.5e-9;
    }
    if (!Simd.expected()) {
      return q == 2 ? 0.25e-9 : 0.5e-9;
    }
    return q == 2 ? 0.03e-9 : q < 10 ? 0.1e-9 : 0.25e-9;
  }

  @Override
  public Optional<Estimate> estimate(Task task, double timeToBeat, Context context) {
    if (!task.admitsWholeTable()) {
      return Optional.empty();
    }
    Part part = task.part();
    SweepShape shape = SweepShape.of(part.q, part.r);
    double table = shape.tableBytes(part.q, part.r);
    double copies = part.q == 2 ? 0 : shape.tileBytes(part.q);
    double passes = Math.ceil((double) part.k / shape.group());
    double rows = (table + copies) / shape.length();
    double work =
        (table + copies) * (CELL_SECONDS + part.k * columnSeconds(part.q)) + rows * passes * 6e-8;
    double setUp = passes * (3e-5 + Math.pow(part.q, shape.group()) * 1e-7);

    boolean whole = task.goal() == Goal.TABLE || task.goal() == Goal.HOLES;
    Optional<SlicedSweep> sliced = whole ? Optional.empty() : SlicedSweep.of(part, context);
    double bytes = sliced.isPresent() ? sliced.get().bytes() : table + Buffers.charge(copies);
    double pages = Buffers.freshSeconds(bytes);
    double seconds = (work + pages) / task.cores() + setUp;
    return Optional.of(
        WholeTable.resumed(task, task.estimate(this, bytes, seconds, 1, new Swept(task, bytes))));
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
      return Sweep.of(task.part()).table(context);
    }

    private Tally swept(int enough, Context context) {
      if (task.slabs().recorded()) {
        return WholeTable.recorded(
            task, tableBytes, slab -> Sweep.tally(task.part(), -1, slab), context);
      }
      try (MemoryBudget.Lease unused = context.reserve((long) tableBytes)) {
        return Sweep.tally(task.part(), enough, context);
      }
    }
  }
}
