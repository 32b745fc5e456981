package org.covrad.cosets.farthest;

import java.util.Optional;
import org.covrad.core.algebra.Block;
import org.covrad.core.runtime.Context;
import org.covrad.cosets.Estimate;
import org.covrad.cosets.Goal;
import org.covrad.cosets.Part;
import org.covrad.cosets.Task;

/** The radius and a deep hole of a part with few codewords, by a search for its farthest word. */
public final class FarthestMethod {
  /** Planning takes this share of the time to beat, between these limits. */
  private static final double SHARE = 0.04;

  private static final double LEAST_SECONDS = 1e-4;
  private static final double MOST_SECONDS = 0.3;

  private FarthestMethod() {}

  public static Optional<Estimate> estimate(Task task, double timeToBeat, Context context) {
    Part part = task.part();
    // No other method plans after a forced one, and a refusal that is certain need not wait.
    double most = MOST_SECONDS * (!task.searches() ? 0.01 : task.forced() ? 2 : 1);
    double seconds = Math.min(most, SHARE * timeToBeat);
    if ((task.goal() != Goal.RADIUS && task.goal() != Goal.HOLE) || seconds < LEAST_SECONDS) {
      return Optional.empty();
    }
    // With no other plan so far, an estimate is wanted even if it takes longer than planning may.
    double sample = TreeSample.leastSeconds(part.q, part.n(), part.k);
    boolean needed =
        Double.isInfinite(timeToBeat)
            && (task.forced() || (task.searches() && sample <= Preparation.NEEDED_SAMPLE));
    // A packed part has already lost its repeated columns, so most are turned away at no cost.
    double setUp = needed ? Double.MAX_VALUE : seconds;
    if (part.isPacked() && FarthestWord.setUpSeconds(part.q, part.n(), part.k) > setUp) {
      return Optional.empty();
    }
    Block block = part.block.withoutRepeats(context);
    int k = block.columns.length;
    if (FarthestWord.setUpSeconds(part.q, k + block.rows.length, k) > setUp) {
      return Optional.empty();
    }
    return FarthestWord.of(block.code(context), context)
        .map(search -> new FarthestSolver(task, block, search))
        .flatMap(solver -> solver.estimate(seconds, needed, context.part(0)));
  }
}
