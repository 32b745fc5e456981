package org.covrad.cosets.levels;

import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.covrad.core.kernel.Modulus;
import org.covrad.core.kernel.Simd;
import org.covrad.core.runtime.Context;
import org.covrad.core.slabs.Tally;
import org.covrad.core.transform.TransformSeconds;
import org.covrad.cosets.ByteTable;
import org.covrad.cosets.Part;
import org.covrad.cosets.PointSet;
import org.covrad.cosets.Task;
import org.covrad.cosets.WeightTable;

/** Levels by the reduced transform of a whole table, with the dual weights kept beside it. */
final class TransformLevels extends Levels {
  /**
   * Four bytes for a count, up to two for a dual weight, a bit for a suspected zero, and the gaps.
   */
  static final double BYTES_PER_POINT = 6.25;

  /** The share of the progress bar that goes to the dual weights. */
  private static final double FORWARD_SHARE = 0.3;

  private final DualWeights weights;
  private final Iterable<Modulus> moduli;

  TransformLevels(DualWeights weights, Iterable<Modulus> moduli) {
    super(weights.part, new DualProfile(weights.part, weights.counts));
    this.weights = weights;
    this.moduli = moduli;
  }

  /** Finds the dual weights, puts a question, and gives the table back. */
  static <T> T ask(
      Task task, Context context, BiFunction<? super TransformLevels, Context, T> question) {
    Part part = task.part();
    boolean vectors =
        Simd.worthUsing(
            4 * part.points() * TransformSeconds.reduced(part.space.field, part.r, false));
    DualWeights weights = new DualWeights(part, vectors, context.part(FORWARD_SHARE));
    TransformLevels levels = new TransformLevels(weights, Modulus.sequence(part.space.field.p));
    T answer = question.apply(levels, context.part(1 - FORWARD_SHARE));
    weights.recycle();
    return answer;
  }

  private Uncovered uncovered(int level, Context context) {
    Ball ball = profile.ball(level);
    BiConsumer<Modulus, Context> counts =
        (modulus, step) -> weights.transform(ball.residues(modulus), modulus, step);
    return new ZeroProof(ball, ball.volume(), part.q - 1)
        .complete(weights.table, counts, moduli, weights.vectors, context);
  }

  @Override
  protected Beyond beyond(int level, boolean anyWillDo, Context context) {
    Uncovered uncovered = uncovered(level, context);
    long witness = uncovered.cells() == 0 ? Tally.NO_WITNESS : part.space.point(uncovered.last());
    long count = uncovered.cells() * (part.q - 1);
    // A syndrome that the next level leaves uncovered has only uncovered neighbours at this one.
    return new Beyond(count, witness, count <= (long) part.n() * (part.q - 1));
  }

  @Override
  protected void list(int level, PointSet points, Context context) {
    Uncovered uncovered = uncovered(level, context);
    PointSet.require((double) uncovered.cells());
    uncovered.forEach(rank -> points.add(part.space.point(rank)), context.part(0));
  }

  /** The table of all weights, which takes one more byte a point. */
  WeightTable table(Context context) {
    ByteTable cells = new ByteTable(weights.table.length(), 1, 1, context);
    cells.fill(0, context);
    int upper = profile.upperBound();
    long[] counts = new long[upper + 1];
    long left = part.space.size(part.r);
    for (int level = 0; level < upper && left > 0; level++) {
      Uncovered uncovered = uncovered(level, context.part(1.0 / upper));
      uncovered.forEach(rank -> cells.page(rank)[cells.offset(rank)]++, context.part(0));
      counts[level] = left - uncovered.cells() * (part.q - 1);
      left -= counts[level];
    }
    counts[upper] = left;
    return new WeightTable(
        part.space,
        0,
        cells.rows,
        (rank, b) -> cells.page(rank)[cells.offset(rank)],
        new Tally(counts, Tally.NO_WITNESS));
  }
}
