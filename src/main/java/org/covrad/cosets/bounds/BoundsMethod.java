package org.covrad.cosets.bounds;

import java.util.List;
import java.util.Optional;
import org.covrad.core.algebra.Block;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;
import org.covrad.cosets.Estimate;
import org.covrad.cosets.Goal;
import org.covrad.cosets.Method;
import org.covrad.cosets.Part;
import org.covrad.cosets.Solver;
import org.covrad.cosets.Task;

/** The radius from bounds that meet. Making the estimate is all the work. */
public final class BoundsMethod {
  /** The search takes this share of the time to beat, between these limits. */
  private static final double SHARE = 0.02;

  private static final double LEAST_SECONDS = 2e-3;
  private static final double MOST_SECONDS = 0.7;

  /** How long bounds are worth looking for, when a table would take that long; perhaps 0. */
  public static double budget(double timeToBeat) {
    return SHARE * timeToBeat < LEAST_SECONDS ? 0 : Math.min(MOST_SECONDS, SHARE * timeToBeat);
  }

  private BoundsMethod() {}

  public static Optional<Estimate> estimate(Task task, double timeToBeat, Context context) {
    boolean witnessed = task.goal() == Goal.HOLE;
    if ((!witnessed && task.goal() != Goal.RADIUS) || budget(timeToBeat) == 0 || !task.searches()) {
      return Optional.empty();
    }
    Part part = task.part();
    // The search takes this long to set up, however little time it is given.
    double setUp = Step.CALL.seconds(5.0 * part.n() * part.r);
    if (setUp > SHARE * timeToBeat) {
      return Optional.empty();
    }
    RadiusBounds bounds =
        RadiusBounds.meeting(
            part.block.code(context), List.of(), witnessed, budget(timeToBeat), context.part(0));
    // The block is the part before it was punctured.
    int lost = part.punctured < 0 ? 0 : 1;
    task.depth().expect(bounds.lower() - lost);
    if (!bounds.meet() || (witnessed && bounds.witness().isEmpty())) {
      return Optional.empty();
    }
    double seconds = Math.min(budget(timeToBeat), LEAST_SECONDS + setUp);
    Solver solver = new Known(part.block, bounds.lower() - lost, bounds.witness());
    return Optional.of(task.estimate(Method.BOUNDS, 0, seconds, 1, solver));
  }

  private record Known(Block block, int radius, Optional<int[]> witness) implements Solver {
    @Override
    public int radius(int hint, Context context) {
      return radius;
    }

    /** It also sets the punctured position, so that the whole block holds its witness. */
    @Override
    public int deepHole(int[] word, Context context) {
      int[] leader = witness.orElseThrow();
      for (int j = 0; j < leader.length; j++) {
        word[block.position(j)] = leader[j];
      }
      return radius;
    }
  }
}
