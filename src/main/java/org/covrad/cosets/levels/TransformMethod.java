package org.covrad.cosets.levels;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.kernel.Buffers;
import org.covrad.core.kernel.Simd;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.MemoryBudget;
import org.covrad.core.runtime.Step;
import org.covrad.core.slabs.Tally;
import org.covrad.core.transform.ReducedTransform;
import org.covrad.core.transform.TransformSeconds;
import org.covrad.cosets.Estimate;
import org.covrad.cosets.Goal;
import org.covrad.cosets.LeaderSearch;
import org.covrad.cosets.Method;
import org.covrad.cosets.Part;
import org.covrad.cosets.Solver;
import org.covrad.cosets.Task;
import org.covrad.cosets.WeightTable;

/** Levels by the reduced transform of a whole table. */
public final class TransformMethod {
  /** What a transform takes to set up, however small it is. */
  static final double SET_UP_SECONDS = Step.CALL.seconds(10_000);

  /** The dual weights take as long as this many levels. */
  private static final double FORWARD_LEVELS = 1.3;

  private TransformMethod() {}

  public static Optional<Estimate> estimate(Task task, double timeToBeat) {
    if (!task.admitsWholeTable() || timeToBeat < 2 * SET_UP_SECONDS) {
      return Optional.empty();
    }
    Part part = task.part();
    GaloisField field = part.space.field;
    double perPoint = TransformLevels.BYTES_PER_POINT + (task.goal() == Goal.TABLE ? 1 : 0);
    double scratch = ReducedTransform.scratchBytes(field, part.r);
    double bytes = perPoint * (part.points() + 1) + task.threads() * Buffers.charge(scratch);
    double cell = TransformSeconds.reduced(field, part.r, Simd.expected());
    double each = part.points() * cell / task.cores() + SET_UP_SECONDS;
    Held held = new Held(task, each, bytes);
    boolean recorded =
        task.slabs().recorded() && task.goal() != Goal.TABLE && task.goal() != Goal.HOLES;
    Solver solver = recorded ? new Recorded(task, held) : held;
    double pages = Buffers.freshSeconds(bytes) / task.cores();
    IntFunction<Estimate> byRadius =
        radius ->
            task.estimate(
                Method.TRANSFORM,
                bytes,
                pages + each * (FORWARD_LEVELS + Levels.transforms(task, radius)),
                1,
                solver);
    return Optional.of(task.resumingWhole(task.depth().estimate(byRadius, timeToBeat)));
  }

  private static final class Held extends LevelSolver {
    private final double bytes;

    Held(Task task, double levelSeconds, double bytes) {
      super(task, levelSeconds);
      this.bytes = bytes;
    }

    @Override
    protected <T> T ask(Context context, BiFunction<Levels, Context, T> question) {
      try (MemoryBudget.Lease unused = context.reserve((long) bytes)) {
        return TransformLevels.ask(task, context, question);
      }
    }

    @Override
    public WeightTable table(Context context) {
      return TransformLevels.ask(task, context, TransformLevels::table);
    }

    @Override
    public double tableBytes() {
      return task.part().points();
    }
  }

  /** The one slab of a checkpoint serves every question, so it holds the whole tally. */
  private record Recorded(Task task, Held held) implements Solver {
    @Override
    public int deepHole(int[] word, Context context) {
      return LeaderSearch.write(task.part(), tally(context), word, context);
    }

    @Override
    public Tally tally(Context context) {
      return task.whole(
          held.bytes, () -> TransformLevels.ask(task, context, this::witnessed), context);
    }

    private Tally witnessed(Levels levels, Context context) {
      return levels.withWitness(held.count(levels, context), context.part(0));
    }
  }
}
